import { inject, Injector } from '@angular/core';
import { AbstractControl, ControlContainer, NgControl } from '@angular/forms';
import { beforeCall } from './before-call';
import { SignalField, watchSignalField } from './signal-field';

/** Reads the control that an omnibox is bound to, whichever kind of form it belongs to. */
export class BoundControl {
  readonly #injector = inject(Injector);
  readonly #container = inject(ControlContainer, { optional: true });
  #directive: (NgControl & { field?(): SignalField }) | null = null;

  /** The directive cannot be injected earlier, since it needs the value accessor first. */
  find(injector = this.#injector): void {
    this.#directive = injector.get(NgControl, null, { self: true });
  }

  get control(): AbstractControl | null | undefined {
    return this.#directive?.control;
  }

  get signalField(): SignalField | undefined {
    return this.#directive?.field?.();
  }

  /** Whether the control takes a change only when it is touched. A signal form tells so only by holding one back. */
  get waitsForBlur(): boolean {
    const field = this.signalField;
    return field ? field.controlValue() !== field.value() : this.control?.updateOn === 'blur';
  }

  get form(): { submitted?: boolean } | null | undefined {
    return this.#container?.formDirective as { submitted?: boolean } | null | undefined;
  }

  /**
   * Tells of each reset and submit that goes through Angular, and returns the ways to stop. A value
   * accessor hears of a reset as of any other write, or not at all, and never of a submit. So the
   * methods are wrapped that these pass through.
   */
  watch(listeners: { onReset(): void; onSubmit(): void; onTouch(): void }): (() => void)[] {
    const { signalField } = this;
    return [
      beforeCall(this.control, 'reset', listeners.onReset),
      beforeCall(this.form, 'onSubmit', listeners.onSubmit),
      ...(signalField ? watchSignalField(signalField, listeners) : []),
    ];
  }
}
