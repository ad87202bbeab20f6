import { Page, PARTIAL } from '../state/page';
import { PAGE_LIMIT, PageReader, replyOf } from '../state/page-reader';
import type { Row, Suggestion } from '../state/rows';
import type { State } from '../state/state';

/** Milliseconds of silence after which a stream that does not complete has given its first page. */
const QUIET = 1000;

export interface Visitor {
  /** Is given each page's selectable matches, and the total if that is known. Tells whether it has enough. */
  visit(matches: Suggestion[], total: number | undefined): boolean;
  /** The pages so far do not count, and are about to be visited again. */
  forget(): void;
  succeed(): void;
  fail(error: unknown): void;
}

/**
 * Visits every page for the present query. It begins with the pages that the list shows, and keeps
 * further ones out of the list, which the user may meanwhile close or filter anew. It ends at once
 * if the source answers at once, and fails rather than end early.
 */
export function readMatches(state: State, signal: AbortSignal, visitor: Visitor): void {
  const query = state.text.sought();
  const first = new AbortController();
  signal.addEventListener('abort', () => first.abort());
  // Rows may have slipped between two pages. Once is enough, since some totals are only estimates.
  const onNewTotal = () => {
    first.abort();
    visitor.forget();
    read(state, visitor, { query, signal });
  };
  read(state, visitor, { query, signal: first.signal, shown: shownPages(state), onNewTotal });
}

interface Pass {
  query: string;
  signal: AbortSignal;
  shown?: Page;
  onNewTotal?(): void;
}

function read(state: State, visitor: Visitor, { query, signal, shown, onNewTotal }: Pass): void {
  const { settings } = state;
  const start = replyOf(settings, query, shown ? [shown] : []);
  let visited = 0;
  let count = 0;
  let firstTotal = shown && state.search.firstPage()?.total;
  let timer: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener('abort', () => clearTimeout(timer));

  const visitNext = () => {
    const { pages, total } = reader.reply;
    clearTimeout(timer);
    if (visited === pages.length) return;
    firstTotal ??= total;
    if (total !== firstTotal && onNewTotal) return onNewTotal();
    const rows = settings.toRows(pages[visited++].suggestions);
    const matches: Suggestion[] = [];
    for (let index = 0; index < rows.length; index++) {
      const row = rows.at(index);
      if (isMatch(state, row)) matches.push(row.suggestion);
    }
    count += rows.items;
    if (visitor.visit(matches, total)) return visitor.succeed();
    if (reader.canReadOn) return reader.readNext();
    if (reader.hasMore) return visitor.fail(incomplete(`has more than ${PAGE_LIMIT} pages`));
    if (count >= (total ?? 0)) return visitor.succeed();
    visitor.fail(incomplete(`gave ${count} of its ${total} matches, and no "nextCursor"`));
  };
  const reader: PageReader = new PageReader(settings, start, {
    signal,
    rows: () => reader.reply.rows,
    onComplete: visitNext,
    onChange: () => {
      if (reader.error !== null) return visitor.fail(reader.error);
      if (visited) return visitNext();
      // A first page may come in parts, as from several sources. A further page is its first emission.
      clearTimeout(timer);
      if (!PARTIAL.has(reader.reply.pages[0].suggestions)) timer = setTimeout(visitNext, QUIET);
    },
  });
  if (shown) visitNext();
  else reader.readNext();
}

/** Whether a row is one that "all" takes in. */
export function isMatch({ settings }: State, row: Pick<Row, 'isCategory' | 'suggestion'>): boolean {
  if (row.isCategory || settings.completionOf(row.suggestion) !== undefined) return false;
  return settings.isSelectable(row.suggestion);
}

/** What the list already shows for the query, as one page. */
function shownPages({ list, search }: State): Page | undefined {
  const { pages, total } = search.reply();
  const isOutdated = search.isStale() || search.error() !== null || !pages.length;
  if (!list.isOpen() || isOutdated || PARTIAL.has(pages[0].suggestions)) return undefined;
  const suggestions =
    pages.length > 1 ? pages.flatMap((page) => page.suggestions) : pages[0].suggestions;
  return { suggestions, nextCursor: pages.at(-1)!.nextCursor, total };
}

function incomplete(cause: string): RangeError {
  return new RangeError(
    `ngc-omnibox: not every match could be read, so no choice was changed: the source ${cause}.`,
  );
}
