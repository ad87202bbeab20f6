import { ɵisPromised } from 'ngc-omnibox';
import { Edit, EditLog } from './edit-log';
import { RecentQueriesError, toRecentQueriesError } from './recent-queries-error';
import { RecentQueriesStore, StoredQueries, decodeQueries, encodeQueries } from './stored-queries';

/** How often in a row the same edits are written before the store counts as failing. */
const MAX_WRITES = 10;

/** Steps that yield what the store answers, and get it back once it has arrived. */
type Steps = Generator<unknown, void, unknown>;

/**
 * Keeps a list in step with a store that other tabs write to as well. It saves edits, never a copy
 * of the list: each write makes them on what the store holds at that moment. Edits that cannot be
 * saved wait for the next attempt.
 */
export class QueryStorage {
  error: RecentQueriesError | null = null;
  readonly #log: EditLog;
  #stored: StoredQueries = { queries: [], writers: [] };
  #isBusy = false;
  #isOutdated = false;

  constructor(
    private readonly key: string,
    private readonly store: RecentQueriesStore | undefined,
    limit: number,
    private readonly onSynced: () => void,
  ) {
    this.#log = new EditLog(limit);
  }

  get queries(): readonly string[] {
    return this.#log.applyTo(this.#stored).queries;
  }

  edit(edit: Edit): void {
    this.#log.add(edit);
    this.sync();
  }

  /** Reads the store and saves the edits. With a synchronous store that is done on return. */
  sync(): void {
    this.#isOutdated = true;
    if (!this.#isBusy) run(this.#syncUntilCurrent());
  }

  *#syncUntilCurrent(): Steps {
    while (this.#isOutdated && !this.#isBusy) {
      this.#isOutdated = false;
      this.#isBusy = true;
      try {
        yield* this.#readAndSave();
        this.error = null;
      } catch (cause) {
        const error = toRecentQueriesError(cause, this.key);
        // A fault that lasts stays one error, so that it is reported once.
        if (error.reason !== this.error?.reason) this.error = error;
      }
      this.#isBusy = false;
      this.onSynced();
    }
  }

  *#readAndSave(): Steps {
    const { key } = this;
    // Where storage is blocked, even reading this property throws.
    const store = this.store ?? globalThis.localStorage;
    if (typeof store?.getItem !== 'function') throw new RecentQueriesError('unavailable', key);
    const holdsEveryEdit = (data: unknown) => {
      this.#stored = decodeQueries(data, key);
      return this.#log.confirm(this.#stored);
    };

    const answer = store.getItem(key);
    if (holdsEveryEdit(yield answer)) return;
    // An asynchronous store is slow enough for writes to cross, and tells no one, so tabs take turns.
    const unlock = ɵisPromised(answer) ? yield lock(`ngc-omnibox:${key}`) : undefined;
    try {
      for (let writes = 0; !holdsEveryEdit(yield store.getItem(key)); writes++) {
        // Edits that came in meanwhile are not a failure to keep the earlier ones.
        if (this.#isOutdated) writes = 0;
        this.#isOutdated = false;
        if (writes === MAX_WRITES) throw new Error('The store does not keep what is written.');
        yield store.setItem(key, encodeQueries(this.#log.applyTo(this.#stored)));
      }
    } finally {
      if (typeof unlock === 'function') unlock();
    }
  }
}

/** Runs steps as `async` would, but goes on at once after anything that is not a promise. */
function run(steps: Steps, step = steps.next()): void {
  while (!step.done && !ɵisPromised(step.value)) step = steps.next(step.value);
  if (step.done) return;
  Promise.resolve(step.value).then(
    (value) => run(steps, steps.next(value)),
    (error) => run(steps, steps.throw(error)),
  );
}

/** Takes a Web Lock, and gives the function that releases it. Insecure pages get no locks. */
function lock(name: string): Promise<(() => void) | undefined> | undefined {
  const locks = globalThis.navigator?.locks;
  if (!locks) return undefined;
  return new Promise((granted) => {
    locks.request(name, () => new Promise<void>(granted)).catch(() => granted(undefined));
  });
}
