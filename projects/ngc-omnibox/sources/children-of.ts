/** The children of a category, or `undefined` for a plain suggestion. */
export function childrenOf(suggestion: unknown): readonly unknown[] | undefined {
  const children = (suggestion as { children?: unknown } | null)?.children;
  return Array.isArray(children) ? children : undefined;
}
