import { computed, signal } from '@angular/core';
import type { OmniboxController } from '../omnibox/controller';
import { follow } from './follow';
import { Page, toPage } from './page';
import { flatRows, Rows, ToRows } from './rows';

/** Wraps each change to the rows, so that the highlight can follow it. */
export type RowsChange = (apply: () => void, isNewList: boolean) => void;

/** Asks the source, latest query first, and holds the pages of its reply. */
export class Search<T> {
  readonly query = signal('');
  readonly rows = signal(flatRows<T>());
  /** Counts the lists shown. Further pages and repeated emissions belong to the same list. */
  readonly listId = signal(0);
  readonly error = signal<unknown>(null);
  readonly isLoading = signal(false);
  /** Whether the request has run long enough for the loading slot. */
  readonly isSlow = signal(false);
  /** Whether the rows, if any, answer an earlier query. */
  readonly isStale = signal(false);

  readonly #pages = signal<readonly Page<T>[]>([]);
  readonly #cursor = computed(() => this.#pages().at(-1)?.nextCursor);
  readonly hasMore = computed(() => this.#cursor() != null);
  readonly hint = computed(() => this.#pages()[0]?.hint ?? '');
  readonly total = computed(() =>
    this.#pages().reduce<number | undefined>((total, page) => page.total ?? total, undefined),
  );
  readonly isEmpty = computed(
    () =>
      this.#pages().length > 0 && !this.rows().length && !this.hasMore() && this.error() === null,
  );

  readonly #omnibox: OmniboxController<T>;
  readonly #toRows: ToRows;
  readonly #change: RowsChange;
  #requests?: AbortController;
  #debounced = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(omnibox: OmniboxController<T>, toRows: ToRows, change: RowsChange) {
    this.#omnibox = omnibox;
    this.#toRows = toRows;
    this.#change = change;
  }

  /** Searches after `delay`. The old rows stay until the reply. */
  start(query: string, delay = 0): void {
    this.stop();
    this.query.set(query);
    this.isStale.set(true);
    this.#debounced = delay > 0;
    if (this.#debounced) this.#timer = setTimeout(() => this.flush(), delay);
    else this.#ask(0);
  }

  /** Cuts a debounce short. */
  flush(): void {
    if (this.#debounced) this.#ask(0);
  }

  /** Asks again for the same query. The rows shown stay valid meanwhile. */
  refresh(): void {
    this.stop();
    this.#ask(0);
  }

  loadMore(): void {
    if (this.#requests && this.hasMore() && !this.isLoading() && !this.isStale()) {
      this.#ask(this.#pages().length);
    }
  }

  /** Aborts whatever is under way, and keeps the rows. */
  stop(): void {
    const requests = this.#requests;
    this.#requests = undefined;
    this.#settle();
    requests?.abort();
  }

  /** Stops, and forgets the rows. */
  reset(): void {
    this.stop();
    this.#pages.set([]);
    if (this.rows().length) this.rows.set(flatRows());
    this.error.set(null);
    this.isStale.set(false);
  }

  #ask(index: number): void {
    const omnibox = this.#omnibox;
    const cursor = index ? this.#cursor() : undefined;
    const { signal } = (this.#requests ??= new AbortController());
    let answered = false;
    let reported: unknown;

    const show = (pages: readonly Page<T>[], rows: Rows<T>, error: unknown) => {
      const isNewList = this.isStale();
      this.#change(() => {
        if (!answered) this.#settle();
        this.#pages.set(pages);
        this.rows.set(rows);
        this.error.set(error);
        this.isStale.set(false);
        if (isNewList) this.listId.update((id) => id + 1);
        answered = true;
      }, isNewList);
      if (error !== null && error !== reported && !signal.aborted) {
        omnibox.sourceError.emit({ error: (reported = error), query: this.query(), omnibox });
      }
    };
    const fail = (error: unknown) =>
      index || answered ? show(this.#pages(), this.rows(), error) : show([], flatRows(), error);
    const receive = (result: unknown) => {
      const pages = index || answered ? [...this.#pages()] : [];
      let rows: Rows<T>;
      try {
        const page = (pages[index] = toPage<T>(result));
        // A cursor that does not move on would be asked for without end.
        if (page.nextCursor === cursor) page.nextCursor = null;
        rows = this.#toRows(pages.map(({ suggestions }) => suggestions));
      } catch (error) {
        return fail(error);
      }
      show(pages, rows, pages[index].error ?? null);
    };

    this.#settle();
    this.error.set(null);
    this.isLoading.set(true);
    const request = { query: this.query(), suggestions: this.rows().suggestions, omnibox, signal };
    const ask = () => {
      const source = omnibox.source();
      if (typeof source !== 'function')
        throw new TypeError('ngc-omnibox: [source] must be a function.');
      return source(index ? { ...request, cursor } : request);
    };
    follow(ask, signal, receive, fail);
    if (answered || signal.aborted) return;

    const delay = index ? 0 : omnibox.loadingDelay();
    if (delay > 0) this.#timer = setTimeout(() => this.isSlow.set(true), delay);
    else this.isSlow.set(true);
  }

  #settle(): void {
    clearTimeout(this.#timer);
    this.#debounced = false;
    this.isLoading.set(false);
    this.isSlow.set(false);
  }
}
