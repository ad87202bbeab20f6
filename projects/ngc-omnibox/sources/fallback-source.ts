import type { OmniboxSource } from 'ngc-omnibox';
import { catchError, distinctUntilChanged, map, of, switchMap } from 'rxjs';
import { Page, Request, ask, hasMore, changeRequest } from './answer';
import type { AnySource, SuggestionOf, Widened } from './inference';
import { knownTypos } from './known-typos';
import { checkedSource } from './misuse';

export interface FallbackSourceOptions {
  /** Told when the first source fails, since the omnibox then sees only the second. */
  onError?: (error: unknown) => void;
}

/** Asks `second` when `first` is empty, fails or needs typos. Further pages come from the one that answered. */
export function fallbackSource<A extends AnySource, B extends AnySource, Declared = never>(
  first: A,
  second: B,
  options?: FallbackSourceOptions,
): OmniboxSource<Widened<SuggestionOf<A | B>, Declared>>;
export function fallbackSource<T>(
  first: OmniboxSource<T>,
  second: OmniboxSource<T>,
  options?: FallbackSourceOptions,
): OmniboxSource<T>;
export function fallbackSource(
  first: AnySource,
  second: AnySource,
  { onError }: FallbackSourceOptions = {},
): AnySource {
  const preferred = checkedSource("fallbackSource's first source", first);
  const fallback = checkedSource("fallbackSource's second source", second);

  /** Marks the second source's cursors. Each call has its own class, so that fallbacks nest. */
  class FallbackCursor {
    constructor(readonly inner: unknown) {}
  }

  const askFallback = (request: Request) =>
    ask(fallback, request).pipe(
      map((page) => ({
        ...page,
        nextCursor: hasMore(page, request.cursor) ? new FallbackCursor(page.nextCursor) : undefined,
      })),
    );

  const betterThan = (rough: Page, request: Request) =>
    askFallback(request).pipe(
      // Rows that may or may not be exact are better than a guess, and no better than one typo.
      map((page) => {
        const typos = page.suggestions.length ? (knownTypos(page, request) ?? 1) : Infinity;
        return typos < rough.typos! ? page : rough;
      }),
      catchError((error) => of<Page>({ ...rough, error })),
    );

  const unlessEmpty = (page: Page) => {
    if (page.suggestions.length || hasMore(page)) return page;
    if (page.error != null) onError?.(page.error);
    return null;
  };

  return (request: Request) => {
    const { cursor, signal } = request;
    if (cursor instanceof FallbackCursor)
      return askFallback(changeRequest(request, { cursor: cursor.inner }));
    if (cursor != null) return preferred(request);
    return ask(preferred, request).pipe(
      catchError((error) => {
        if (!signal.aborted) onError?.(error);
        return of<Page>({ suggestions: [] });
      }),
      map(unlessEmpty),
      // A live first source may be empty again and again, and may yet come up with something.
      distinctUntilChanged(),
      switchMap((page) => {
        if (!page) return askFallback(request);
        return page.typos ? betterThan(page, request) : of(page);
      }),
    );
  };
}
