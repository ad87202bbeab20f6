/** The part of the text that the list serves. */
export interface OmniboxTerm {
  /** What is searched for. */
  readonly query: string;
  readonly start: number;
  readonly end: number;
  /** Set by `mentionSource`. */
  readonly prefix?: string;
  /** Set by `querySource`. It is `null` for a free word. */
  readonly field?: string | null;
}

/** A pick that stands whole in the text. */
export interface OmniboxMention<T = unknown> {
  prefix: string;
  value: T;
  /** The text from `start` to `end`. */
  text: string;
  start: number;
  end: number;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** How a source for `atCaret` reads a text, and writes into it. */
export interface TermSyntax {
  /** With `isApart`, what follows the caret is another term, though no space says so. */
  termAt(text: string, caret: number, rest?: { isApart: boolean }): FoundTerm | undefined;
  /** The spans to colour, beside the mentions. */
  marksIn?(text: string): readonly Mark[];
}

export interface Mark extends Span {
  readonly kind: 'mention' | 'field' | 'value' | 'negated';
}

export interface FoundTerm {
  readonly term: OmniboxTerm;
  /** The query of the request. It names the prefix or the field too, so that a cache tells them apart. */
  readonly sought: string;
  readonly minQueryLength?: number;
  /** Whether Enter may take the best match unasked. */
  readonly highlights: boolean;
  /** `label` is the omnibox's label for the row. There is no replacement for a row with no text. */
  replacementFor(row: unknown, label: string, listing: Listing): Replacement | undefined;
}

/** The list from which a row is picked. */
export interface Listing {
  /** What its rows were found for. The user may have typed on since. */
  readonly sought: string;
  /** The labels of its first rows. */
  readonly labels: readonly string[];
}

/** What a pick puts in the place of a span. */
export interface Replacement extends Span {
  readonly text: string;
  /** Keeps the text apart from what follows. */
  readonly gap: string;
  /** The term is not finished: the caret stays before the gap, and the list goes on. */
  readonly goesOn?: boolean;
  readonly mention?: Pick<OmniboxMention, 'prefix' | 'value'>;
}
