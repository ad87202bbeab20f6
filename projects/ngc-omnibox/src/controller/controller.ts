import {
  booleanAttribute,
  computed,
  DestroyRef,
  Directive,
  inject,
  Injector,
  input,
  output,
  PLATFORM_ID,
  Signal,
} from '@angular/core';
import type { Observable } from 'rxjs';
import { moveBy, moveTo } from '../state/commands/moving';
import { closeList, openList, searchAgain } from '../state/commands/opening';
import { choose, unchoose } from '../state/commands/picking';
import { receiveRows } from '../state/commands/receiving';
import { clear } from '../state/commands/typing';
import type { OmniboxState } from '../state/events';
import { findRow } from '../state/find-row';
import { isSame, labelOf } from '../state/identity';
import { State } from '../state/state';
import { injectInputDefaults, OmniboxConfig } from './defaults';
import type {
  OmniboxChoiceEvent,
  OmniboxErrorEvent,
  OmniboxFocusEvent,
  OmniboxQueryEvent,
  OmniboxSuggestionsEvent,
} from './events';
import { ARRAY_SUPPORT, CONTROL_STATUS, controlIn, FIELD, termReaderIn } from './points';
import { Register } from './register';
import { LIST_MESSAGES } from './messages';
import { injectSettings } from './settings';
import type { OmniboxSource } from './source';
import type { OmniboxAccessor, OmniboxItem, OmniboxSuggestion } from './suggestion';
import type { OmniboxTerm } from './term';
import { optionalBoolean, optionalNumber, toBoolean, toList, toNumber } from './transforms';
import { warnUnlessAtCaret, warnUnlessMultiple } from './warnings';

type Maybe<T> = T | null | undefined;
type Selectable<T, Suggestion> = (context: {
  suggestion: Suggestion;
  omnibox: OmniboxController<T>;
}) => boolean;
type Removable<T, Choice> = (context: { choice: Choice; omnibox: OmniboxController<T> }) => boolean;
type Resolved<T> = Maybe<T | OmniboxItem<T>>;
type Answer<T> = Resolved<T> | PromiseLike<Resolved<T>> | Observable<Resolved<T>>;
type Create<Result> = (text: string) => NoInfer<Result>;

// What a form stores is known only to the form, so these functions may take whatever it is.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type StoredValue = any;

let nextId = 0;

/**
 * The settings, state and commands of one omnibox. `T` is the type of what its source lists.
 * Reach it as `#box="ngcOmnibox"`, as `omnibox` in a slot's context, or by injection.
 */
@Directive({ exportAs: 'ngcOmnibox' })
export class OmniboxController<T = unknown> {
  readonly #defaults = injectInputDefaults();

