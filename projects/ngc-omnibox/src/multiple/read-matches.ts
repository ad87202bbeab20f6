import type { Subscribable } from 'rxjs';
import { isObserved, isPromised } from '../state/follow';
import { Page, PARTIAL, toPage } from '../state/page';
import type { Row, Suggestion } from '../state/rows';
import type { SearchRequest } from '../state/settings';
import type { State } from '../state/state';

/** A source may never run out of pages. */
const PAGE_LIMIT = 10_000;

/** Milliseconds of silence after which a stream that does not complete has given its first page. */
const QUIET = 1000;

/** Is given each page's selectable matches, and the total if that is known. Tells whether it has enough. */
export type Visit = (matches: Suggestion[], total: number | undefined) => boolean;

/**
 * Visits every page for the present query. It begins with the pages that the list shows, and keeps
 * further ones out of the list, which the user may meanwhile close or filter anew. It ends at once
 * if the source answers at once, and fails rather than end early.
 */
export function readMatches(state: State, signal: AbortSignal, visit: Visit): void | Promise<void> {
  const { settings, text } = state;
  const query = text.sought();
  const pages: (readonly Suggestion[])[] = [];
  let count = 0;
  let total: number | undefined;

  /** Visits a page, and gives the cursor of the next if that one is needed. */
  const take = (page: Page, cursor: unknown): unknown => {
    if (page.error != null) throw page.error;
    const rows = settings.toRows(page.suggestions);
    const matches: Suggestion[] = [];
    for (let index = 0; index < rows.length; index++) {
      const row = rows.at(index);
      if (isMatch(state, row)) matches.push(row.suggestion);
    }
    pages.push(page.suggestions);
    count += rows.items;
    total = page.total ?? total;
    if (visit(matches, total)) return undefined;
    const next = page.nextCursor === cursor ? undefined : page.nextCursor;
    if (next == null && count < (total ?? 0)) {
      throw incomplete(`the source gave ${count} of its ${total} matches, and no "nextCursor"`);
    }
    if (next != null && pages.length >= PAGE_LIMIT) {
      throw incomplete(`the source has more than ${PAGE_LIMIT} pages`);
    }
    return next;
  };
  const ask = (cursor?: unknown) =>
    askPage(state, {
      query,
      get suggestions() {
        return pages.flat();
      },
      signal,
      ...(cursor === undefined ? {} : { cursor }),
    });
  const readOn = (answer: Page | Promise<Page>, cursor?: unknown): void | Promise<void> => {
    while (!signal.aborted) {
      if (isPromised(answer)) return (answer as Promise<Page>).then((page) => readOn(page, cursor));
      cursor = take(answer, cursor);
      if (cursor == null) return;
      answer = ask(cursor);
    }
  };
  return readOn(shownPages(state) ?? ask());
}

/** Whether a row is one that "all" takes in. */
export function isMatch({ settings }: State, { isCategory, suggestion }: Row): boolean {
  if (isCategory || settings.completionOf(suggestion) !== undefined) return false;
  return settings.isSelectable(suggestion);
}

/** What the list already shows for the query, as one page. */
function shownPages({ list, search }: State): Page | undefined {
  const isOutdated = search.isStale() || search.isKept() || search.error() !== null;
  const first = search.firstPage();
  if (!list.isOpen() || isOutdated || !first || PARTIAL.has(first.suggestions)) return undefined;
  return {
    suggestions: search.rows().suggestions,
    nextCursor: search.cursor(),
    total: search.total(),
  };
}

function askPage({ settings }: State, request: SearchRequest): Page | Promise<Page> {
  const answer = settings.search(request);
  if (isObserved(answer)) return settled(answer, request).then(toPage);
  return isPromised(answer) ? Promise.resolve(answer).then(toPage) : toPage(answer);
}

/** A first page may come in parts, as from several sources. A further page is its first emission. */
function settled(
  stream: Subscribable<unknown>,
  { signal, cursor }: SearchRequest,
): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest: unknown;
  let stop: () => void;
  return new Promise((resolve, reject) => {
    const complete = () => resolve(latest);
    const next = (result: unknown) => {
      latest = result;
      clearTimeout(timer);
      if (PARTIAL.has((result as Page | null)?.suggestions ?? [])) return;
      if (cursor === undefined) timer = setTimeout(complete, QUIET);
      else complete();
    };
    const subscription = stream.subscribe({ next, complete, error: reject });
    signal.addEventListener('abort', complete);
    stop = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', complete);
      subscription.unsubscribe();
    };
  }).finally(() => stop?.());
}

function incomplete(cause: string): RangeError {
  return new RangeError(
    `ngc-omnibox: not every match could be read, so no choice was changed: ${cause}.`,
  );
}
