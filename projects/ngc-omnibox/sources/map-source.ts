import type { OmniboxSource } from 'ngc-omnibox';
import { Request, mapAnswer } from './answer';
import type { AnySource } from './inference';
import { checkedSource, misuse } from './misuse';

/** Changes the suggestions of each page, as to group them. Hints, paging and aborts pass through. */
export function mapSource<From, To>(
  source: OmniboxSource<From>,
  change: (suggestions: readonly From[], query: string) => readonly To[],
): OmniboxSource<To>;
export function mapSource(
  source: AnySource,
  change: (suggestions: readonly unknown[], query: string) => readonly unknown[],
): AnySource {
  const inner = checkedSource("mapSource's source", source);
  if (typeof change !== 'function') throw misuse("mapSource's change", 'a function', change);
  return (request: Request) =>
    mapAnswer(inner(request), request.signal, (page) => ({
      ...page,
      suggestions: change(page.suggestions, request.query),
    }));
}
