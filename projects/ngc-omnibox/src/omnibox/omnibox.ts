import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DoCheck,
  ElementRef,
  inject,
  Injector,
  input,
  OnChanges,
  OnInit,
  output,
  SimpleChanges,
  ViewEncapsulation,
  AfterViewInit,
  afterEveryRender,
} from '@angular/core';
import {
  ControlContainer,
  ControlValueAccessor,
  NG_VALUE_ACCESSOR,
  NgControl,
  Validators,
} from '@angular/forms';
import { announce } from '../a11y/announce';
import { assertSlot } from '../slots/slot';
import { OmniboxController } from './controller';
import { trackFocus } from './track-focus';

/** The autocomplete. It shows only its content, and binds its controller to a form or to `[(value)]`. */
@Component({
  selector: 'ngc-omnibox',
  template: '<ng-content />',
  styles: `
    /* In a layer, so that any rule of the app's wins, Tailwind's utilities included. */
    @layer base {
      :where(
        ngc-omnibox,
        ngc-omnibox-field,
        ngc-omnibox-choices,
        ngc-omnibox-suggestions,
        ngc-omnibox-suggestions-item,
        ngc-omnibox-suggestions-category,
        ngc-omnibox-suggestions-header,
        ngc-omnibox-suggestions-loading,
        ngc-omnibox-suggestions-empty,
        ngc-omnibox-suggestions-error
      ):where(:not([hidden])) {
        display: block;
      }
    }
    [data-omnibox-slot][hidden] {
      display: none !important;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: NgcOmnibox, multi: true }],
  host: { '[attr.data-state]': 'omnibox.state()' },
  hostDirectives: [
    {
      directive: OmniboxController,
      // prettier-ignore
      inputs: [
        'source', 'multiple', 'requireMatch', 'autoHighlight', 'disabled', 'readonly', 'required',
        'off', 'hideOnBlur', 'hideOnChosen', 'openOnFocus', 'debounce', 'minQueryLength',
        'loadingDelay', 'isSelectable', 'selectableCategories', 'canShowSuggestions',
        'shouldScrollIntoView', 'scrollIntoViewAlignToTop', 'displayWith', 'valueWith',
        'resolveValue', 'compareWith', 'createChoice', 'separators', 'maxChoices',
      ],
      // prettier-ignore
      outputs: [
        'chosen', 'unchosen', 'focused', 'blurred', 'suggestionsShown', 'suggestionsHidden',
        'submitted', 'sourceError', 'stateChange',
      ],
    },
  ],
})
export class NgcOmnibox<V = unknown>
  implements ControlValueAccessor, OnChanges, OnInit, DoCheck, AfterViewInit
{
  /** The value, for use without forms. */
  readonly value = input<V>();
  readonly valueChange = output<V>();
  /** The text typed since the last commit. */
  readonly query = input<string | null>();
  readonly queryChange = output<string>();

  readonly omnibox: OmniboxController = inject(OmniboxController);

  readonly #box = this.omnibox.ɵbox;
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #container = inject(ControlContainer, { optional: true });
  #form: NgControl | null = null;
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;
  /** Whether the form has been given a value and has not written one since. */
  #mayEcho = false;
  /** The first writes must not erase an initial query, or text typed before hydration. */
  #isStarting = true;

  constructor() {
    const box = this.#box;
    // Reactive forms hold plain properties, which the app's view only shows once it is checked.
    const view = inject(ChangeDetectorRef);
    box.binding = {
      value: (value) => {
        this.#mayEcho = true;
        view.markForCheck();
        this.#onChange?.(value);
        box.emit(this.valueChange, box.choices.value() as V);
      },
      query: (query) => this.queryChange.emit(query),
      touched: () => {
        view.markForCheck();
        this.#onTouched?.();
      },
    };
    this.omnibox.focused.subscribe(() => (this.#isStarting = false));
    trackFocus(box, this.#element);
    announce(box, this.#element);
    afterEveryRender(() => box.slots.assertNoneDoubled());
  }

  ngOnChanges({ value, query }: SimpleChanges): void {
    const box = this.#box;
    box.act(() => {
      if (value) box.write(this.value(), (isNew) => !isNew);
      if (query) box.writeQuery(this.query() ?? '', !query.firstChange);
    });
  }

  ngOnInit(): void {
    // Not injected: the form directive needs this value accessor first.
    this.#form = this.#injector.get(NgControl, null, { self: true });
  }

  /** Neither kind of form tells a value accessor of its validity, but both have this view checked. */
  ngDoCheck(): void {
    const control = this.#form?.control;
    if (!control) return;
    const box = this.#box;
    const form = this.#container?.formDirective as { submitted?: boolean } | null | undefined;
    const isJudged = control.touched || control.dirty || form?.submitted || box.choices.count() > 0;
    box.formInvalid.set(control.invalid && isJudged);
    box.formRequired.set(control.hasValidator(Validators.required));
  }

  ngAfterViewInit(): void {
    const box = this.#box;
    box.begin();
    // ngModel writes its first value a microtask late.
    queueMicrotask(() => (this.#isStarting = false));
    if (this.omnibox.multiple() && !box.tags) {
      throw new Error('ngc-omnibox: "multiple" needs NgcOmniboxMultiple. Import NGC_OMNIBOX.');
    }
    box.slots.assertNoneDoubled();
    assertSlot(box, 'field', this.#element, '<ngc-omnibox>');
  }

  writeValue(value: unknown): void {
    const box = this.#box;
    const mayEcho = this.#mayEcho;
    this.#mayEcho = false;
    // An echo must not erase typing. Reactive forms, which have events, write nothing only to reset.
    const isReset = () => !!this.#form?.control?.events && !box.choices.count();
    box.act(() =>
      box.write(value, (isNew) => this.#isStarting || (mayEcho && !isNew && !isReset())),
    );
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.#box.act(() => this.#box.formDisabled.set(isDisabled));
  }
}
