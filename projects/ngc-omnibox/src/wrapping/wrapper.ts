import {
  AfterContentChecked,
  Directive,
  ElementRef,
  inject,
  Injector,
  OnDestroy,
  OnInit,
  PLATFORM_ID,
  signal,
  Signal,
} from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import type { OmniboxController } from '../controller/controller';
import { setMethod } from '../dom/elements';
import { NgcOmnibox } from '../host/omnibox';

/**
 * A host directive that makes a component a form control. It hands the component's form binding to the
 * `<ngc-omnibox wrapped>` in its template, which then keeps every rule for the value.
 */
@Directive({
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: NgcOmniboxWrapper, multi: true }],
})
export class NgcOmniboxWrapper implements ControlValueAccessor, AfterContentChecked {
  readonly #injector = inject(Injector);
  readonly #omnibox = signal<OmniboxController | undefined>(undefined);
  /** The controller of the wrapped omnibox, once that has its inputs. */
  readonly omnibox: Signal<OmniboxController | undefined> = this.#omnibox.asReadonly();

  #inner?: NgcOmnibox;
  // The form speaks before the component's view is there, so what it said is kept for the omnibox.
  #written?: { value: unknown };
  #isDisabled = false;
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;

  constructor() {
    // Forms focus a control through its host.
    const host: HTMLElement = inject(ElementRef).nativeElement;
    if (inject(PLATFORM_ID) !== 'server') setMethod(host, 'focus', () => this.#omnibox()?.focus());
  }

  /** The component's own view may not be checked when only the control's status has changed. */
  ngAfterContentChecked(): void {
    this.#inner?.ɵform.checkControl();
  }

  writeValue(value: unknown): void {
    this.#written = { value };
    this.#inner?.writeValue(value);
  }

  setDisabledState(isDisabled: boolean): void {
    this.#isDisabled = isDisabled;
    this.#inner?.setDisabledState(isDisabled);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  /** @internal Returns the function that lets go of the omnibox. */
  ɵattach(inner: NgcOmnibox): () => void {
    this.#inner = inner;
    this.#omnibox.set(inner.omnibox);
    inner.ɵform.bound.find(this.#injector);
    inner.registerOnTouched(() => this.#onTouched?.());
    inner.registerOnChange((value) => {
      if (this.#onChange) this.#written = { value };
      this.#onChange?.(value);
    });
    if (this.#written) inner.writeValue(this.#written.value);
    if (this.#isDisabled) inner.setDisabledState(true);
    return () => {
      if (this.#inner !== inner) return;
      this.#inner = undefined;
      this.#omnibox.set(undefined);
    };
  }
}

/** Marks the omnibox that takes the form binding of the component around it. */
@Directive({ selector: 'ngc-omnibox[wrapped]' })
export class NgcOmniboxWrapped implements OnInit, OnDestroy {
  readonly #wrapper = inject(NgcOmniboxWrapper, { optional: true });
  readonly #inner = inject(NgcOmnibox);
  #detach?: () => void;

  ngOnInit(): void {
    this.#detach = this.#wrapper?.ɵattach(this.#inner);
    if (ngDevMode && !this.#wrapper) {
      console.warn(
        'ngc-omnibox: "wrapped" has no form binding to take. Add hostDirectives: [NgcOmniboxWrapper] to the component around it.',
      );
    }
  }

  ngOnDestroy(): void {
    this.#detach?.();
  }
}
