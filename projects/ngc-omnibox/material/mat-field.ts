import {
  computed,
  DestroyRef,
  Directive,
  DoCheck,
  effect,
  ElementRef,
  forwardRef,
  inject,
  input,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { FormGroupDirective, NgControl, NgForm } from '@angular/forms';
import { ErrorStateMatcher } from '@angular/material/core';
import { MAT_FORM_FIELD, MatFormFieldControl } from '@angular/material/form-field';
import {
  NgcOmniboxWrapper,
  OmniboxController,
  ɵCONTROL_STATUS,
  ɵjoin,
  ɵOUTER_PART,
} from 'ngc-omnibox';
import { Subject } from 'rxjs';

/** The box that `mat-form-field` draws around its control. */
const BOX = '.mat-mdc-text-field-wrapper';

/** The classes by which `mat-form-field` styles its input. */
const INPUT_CLASSES = [
  'mat-mdc-input-element',
  'mat-mdc-form-field-input-control',
  'mdc-text-field__input',
];

/** Those classes expect an input, which lays its text out in this way by itself. */
const TRIGGER_STYLE = {
  minHeight: '1lh',
  overflow: 'hidden',
  textAlign: 'start',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
  cursor: 'pointer',
};

/** What answers a click by itself, as does a label that has a control. */
const OWN_CLICKS = 'a,button,input,select,textarea,[data-omnibox-slot]';

/** From Angular 22 on, a matcher may judge a field of signal forms as such. */
type Matcher = ErrorStateMatcher & { isSignalErrorState?(field: never): boolean };
type SignalControl = { field?(): { fieldTree: never } };

let nextId = 0;

/** Makes an `<ngc-omnibox>`, or a wrapper such as `<ngc-select>`, the control of the `<mat-form-field>` around it. */
@Directive({
  selector: '[ngcOmniboxMatField]',
  providers: [{ provide: MatFormFieldControl, useExisting: forwardRef(() => NgcOmniboxMatField) }],
})
export class NgcOmniboxMatField implements MatFormFieldControl<unknown>, DoCheck {
  /** Decides when errors show, in place of the app's `ErrorStateMatcher`. */
  readonly errorStateMatcher = input<ErrorStateMatcher>();

  readonly stateChanges = new Subject<void>();
  readonly ngControl = inject(NgControl, { optional: true, self: true });
  readonly controlType = 'ngc-omnibox';

  readonly #omnibox = injectOmnibox();
  readonly #matcher = inject(ErrorStateMatcher);
  readonly #form =
    inject(FormGroupDirective, { optional: true }) ?? inject(NgForm, { optional: true });
  readonly #fallbackId = `ngc-omnibox-mat-${nextId++}`;
  #describedBy: string[] = [];
  readonly #errorState = signal(false);
  readonly #isEmpty = computed(() => {
    const omnibox = this.#omnibox();
    if (!omnibox) return true;
    const hasValue =
      omnibox.hasChoices() || (!omnibox.multiple() && (omnibox.value() ?? '') !== '');
    return !hasValue && !omnibox.query();
  });

  constructor() {
    const own = inject(OmniboxController, { optional: true, self: true });
    if (own) this.#join(own);
    else effect(() => this.#adoptWrapped(this.#omnibox()));
    effect(() => {
      const field = this.#omnibox()?.ɵcontrol();
      if (!field) return;
      field.id ||= this.#fallbackId;
      // The form field names its hints before the input has been adopted.
      this.setDescribedByIds([...this.describedByIds, ...this.#describedBy]);
      for (const name of INPUT_CLASSES) field.classList.add(name);
      if (this.#trigger()) Object.assign(field.style, TRIGGER_STYLE);
    });
    // The form field's `<label>` can name a trigger only if that is a `<button>`.
    const formField = inject(MAT_FORM_FIELD, { optional: true });
    effect((onCleanup) => {
      const trigger = this.#trigger();
      const labelId = formField?.getLabelId();
      if (!trigger || !labelId || trigger.matches('button,[aria-label],[aria-labelledby]')) return;
      trigger.setAttribute('aria-labelledby', labelId);
      onCleanup(() => trigger.removeAttribute('aria-labelledby'));
    });
    // The form field's box looks like the field, so a press on it must not blur the real one.
    effect((onCleanup) => {
      const box = this.#omnibox()?.ɵcontrol()?.closest(BOX);
      if (!box || !this.focused) return;
      box.addEventListener('mousedown', keepFocus);
      onCleanup(() => box.removeEventListener('mousedown', keepFocus));
    });
    effect(() => {
      void [this.focused, this.empty, this.required, this.disabled, this.errorState, this.id];
      untracked(() => this.stateChanges.next());
    });
    inject(DestroyRef).onDestroy(() => this.stateChanges.complete());
  }

  get value(): unknown {
    return this.#omnibox()?.value();
  }

  get id(): string {
    return this.#omnibox()?.ɵcontrol()?.id || this.#fallbackId;
  }

  get placeholder(): string {
    return this.#omnibox()?.ɵcontrol()?.getAttribute('placeholder') ?? '';
  }

  get focused(): boolean {
    return !!this.#omnibox()?.isFocused();
  }

  get empty(): boolean {
    return this.#isEmpty();
  }

  get shouldLabelFloat(): boolean {
    return this.focused || !this.empty;
  }

  get required(): boolean {
    return !!this.#omnibox()?.isRequired();
  }

  get disabled(): boolean {
    return !!this.#omnibox()?.isDisabled();
  }

  get errorState(): boolean {
    return this.#errorState();
  }

  get describedByIds(): string[] {
    return this.#omnibox()?.ɵcontrol()?.getAttribute('aria-describedby')?.split(' ') ?? [];
  }

  ngDoCheck(): void {
    const matcher: Matcher = this.errorStateMatcher() ?? this.#matcher;
    const field = (this.ngControl as SignalControl | null)?.field?.();
    this.#errorState.set(
      field && matcher.isSignalErrorState
        ? matcher.isSignalErrorState(field.fieldTree)
        : matcher.isErrorState(this.ngControl?.control ?? null, this.#form),
    );
  }

  setDescribedByIds(ids: string[]): void {
    const field = this.#omnibox()?.ɵcontrol();
    this.#describedBy = ids;
    if (ids.length) field?.setAttribute('aria-describedby', [...new Set(ids)].join(' '));
    else field?.removeAttribute('aria-describedby');
  }

  /** As with `mat-select`, the whole box opens a trigger's panel, apart from the controls in it. */
  onContainerClick(event?: MouseEvent): void {
    const trigger = this.#trigger();
    const path = (event?.composedPath() ?? []) as Element[];
    const box = path.findIndex((node) => node.matches?.(BOX));
    const isOnControl = path
      .slice(0, box)
      .some((node) => node.matches?.(OWN_CLICKS) || (node as HTMLLabelElement).control);
    if (trigger && !isOnControl) trigger.click();
    else if (!trigger && !isOnControl && this.#omnibox()?.openOnClick()) this.#clickField();
    else if (!trigger && !this.focused) this.#omnibox()?.focus();
  }

  #clickField(): void {
    this.#omnibox()?.focus();
    this.#omnibox()?.open();
  }

  #join({ ɵinjector }: OmniboxController): void {
    runInInjectionContext(ɵinjector, () => {
      // As for `matInput`, a required field that is merely empty is not called invalid.
      ɵjoin(ɵCONTROL_STATUS, {
        isInvalid: () => this.errorState && !(this.empty && this.required),
      });
      ɵjoin(ɵOUTER_PART, (node) => (node === this.#trigger()?.closest(BOX) ? 'frame' : undefined));
    });
  }

  /** The theme knows an omnibox in a form field by this directive's attribute. */
  #adoptWrapped(omnibox: OmniboxController | undefined): void {
    if (!omnibox) return;
    untracked(() => this.#join(omnibox));
    omnibox.ɵinjector.get(ElementRef).nativeElement.setAttribute('ngcOmniboxMatField', '');
  }

  #trigger(): HTMLElement | undefined {
    const control = this.#omnibox()?.ɵcontrol();
    return control && control !== this.#omnibox()?.fieldElement() ? control : undefined;
  }
}

/** A prefix's or a suffix's own control still takes focus, so that its listener sees the typed value. */
function keepFocus(event: Event): void {
  const control = (event.target as Element).closest(
    'a,button,input,select,textarea,[contenteditable]',
  );
  if (!control) event.preventDefault();
}

/** A wrapper's omnibox is there only once the wrapper's view is. */
function injectOmnibox(): () => OmniboxController | undefined {
  const own = inject(OmniboxController, { optional: true, self: true });
  const wrapper = inject(NgcOmniboxWrapper, { optional: true, self: true });
  if (own) return () => own;
  if (wrapper) return wrapper.omnibox;
  throw new Error('ngc-omnibox: ngcOmniboxMatField is not on an <ngc-omnibox>. Move it there.');
}
