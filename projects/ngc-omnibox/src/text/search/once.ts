/** Returns a function that makes its result when first called, and keeps it. */
export function once<Result extends object>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= make());
}
