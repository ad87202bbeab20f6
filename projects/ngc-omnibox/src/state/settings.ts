import type { Cause } from './events';
import type { Row, Suggestion, ToRows } from './rows';

export type Status = 'short' | 'loading' | 'empty' | 'error';

export interface SearchRequest {
  query: string;
  readonly suggestions: readonly Suggestion[];
  signal: AbortSignal;
  cursor?: unknown;
}

/** Who wants to know the suggestion behind a stored value. */
export interface Lookup {
  readonly value: unknown;
  /** A picked suggestion is known already, so that only news of it matters. */
  readonly isPicked: boolean;
  /** The first answer is no news. Any later one is. */
  onAnswer(suggestion: Suggestion, answer: { isNews: boolean }): void;
  onError(error: unknown): void;
}

/** Asks `resolveValue` soon, and again whenever its answers may have changed. */
export interface LookUps {
  add(lookup: Lookup): void;
  remove(lookup: Lookup): void;
  /** With no lookup given, all are asked. */
  askAgain(only?: Lookup): void;
  retryFailed(): void;
}

/** Makes choices of text, in place of searching for it. Each `take` tells whether it took any. */
export interface TextTaker {
  /** Offered the field's text after each edit. */
  takeEnded(text: string, cause: Cause): boolean;
  /** The start of a text that is already divided off, and waits in the field: it is not searched for. */
  endedIn(text: string): string;
  /** Whether a text ends in a divider, so that none of it is still being typed. */
  isEnded(text: string): boolean;
  /** Called on Enter, when no row is highlighted. */
  takeAll(cause: Cause): boolean;
}

/** Has the list serve a part of the text, whose whole is the value. */
export interface TermReader {
  /** What the source is asked for. */
  sought(): string;
  /** Whether there is a term, and it is long enough. */
  permits(): boolean;
  highlights(): boolean;
  /** The user has changed the text. This shows it, and searches or not. */
  follow(typed: string, cause: Cause): void;
  /** The app has written a text. If that may be a slow store's doing, this keeps the field's, and says so. */
  takeEcho(value: unknown): boolean;
  /** Writes a suggestion into the text, in place of making it the value. */
  take(suggestion: Suggestion, cause: Cause): void;
}

export type End = 'first' | 'last';

/** An option at one end of the list that does something, in place of being a suggestion. */
export interface ActionRow {
  readonly end: End;
  readonly id: string;
  isOffered(): boolean;
  label(): string;
  pick(cause: Cause): void;
  /** Answers Enter while nothing is highlighted, and tells whether it did. */
  takeText?(cause: Cause): boolean;
  /** Whether the app's own test keeps the row from a text. */
  declines?(text: string): boolean;
}

/** How many of some rows are chosen. */
export type Share = 'none' | 'some' | 'all';

/** What a header does to the rows under it. */
export interface HeaderAction {
  /** Undefined where it has no row to act on. */
  shareOf(header: Row): Share | undefined;
  pick(header: Row): void;
}

/** All that the state knows of the app. Most of these read an input of the same name. */
export interface Settings {
  multiple(): boolean;
  /** Whether only a suggestion can be the value. */
  requiresMatch(): boolean;
  /** Whether a list highlights a row by itself. Its arrows then wrap without a gap. */
  autoHighlight(): boolean;
  /** Whether a button shows the value and opens the panel. A field is then in the panel, and only searches. */
  isDropdown(): boolean;
  /** Disabled or readonly. */
  isLocked(): boolean;
  off(): boolean;
  hideOnBlur(): boolean;
  hideOnChosen(): boolean;
  openOnFocus(): boolean;
  openOnClick(): boolean;
  clearQueryOnChosen(): boolean;
  clearWhenEmptied(): 'now' | 'onBlur' | 'never';
  hideChosen(): boolean;
  showMissingValues(): boolean;
  matchLabels(): boolean;
  createOnBlur(): boolean;
  submitUnmatched(): boolean;
  toggleChosen(): boolean;
  /** Whether free text is the value as it is typed. */
  updateOnInput(): boolean;
  debounce(): number;
  minQueryLength(): number;
  loadingDelay(): number;
  maxChoices(): number;
  /** The most choices that may have a chip. */
  maxChips(): number;
  selectableCategories(): boolean;

  search(request: SearchRequest): unknown;
  canShow(query: string): boolean;
  isSelectable(suggestion: Suggestion): boolean;
  isRemovable(choice: Suggestion): boolean;
  /** `isSelectable` is written for rows. Of anything else, only a plain `false` is believed. */
  barsUnlisted(suggestion: Suggestion): boolean;
  /** The text that a suggestion completes the query to, if it is not one to be chosen. */
  completionOf(suggestion: Suggestion): string | undefined;
  displayWith(): ((suggestion: Suggestion) => unknown) | undefined;
  /** `displayWith` need not expect a `null` row, which has no label if it throws. */
  labelOfNull(): string;
  valueWith(): ((suggestion: Suggestion) => unknown) | undefined;
  compareWith(): ((a: unknown, b: unknown) => unknown) | undefined;

  /** Whether a status is reason enough to show the panel. */
  showsStatus(status: Status): boolean;
  toRows: ToRows;
  /** A page with only some of its plain suggestions. */
  filterPage(
    page: readonly Suggestion[],
    keeps: (suggestion: Suggestion) => boolean,
  ): readonly Suggestion[];
  headerAction(): HeaderAction | undefined;
  /** Whether the user has a way to make a choice of the text. */
  canCreate(): boolean;
  textTaker(): TextTaker | undefined;
  termReader(): TermReader | undefined;
  /** Every action row, also those that are not offered at the moment. */
  actionRows(): readonly ActionRow[];
  /** Whether there is a `resolveValue`. */
  canLookUp(): boolean;
  /** Whether values are objects, of which a list at hand may get fresh copies. */
  hasCopies(): boolean;
  readonly lookUps: LookUps;
  /** Finds the suggestion with a value, where the source has its whole list at hand. */
  listed(): ((value: unknown) => { suggestion: Suggestion } | undefined) | undefined;
  /** All the suggestions of such a source. */
  list(): readonly Suggestion[] | undefined;
  isListLoading(): boolean;
}
