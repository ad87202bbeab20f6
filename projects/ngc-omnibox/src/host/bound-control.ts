import { inject, Injector } from '@angular/core';
import { AbstractControl, ControlContainer, NgControl } from '@angular/forms';
import { beforeCall } from './before-call';

/** What we read of a field of signal forms, which reach a value accessor through a stand-in control. */
interface SignalField {
  controlValue(): unknown;
  nodeState?: object;
}

/** Reads the control that an omnibox is bound to, whichever kind of form it belongs to. */
export class BoundControl {
  readonly #injector = inject(Injector);
  readonly #container = inject(ControlContainer, { optional: true });
  #directive: (NgControl & { field?(): SignalField }) | null = null;

  /** The directive cannot be injected earlier, since it needs the value accessor first. */
  find(): void {
    this.#directive = this.#injector.get(NgControl, null, { self: true });
  }

  get control(): AbstractControl | null | undefined {
    return this.#directive?.control;
  }

  get signalField(): SignalField | undefined {
    return this.#directive?.field?.();
  }

  get form(): { submitted?: boolean } | null | undefined {
    return this.#container?.formDirective as { submitted?: boolean } | null | undefined;
  }

  /**
   * Tells of each reset and submit that goes through Angular, and returns the ways to stop. A value
   * accessor hears of a reset as of any other write, or not at all, and never of a submit. So the
   * methods are wrapped that these pass through.
   */
  watch({ onReset, onSubmit }: { onReset(): void; onSubmit(): void }): (() => void)[] {
    const nodeState = this.signalField?.nodeState;
    return [
      beforeCall(this.control, 'reset', onReset),
      beforeCall(this.form, 'onSubmit', onSubmit),
      beforeCall(nodeState, 'markAsUntouched', onReset),
      beforeCall(nodeState, 'markAsTouched', onSubmit),
    ];
  }
}
