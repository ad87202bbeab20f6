import { signal, Signal } from '@angular/core';

/** An array that is new on this many checks in a row is made by the check, as by a getter or a call in the template. */
const RESTLESS = 3;

/** A label that differs on this many checks in a row is made by the check, as a counter would be. */
const RESTLESS_LABELS = 8;

/** A list of up to this many items is read and indexed again in no time. */
const SHORT = 5000;

type LabelOf<Item> = (item: Item) => unknown;

/**
 * Passes a bound array on whenever it is news. That includes what no signal tells of: an item that was
 * pushed, or a label function that now speaks another language. It leaves out the copies that each check
 * of the view makes, since searching one of those could cause the next check.
 */
export class SteadyItems<Item> {
  readonly #items = signal<readonly Item[] | undefined>(undefined);
  readonly items: Signal<readonly Item[] | undefined> = this.#items.asReadonly();
  readonly #revision = signal(0);
  /** Changes when the labels of the same array may have. */
  readonly revision: Signal<number> = this.#revision.asReadonly();
  #bound?: readonly Item[];
  #changesInRow = 0;
  #content?: string;
  #length = 0;
  #labels = new Map<Item, unknown>();
  #revisionsInRow = 0;

  /** Call this on each check. */
  check(bound: readonly Item[] | undefined, labelOf: LabelOf<Item>): void {
    const isSameArray = bound === this.#bound;
    const isRelabelled = [...this.#labels].some(
      ([item, label]) => orUndefined(() => labelOf(item)) !== label,
    );
    const isChanged = isSameArray && (isRelabelled || this.#isRefilled());
    this.#changesInRow = isSameArray ? 0 : this.#changesInRow + 1;
    this.#revisionsInRow = isChanged ? this.#revisionsInRow + 1 : 0;
    this.#bound = bound;
    this.#length = bound?.length ?? 0;
    const before = this.#content;
    this.#content = bound && this.#changesInRow >= RESTLESS ? contentOf(bound, labelOf) : undefined;
    if (isChanged && this.#revisionsInRow <= RESTLESS_LABELS) this.#revise();
    if (!isSameArray && (this.#content === undefined || this.#content !== before))
      this.#items.set(bound);
  }

  /** Call this after each check. Reading every label each time would cost too much, so a few stand for all. */
  noteLabels(shown: readonly Item[], labelOf: LabelOf<Item>): void {
    const items = this.#bound ?? [];
    const few = items.length ? [items[0], items[items.length - 1], ...shown] : [];
    this.#labels = new Map(few.map((item) => [item, orUndefined(() => labelOf(item))]));
  }

  /** The user is about to search, and may ask for any label. */
  reviseIfShort(): void {
    if (this.#bound && this.#bound.length <= SHORT) this.#revise();
  }

  #revise(): void {
    this.#items.set(this.#bound?.slice());
    this.#revision.update((count) => count + 1);
  }

  #isRefilled(): boolean {
    const [bound = [], passed = []] = [this.#bound, this.#items()];
    if (bound.length !== this.#length) return true;
    return (
      passed !== bound &&
      !this.#changesInRow &&
      bound.some((item, at) => !Object.is(item, passed[at]))
    );
  }
}

/** Cyclic items cannot be compared in this way, so each new array of them counts. */
function contentOf<Item>(items: readonly Item[], labelOf: LabelOf<Item>): string | undefined {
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
