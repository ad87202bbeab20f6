import { Signal, signal, untracked } from '@angular/core';
import { OmniboxSource, foldText } from 'ngc-omnibox';
import { Observable, Subject, defer, map, startWith } from 'rxjs';
import { checkedCount, misuse } from '../misuse';
import { onOwnerDestroy } from './on-owner-destroy';
import type { Edit } from './edit-log';
import { QueryStorage } from './query-storage';
import type { RecentQueriesError } from './recent-queries-error';
import type { RecentQueriesStore } from './stored-queries';

/** A longer text is a stray paste, and a few of those would fill the storage. */
const MAX_TEXT_LENGTH = 2000;

export interface RecentQueriesOptions {
  /** The key in the store. Instances and tabs with the same key share their entries. */
  key: string;
  /** How many entries are kept. 20 by default. */
  limit?: number;
  /** `localStorage` by default. */
  store?: RecentQueriesStore;
  /** Told once of each fault that `error` shows. */
  onError?: (error: RecentQueriesError) => void;
}

export interface RecentQueriesChange {
  /** `load` is for entries that came from the store, as when another tab has changed them. */
  type: 'add' | 'remove' | 'clear' | 'load';
  /** What was added or removed. */
  text?: string;
  entries: readonly string[];
}

/** The queries that a user has made: newest first, one entry per text, saved between visits. */
export class RecentQueries {
  readonly #entries = signal<readonly string[]>([]);
  readonly #error = signal<RecentQueriesError | null>(null);
  readonly #changes = new Subject<RecentQueriesChange>();
  readonly #storage: QueryStorage;
  readonly #options: RecentQueriesOptions;
  /** The edit under way, which the next change is put down to. */
  #edit?: Edit;

  readonly entries: Signal<readonly string[]> = this.#entries.asReadonly();
  /** Why the entries are not being saved, or `null`. */
  readonly error: Signal<RecentQueriesError | null> = this.#error.asReadonly();
  /** Emits whenever the entries have changed. */
  readonly changes: Observable<RecentQueriesChange> = this.#changes.asObservable();

  /** Suggests the entries that hold the query's words, and emits again when they change. */
  readonly source: OmniboxSource<string> = ({ query }) =>
    defer(() => {
      const words = [...new Set(foldText(query.slice(0, MAX_TEXT_LENGTH)).split(' '))];
      const matches = (entry: string) => {
        const folded = foldText(entry);
        return words.every((word) => folded.includes(word));
      };
      // Only Web Storage tells of changes, so another store is read again for each search.
      this.#storage.sync();
      return this.#changes.pipe(
        startWith(null),
        map(() => untracked(this.#entries).filter(matches)),
      );
    });

  /** Takes the options, or just the key. */
  constructor(options: RecentQueriesOptions | string) {
    this.#options = typeof options === 'string' ? { key: options } : { ...options };
    const { key, store, limit = 20 } = this.#options;
    if (typeof key !== 'string' || !key) throw misuse(`RecentQueries' "key"`, 'a string', key);
    checkedCount(`RecentQueries' "limit"`, limit);
    if (store && (typeof store.getItem !== 'function' || typeof store.setItem !== 'function')) {
      throw misuse(`RecentQueries' "store"`, 'an object with getItem and setItem', store);
    }
    this.#storage = new QueryStorage(key, store, limit, () => this.#publish());
    this.#storage.sync();
    globalThis.addEventListener?.('storage', this.#onStorage);
    onOwnerDestroy(() => this.destroy());
  }

  /** Puts the text first. Blank text is ignored, and so is text of over 2,000 characters. */
  add(text: string): void {
    const trimmed = checkedText('add', text).trim();
    if (trimmed && trimmed.length <= MAX_TEXT_LENGTH) this.#make({ type: 'add', text: trimmed });
  }

  remove(text: string): void {
    this.#make({ type: 'remove', text: checkedText('remove', text) });
  }

  clear(): void {
    this.#make({ type: 'clear' });
  }

  /** Stops listening to other tabs. One made in an injection context does so with its owner. */
  destroy(): void {
    globalThis.removeEventListener?.('storage', this.#onStorage);
  }

  readonly #onStorage = ({ key }: StorageEvent) => {
    // A null key means that the whole storage was cleared.
    if (key === null || key === this.#options.key) this.#storage.sync();
  };

  #make(edit: Edit): void {
    this.#edit = edit;
    this.#storage.edit(edit);
    // An asynchronous store has not answered yet, but the edit shows at once.
    this.#publish();
  }

  /** Untracked, so that an effect which calls `add` does not come to depend on the entries. */
  #publish(): void {
    untracked(() => {
      const { queries: entries, error } = this.#storage;
      const cause = this.#edit ?? { type: 'load' as const };
      this.#edit = undefined;
      const shown = this.#entries();
      if (entries.length !== shown.length || entries.some((entry, at) => entry !== shown[at])) {
        this.#entries.set(entries);
        this.#changes.next({ ...cause, entries });
      }
      if (error !== this.#error()) {
        this.#error.set(error);
        if (error) this.#options.onError?.(error);
      }
    });
  }
}

function checkedText(method: string, text: string): string {
  if (typeof text === 'string') return text;
  throw misuse(`the text for RecentQueries.${method}`, 'a string', text);
}