  /** Finds the suggestions for a query. */
  readonly source = input.required<OmniboxSource<T>>();
  /** The value is an array. Implies `requireMatch`. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** Only a suggestion can be the value. */
  readonly requireMatch = input(this.#defaults.requireMatch, {
    transform: toBoolean(this.#defaults.requireMatch),
  });
  /** Whether new results highlight their first row. By default they do when a match is required. */
  readonly autoHighlight = input(undefined, { transform: optionalBoolean });
  readonly disabled = input(false, { transform: booleanAttribute });
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Tells assistive technology that a value is required. A form's validator does the same. */
  readonly required = input(false, { transform: booleanAttribute });
  /** A plain text field: no searches. */
  readonly off = input(false, { transform: booleanAttribute });
  readonly hideOnBlur = input(this.#defaults.hideOnBlur, {
    transform: toBoolean(this.#defaults.hideOnBlur),
  });
  /** When false, the list and the query stay after a pick. */
  readonly hideOnChosen = input(this.#defaults.hideOnChosen, {
    transform: toBoolean(this.#defaults.hideOnChosen),
  });
  readonly openOnFocus = input(this.#defaults.openOnFocus, {
    transform: toBoolean(this.#defaults.openOnFocus),
  });
  /** A click in the field opens the list. Focus alone does not. */
  readonly openOnClick = input(this.#defaults.openOnClick, {
    transform: toBoolean(this.#defaults.openOnClick),
  });
  /** Where the list stays after a pick, the text is emptied. */
  readonly clearQueryOnChosen = input(this.#defaults.clearQueryOnChosen, {
    transform: toBoolean(this.#defaults.clearQueryOnChosen),
  });
  /** With `multiple`, chosen suggestions have no row. */
  readonly hideChosen = input(this.#defaults.hideChosen, {
    transform: toBoolean(this.#defaults.hideChosen),
  });
  /** A stored value that no suggestion has is an `OmniboxMissingValue` among the choices. */
  readonly showMissingValues = input(this.#defaults.showMissingValues, {
    transform: toBoolean(this.#defaults.showMissingValues),
  });
  /** A text that is a label chooses its suggestion: in place of `createChoice`, and on leaving a single value. */
  readonly matchLabels = input(this.#defaults.matchLabels, {
    transform: toBoolean(this.#defaults.matchLabels),
  });
  /** When false, Enter does nothing on a text that needs a match and has none. */
  readonly submitUnmatched = input(this.#defaults.submitUnmatched, {
    transform: toBoolean(this.#defaults.submitUnmatched),
  });
  /** When a field that the user has emptied clears a single value. */
  readonly clearWhenEmptied = input(this.#defaults.clearWhenEmptied, {
    transform: (when: OmniboxConfig['clearWhenEmptied']) => when ?? this.#defaults.clearWhenEmptied,
  });
  /** False: no key, button or "select none" removes the choice. */
  readonly isRemovable =
    input<Maybe<Removable<NoInfer<T>, OmniboxItem<T>> | Removable<NoInfer<T>, NoInfer<T>>>>();
  /** Focus selects the label, so that typing replaces it. */
  readonly selectOnFocus = input(this.#defaults.selectOnFocus, {
    transform: toBoolean(this.#defaults.selectOnFocus),
  });
  /** With `multiple`, picking a chosen row removes that choice. */
  readonly toggleChosen = input(this.#defaults.toggleChosen, {
    transform: toBoolean(this.#defaults.toggleChosen),
  });
  /** Free text is the value on every keystroke, as in a plain input. An emptied field gives `''`. */
  readonly updateOnInput = input(this.#defaults.updateOnInput, {
    transform: toBoolean(this.#defaults.updateOnInput),
  });
  /** Milliseconds from the last keystroke to the search. */
  readonly debounce = input(this.#defaults.debounce, {
    transform: toNumber(this.#defaults.debounce),
  });
  readonly minQueryLength = input(this.#defaults.minQueryLength, {
    transform: toNumber(this.#defaults.minQueryLength),
  });
  /** Milliseconds that a search runs before the loading slot shows. */
  readonly loadingDelay = input(this.#defaults.loadingDelay, {
    transform: toNumber(this.#defaults.loadingDelay),
  });
  /** False: no click, hover or key reaches the suggestion. */
  readonly isSelectable =
    input<Maybe<Selectable<NoInfer<T>, OmniboxItem<T>> | Selectable<NoInfer<T>, NoInfer<T>>>>();
  /** Headers are options too. */
  readonly selectableCategories = input(this.#defaults.selectableCategories, {
    transform: toBoolean(this.#defaults.selectableCategories),
  });
  /** False: no search and no panel. */
  readonly canShowSuggestions = input<Maybe<(context: OmniboxQueryEvent<NoInfer<T>>) => boolean>>();
  readonly shouldScrollIntoView = input(this.#defaults.shouldScrollIntoView, {
    transform: toBoolean(this.#defaults.shouldScrollIntoView),
  });
  readonly scrollIntoViewAlignToTop = input(this.#defaults.scrollIntoViewAlignToTop, {
    transform: toBoolean(this.#defaults.scrollIntoViewAlignToTop),
  });
  /** The field's text for a choice. */
  readonly displayWith = input<Maybe<OmniboxAccessor<T, string>>>();
  /** What the form stores for a choice, such as its id. */
  readonly valueWith = input<Maybe<OmniboxAccessor<T, unknown>>>();
  /** Finds the suggestion for a stored value. */
  readonly resolveValue = input<Maybe<(value: StoredValue) => NoInfer<Answer<T>>>>();
  /** Equality of stored values. */
  readonly compareWith = input<Maybe<(a: StoredValue, b: StoredValue) => boolean>>();
  /**
   * Makes a choice of text, at once or later. Answering `null` refuses it. The signal is typed as
   * giving a function that answers at once, which programs written for 1.0 rely on.
   */
  readonly createChoice = input<Maybe<Create<Resolved<T>>>, Maybe<Create<Answer<T>>>>(undefined, {
    transform: (create) => create as Maybe<Create<Resolved<T>>>,
  });
  /** Leaving the widget makes a choice of the text, through `createChoice`. */
  readonly createOnBlur = input(this.#defaults.createOnBlur, {
    transform: toBoolean(this.#defaults.createOnBlur),
  });
  /** The texts that end a free tag. A single string lists characters. */
  readonly separators = input(this.#defaults.separators, {
    transform: toList(this.#defaults.separators),
  });
  readonly maxChoices = input(undefined, { transform: optionalNumber });

  /** A choice is about to be made. */
  readonly chosen = output<OmniboxChoiceEvent<T>>();
  /** A choice is about to be removed. */
  readonly unchosen = output<OmniboxChoiceEvent<T>>();
  readonly focused = output<OmniboxFocusEvent<T>>();
  readonly blurred = output<OmniboxFocusEvent<T>>();
  readonly suggestionsShown = output<OmniboxSuggestionsEvent<T>>();
  readonly suggestionsHidden = output<OmniboxSuggestionsEvent<T>>();
  /** Enter on text, with no suggestion highlighted. */
  readonly submitted = output<OmniboxQueryEvent<T>>();
  readonly sourceError = output<OmniboxErrorEvent<T>>();
  readonly stateChange = output<OmniboxState>();

  /** Private to the library: lets a ready-made source watch signals for as long as this omnibox lives. */
  readonly ɵinjector: Injector = inject(Injector);
  readonly #register = new Register();
  readonly #state: State = new State(injectSettings(this, this.#register), receiveRows);
  /** @internal Slots and features reach this through `injectCore`. */
  readonly ɵinside = {
    id: injectId(),
    omnibox: this as unknown,
    state: this.#state,
    register: this.#register,
  };

  /** The text typed since the last commit. */
  readonly query: Signal<string> = this.#state.text.query;
  /** With `atCaret`, the term at the caret of the focused field. */
  readonly term: Signal<OmniboxTerm | null> = computed(
    () => termReaderIn(this.#register)?.term() ?? null,
  );
  /** What the form stores. */
  readonly value: Signal<unknown> = this.#state.choices.value;
  /** The suggestions that the value stands for. Free text and unresolved ids are not among them. */
  readonly choices = this.#state.choices.list as Signal<readonly OmniboxItem<T>[]>;
  /** The value's label, or `''`. With `multiple` it is the labels, joined into a list. */
  readonly label: Signal<string> = computed(() => {
    const { choices, settings } = this.#state;
    if (!this.multiple()) return choices.label();
    const labels = choices.list().map((choice) => labelOf(settings, choice));
    return labels.length ? (this.#defaults.messages?.list ?? LIST_MESSAGES.list)(labels) : '';
  });
  // A source may refill one array for every reply.
  readonly suggestions: Signal<readonly T[]> = computed(
    () => this.#state.search.rows().suggestions as readonly T[],
    { equal: () => false },
  );
  readonly hasSuggestions: Signal<boolean> = computed(() => this.#state.search.rows().length > 0);
  readonly hasChoices: Signal<boolean> = computed(() => this.choices().length > 0);
  readonly isLoading: Signal<boolean> = this.#state.search.isLoading;
  readonly hasMore: Signal<boolean> = this.#state.search.hasMore;
  /** Why the search failed, or `null`. */
  readonly error: Signal<unknown> = this.#state.search.error;
  /** The whole completed text, while its ghost shows. */
  readonly hint: Signal<string | null> = this.#state.hint.text;
  readonly state: Signal<OmniboxState> = this.#state.summary;
  readonly highlightedSuggestion: Signal<OmniboxItem<T> | null> = computed(
    () => (this.#state.highlight.row()?.suggestion ?? null) as OmniboxItem<T> | null,
  );
  readonly highlightedChoice = this.#state.chips.choice as Signal<OmniboxItem<T> | null>;
  readonly shouldShowSuggestions: Signal<boolean> = this.#state.list.isShown;
  readonly fieldElement: Signal<HTMLInputElement | HTMLTextAreaElement | null> = computed(
    () => this.#register.get(FIELD)?.element() ?? null,
  );
  /** Private to the library: the trigger if there is one, or else the field. */
  readonly ɵcontrol: Signal<HTMLInputElement | HTMLTextAreaElement | HTMLButtonElement | null> =
    computed(() => controlIn(this.#register)?.element() ?? null);
  /** Whether focus is anywhere in the widget. */
  readonly isFocused: Signal<boolean> = this.#state.focus.isInside;
  /** Also true when the form control is disabled. */
  readonly isDisabled: Signal<boolean> = computed(
    () => this.disabled() || this.#register.all(CONTROL_STATUS).some((form) => form.isDisabled?.()),
  );
  /** Also true when the form control is required. */
  readonly isRequired: Signal<boolean> = computed(
    () => this.required() || this.#register.all(CONTROL_STATUS).some((form) => form.isRequired?.()),
  );

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#state.destroy());
  }

  focus(): void {
    controlIn(this.#register)?.focus();
  }

  blur(): void {
    for (const element of new Set([this.fieldElement(), this.ɵcontrol()])) element?.blur();
  }

  /** Searches for the query and shows the list. */
  open(): void {
    this.#run(openList);
  }

  close(): void {
    this.#run(closeList);
  }

  /** Empties the text and the value. */
  clear(): void {
    this.#run(clear);
  }

  /** Searches for the same query again, and asks again for any label that failed to come. */
  refresh(): void {
    this.#run((state) => {
      state.settings.lookUps.retryFailed();
      searchAgain(state);
    });
  }

  /** Loads the next page, or tries a failed one again. */
  loadMore(): void {
    this.#run(({ search }) => search.loadMore());
  }

  choose(suggestion: T | OmniboxSuggestion<T>, shouldFocusField = true): void {
    this.#run((state) => choose(state, suggestion, { shouldFocus: shouldFocusField }));
  }

  unchoose(suggestion: T | OmniboxSuggestion<T>, shouldFocusField = true): void {
    this.#run((state) => unchoose(state, suggestion, { shouldFocus: shouldFocusField }));
  }

  /** Chooses every selectable match of the query, on all pages, as one change. It needs `multiple`. */
  chooseAll(): void {
    if (ngDevMode) warnUnlessMultiple('chooseAll', this.multiple());
    this.#run(() => this.#register.get(ARRAY_SUPPORT)?.run('choose'));
  }

  /** Removes every selectable match of the query from the choices. The other choices stay. */
  unchooseAll(): void {
    if (ngDevMode) warnUnlessMultiple('unchooseAll', this.multiple());
    this.#run(() => this.#register.get(ARRAY_SUPPORT)?.run('unchoose'));
  }

  /** With `atCaret`, focuses the field and types a text at the caret, as a toolbar's button does. */
  insertText(text: string): void {
    if (ngDevMode) warnUnlessAtCaret(!!termReaderIn(this.#register));
    this.#run(() => termReaderIn(this.#register)?.insertText(text));
  }

  /** Private to the library: where on screen an overlay begins, if not at the field. */
  ɵanchor(): DOMRect | undefined {
    return termReaderIn(this.#register)?.anchor();
  }

  /** The text that `displayWith`, or the source, gives a suggestion. */
  labelOf(suggestion: T | OmniboxSuggestion<T>): string {
    return labelOf(this.#state.settings, suggestion);
  }

  isChosen(suggestion: T | OmniboxSuggestion<T>): boolean {
    return this.#state.choices.has(suggestion);
  }

  /** Highlights a suggestion and scrolls to it. */
  highlightSuggestion(suggestion: T | OmniboxSuggestion<T>): void {
    this.#run((state) => {
      const index = findRow(
        state.settings,
        state.search.rows(),
        suggestion,
        state.highlight.index(),
      );
      if (state.highlight.isSelectable(index)) moveTo(state, index, 'key');
    });
  }

  /** Moves down from the highlight, or from the row at `startIndex`. */
  highlightNextSuggestion(startIndex?: number): void {
    this.#run((state) => moveBy(state, 1, startIndex));
  }

  /** Moves up from the highlight, or from the row at `startIndex`. */
  highlightPreviousSuggestion(startIndex?: number): void {
    this.#run((state) => moveBy(state, -1, startIndex));
  }

  highlightNone(): void {
    this.#run(({ highlight }) => highlight.remove());
  }

  isHighlighted(suggestion: T | OmniboxSuggestion<T>): boolean {
    const row = this.#state.highlight.row();
    return !!row && Object.is(row.suggestion, suggestion);
  }

  highlightChoice(choice: T | OmniboxSuggestion<T>): void {
    this.#run(({ chips }) => chips.moveToChoice(choice));
  }

  /** Past the last chip is the field. */
  highlightNextChoice(): void {
    this.#run(({ chips }) => chips.move(1));
  }

  /** Past the first chip is the field. */
  highlightPreviousChoice(): void {
    this.#run(({ chips }) => chips.move(-1));
  }

  highlightFirstChoice(): void {
    this.#run(({ chips }) => chips.moveTo(0));
  }

  highlightLastChoice(): void {
    this.#run(({ chips }) => chips.moveTo(chips.shown().length - 1));
  }

  highlightNoChoice(): void {
    this.#run(({ chips }) => chips.leave());
  }

  isChoiceHighlighted(choice: T | OmniboxSuggestion<T>): boolean {
    const { chips, settings } = this.#state;
    return chips.index() >= 0 && isSame(settings, chips.choice(), choice);
  }

  #run(command: (state: State) => void): void {
    this.#state.run(() => command(this.#state));
  }
}

/** The server's ids outlive hydration, so they must differ from those that the browser hands out. */
function injectId(): string {
  const platform = inject(PLATFORM_ID) === 'server' ? 's' : '';
  return `ngc-omnibox-${platform}${nextId++}`;
}
