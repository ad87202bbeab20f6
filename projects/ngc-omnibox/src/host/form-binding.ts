import { ChangeDetectorRef, DestroyRef, HostAttributeToken, inject, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { Core, join } from '../controller/core';
import { CONTROL_STATUS, KEY_WATCHER } from '../controller/points';
import { listen } from '../dom/listen';
import { submitForm } from '../state/commands/confirming';
import { resetTyping, WriteKind, writeValue } from '../state/commands/writing';
import { BoundControl } from './bound-control';
import { injectCatchUp } from './catch-up';
import { UserAction } from './user-action';

/** Carries the value and the status between the state and the app's form, or its `[(value)]`. */
export class FormBinding {
  onChange?: (value: unknown) => void;
  onTouched?: () => void;
  readonly bound = new BoundControl();

  readonly #core: Core;
  readonly #host: HTMLElement;
  /** Reactive forms hold plain properties, which the app's view only shows once it is checked. */
  readonly #view = inject(ChangeDetectorRef);
  readonly #catchUp = injectCatchUp();
  readonly #action = new UserAction();
  readonly #isAlwaysMultiple =
    inject(new HostAttributeToken('multiple'), { optional: true }) !== null;
  readonly #status = {
    isDisabled: signal(false),
    isRequired: signal(false),
    isInvalid: signal(false),
  };
  /** The app is `hearing` of a change, and its view is then `behind` until it is checked. */
  #phase: 'starting' | 'current' | 'hearing' | 'behind' = 'starting';
  /** The control or signal field as of the last check. */
  #control?: object | null;
  /** A single value that came while `multiple` was on, and may be about to go off. */
  #early?: { value: unknown; kind: WriteKind };
  /** Set while resets, submits and the user's actions are watched. */
  #stops?: (() => void)[];

  constructor(core: Core, host: HTMLElement, emitValue: () => void) {
    this.#core = core;
    this.#host = host;
    const { events } = core.state;
    join(CONTROL_STATUS, this.#status);
    join(KEY_WATCHER, (event) => this.#action.noteKey(event));
    events.on('valueChanged', (value) => this.#report(value, emitValue));
    events.on('queryChanged', (query) => (query ? this.#action.end() : undefined));
    events.on('touched', () => this.#touch());
    events.on('submitting', () => this.#catchUpIfBehind());
    events.on('entered', () => this.#leaveStart());
    events.on('commandEnded', () => this.#watchWhileInUse());
    inject(DestroyRef).onDestroy(() => this.#stopWatching());
  }

  endStart(): void {
    // ngModel writes its first value a microtask late.
    queueMicrotask(() => this.#leaveStart());
  }

  setDisabled(isDisabled: boolean): void {
    this.#core.state.run(() => this.#status.isDisabled.set(isDisabled));
  }

  write(value: unknown, kind = this.#kindOfWrite()): void {
    const { state } = this.#core;
    const isSingle = value != null && !Array.isArray(value);
    const mustWait = isSingle && state.settings.multiple() && !this.#isAlwaysMultiple;
    this.#early = mustWait ? { value, kind } : undefined;
    this.#view.markForCheck();
    if (!mustWait) state.run(() => writeValue(state, value, kind));
  }

  /** No form tells a value accessor of its validity or of a new control, but all have the view checked. */
  check(): void {
    const { state } = this.#core;
    const { control, signalField, form } = this.bound;
    const early = this.#early;
    const wasBehind = this.#phase === 'behind';
    this.#early = undefined;
    if (wasBehind) this.#phase = 'current';
    if (early) state.run(() => writeValue(state, early.value, early.kind));
    if (!control) return;

    if (this.#control !== (signalField ?? control)) {
      const isSwapped = this.#control !== undefined;
      this.#control = signalField ?? control;
      this.#stopWatching();
      state.run(() => (isSwapped ? resetTyping(state) : undefined));
    }
    // In Angular 21, signal forms write nothing when the app has undone a change before a check.
    if (wasBehind && signalField && signalField.controlValue() !== state.choices.stored()) {
      this.write(signalField.controlValue());
    }
    const isJudged = control.touched || control.dirty || form?.submitted;
    this.#status.isInvalid.set(control.invalid && (isJudged || state.choices.count() > 0));
    this.#status.isRequired.set(control.hasValidator(Validators.required));
  }

  #kindOfWrite(): WriteKind {
    if (this.#phase === 'starting') return 'start';
    if (this.#phase === 'hearing') return 'reaction';
    return this.#action.isBeingAnswered ? 'answer' : 'background';
  }

  #report(value: unknown, emitValue: () => void): void {
    // The user's action was for the omnibox, so a write that follows is an echo and no answer.
    this.#action.end();
    this.#view.markForCheck();
    this.#phase = 'hearing';
    try {
      this.onChange?.(value);
      emitValue();
    } finally {
      this.#phase = 'behind';
    }
  }

  #touch(): void {
    // Focus that is lost because the control was disabled is not the user's doing.
    if (this.#core.omnibox.isDisabled()) return;
    this.#view.markForCheck();
    this.onTouched?.();
    // A tap's click follows its blur with no render in between.
    queueMicrotask(() => this.#catchUpIfBehind());
  }

  #catchUpIfBehind(): void {
    if (this.#phase === 'behind') this.#catchUp();
  }

  #leaveStart(): void {
    if (this.#phase === 'starting') this.#phase = 'current';
  }

  /** An omnibox that is not in use listens to nothing outside itself. */
  #watchWhileInUse(): void {
    const { omnibox, state } = this.#core;
    const isInUse = state.focus.isInside() || state.text.kind() !== 'label' || state.list.wait;
    if (!isInUse) return this.#stopWatching();
    if (this.#stops) return;
    const onReset = () => state.run(() => resetTyping(state));
    const onSubmit = () => state.run(() => submitForm(state));
    const submit = (event: Event) => {
      if (event.target !== omnibox.fieldElement()?.form) return;
      onSubmit();
      // A control that updates on blur takes its value when it is touched.
      if (this.bound.control?.updateOn === 'blur') this.onTouched?.();
      this.#action.begin(event);
    };
    this.#stops = [
      ...this.bound.watch({ onReset, onSubmit }),
      this.#action.watchPresses(this.#host.ownerDocument, omnibox.fieldElement),
      // On the root and capturing, so as to come before the form's own listeners.
      listen(omnibox.fieldElement()?.form?.getRootNode() ?? this.#host, { submit }, true),
    ];
  }

  #stopWatching(): void {
    this.#stops?.forEach((stop) => stop());
    this.#stops = undefined;
  }
}
