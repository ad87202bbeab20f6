import { computed, signal } from '@angular/core';
import type { Events } from './events';
import { follow } from './follow';
import { Page, PARTIAL, toPage } from './page';
import { flatRows, Rows } from './rows';
import type { SearchRequest, Settings } from './settings';

/** A request is `slow` once it has run long enough for the loading slot. */
type Progress = 'idle' | 'debouncing' | 'loading' | 'slow';

/** Wraps each change to the rows, so that the highlight can follow it. */
type RowsChange = (apply: () => void) => void;

/** The pages that have come for a query. */
interface Reply {
  /** Shared with the reply that this one extends. */
  readonly pages: Page[];
  readonly rows: Rows;
  readonly total?: number;
}

/** One request for one page. An Observable may answer it many times. */
interface Question {
  readonly pageIndex: number;
  readonly request: SearchRequest;
  isAnswered: boolean;
  reportedError?: unknown;
}

/** Owns the rows. It asks the source, latest query first, and holds the pages of its reply. */
export class Search {
  readonly #query = signal('');
  readonly #reply = signal(noReply());
  readonly #listId = signal(0);
  readonly #error = signal<unknown>(null);
  readonly #progress = signal<Progress>('idle');
  readonly #isStale = signal(false);
  readonly #isKept = signal(false);

