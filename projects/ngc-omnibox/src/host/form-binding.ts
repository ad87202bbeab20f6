import { ChangeDetectorRef, inject, Injector, signal } from '@angular/core';
import { ControlContainer, NgControl, Validators } from '@angular/forms';
import { Core, join } from '../controller/core';
import { CONTROL_STATUS } from '../controller/points';
import { WriteKind, writeValue } from '../state/commands/writing';
import type { State } from '../state/state';

/** Who spoke last: the omnibox `reported` a value, or the form `wrote` one. */
type Exchange = 'starting' | 'reported' | 'wrote';

/** Carries the value and the status between the state and an Angular form. */
export class FormBinding {
  onChange?: (value: unknown) => void;
  onTouched?: () => void;

  readonly #state: State;
  readonly #injector = inject(Injector);
  readonly #container = inject(ControlContainer, { optional: true });
  readonly #status = {
    isDisabled: signal(false),
    isRequired: signal(false),
    isInvalid: signal(false),
  };
  #directive: NgControl | null = null;
  #exchange: Exchange = 'starting';

  constructor({ state }: Core) {
    this.#state = state;
    join(CONTROL_STATUS, this.#status);
    // Reactive forms hold plain properties, which the app's view only shows once it is checked.
    const view = inject(ChangeDetectorRef);
    state.events.on('valueChanged', (value) => {
      if (this.#exchange !== 'starting') this.#exchange = 'reported';
      view.markForCheck();
      this.onChange?.(value);
    });
    state.events.on('touched', () => {
      view.markForCheck();
      this.onTouched?.();
    });
    state.events.on('entered', () => this.#leaveStart());
  }

  /** The directive cannot be injected earlier, since it needs the value accessor first. */
  findControl(): void {
    this.#directive = this.#injector.get(NgControl, null, { self: true });
  }

  endStart(): void {
    // ngModel writes its first value a microtask late.
    queueMicrotask(() => this.#leaveStart());
  }

  /** Neither kind of form tells a value accessor of its validity, but both have the view checked. */
  readStatus(): void {
    const control = this.#directive?.control;
    if (!control) return;
    const form = this.#container?.formDirective as { submitted?: boolean } | null | undefined;
    const hasValue = this.#state.choices.count() > 0;
    const isJudged = control.touched || control.dirty || form?.submitted || hasValue;
    this.#status.isInvalid.set(control.invalid && isJudged);
    this.#status.isRequired.set(control.hasValidator(Validators.required));
  }

  setDisabled(isDisabled: boolean): void {
    this.#state.run(() => this.#status.isDisabled.set(isDisabled));
  }

  write(value: unknown): void {
    const kind = this.#kindOfWrite(value);
    if (this.#exchange === 'reported') this.#exchange = 'wrote';
    this.#state.run(() => writeValue(this.#state, value, kind));
  }

  #kindOfWrite(value: unknown): WriteKind {
    switch (this.#exchange) {
      case 'starting':
        return 'start';
      case 'wrote':
        return 'change';
      case 'reported': {
        // Reactive forms, which have events, write nothing only to reset.
        const isNothing = (value ?? '') === '' || (Array.isArray(value) && !value.length);
        return isNothing && this.#directive?.control?.events ? 'change' : 'echo';
      }
    }
  }

  #leaveStart(): void {
    if (this.#exchange === 'starting') this.#exchange = 'wrote';
  }
}
