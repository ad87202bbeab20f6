/** A source's answer, whatever shape it came in. */
export interface Page<T = unknown> {
  suggestions: readonly T[];
  hint?: string;
  nextCursor?: unknown;
  total?: number;
  typos?: number;
  error?: unknown;
}

/** The suggestions of pages that still wait for a part, as from one of several sources. */
export const PARTIAL = /* @__PURE__ */ new WeakSet<readonly unknown[]>();

/** By the suggestions of a first page: all the plain suggestions of its query, in order, where they are at hand. */
export const ALL_MATCHES = /* @__PURE__ */ new WeakMap<
  readonly unknown[],
  () => readonly unknown[]
>();

/** Reads any of the shapes that a source may answer in, and throws on any other. */
export function toPage<T>(result: unknown): Page<T> {
  if (result == null || Array.isArray(result)) return { suggestions: result ?? [] };
  const page = result as Page<T>;
  const fault = faultOf(page);
  if (fault) {
    throw new TypeError(
      `ngc-omnibox: the source gave ${fault}. Return an array, null or {suggestions: [...]}.`,
    );
  }
  return { ...page, suggestions: page.suggestions ?? [] };
}

function faultOf(page: Page): string | undefined {
  if (typeof page !== 'object') return `a ${typeof page}`;
  const { suggestions, hint, total, typos } = page;
  if (suggestions !== null && !Array.isArray(suggestions)) {
    return `an object with no "suggestions" array (its keys: ${Object.keys(page).slice(0, 5)})`;
  }
  if (hint != null && typeof hint !== 'string') return 'a "hint" that is not a string';
  const isCount = (count?: number) => count == null || (Number.isInteger(count) && count >= 0);
  if (!isCount(typos)) return 'a "typos" that is not a count';
  return isCount(total) ? undefined : 'a "total" that is not a count';
}
