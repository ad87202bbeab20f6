import type { OmniboxPage } from '../omnibox/source';

/** A page whose suggestions are always an array. */
export type Page<T> = OmniboxPage<T> & { suggestions: readonly T[] };

/** Reads any of the shapes that a source may answer in, and throws on any other. */
export function toPage<T>(result: unknown): Page<T> {
  if (result == null || Array.isArray(result)) return { suggestions: result ?? [] };
  const page = result as OmniboxPage<T>;
  const { suggestions, hint, total } = page;
  const fault =
    typeof result !== 'object'
      ? `a ${typeof result}`
      : suggestions !== null && !Array.isArray(suggestions)
        ? `an object with no "suggestions" array (its keys: ${Object.keys(page).slice(0, 5)})`
        : hint != null && typeof hint !== 'string'
          ? 'a "hint" that is not a string'
          : total != null && !(Number.isInteger(total) && total >= 0)
            ? 'a "total" that is not a count'
            : '';
  if (fault) {
    throw new TypeError(
      `ngc-omnibox: the source gave ${fault}. Return an array, null or {suggestions: [...]}.`,
    );
  }
  return { ...page, suggestions: suggestions ?? [] };
}
