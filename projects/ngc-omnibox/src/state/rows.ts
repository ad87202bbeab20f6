/** Whatever the app's source lists. Only the public API knows its type. */
export type Suggestion = unknown;

export type Direction = 1 | -1;

/** One line of the list: a plain suggestion, or the header of a category. */
export interface Row {
  index: number;
  suggestion: Suggestion;
  isCategory: boolean;
  depth: number;
  /** The row of the category that holds this one, or -1. */
  parent: number;
  /** How many plain suggestions come before this row. */
  itemsBefore: number;
}

/** Suggestions, addressed by row. */
export interface Rows {
  readonly suggestions: readonly Suggestion[];
  readonly length: number;
  /** The number of rows that are not headers. */
  readonly items: number;
  at(index: number): Row;
  /** The row of a suggestion that passes the test, or -1. */
  find(test: (suggestion: Suggestion) => boolean, among: 'items' | 'all'): number;
}

/** Makes the rows of a reply's pages. */
export type ToRows = (pages: (readonly Suggestion[])[]) => Rows;

/** Rows with no categories. A single page is neither copied nor scanned. */
export function flatRows(pages: (readonly Suggestion[])[] = []): Rows {
  const suggestions = pages.length === 1 ? pages[0] : ([] as Suggestion[]).concat(...pages);
  return {
    suggestions,
    length: suggestions.length,
    items: suggestions.length,
    at: (index) => ({
      index,
      suggestion: suggestions[index],
      isCategory: false,
      depth: 0,
      parent: -1,
      itemsBefore: index,
    }),
    find: (test) => suggestions.findIndex(test),
  };
}
