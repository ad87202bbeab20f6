import {
  AfterContentChecked,
  AfterViewInit,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  DoCheck,
  ElementRef,
  inject,
  input,
  OnChanges,
  OnInit,
  output,
  SimpleChanges,
  ViewEncapsulation,
} from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { OmniboxController } from '../controller/controller';
import { injectCore } from '../controller/core';
import { followRowSettings, followSettings } from '../controller/follow-settings';
import { connectOutputs } from '../controller/outputs';
import { ARRAY_SUPPORT, CONTROL_BUTTON, FIELD } from '../controller/points';
import { watchReplacement } from '../controller/replacements';
import { assertNoneDoubled, assertPresent } from '../controller/slot-checks';
import { injectAfterThisRender } from '../dom/after-this-render';
import { replaceSource } from '../state/commands/opening';
import { writeQuery } from '../state/commands/writing';
import { announce } from './announce';
import { warnOfCommonMistakes } from './common-mistakes';
import { followFieldsets } from './fieldset';
import { FirstUse } from './first-use';
import { FormBinding } from './form-binding';
import { listenToWidget } from './listen-to-widget';
import { LiveRegion } from './live-region';
import { nameFieldByLabel } from './name-field';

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
        ngc-omnibox-suggestions-short,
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
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: NgcOmnibox, multi: true }, LiveRegion],
  host: { '[attr.data-state]': 'omnibox.state()' },
  hostDirectives: [
    {
      directive: OmniboxController,
      // prettier-ignore
      inputs: [
        'source', 'multiple', 'requireMatch', 'autoHighlight', 'disabled', 'readonly', 'required',
        'off', 'hideOnBlur', 'hideOnChosen', 'openOnFocus', 'selectOnFocus', 'updateOnInput',
        'toggleChosen', 'createOnBlur', 'debounce', 'openOnClick', 'clearQueryOnChosen',
        'clearWhenEmptied', 'hideChosen', 'showMissingValues', 'isRemovable', 'matchLabels',
        'submitUnmatched',
        'minQueryLength', 'loadingDelay', 'isSelectable', 'selectableCategories',
        'canShowSuggestions', 'shouldScrollIntoView', 'scrollIntoViewAlignToTop', 'displayWith',
        'valueWith', 'resolveValue', 'compareWith', 'createChoice', 'separators', 'maxChoices',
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
  implements ControlValueAccessor, OnChanges, OnInit, DoCheck, AfterContentChecked, AfterViewInit
{
  /** The value, for use without forms. */
  readonly value = input<V>();
  readonly valueChange = output<V>();
  /** The text typed since the last commit. */
  readonly query = input<string | null>();
  readonly queryChange = output<string>();

  readonly omnibox: OmniboxController = inject(OmniboxController);

  readonly #core = injectCore();
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  /** @internal The form hears first, and may have written another value by the time that `valueChange` is emitted. */
  readonly ɵform = new FormBinding(this.#core, () =>
    this.valueChange.emit(this.omnibox.value() as V),
  );
  readonly #firstUse = new FirstUse(this.#core.state);
  readonly #region = inject(LiveRegion);
  readonly #lifetime = inject(DestroyRef);
  readonly #afterRender = injectAfterThisRender();
  readonly #checks: (() => void)[];

  constructor() {
    const core = this.#core;
    const { omnibox, state } = core;
    state.events.on('queryChanged', (query) => this.queryChange.emit(query));
    connectOutputs(core);
    followSettings(core);
    listenToWidget(core, this.#element, this.#firstUse);
    this.#firstUse.defer(() => {
      followRowSettings(core);
      announce(core, this.#element, this.#region);
    });
    if (ngDevMode) warnOfCommonMistakes(core, this.#element);
    this.#checks = [
      watchReplacement('source', omnibox.source, () =>
        state.run(() => {
          replaceSource(state);
          // The source may have stood in for `resolveValue`.
          if (!omnibox.resolveValue()) state.settings.lookUps.askAgain();
        }),
      ),
      watchReplacement('resolveValue', omnibox.resolveValue, () =>
        state.settings.lookUps.askAgain(),
      ),
    ];
  }

  ngOnChanges({ value, query }: SimpleChanges): void {
    const { state } = this.#core;
    // A wrapper binds the value even where its own user has not.
    const hasValue = value && !(value.firstChange && value.currentValue === undefined);
    if (!hasValue && !query) return;
    state.run(() => {
      if (hasValue) this.ɵform.write(this.value());
      if (query) writeQuery(state, this.query() ?? '', query.firstChange ? 'start' : 'change');
    });
  }

  ngOnInit(): void {
    this.ɵform.bound.find();
  }

  ngDoCheck(): void {
    for (const check of this.#checks) check();
  }

  /** By now the form's directive has been checked as well. */
  ngAfterContentChecked(): void {
    this.ɵform.check();
  }

  ngAfterViewInit(): void {
    const { state, register } = this.#core;
    state.reporter.begin();
    this.#firstUse.check();
    this.ɵform.endStart();
    // In the browser alone, and once the host has its place in the page.
    this.#afterRender(() => {
      followFieldsets(this.#core, this.#element, this.#lifetime);
      nameFieldByLabel(this.#core, this.#element, this.#lifetime);
      this.#region.place();
    });
    if (ngDevMode) {
      if (this.omnibox.multiple() && !register.get(ARRAY_SUPPORT)) {
        throw new Error('ngc-omnibox: "multiple" needs NgcOmniboxMultiple. Import NGC_OMNIBOX.');
      }
      assertNoneDoubled(register);
      if (!register.get(CONTROL_BUTTON))
        assertPresent(register, FIELD, this.#element, '<ngc-omnibox>');
    }
  }

  writeValue(value: unknown): void {
    this.ɵform.write(value);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.ɵform.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.ɵform.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.ɵform.setDisabled(isDisabled);
  }
}
