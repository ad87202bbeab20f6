import type { TermSyntax } from './term';

/** What a ready-made source knows of its suggestions. The first two stand in for the inputs of their names. */
export interface SourceTraits {
  displayWith?(suggestion: never): unknown;
  valueWith?(suggestion: never): unknown;
  /** Finds the suggestion with a value in the source's own list. With `valueWith`, it stands in for `resolveValue`. */
  find?(value: unknown, identity: ValueIdentity): { suggestion: unknown } | undefined;
  /** That list, once it has come. */
  list?(): readonly unknown[] | undefined;
  /** Lets development warn of a panel with no template for them. */
  givesCategories?: boolean;
  /** Set on a source for `atCaret`. */
  syntax?: TermSyntax;
}

/** How the omnibox makes and compares values, since the app may have bound those functions. */
export interface ValueIdentity {
  valueWith?: (suggestion: unknown) => unknown;
  /** Absent where a value is the same only as itself, so that an index will do. */
  isSame?: (a: unknown, b: unknown) => boolean;
  selectableCategories: boolean;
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
