import { signal, Signal } from '@angular/core';

/** An array that is new on this many checks in a row is made by the check, as by a getter or a call in the template. */
const RESTLESS = 3;

/** A label that differs on this many checks in a row is made by the check, as a counter would be. */
const MAX_SAMPLES = 8;

/**
 * Passes a bound array on whenever it is news. That includes what no signal tells of: an item that was
 * pushed, or a label function that now speaks another language. It leaves out the copies that each check
 * of the view makes, since searching one of those could cause the next check.
 */
export class SteadyItems<Item> {
  readonly #items = signal<readonly Item[] | undefined>(undefined);
  readonly items: Signal<readonly Item[] | undefined> = this.#items.asReadonly();
  readonly #revision = signal(0);
  /** Changes when the labels of the same array have. */
  readonly revision: Signal<number> = this.#revision.asReadonly();
  #bound?: readonly Item[];
  #changesInRow = 0;
  #content?: string;
  #sample?: string;
  #samplesInRow = 0;

  /** Call this on each check. */
  check(bound: readonly Item[] | undefined, labelOf: (item: Item) => unknown): void {
    const isSameArray = bound === this.#bound;
    const looksNew = this.#looksNew(bound, labelOf);
    this.#changesInRow = isSameArray ? 0 : this.#changesInRow + 1;
    this.#bound = bound;
    const before = this.#content;
    this.#content = bound && this.#changesInRow >= RESTLESS ? contentOf(bound, labelOf) : undefined;
    if (isSameArray) {
      if (!looksNew || this.#samplesInRow > MAX_SAMPLES) return;
      this.#items.set(bound?.slice());
      this.#revision.update((count) => count + 1);
    } else if (this.#content === undefined || this.#content !== before) {
      this.#items.set(bound);
    }
  }

  /** Reading every label on each check would cost too much, so a few stand for all. */
  #looksNew(items: readonly Item[] = [], labelOf: (item: Item) => unknown): boolean {
    const few = items.length ? [items[0], items[items.length >> 1], items[items.length - 1]] : [];
    const sample = `${items.length} ${orUndefined(() => few.map((item) => labelOf(item)))}`;
    this.#samplesInRow = sample === this.#sample ? 0 : this.#samplesInRow + 1;
    this.#sample = sample;
    return this.#samplesInRow > 0;
  }
}

/** Cyclic items cannot be compared in this way, so each new array of them counts. */
function contentOf<Item>(
  items: readonly Item[],
  labelOf: (item: Item) => unknown,
): string | undefined {
  return orUndefined(() => JSON.stringify([items, items.map(labelOf)]));
}

/** A label that fails is reported where it is shown. */
function orUndefined<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
