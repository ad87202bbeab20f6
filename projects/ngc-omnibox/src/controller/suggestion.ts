/** The children of a category type. */
type Child<T> = T extends { readonly children?: infer Children }
  ? Children extends readonly (infer Each)[]
    ? Each
    : never
  : never;

/** Any suggestion in a source of `T`: `T` itself and its descendants. */
export type OmniboxSuggestion<T, Depth extends unknown[] = []> = unknown extends T
  ? T
  : Depth['length'] extends 8
    ? never
    : T extends unknown
      ? T | OmniboxSuggestion<Child<T>, [...Depth, 0]>
      : never;

/** `Some`, or `All` where there are none. */
type OrElse<Some, All> = [Some] extends [never] ? All : Some;

/** A plain suggestion in a source of `T`: `City` for both `City` and `{children: City[]}`. */
export type OmniboxItem<T> = OrElse<
  Exclude<OmniboxSuggestion<T>, { readonly children: readonly unknown[] }>,
  T
>;

type WithChildren<T> = T extends unknown ? ('children' extends keyof T ? T : never) : never;

/** A category in a source of `T`. */
export type OmniboxCategory<T> = OrElse<WithChildren<OmniboxSuggestion<T>>, T>;

/** A function of a plain suggestion. One that takes `T` itself is accepted too, for flat lists. */
export type OmniboxAccessor<T, R> =
  ((suggestion: OmniboxItem<T>) => R) | ((suggestion: NoInfer<T>) => R);
