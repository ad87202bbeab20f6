import { follow } from './follow';
import { Page, toPage } from './page';
import { flatRows, Rows, Suggestion } from './rows';
import type { SearchRequest, Settings } from './settings';

/** A source may never run out of pages, so only the user can read on past this many. */
export const PAGE_LIMIT = 10_000;

/** The pages that have come for a query. */
export interface Reply {
  readonly query: string;
  /** Shared with the reply that this one extends. */
  readonly pages: Page[];
  readonly rows: Rows;
  readonly total?: number;
}

export function noReply(query = ''): Reply {
  return { query, pages: [], rows: flatRows() };
}

/** Where pages come from, and how they become rows. */
export interface Reading extends Pick<Settings, 'search' | 'toRows'> {
  withoutHidden?(page: readonly Suggestion[]): readonly Suggestion[];
}

export function replyOf(reading: Reading, query: string, pages: readonly Page[]): Reply {
  return pages.reduce((reply, page) => withPage(reading, reply, page), noReply(query));
}

/** A reply with one more page. It uses the given reply up. */
function withPage(reading: Reading, reply: Reply, page: Page): Reply {
  const { query, pages, total } = reply;
  const suggestions = reading.withoutHidden?.(page.suggestions) ?? page.suggestions;
  const rows = pages.length ? reply.rows.extend(suggestions) : reading.toRows(suggestions);
  pages.push(page);
  return { query, pages, rows, total: page.total ?? total };
}

interface Owner {
  readonly signal: AbortSignal;
  /** The rows that a request calls its `suggestions`. */
  rows(): Rows;
  /** A page has come or failed, or an Observable has replaced one. This may ask for the next. */
  onChange(): void;
  /** A page will not be replaced any more. */
  onComplete?(): void;
}

/** Asks the source for the pages of one query, in order. Every page that the omnibox reads comes through here. */
export class PageReader {
  reply: Reply;
  /** The failure of the latest answer, or `null`. */
  error: unknown = null;
  /** How many pages did not come at once. */
  latePages = 0;

  readonly #reading: Reading;
  readonly #owner: Owner;
  #next: 'unwanted' | 'wanted' | 'asked' = 'unwanted';
  #isLooping = false;

  constructor(reading: Reading, from: Reply, owner: Owner) {
    this.#reading = reading;
    this.#owner = owner;
    this.reply = from;
  }

  get isBusy(): boolean {
    return this.#next !== 'unwanted';
  }

  get hasMore(): boolean {
    return this.reply.pages.at(-1)?.nextCursor != null;
  }

  /** Whether a further page may be read without the user asking for that very page. */
  get canReadOn(): boolean {
    return this.hasMore && this.error === null && this.reply.pages.length < PAGE_LIMIT;
  }

  /** Pages that come at once are read in a loop, so that thousands of them do not overflow the stack. */
  readNext(): void {
    if (this.isBusy) return;
    this.#next = 'wanted';
    if (this.#isLooping) return;
    this.#isLooping = true;
    try {
      while (this.#next === 'wanted' && !this.#owner.signal.aborted) this.#ask();
    } finally {
      this.#isLooping = false;
    }
  }

  #ask(): void {
    const { signal, onChange, onComplete } = this.#owner;
    const { query, pages } = this.reply;
    const pageIndex = pages.length;
    const rows = this.#owner.rows();
    const request: SearchRequest = {
      query,
      // Joining the pages takes time, which only a source that reads them should pay.
      get suggestions() {
        return rows.suggestions;
      },
      signal,
    };
    if (pageIndex > 0) request.cursor = pages[pageIndex - 1].nextCursor;

    let isAnswered = false;
    const answer = (error: unknown) => {
      if (!isAnswered) this.#next = 'unwanted';
      isAnswered = true;
      this.error = error;
      onChange();
    };
    this.#next = 'asked';
    follow(() => this.#reading.search(request), signal, {
      next: (result) => answer(this.#take(result, pageIndex, request.cursor)),
      error: answer,
      complete: onComplete,
    });
    if (!isAnswered) this.latePages++;
  }

  /** Puts a page in its place, and gives its error or `null`. */
  #take(result: unknown, pageIndex: number, cursor: unknown): unknown {
    const { query, pages } = this.reply;
    try {
      const page = toPage(result);
      // A cursor that does not move on would be asked for without end.
      if (page.nextCursor === cursor) page.nextCursor = null;
      // Where an Observable has replaced its page, the rows are put together again.
      this.reply =
        pageIndex === pages.length
          ? withPage(this.#reading, this.reply, page)
          : replyOf(
              this.#reading,
              query,
              pages.map((old, index) => (index === pageIndex ? page : old)),
            );
      return page.error ?? null;
    } catch (error) {
      return error;
    }
  }
}
