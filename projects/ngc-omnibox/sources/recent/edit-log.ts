import type { StoredQueries } from './stored-queries';

/** How long after it was saved an edit is made again if it turns out to be lost. */
const REPAIR_MS = 10_000;
/** More tabs than write within that time. */
const MAX_WRITERS = 16;

/** Something the user did to the list. It can be made again on whatever the store holds by then. */
export type Edit = { type: 'add' | 'remove'; text: string } | { type: 'clear' };

/**
 * One instance's latest edits. Two tabs can read and write at the same moment, and the later write
 * then lacks the other's edit. So the stored data counts the edits of each writer, which lets a
 * writer tell an edit that was lost from one that was undone on purpose.
 */
export class EditLog {
  readonly #id = Math.random().toString(36).slice(2, 10);
  #edits: { edit: Edit; number: number; savedAt?: number }[] = [];
  #count = 0;

  constructor(private readonly limit: number) {}

  add(edit: Edit): void {
    // Edits pile up while the store is failing, so those that no longer show are dropped.
    const earlier = this.#edits.filter((entry) => !overrides(edit, entry.edit));
    const adds = earlier.filter((entry) => entry.edit.type === 'add');
    const pushedOut = edit.type === 'add' && adds.length >= this.limit ? adds[0] : undefined;
    this.#edits = earlier.filter((entry) => entry !== pushedOut);
    this.#edits.push({ edit, number: ++this.#count });
  }

  /** Notes which edits the stored data holds, and tells whether it holds them all. */
  confirm(stored: StoredQueries): boolean {
    const now = Date.now();
    // Data with no writers was cleared or replaced by the app, which is not to be repaired.
    const isOpen = (savedAt: number) => stored.writers.length > 0 && now - savedAt < REPAIR_MS;
    this.#edits = this.#edits.filter(({ savedAt }) => savedAt === undefined || isOpen(savedAt));
    const held = this.#heldBy(stored);
    for (const entry of this.#edits) if (entry.number <= held) entry.savedAt ??= now;
    return this.#edits.every(({ number }) => number <= held);
  }

  /** The stored data with the edits that it lacks. */
  applyTo(stored: StoredQueries): StoredQueries {
    const held = this.#heldBy(stored);
    let queries = this.#tidy(stored.queries);
    for (const { edit, number } of this.#edits) {
      if (number > held) queries = this.#tidy(edited(queries, edit));
    }
    const others = stored.writers.filter(([id]) => id !== this.#id).slice(0, MAX_WRITERS - 1);
    return { queries, writers: [[this.#id, this.#count], ...others] };
  }

  /** Newest first, one entry per text, no blanks. */
  #tidy(queries: readonly string[]): string[] {
    const seen = new Set(['']);
    const isNew = (query: string) => {
      const identity = identityOf(query);
      if (seen.has(identity)) return false;
      seen.add(identity);
      return true;
    };
    return queries.filter(isNew).slice(0, this.limit);
  }

  #heldBy({ writers }: StoredQueries): number {
    return writers.find(([id]) => id === this.#id)?.[1] ?? 0;
  }
}

function overrides(later: Edit, earlier: Edit): boolean {
  if (later.type === 'clear') return true;
  return earlier.type !== 'clear' && identityOf(earlier.text) === identityOf(later.text);
}

function edited(queries: readonly string[], edit: Edit): readonly string[] {
  if (edit.type === 'clear') return [];
  if (edit.type === 'add') return [edit.text, ...queries];
  const removed = identityOf(edit.text);
  return queries.filter((query) => identityOf(query) !== removed);
}

/** Accents and punctuation count here, unlike in a search: `3.5` and `35` are different queries. */
function identityOf(text: string): string {
  return text.trim().replace(/\s+/g, ' ').normalize().toLowerCase();
}
