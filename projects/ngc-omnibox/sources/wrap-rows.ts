import { OMNIBOX_COMPLETION, ɵchildrenOf, ɵcountItems } from 'ngc-omnibox';
import type { Page } from './answer';

/**
 * Returns the function that puts each plain suggestion of a page into a row. Categories stay categories.
 * A suggestion keeps its row between emissions, so the highlight stays on it. `rows` holds any that are known.
 */
export function rowWrapper(
  wrap: (suggestion: unknown) => unknown,
  rows = new Map<unknown, unknown>(),
): (page: Page) => Page {
  const rowOf = (suggestion: unknown): unknown => {
    if (!rows.has(suggestion)) {
      const children = ɵchildrenOf(suggestion);
      rows.set(
        suggestion,
        children ? { ...suggestion!, children: children.map(rowOf) } : wrap(suggestion),
      );
    }
    return rows.get(suggestion);
  };
  return (page) => {
    // Throws on a tree that `rowOf` would follow without end.
    ɵcountItems(page.suggestions);
    return { ...page, suggestions: page.suggestions.map(rowOf) };
  };
}

/** The text that a suggestion completes the query to, if it is not one to be chosen. */
export function completionOf(suggestion: unknown): string | undefined {
  return (
    (suggestion as { [OMNIBOX_COMPLETION]?: string } | null)?.[OMNIBOX_COMPLETION] ?? undefined
  );
}
