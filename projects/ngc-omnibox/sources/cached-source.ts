import { OmniboxSource, ɵisObserved, ɵtraitsOf, ɵwithTraits } from 'ngc-omnibox';
import { tap } from 'rxjs';
import { Page, Request, mapAnswer, pagesOf } from './answer';
import type { AnySource, SuggestionOf, Widened } from './inference';
import { checkedCount, checkedSource, misuse } from './misuse';

export interface CachedSourceOptions {
  /** How many pages are kept; the least recently used goes first. 100 by default. */
  size?: number;
  /** How long a page is kept, in ms. Five minutes by default. */
  ttl?: number;
}

export type CachedSource<T> = OmniboxSource<T> & {
  /** Forgets every page, and those still on their way. */
  clear(): void;
};

interface Entry {
  query: string;
  cursor: unknown;
  page: Page;
  expires: number;
}

/** Remembers a source's pages by query and cursor. Failed and aborted requests are not kept. */
export function cachedSource<S extends AnySource, Declared = never>(
  source: S,
  options?: CachedSourceOptions,
): CachedSource<Widened<SuggestionOf<S>, Declared>>;
export function cachedSource<T>(
  source: OmniboxSource<T>,
  options?: CachedSourceOptions,
): CachedSource<T>;
export function cachedSource(
  source: AnySource,
  { size = 100, ttl = 300_000 }: CachedSourceOptions = {},
): AnySource {
  const inner = checkedSource("cachedSource's source", source);
  checkedCount(`cachedSource's "size"`, size, 0);
  if (typeof ttl !== 'number' || !(ttl >= 0)) {
    throw misuse(`cachedSource's "ttl"`, 'a time in ms', ttl);
  }
  /** The most recently used is last. */
  let current: Entry[] = [];

  const cached = (request: Request) => {
    const { query, cursor, signal } = request;
    // A reply that arrives after `clear` goes into the array that was dropped.
    const entries = current;
    const take = () => {
      const index = entries.findIndex((entry) => entry.query === query && entry.cursor === cursor);
      return index < 0 ? undefined : entries.splice(index, 1)[0];
    };
    const keep = (page: Page) => {
      if (!signal.aborted && page.error == null) {
        take();
        entries.push({ query, cursor, page, expires: Date.now() + ttl });
        if (entries.length > size) entries.shift();
      }
      return page;
    };

    const hit = take();
    if (hit && Date.now() < hit.expires) {
      entries.push(hit);
      return hit.page;
    }
    const answer = inner(request);
    if (!ɵisObserved(answer)) return mapAnswer(answer, signal, keep);
    // Only completion shows that an emission was the whole answer.
    let last: Page | undefined;
    return pagesOf(answer, signal).pipe(
      tap({
        next: (page) => {
          last = page;
        },
        complete: () => {
          if (last) keep(last);
        },
      }),
    );
  };
  const clear = () => {
    current = [];
  };
  return ɵwithTraits(Object.assign(cached, { clear }), ɵtraitsOf(source));
}
