/** What a ready-made source knows of its suggestions. Each function stands in for the input of its name. */
export interface SourceTraits {
  displayWith?(suggestion: never): unknown;
  valueWith?(suggestion: never): unknown;
  /** Is also told how the omnibox makes and compares values, since the app may have bound those. */
  resolveValue?(value: unknown, identity: ValueIdentity): unknown;
  /** Lets development warn of a panel with no template for them. */
  givesCategories?: boolean;
}

export interface ValueIdentity {
  valueWith?: ((suggestion: never) => unknown) | null;
  compareWith?: ((a: never, b: never) => unknown) | null;
}

export function traitsOf(source: unknown): SourceTraits | undefined {
  return (source as { ɵtraits?: SourceTraits } | null)?.ɵtraits;
}

export function withTraits<Source extends object>(
  source: Source,
  traits: SourceTraits | undefined,
): Source {
  return Object.assign(source, { ɵtraits: traits });
}
