import { computed, signal } from '@angular/core';
import type { Events } from './events';
import { ALL_MATCHES, PARTIAL } from './page';
import { noReply, PageReader, Reading, Reply, replyOf } from './page-reader';
import type { Suggestion } from './rows';
import type { Settings } from './settings';

/** A request is `slow` once it has run long enough for the loading slot. */
type Progress = 'idle' | 'debouncing' | 'loading' | 'slow';

/** Wraps each change to the rows, so that the highlight can follow it. */
type RowsChange = (apply: () => void) => void;

/** How far a new reply must reach before it takes the place of the rows that show. */
interface Reach {
  pages: number;
  items: number;
  /** Tells the suggestion that the user is on. */
  isCurrent?: (suggestion: Suggestion) => boolean;
}

/** Owns the rows. It asks the source, latest query first, and shows the pages of its reply. */
export class Search {
  readonly #query = signal('');
  readonly #reply = signal(noReply());
  readonly #listId = signal(0);
  readonly #error = signal<unknown>(null);
  readonly #progress = signal<Progress>('idle');
  readonly #isStale = signal(false);

  readonly query = this.#query.asReadonly();
  readonly reply = this.#reply.asReadonly();
  readonly rows = computed(() => this.#reply().rows);
  /** Counts the lists shown. Any later rows for the same query belong to the same list. */
  readonly listId = this.#listId.asReadonly();
  readonly error = this.#error.asReadonly();
  /** Whether the rows, if any, are of an earlier query or an earlier opening. */
  readonly isStale = this.#isStale.asReadonly();
  readonly isSlow = computed(() => this.#progress() === 'slow');
  readonly isLoading = computed(() => this.#progress() === 'loading' || this.isSlow());

  readonly pageCount = computed(() => this.#reply().pages.length);
  readonly hasMore = computed(() => this.#reply().pages.at(-1)?.nextCursor != null);
  readonly firstPage = computed(() => this.#reply().pages.at(0));
  readonly hint = computed(() => this.firstPage()?.hint ?? '');
  readonly total = computed(() => this.#reply().total);
  readonly isEmpty = computed(
    () => this.pageCount() > 0 && !this.rows().length && !this.hasMore() && this.error() === null,
  );

  readonly #settings: Settings;
  readonly #reading: Reading;
  readonly #events: Events;
  readonly #change: RowsChange;
  #reader?: PageReader;
  #reach?: Reach;
  #requests?: AbortController;
  /** Made once, since each new error takes a stack trace, on every keystroke. */
  #abortReason?: unknown;
  #reportedError?: unknown;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(settings: Settings, reading: Reading, events: Events, change: RowsChange) {
    this.#settings = settings;
    this.#reading = reading;
    this.#events = events;
    this.#change = change;
  }

  /** Absent while no search is on. */
  get reader(): Pick<PageReader, 'canReadOn' | 'latePages'> | undefined {
    return this.#reader;
  }

  isPending(): boolean {
    return this.isStale() || this.isLoading();
  }

  /** Whether the first page has come for the query, from every part of a combined source. */
  isAnswered(): boolean {
    return !this.isStale() && !PARTIAL.has(this.firstPage()?.suggestions ?? []);
  }

  /** Whether there are rows, and they are for this query. They may be of an earlier opening. */
  hasRowsFor(query: string): boolean {
    return this.#reply().query === query && this.rows().length > 0;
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
      this.#askAfresh();
    }
  }

  /** Cuts a debounce short. */
  flush(): void {
    if (this.#progress() === 'debouncing') this.#askAfresh();
  }

  /** Asks again for the pages that show, which stay valid until all of them can be replaced. */
  refresh(isCurrent?: Reach['isCurrent']): void {
    this.stop();
    this.#reach = { pages: this.pageCount(), items: this.rows().items, isCurrent };
    this.#askAfresh();
  }

  loadMore(): void {
    if (this.#reader && this.hasMore() && !this.isPending()) this.#ask(this.#reader, 0);
  }

  /** Forgets all but the first page. */
  rewind(): void {
    const { query, pages } = this.#reply();
    if (pages.length > 1) this.#reply.set(replyOf(this.#reading, query, [pages[0]]));
  }

  /** Makes the rows again from the pages at hand, since the way to read those has changed. */
  reread(): void {
    const again = ({ query, pages }: Reply) => replyOf(this.#reading, query, pages);
    const [shown, reader] = [this.#reply(), this.#reader];
    if (!shown.pages.length) return;
    let reply: Reply;
    try {
      reply = again(shown);
      if (reader) reader.reply = reader.reply === shown ? reply : again(reader.reply);
    } catch {
      // A search meets the same faulty page, and reports it.
      return this.start(this.query());
    }
    this.#change(() => this.#reply.set(reply));
  }

  /** Forgets the rows, and goes on waiting for the reply that is on its way. */
  dropRows(): void {
    this.#reach = undefined;
    this.#reply.set(noReply());
    this.#isStale.set(true);
  }

  /** Aborts whatever is under way, and keeps the rows. */
  stop(): void {
    const requests = this.#requests;
    this.#requests = undefined;
    this.#reader = undefined;
    this.#reach = undefined;
    this.#setProgress('idle');
    requests?.abort(this.#abortReason);
    this.#abortReason ??= requests?.signal.reason;
  }

  /** Stops, and forgets the rows. */
  reset(): void {
    this.stop();
    if (this.pageCount() > 0) this.#reply.set(noReply());
    this.#error.set(null);
    this.#isStale.set(false);
  }

  #askAfresh(): void {
    this.#requests = new AbortController();
    const reader: PageReader = new PageReader(this.#reading, noReply(this.query()), {
      signal: this.#requests.signal,
      rows: this.rows,
      onChange: () => this.#receive(reader),
    });
    this.#reader = reader;
    this.#ask(reader, this.#settings.loadingDelay());
  }

  #ask(reader: PageReader, loadingDelay: number): void {
    this.#setProgress('loading');
    this.#error.set(null);
    this.#reportedError = undefined;
    reader.readNext();
    if (this.#reader !== reader || this.#progress() !== 'loading') return;
    if (loadingDelay > 0) this.#timer = setTimeout(() => this.#setProgress('slow'), loadingDelay);
    else this.#setProgress('slow');
  }

  #receive(reader: PageReader): void {
    const { reply, error } = reader;
    const lack = this.#reach && error === null ? lackOf(reply, this.#reach) : undefined;
    if (lack === 'part') return;
    if (lack === 'page' && reader.canReadOn) return reader.readNext();

    this.#reach = undefined;
    this.#change(() => {
      if (!reader.isBusy) this.#setProgress('idle');
      if (this.isStale() && !this.hasRowsFor(reply.query)) this.#listId.update((id) => id + 1);
      this.#reply.set(reply);
      this.#error.set(error);
      this.#isStale.set(false);
    });
    if (error === null || error === this.#reportedError || this.#reader !== reader) return;
    this.#reportedError = error;
    this.#events.emit('failed', { error, query: reply.query, of: 'source' });
  }

  #setProgress(progress: Progress): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#progress.set(progress);
  }
}

/** What a reply still needs, if anything, to reach as far as the rows that it replaces. */
function lackOf({ pages, rows }: Reply, reach: Reach): 'part' | 'page' | undefined {
  const { suggestions } = pages[0];
  const allMatches = ALL_MATCHES.get(suggestions);
  // A page of a local list costs next to nothing, so that list is read to wherever the user's row has gone.
  if (allMatches && reach.isCurrent) {
    reach.items = Math.max(reach.items, allMatches().findIndex(reach.isCurrent) + 1);
    reach.isCurrent = undefined;
  }
  if (rows.items >= reach.items) return undefined;
  if (PARTIAL.has(suggestions)) return 'part';
  return allMatches || pages.length < reach.pages ? 'page' : undefined;
}
