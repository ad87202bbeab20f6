import { ChangeDetectorRef, HostAttributeToken, inject, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { Core, join } from '../controller/core';
import { CONTROL_STATUS } from '../controller/points';
import { WriteKind, writeValue } from '../state/commands/writing';
import { isBlank } from '../state/identity';
import { BoundControl } from './bound-control';
import { injectCatchUp } from './catch-up';
import { UserAction } from './user-action';
import { watchForm } from './watch-form';

/** Carries the value and the status between the state and the app's form, or its `[(value)]`. */
export class FormBinding {
  onChange?: (value: unknown) => void;
  onTouched?: () => void;
  readonly bound = new BoundControl();

  readonly #core: Core;
  readonly #turnToNewControl: () => void;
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
  #control?: object;
  /** A single value that came while `multiple` was on, and may be about to go off. */
  #early?: { value: unknown; kind: WriteKind };
  #wasSingle?: boolean;
  /** Whether the control holds a change back until it is touched. */
  #awaitsTouch = false;
  /** The array that the app shares, and what it held when it was last looked at. */
  #shared?: { array: unknown[]; values: unknown[] };

  constructor(core: Core, emitValue: () => void) {
    this.#core = core;
    this.#turnToNewControl = watchForm(core, this.bound, this.#action, () => this.onTouched?.());
    const { events } = core.state;
    join(CONTROL_STATUS, this.#status);
    events.on('valueChanged', () => this.#report(core.omnibox.value(), emitValue));
    events.on('queryChanged', (query) => {
      if (query) this.#action.end();
    });
    events.on('touched', () => this.#touch());
    // Nothing else would give such a control its value in time, since the user has not left.
    events.on('submitted', () => {
      if (!this.bound.waitsForBlur) return;
      this.onTouched?.();
      this.#catchUp();
    });
    events.on('aboutToUse', () => this.#catchUpIfBehind());
    events.on('entered', () => this.#leaveStart());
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
    const isSingle = !isBlank(value) && !Array.isArray(value);
    const mustWait = isSingle && state.settings.multiple() && !this.#isAlwaysMultiple;
    this.#early = mustWait ? { value, kind } : undefined;
    this.#awaitsTouch = false;
    this.#view.markForCheck();
    if (!mustWait) state.run(() => writeValue(state, value, kind));
  }

  /** Runs once the omnibox's own inputs have been set. */
  check(): void {
    const { state } = this.#core;
    const { signalField } = this.bound;
    const early = this.#early;
    const wasBehind = this.#phase === 'behind';
    this.#early = undefined;
    if (wasBehind) this.#phase = 'current';
    // A form may also write its array just before `multiple` is switched on, when it reads as one choice.
    const stored = state.choices.stored();
    // One that is left when `multiple` goes off is no item's value, and must not pass for its first.
    const isLeftOver = this.#wasSingle === false && state.settings.showMissingValues();
    const isMisread =
      Array.isArray(stored) && (state.settings.multiple() ? this.#wasSingle : isLeftOver);
    this.#wasSingle = !state.settings.multiple();
    if (early) state.run(() => writeValue(state, early.value, early.kind));
    else if (isMisread) state.run(() => state.choices.write(stored));
    this.checkControl();
    // In Angular 21, signal forms write nothing when the app has undone a change before a check.
    if (wasBehind && signalField && signalField.controlValue() !== state.choices.stored()) {
      this.write(signalField.controlValue());
    }
  }

  /** No form tells a value accessor of its validity or of a new control, but all have the view checked. */
  checkControl(): void {
    const { state } = this.#core;
    const { control, signalField, form } = this.bound;
    this.#followArray();
    if (!control) return;
    const lastControl = this.#control;
    this.#control = signalField ?? control;
    if (lastControl && lastControl !== this.#control) this.#turnToNewControl();
    const isJudged = control.touched || control.dirty || form?.submitted;
    this.#status.isInvalid.set(control.invalid && (isJudged || state.choices.canClear()));
    this.#status.isRequired.set(control.hasValidator(Validators.required));
  }

  /** An app may push onto its value, which the next pick would otherwise undo. */
  #followArray(): void {
    const { choices, settings } = this.#core.state;
    const array = choices.stored();
    if (!settings.multiple() || !Array.isArray(array)) return;
    const values = this.#shared?.array === array ? this.#shared.values : undefined;
    if (values?.length === array.length && values.every((each, at) => Object.is(each, array[at])))
      return;
    this.#shared = { array, values: [...array] };
    if (values) this.write(array, 'background');
  }

  #kindOfWrite(): WriteKind {
    if (this.#phase === 'starting') return 'start';
    if (this.#phase === 'hearing') return 'reaction';
    return this.#action.isBeingAnswered ? 'answer' : 'background';
  }

  #report(value: unknown, emitValue: () => void): void {
    // The user's action was for the omnibox, so a write that follows is an echo and no answer.
    this.#action.end();
    this.#followArray();
    this.#view.markForCheck();
    this.#phase = 'hearing';
    try {
      this.onChange?.(value);
      // No blur will follow a change that comes while the user is elsewhere.
      if (this.bound.waitsForBlur && !this.#core.omnibox.isFocused()) this.onTouched?.();
      else this.#awaitsTouch = this.bound.waitsForBlur;
      emitValue();
    } finally {
      this.#phase = 'behind';
    }
  }

  #touch(): void {
    // Focus that is lost because the control was disabled is not the user's doing, but their change is.
    if (this.#core.omnibox.isDisabled() && !this.#awaitsTouch) return;
    this.#awaitsTouch = false;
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
}
