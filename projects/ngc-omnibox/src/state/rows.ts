/** One line of the list: a plain suggestion, or the header of a category. */
export interface Row<T> {
  index: number;
  suggestion: T;
  isCategory: boolean;
  depth: number;
  /** The row of the category that holds this one, or -1. */
  parent: number;
  /** How many plain suggestions come before this row. */
  itemsBefore: number;
}

/** Suggestions, addressed by row. */
export interface Rows<T> {
  readonly suggestions: readonly T[];
  readonly length: number;
  /** The number of rows that are not headers. */
  readonly items: number;
  at(index: number): Row<T>;
  /** The row of a suggestion that passes the test, or -1. */
  find(test: (suggestion: T) => boolean, itemsOnly?: boolean): number;
}

/** Makes the rows of a reply's pages. */
export type ToRows = <T>(pages: (readonly T[])[]) => Rows<T>;

/** Rows with no categories. A single page is neither copied nor scanned. */
export function flatRows<T>(pages: (readonly T[])[] = []): Rows<T> {
  const suggestions = pages.length === 1 ? pages[0] : ([] as T[]).concat(...pages);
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
