import type { ɵValueIdentity } from 'ngc-omnibox';

type ValueOf = (item: unknown) => unknown;

/** One lookup is a scan. More than this many in one list are worth an index. */
const SCANS_BEFORE_INDEX = 4;

const itself: ValueOf = (item) => item;

/** Finds the item that a stored value stands for. */
export class ByValue {
  #last?: {
    items: readonly unknown[];
    length: number;
    valueOf: ValueOf;
    scans: number;
    positions?: Map<unknown, number>;
  };

  /** The item's position, or -1. */
  positionOf(items: readonly unknown[], value: unknown, identity: ɵValueIdentity): number {
    const { valueWith = itself, isSame } = identity;
    const position = this.#positionOfSame(items, value, valueWith);
    if (position >= 0 || !isSame || value == null || value === '') return position;
    return items.findIndex((item) => isSame(valueWith(item), value));
  }

  #positionOfSame(items: readonly unknown[], value: unknown, valueOf: ValueOf): number {
    let last = this.#last;
    if (last?.items !== items || last.length !== items.length || last.valueOf !== valueOf) {
      last = { items, length: items.length, valueOf, scans: 0 };
      this.#last = last;
    }
    if (last.scans++ < SCANS_BEFORE_INDEX) {
      return items.findIndex((item) => Object.is(valueOf(item), value));
    }
    last.positions ??= positionsByValue(items, valueOf);
    return last.positions.get(value) ?? -1;
  }
}

/** From the end, so that the first of two items with one value wins. */
function positionsByValue(items: readonly unknown[], valueOf: ValueOf): Map<unknown, number> {
  const positions = new Map<unknown, number>();
  for (let at = items.length - 1; at >= 0; at--) positions.set(valueOf(items[at]), at);
  return positions;
}