  readonly query = this.#query.asReadonly();
  readonly rows = computed(() => this.#reply().rows);
  /** Counts the lists shown. Further pages and repeated emissions belong to the same list. */
  readonly listId = this.#listId.asReadonly();
  readonly error = this.#error.asReadonly();
  /** Whether the rows, if any, answer an earlier query. */
  readonly isStale = this.#isStale.asReadonly();
  /** Whether the rows are from an earlier opening or source. They show, but cannot be picked. */
  readonly isKept = this.#isKept.asReadonly();
  readonly isSlow = computed(() => this.#progress() === 'slow');
  readonly isLoading = computed(() => this.#progress() === 'loading' || this.isSlow());

  readonly pageCount = computed(() => this.#reply().pages.length);
  readonly cursor = computed(() => this.#reply().pages.at(-1)?.nextCursor);
  readonly hasMore = computed(() => this.cursor() != null);
  readonly firstPage = computed(() => this.#reply().pages.at(0));
  readonly hint = computed(() => this.firstPage()?.hint ?? '');
  readonly total = computed(() => this.#reply().total);
  readonly isEmpty = computed(
    () => this.pageCount() > 0 && !this.rows().length && !this.hasMore() && this.error() === null,
  );

  readonly #settings: Settings;
  readonly #events: Events;
  readonly #change: RowsChange;
  #requests?: AbortController;
  /** Made once, since each new error takes a stack trace, on every keystroke. */
  #abortReason?: unknown;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(settings: Settings, events: Events, change: RowsChange) {
    this.#settings = settings;
    this.#events = events;
    this.#change = change;
  }

  isPending(): boolean {
    return this.isStale() || this.isLoading();
  }

  /** Whether more rows are to come within so many pages: the rest of the first, or a further one. */
  expectsMore(pageCount: number): boolean {
    if (PARTIAL.has(this.firstPage()?.suggestions ?? [])) return true;
    return this.hasMore() && this.error() === null && this.pageCount() < pageCount;
  }

  /** Searches after `delay`. The old rows stay until the reply. */
  start(query: string, delay = 0): void {
    this.stop();
    this.#query.set(query);
    this.#isStale.set(true);
    if (delay > 0) {
      this.#progress.set('debouncing');
      this.#timer = setTimeout(() => this.flush(), delay);
    } else {
      this.#ask(0);
    }
  }

  /** Marks the rows as kept, until the next reply. */
  keep(): void {
    this.#isKept.set(true);
  }

  /** Cuts a debounce short. */
  flush(): void {
    if (this.#progress() === 'debouncing') this.#ask(0);
  }

  /** Asks again for the same query. The rows shown stay valid meanwhile. */
  refresh(): void {
    this.stop();
    this.#ask(0);
  }

  loadMore(): void {
    if (this.#requests && this.hasMore() && !this.isPending()) this.#ask(this.pageCount());
  }

  /** Aborts whatever is under way, and keeps the rows. */
  stop(): void {
    const requests = this.#requests;
    this.#requests = undefined;
    this.#setProgress('idle');
    requests?.abort(this.#abortReason);
    this.#abortReason ??= requests?.signal.reason;
  }

  /** Stops, and forgets the rows. */
  reset(): void {
    this.stop();
    if (this.pageCount() > 0) this.#reply.set(noReply());
    this.#isKept.set(false);
    this.#error.set(null);
    this.#isStale.set(false);
  }

  #ask(pageIndex: number): void {
    this.#requests ??= new AbortController();
    const { signal } = this.#requests;
    const rows = this.rows();
    const request: SearchRequest = {
      query: this.query(),
      // Joining the pages takes time, which only a source that reads them should pay.
      get suggestions() {
        return rows.suggestions;
      },
      signal,
    };
    if (pageIndex > 0) request.cursor = this.cursor();
    const question: Question = { pageIndex, request, isAnswered: false };

    this.#setProgress('loading');
    this.#error.set(null);
    follow(
      () => this.#settings.search(request),
      signal,
      (result) => this.#receive(question, result),
      (error) => this.#fail(question, error),
    );
    if (question.isAnswered || signal.aborted) return;

    const delay = pageIndex > 0 ? 0 : this.#settings.loadingDelay();
    if (delay > 0) this.#timer = setTimeout(() => this.#setProgress('slow'), delay);
    else this.#setProgress('slow');
  }

  #receive(question: Question, result: unknown): void {
    let page: Page;
    let reply: Reply;
    try {
      page = toPage(result);
      // A cursor that does not move on would be asked for without end.
      if (page.nextCursor === question.request.cursor) page.nextCursor = null;
      reply = this.#withPage(question, page);
    } catch (error) {
      return this.#fail(question, error);
    }
    this.#show(question, reply, page.error ?? null);
  }

  #withPage(question: Question, page: Page): Reply {
    const extend = ({ pages, rows, total }: Reply, next: Page): Reply => {
      const { suggestions } = next;
      const all = pages.length ? rows.extend(suggestions) : this.#settings.toRows(suggestions);
      pages.push(next);
      return { pages, rows: all, total: next.total ?? total };
    };
    if (!question.isAnswered) return extend(this.#basisOf(question), page);
    // An Observable has replaced its page, so the rows are put together again.
    const pages = this.#reply().pages.slice();
    pages[question.pageIndex] = page;
    return pages.reduce(extend, noReply());
  }

  #fail(question: Question, error: unknown): void {
    this.#show(question, this.#basisOf(question), error);
  }

  /** The first answer for the first page takes the place of all earlier pages. */
  #basisOf({ pageIndex, isAnswered }: Question): Reply {
    return pageIndex === 0 && !isAnswered ? noReply() : this.#reply();
  }

  #show(question: Question, reply: Reply, error: unknown): void {
    this.#change(() => {
      if (!question.isAnswered) this.#setProgress('idle');
      question.isAnswered = true;
      this.#reply.set(reply);
      this.#isKept.set(false);
      this.#error.set(error);
      if (this.isStale()) this.#listId.update((id) => id + 1);
      this.#isStale.set(false);
    });
    const { query, signal } = question.request;
    if (error === null || error === question.reportedError || signal.aborted) return;
    question.reportedError = error;
    this.#events.emit('failed', { error, query, of: 'source' });
  }

  #setProgress(progress: Progress): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#progress.set(progress);
  }
}

function noReply(): Reply {
  return { pages: [], rows: flatRows() };
}
