import {
  booleanAttribute,
  computed,
  DestroyRef,
  Directive,
  effect,
  inject,
  Injector,
  input,
  numberAttribute,
  output,
  PLATFORM_ID,
  Signal,
  untracked,
} from '@angular/core';
import type { Observable } from 'rxjs';
import { Combobox } from '../state/combobox';
import { injectDefaults } from './defaults';
import type {
  OmniboxChoiceEvent,
  OmniboxErrorEvent,
  OmniboxFocusEvent,
  OmniboxQueryEvent,
  OmniboxState,
  OmniboxSuggestionsEvent,
} from './events';
import type { OmniboxSource } from './source';
import type { OmniboxAccessor, OmniboxItem, OmniboxSuggestion } from './suggestion';

type Maybe<T> = T | null | undefined;
type Selectable<T, Suggestion> = (context: {
  suggestion: Suggestion;
  omnibox: OmniboxController<T>;
}) => boolean;
type Resolved<T> = Maybe<T | OmniboxItem<T>>;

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
  readonly #defaults = injectDefaults();

  /** Finds the suggestions for a query. */
  readonly source = input.required<OmniboxSource<T>>();
  /** The value is an array. Implies `requireMatch`. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** Only a suggestion can be the value. */
  readonly requireMatch = input(this.#defaults.requireMatch ?? false, {
    transform: booleanAttribute,
  });
  /** Whether new results highlight their first row. By default they do when a match is required. */
  readonly autoHighlight = input(undefined, { transform: optionalBoolean });
  readonly disabled = input(false, { transform: booleanAttribute });
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Tells assistive technology that a value is required. A form's validator does the same. */
  readonly required = input(false, { transform: booleanAttribute });
  /** A plain text field: no searches. */
  readonly off = input(false, { transform: booleanAttribute });
  readonly hideOnBlur = input(this.#defaults.hideOnBlur ?? true, { transform: booleanAttribute });
  /** When false, the list and the query stay after a pick. */
  readonly hideOnChosen = input(this.#defaults.hideOnChosen ?? true, {
    transform: booleanAttribute,
  });
  readonly openOnFocus = input(this.#defaults.openOnFocus ?? false, {
    transform: booleanAttribute,
  });
  /** Milliseconds from the last keystroke to the search. */
  readonly debounce = input(this.#defaults.debounce ?? 0, { transform: numberAttribute });
  readonly minQueryLength = input(this.#defaults.minQueryLength ?? 0, {
    transform: numberAttribute,
  });
  /** Milliseconds that a search runs before the loading slot shows. */
  readonly loadingDelay = input(this.#defaults.loadingDelay ?? 150, { transform: numberAttribute });
  /** False: no click, hover or key reaches the suggestion. */
  readonly isSelectable =
    input<Maybe<Selectable<NoInfer<T>, OmniboxItem<T>> | Selectable<NoInfer<T>, NoInfer<T>>>>();
  /** Headers are options too. */
  readonly selectableCategories = input(this.#defaults.selectableCategories ?? false, {
    transform: booleanAttribute,
  });
  /** False: no search and no panel. */
  readonly canShowSuggestions = input<Maybe<(context: OmniboxQueryEvent<NoInfer<T>>) => boolean>>();
  readonly shouldScrollIntoView = input(this.#defaults.shouldScrollIntoView ?? true, {
    transform: booleanAttribute,
  });
  readonly scrollIntoViewAlignToTop = input(this.#defaults.scrollIntoViewAlignToTop ?? false, {
    transform: booleanAttribute,
  });
  /** The field's text for a choice. */
  readonly displayWith = input<Maybe<OmniboxAccessor<T, string>>>();
  /** What the form stores for a choice, such as its id. */
  readonly valueWith = input<Maybe<OmniboxAccessor<T, unknown>>>();
  /** Finds the suggestion for a stored value. */
  readonly resolveValue =
    input<
      Maybe<
        (
          value: StoredValue,
        ) => NoInfer<Resolved<T> | PromiseLike<Resolved<T>> | Observable<Resolved<T>>>
      >
    >();
  /** Equality of stored values. */
  readonly compareWith = input<Maybe<(a: StoredValue, b: StoredValue) => boolean>>();
  /** Makes a free tag from text, with `multiple`. Returning `null` refuses it. */
  readonly createChoice = input<Maybe<(text: string) => NoInfer<Resolved<T>>>>();
  /** The texts that end a free tag. A single string lists characters. */
  readonly separators = input(this.#defaults.separators ?? [], { transform: toList });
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
  // The server's ids outlive hydration, so they must differ from those that the browser hands out.
  readonly #box: Combobox<T> = new Combobox(
    this,
    `ngc-omnibox-${inject(PLATFORM_ID) === 'server' ? 's' : ''}${nextId++}`,
    this.ɵinjector,
  );
  /** @internal */
  readonly ɵbox: Combobox<T> = this.#box;
  readonly #list = this.#box.list;
  readonly #chips = this.#box.chips;

  /** The text typed since the last commit. */
  readonly query: Signal<string> = this.#box.draft.query;
  /** What the form stores. */
  readonly value: Signal<unknown> = this.#box.choices.value;
  /** The suggestions that the value stands for. Free text and unresolved ids are not among them. */
  readonly choices = this.#box.choices.list as Signal<unknown> as Signal<readonly OmniboxItem<T>[]>;
  // A source may refill one array for every reply.
  readonly suggestions: Signal<readonly T[]> = computed(
    () => this.#list.search.rows().suggestions,
    { equal: () => false },
  );
  readonly hasSuggestions: Signal<boolean> = computed(() => this.suggestions().length > 0);
  readonly hasChoices: Signal<boolean> = computed(() => this.choices().length > 0);
  readonly isLoading: Signal<boolean> = this.#list.search.isLoading.asReadonly();
  readonly hasMore: Signal<boolean> = this.#list.search.hasMore;
  /** Why the search failed, or `null`. */
  readonly error: Signal<unknown> = this.#list.search.error.asReadonly();
  /** The whole completed text, while its ghost shows. */
  readonly hint: Signal<string | null> = this.#box.draft.hint;
  readonly state: Signal<OmniboxState> = this.#box.state;
  readonly highlightedSuggestion: Signal<OmniboxItem<T> | null> = computed(
    () => (this.#list.highlight.row()?.suggestion ?? null) as OmniboxItem<T> | null,
  );
  readonly highlightedChoice = this.#chips.choice as Signal<OmniboxItem<T> | null>;
  readonly shouldShowSuggestions: Signal<boolean> = this.#list.isShown;
  readonly fieldElement: Signal<HTMLInputElement | HTMLTextAreaElement | null> =
    this.#box.field.asReadonly();
  /** Whether focus is anywhere in the widget. */
  readonly isFocused: Signal<boolean> = this.#box.isFocused.asReadonly();
  /** By the input or by the form. */
  readonly isDisabled: Signal<boolean> = this.#box.isDisabled;
  /** By the input or by the form. */
  readonly isRequired: Signal<boolean> = computed(
    () => this.required() || this.#box.formRequired(),
  );

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#box.destroy());
    // Settings and slots can change the state too, with no command behind them.
    effect(() => {
      this.state();
      this.shouldShowSuggestions();
      untracked(() => this.#box.tell());
    });
    effect(() => this.#list.followSettings());
  }

  focus(): void {
    this.fieldElement()?.focus();
  }

  blur(): void {
    this.fieldElement()?.blur();
  }

  /** Searches for the query and shows the list. */
  open(): void {
    this.#box.act(() => this.#list.open());
  }

  close(): void {
    this.#box.act(() => this.#list.close());
  }

  /** Empties the text and the value. */
  clear(): void {
    this.#box.act(() => this.#box.clear());
  }

  /** Searches for the same query again. */
  refresh(): void {
    this.#box.act(() => this.#list.update(this.#list.isOpen()));
  }

  /** Loads the next page, or tries a failed one again. */
  loadMore(): void {
    this.#box.act(() => this.#list.search.loadMore());
  }

  choose(suggestion: T | OmniboxSuggestion<T>, shouldFocusField = true): void {
    this.#box.act(() => this.#box.picker.choose(suggestion as T, shouldFocusField));
  }

  unchoose(suggestion: T | OmniboxSuggestion<T>, shouldFocusField = true): void {
    this.#box.act(() => this.#box.picker.unchoose(suggestion as T, shouldFocusField));
  }

  isChosen(suggestion: T | OmniboxSuggestion<T>): boolean {
    return this.#box.choices.has(suggestion as T);
  }

  /** Highlights a suggestion and scrolls to it. */
  highlightSuggestion(suggestion: T | OmniboxSuggestion<T>): void {
    this.#box.act(() => {
      const row = this.#list.rowOf(suggestion as T);
      if (this.#list.highlight.isSelectable(row)) this.#list.moveTo(row);
    });
  }

  /** Moves down from the highlight, or from the row at `startIndex`. */
  highlightNextSuggestion(startIndex?: number): void {
    this.#box.act(() => this.#list.move(1, startIndex));
  }

  /** Moves up from the highlight, or from the row at `startIndex`. */
  highlightPreviousSuggestion(startIndex?: number): void {
    this.#box.act(() => this.#list.move(-1, startIndex));
  }

  highlightNone(): void {
    this.#box.act(() => this.#list.highlight.set(-1));
  }

  isHighlighted(suggestion: T | OmniboxSuggestion<T>): boolean {
    const row = this.#list.highlight.row();
    return !!row && Object.is(row.suggestion, suggestion);
  }

  highlightChoice(choice: T | OmniboxSuggestion<T>): void {
    this.#box.act(() => this.#chips.wanted.set(this.#chips.indexOf(choice as T)));
  }

  /** Past the last chip is the field. */
  highlightNextChoice(): void {
    this.#box.act(() => this.#chips.move(1));
  }

  /** Past the first chip is the field. */
  highlightPreviousChoice(): void {
    this.#box.act(() => this.#chips.move(-1));
  }

  highlightFirstChoice(): void {
    this.#box.act(() => this.#chips.move(1, -1));
  }

  highlightLastChoice(): void {
    this.#box.act(() => this.#chips.move(-1, -1));
  }

  highlightNoChoice(): void {
    this.#box.act(() => this.#chips.wanted.set(-1));
  }

  isChoiceHighlighted(choice: T | OmniboxSuggestion<T>): boolean {
    const index = this.#chips.index();
    return index >= 0 && index === this.#chips.indexOf(choice as T);
  }
}

function optionalBoolean(value: unknown): boolean | undefined {
  return value == null ? undefined : booleanAttribute(value);
}

function optionalNumber(value: unknown): number | undefined {
  return value == null ? undefined : numberAttribute(value);
}

function toList(value: string | readonly string[] | null | undefined): readonly string[] {
  return [...(value ?? [])];
}
