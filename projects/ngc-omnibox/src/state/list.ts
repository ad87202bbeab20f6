import { computed, signal } from '@angular/core';
import type { Search } from './search';
import type { ActionRow, Settings, Status } from './settings';

/**
 * In an open list the user is `looking`, until typing or a move shows that they are `choosing`.
 * Only then does Tab take the highlighted row.
 */
type Mode = 'closed' | 'looking' | 'choosing';

/** Owns whether the list is open. */
export class List {
  readonly #mode = signal<Mode>('closed');
  readonly mode = this.#mode.asReadonly();
  /** Open is not yet shown: there may be nothing to show. */
  readonly isOpen = computed(() => this.#mode() !== 'closed');
  readonly status = computed<Status | null>(() => {
    const search = this.#search;
    if (!this.isOpen()) return null;
    if (this.#asksForMore()) return 'short';
    if (search.isSlow()) return 'loading';
    if (search.error() !== null) return 'error';
    return search.isEmpty() ? 'empty' : null;
  });
  readonly isShown = computed(() => {
    if (!this.isOpen()) return false;
    if (this.showsWhenEmpty()) return true;
    if (!this.permits(this.#search.query())) return false;
    if (this.hasRows()) return true;
    const status = this.status();
    return status !== null && this.#settings.showsStatus(status);
  });
  /** Whether the rows are too far from the text to be taken unasked. One typo is, where the text may be new. */
  readonly isGuess = computed(() => {
    const typos = this.#search.firstPage()?.typos ?? 0;
    return this.#search.rows().length > 0 && typos >= (this.#settings.canCreate() ? 1 : 2);
  });
  /** The number of options on all pages, or -1 while that is unknown. */
  readonly size = computed(() => {
    const search = this.#search;
    const { length, items } = search.rows();
    const headers = this.headersAreOptions() ? length - items : 0;
    if (!search.hasMore()) return items + headers;
    // The source's total counts the rows that are hidden.
    const total = this.#settings.hideChosen() ? -1 : (search.total() ?? -1);
    return total < items ? -1 : total + headers;
  });
  /** The action rows that are offered. */
  readonly actions: () => readonly ActionRow[] = computed(() =>
    this.#settings.actionRows().filter((action) => action.isOffered()),
  );
  /** As `size`, with the action rows. */
  readonly sizeWithActions = computed(() =>
    this.size() < 0 ? -1 : this.size() + this.actions().length,
  );

  readonly #settings: Settings;
  readonly #search: Search;
  readonly #sought: () => string;
  #isAfterPick = false;

  constructor(settings: Settings, search: Search, sought: () => string) {
    this.#sought = sought;
    this.#settings = settings;
    this.#search = search;
  }

  headersAreOptions(): boolean {
    return this.#settings.selectableCategories() || !!this.#settings.headerAction();
  }

  /** Whether there is anything for the arrows to reach. */
  hasRows(): boolean {
    return this.#search.rows().length > 0 || this.actions().length > 0;
  }

  /** A dropdown's panel holds its field, which must stay whatever is typed into it. Any may ask for more letters. */
  showsWhenEmpty(): boolean {
    const settings = this.#settings;
    return (
      (settings.isDropdown() || this.#asksForMore()) && !settings.off() && !settings.isLocked()
    );
  }

  /** Whether the app allows a search for this query. */
  permits(query: string): boolean {
    const settings = this.#settings;
    if (settings.off() || settings.isLocked()) return false;
    const isEnough = settings.termReader()?.permits() ?? query.length >= settings.minQueryLength();
    return isEnough && settings.canShow(query);
  }

  open(): void {
    if (!this.isOpen()) this.#mode.set('looking');
  }

  /** Whether a pick has emptied the field, and the user has not typed or moved since. */
  get isAfterPick(): boolean {
    return this.#isAfterPick;
  }

  notePick(): void {
    this.#isAfterPick = true;
  }

  close(): void {
    this.#isAfterPick = false;
    this.#mode.set('closed');
  }

  startChoosing(): void {
    this.#isAfterPick = false;
    if (this.isOpen()) this.#mode.set('choosing');
  }

  stopChoosing(): void {
    if (this.isOpen()) this.#mode.set('looking');
  }

  #asksForMore(): boolean {
    const settings = this.#settings;
    const isShort = this.#sought().length < settings.minQueryLength();
    return isShort && !settings.termReader() && settings.showsStatus('short');
  }
}
