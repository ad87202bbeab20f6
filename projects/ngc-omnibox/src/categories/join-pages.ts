import { childrenOf } from './nested-rows';

/** Joins pages into one list. A page that begins with the category before it extends that category. */
export function joinPages<T>(pages: (readonly T[])[]): readonly T[] {
  if (pages.length === 1) return pages[0];
  const joined: T[] = [];
  // The children of the last suggestion, page by page, while its category keeps coming back.
  let parts: (readonly T[])[] = [];
  const closeCategory = () => {
    if (parts.length > 1) joined.push(withChildren(joined.pop()!, joinPages(parts)));
  };
  for (const page of pages) {
    const first = childrenOf(page[0]);
    const continues = first && parts.length && alike(joined.at(-1), page[0], 3);
    if (continues) parts.push(first);
    const start = continues ? 1 : 0;
    if (start === page.length) continue;
    closeCategory();
    for (let i = start; i < page.length; i++) joined.push(page[i]);
    const last = childrenOf(joined.at(-1)!);
    parts = last ? [last] : [];
  }
  closeCategory();
  return joined;
}

/** A copy, since the app's data is never changed. */
function withChildren<T>(category: T, children: readonly T[]): T {
  return Object.create(Object.getPrototypeOf(category), {
    ...Object.getOwnPropertyDescriptors(category),
    children: { value: children, enumerable: true },
  });
}

/** Pages come as fresh JSON, so categories are told apart by `id`, or else by their content. */
function alike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (a instanceof Date) return +a === +b;
  const [x, y] = [a, b] as Record<string, unknown>[];
  if (x['id'] != null) return x['id'] === y['id'];
  return Object.keys({ ...x, ...y }).every(
    (key) => key === 'children' || alike(x[key], y[key], depth - 1),
  );
}
