import { signal, Signal } from '@angular/core';

/** An array that is new on this many checks in a row is made by the check, as by a getter or a call in the template. */
const RESTLESS = 3;

/**
 * Passes a bound array on, except for copies that each check of the view makes. Searching one of those
 * could cause the next check. Any other new array counts, since its items may have been changed in place.
 */
export class SteadyItems<Item> {
  readonly #items = signal<readonly Item[] | undefined>(undefined);
  readonly items: Signal<readonly Item[] | undefined> = this.#items.asReadonly();
  #bound?: readonly Item[];
  #changesInRow = 0;
  #content?: string;

  /** Call this on each check. */
  check(bound: readonly Item[] | undefined, labelOf: (item: Item) => unknown): void {
    this.#changesInRow = bound === this.#bound ? 0 : this.#changesInRow + 1;
    this.#bound = bound;
    const before = this.#content;
    this.#content = bound && this.#changesInRow >= RESTLESS ? contentOf(bound, labelOf) : undefined;
    if (this.#content === undefined || this.#content !== before) this.#items.set(bound);
  }
}

function contentOf<Item>(
  items: readonly Item[],
  labelOf: (item: Item) => unknown,
): string | undefined {
  try {
    return JSON.stringify([items, items.map(labelOf)]);
  } catch {
    // Cyclic items cannot be compared in this way, so each new array of them counts.
    return undefined;
  }
}
