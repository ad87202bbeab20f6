import type { OmniboxRequest, OmniboxSource } from 'ngc-omnibox';
import type { Request } from '../answer';
import { firstCombinedPage, nextCombinedPage } from './combined-pages';
import type { Part } from './part';
import type { AnySource, SuggestionOf, Widened } from '../inference';
import { checkedCount, checkedSource, misuse } from '../misuse';

/** One source in a combined list. */
export interface SourcePart<S = AnySource> {
  source: S;
  /** Puts the suggestions under `{...category, children}`, or `{name: category, children}`. */
  category?: string | object;
  /** The most suggestions that this source adds, over all pages. */
  limit?: number;
  /** Whether the source is asked at all. */
  active?: boolean | ((request: OmniboxRequest<unknown>) => boolean);
}

type Under<Category, T> = Category extends string
  ? { name: string; children: readonly T[] }
  : Category extends object
    ? Category & { children: readonly T[] }
    : T;

/** What a part adds to the list: its category, or else its suggestions. */
export type CombinedSuggestion<P> = P extends { source: infer S }
  ? Under<'category' extends keyof P ? P['category'] : undefined, SuggestionOf<S>>
  : SuggestionOf<P>;

/** Shows several sources in one list, in a fixed order, each as soon as it answers. */
export function combineSources<
  P extends [] | readonly (SourcePart | AnySource)[],
  Declared = never,
>(parts: P): OmniboxSource<Widened<CombinedSuggestion<P[number]>, Declared>>;
export function combineSources<T>(
  parts: readonly (SourcePart<OmniboxSource<T> | CallableFunction> | OmniboxSource<T>)[],
): OmniboxSource<T>;
export function combineSources(parts: readonly unknown[]): AnySource {
  if (!Array.isArray(parts)) throw misuse("combineSources' argument", 'an array of parts', parts);
  const all = parts.map(readPart);
  return (request: Request) =>
    request.cursor == null ? firstCombinedPage(all, request) : nextCombinedPage(request);
}

function readPart(given: unknown, index: number): Part {
  const part = (typeof given === 'function' ? { source: given } : { ...given! }) as SourcePart;
  const { category, limit = Infinity, active = true } = part;
  const subject = (name: string) => `"${name}" of combineSources' part ${index}`;
  const source = checkedSource(subject('source'), part.source);
  if (category != null && typeof category !== 'string' && typeof category !== 'object') {
    throw misuse(subject('category'), 'a string or an object', category);
  }
  if (typeof active !== 'boolean' && typeof active !== 'function') {
    throw misuse(subject('active'), 'a boolean or a function', active);
  }
  return {
    source,
    category: typeof category === 'string' ? { name: category } : category,
    limit: checkedCount(subject('limit'), limit, 0),
    isActive: typeof active === 'function' ? active : () => active,
  };
}
