import { computed, signal, untracked } from '@angular/core';
import type { OmniboxController } from '../omnibox/controller';
import type { Combobox } from './combobox';
import { Direction, Highlight } from './highlight';
import { flatRows } from './rows';
import { Search } from './search';

export type Status = 'loading' | 'empty' | 'error';

/** The highlight loads the next page when it comes this near the end. */
const ROWS_BEFORE_NEXT_PAGE = 5;

/** The list of suggestions: whether it is open, what it holds, and where the user is in it. */
export class List<T> {
  readonly search: Search<T>;
  readonly highlight: Highlight<T>;

  /** Open is not yet shown: there may be nothing to show. */
  readonly isOpen = signal(false);
  readonly status = computed<Status | null>(() => {
    const { search } = this;
    if (!this.isOpen()) return null;
    if (search.isSlow()) return 'loading';
    return search.error() !== null ? 'error' : search.isEmpty() ? 'empty' : null;
  });
  readonly isShown = computed(() => {
    if (!this.isOpen() || !this.#permits(this.search.query())) return false;
    if (this.search.rows().length) return true;
    const { slots } = this.#box;
    const status = this.status();
    return !!status && (!slots.everHadPanel() || !!slots.get(status)?.inPanel);
  });
  /** The number of options on all pages, or -1 while that is unknown. */
  readonly size = computed(() => {
    const { search } = this;
    const { length, items } = search.rows();
    const headers = this.#omnibox.selectableCategories() ? length - items : 0;
    if (!search.hasMore()) return items + headers;
    const total = search.total() ?? -1;
    return total < items ? -1 : total + headers;
  });

  /** Whether the user has typed for this list or moved in it. */
  isEngaged = false;
  /** Whether the user has moved the highlight since typing. */
  hasMoved = false;
  /** What to do once the pending search answers. Anything else the user does calls it off. */
  onceAnswered?: () => void;

  readonly #box: Combobox<T>;
  readonly #omnibox: OmniboxController<T>;
  #source?: unknown;
  #category?: unknown;

  constructor(box: Combobox<T>, omnibox: OmniboxController<T>) {
    this.#box = box;
    this.#omnibox = omnibox;
    this.search = new Search(
      omnibox,
      (pages) => (box.slots.get('category')?.toRows ?? flatRows)(pages),
      (apply, isNewList) => box.act(() => this.#receive(apply, isNewList)),
    );
    this.highlight = new Highlight(
      omnibox,
      this.search.rows,
      () => this.isShown() && box.chips.index() < 0,
    );
  }

  /** Searches for the query as it now stands, and opens or stays closed as told. */
  update(open: boolean, delay = 0): void {
    const { search } = this;
    const query = this.#box.draft.query();
    if (!this.#permits(query)) return this.close(true);

    const wasOpen = this.isOpen();
    const isSame = query === search.query() && !search.isStale() && search.rows().length > 0;
    if (!wasOpen && !isSame) search.reset();
    if (!wasOpen || !isSame) {
      this.highlight.reset();
      this.hasMoved = false;
    }
    this.isOpen.set(open);
    if (isSame && !delay) search.refresh();
    else search.start(query, delay);
  }

  open(): void {
    if (!this.isShown() && !(this.isOpen() && this.isPending())) this.update(true);
  }

  isPending(): boolean {
    return this.search.isStale() || this.search.isLoading();
  }

  /** The rows are kept for reopening, unless they are outdated or `forget` is set. */
  close(forget = false): void {
    this.isOpen.set(false);
    this.highlight.set(-1);
    this.isEngaged = false;
    this.onceAnswered = undefined;
    if (forget || this.search.isStale()) this.search.reset();
    else this.search.stop();
  }

  moveTo(index: number, reveal = true): void {
    if (index >= 0) this.#box.chips.wanted.set(-1);
    this.highlight.set(index, reveal);
    this.isEngaged = this.hasMoved = true;
    this.onceAnswered = undefined;
    const isNearEnd = index >= 0 && index >= this.search.rows().length - ROWS_BEFORE_NEXT_PAGE;
    if (reveal && isNearEnd) this.search.loadMore();
  }

  move(direction: Direction, from = this.highlight.index()): void {
    const next = this.highlight.next(from, direction);
    // The last row loaded is not the end of the list, so Down waits there for the next page.
    if (direction > 0 && next <= from && this.search.hasMore()) {
      this.moveTo(from);
      this.search.loadMore();
    } else {
      this.moveTo(next);
    }
  }

  /** The row of a suggestion: the very object if it is there, or else an equal one. */
  rowOf(suggestion: T, near = this.highlight.index()): number {
    const rows = this.search.rows();
    if (near >= 0 && near < rows.length && Object.is(rows.at(near).suggestion, suggestion))
      return near;
    const row = rows.find((each) => Object.is(each, suggestion));
    const omnibox = this.#omnibox;
    if (row >= 0 || !(omnibox.valueWith() || omnibox.compareWith())) return row;
    return rows.find((each) => this.#box.choices.same(each, suggestion), true);
  }

  /** Run as an effect: closes a list that is no longer allowed, and renews one whose source changed. */
  followSettings(): void {
    const source = this.#omnibox.source();
    const category = this.#box.slots.get('category');
    const isBarred = this.#omnibox.off() || this.#box.isLocked();
    const isChanged = source !== this.#source || category !== this.#category;
    this.#source = source;
    this.#category = category;
    untracked(() => {
      if (isBarred || (isChanged && !this.isOpen())) this.#box.act(() => this.close(true));
      else if (isChanged) this.#box.act(() => this.search.start(this.search.query()));
    });
  }

  #permits(query: string): boolean {
    const omnibox = this.#omnibox;
    if (omnibox.off() || this.#box.isLocked() || query.length < omnibox.minQueryLength())
      return false;
    const canShow = omnibox.canShowSuggestions();
    return !canShow || !!canShow({ query, omnibox });
  }

  #receive(apply: () => void, isNewList: boolean): void {
    const { highlight, search } = this;
    const before = highlight.row();
    const rowsBefore = search.rows();
    apply();
    const rows = search.rows();
    this.#box.choices.learn(rows);

    if (isNewList || !rowsBefore.length) {
      highlight.reset();
      this.hasMoved = false;
    } else if (before) {
      // An extended category is a new object, but it is still in its place.
      const row = this.rowOf(before.suggestion, before.index);
      const stays =
        before.isCategory && before.index < rows.length && rows.at(before.index).isCategory;
      if (row < 0 && !stays) highlight.reset();
      else if (row >= 0 && row !== before.index) highlight.set(row, this.hasMoved);
    }

    const { onceAnswered } = this;
    this.onceAnswered = undefined;
    onceAnswered?.();
  }
}
