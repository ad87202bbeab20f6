import { PagedList } from './paged-list';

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
  /** All pages as one array, which is made when it is first read. */
  readonly suggestions: readonly Suggestion[];
  readonly length: number;
  /** The number of rows that are not headers. */
  readonly items: number;
  at(index: number): Row;
  /** The row of a suggestion that passes the test, or -1. */
  find(test: (suggestion: Suggestion) => boolean, among: 'items' | 'all'): number;
  /** These rows and a further page's, in time that depends on that page alone. It uses these up. */
  extend(page: readonly Suggestion[]): Rows;
}

/** Makes the rows of a reply's first page. */
export type ToRows = (page: readonly Suggestion[]) => Rows;

/** Rows with no categories. No page is copied or scanned. */
export function flatRows(
  page: readonly Suggestion[] = [],
  list = new PagedList<Suggestion>(),
): Rows {
  let joined: readonly Suggestion[] | undefined;
  list.add(page);
  return {
    get suggestions() {
      joined ??= list.toArray();
      return joined;
    },
    length: list.length,
    items: list.length,
    at: (index) => ({
      index,
      suggestion: list.at(index),
      isCategory: false,
      depth: 0,
      parent: -1,
      itemsBefore: index,
    }),
    find: (test) => list.findIndex(test),
    extend: (next) => flatRows(next, list),
  };
}
