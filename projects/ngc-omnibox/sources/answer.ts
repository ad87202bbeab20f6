import {
  OmniboxRequest,
  OmniboxSource,
  ɵisObserved,
  ɵisPromised,
  ɵPARTIAL,
  ɵtoPage,
} from 'ngc-omnibox';
import { Observable, defaultIfEmpty, defer, from, fromEvent, map, of, takeUntil } from 'rxjs';

// Sources that wrap others never look into a suggestion, so inside them it is `unknown`.
export type Source = OmniboxSource<unknown>;
export type Request = OmniboxRequest<unknown>;
type Answer = ReturnType<Source>;
export type Page = ReturnType<typeof ɵtoPage<unknown>>;

/** A request with some changes. Spreading it would read `suggestions`, and so join all its pages. */
export function changeRequest(request: Request, changes: Partial<Request>): Request {
  return Object.defineProperties({} as Request, {
    ...Object.getOwnPropertyDescriptors(request),
    ...Object.getOwnPropertyDescriptors(changes),
  });
}

/** The pages of an answer of any shape, read as the omnibox reads them, until the signal aborts. */
export function pagesOf(answer: Answer, signal: AbortSignal): Observable<Page> {
  const results: Observable<unknown> = ɵisObserved(answer)
    ? new Observable((subscriber) => answer.subscribe(subscriber))
    : ɵisPromised(answer)
      ? from(answer)
      : of(answer);
  return results.pipe(defaultIfEmpty(null), map(ɵtoPage), takeUntil(fromEvent(signal, 'abort')));
}

/** Asks on subscription. A throw becomes an error notification, like any other failure. */
export function ask(source: Source, request: Request): Observable<Page> {
  return defer(() => {
    if (request.signal.aborted) throw request.signal.reason;
    return pagesOf(source(request), request.signal);
  });
}

/** Changes each page of an answer, which stays direct, promised or observed. */
export function mapAnswer(
  answer: Answer,
  signal: AbortSignal,
  change: (page: Page) => Page,
): Answer {
  const changeEmission = (page: Page) => {
    const changed = change(page);
    const isPartial = ɵPARTIAL.has(page.suggestions) && Array.isArray(changed.suggestions);
    if (isPartial) ɵPARTIAL.add(changed.suggestions);
    return changed;
  };
  if (ɵisObserved(answer)) return pagesOf(answer, signal).pipe(map(changeEmission));
  if (ɵisPromised(answer)) return Promise.resolve(answer).then((result) => change(ɵtoPage(result)));
  return change(ɵtoPage(answer));
}

/** Whether a page leads to another. A cursor that does not move on ends the list. */
export function hasMore(page: Page, cursor?: unknown): boolean {
  return page.nextCursor != null && page.nextCursor !== cursor;
}
