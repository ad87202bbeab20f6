import type { Suggestion } from '../state/rows';

/** How deep the properties of two categories are compared. */
const DEPTH = 3;

/** Pages come as fresh JSON, so categories are told apart by `id`, or else by their content. */
export function isSameCategory(a: unknown, b: unknown, depth = DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (a instanceof Date) return +a === +b;
  const [x, y] = [a, b] as Record<string, unknown>[];
  if (x['id'] != null) return x['id'] === y['id'];
  return [...Object.keys(x), ...Object.keys(y)].every(
    (key) => key === 'children' || isSameCategory(x[key], y[key], depth - 1),
  );
}

/** A copy, since the app's data is never changed. Its children are joined when they are first read. */
export function withChildren(category: Suggestion, join: () => readonly Suggestion[]): Suggestion {
  let children: readonly Suggestion[] | undefined;
  const get = () => {
    children ??= join();
    return children;
  };
  return Object.create(Object.getPrototypeOf(category), {
    ...Object.getOwnPropertyDescriptors(category),
    children: { get, enumerable: true },
  });
}
