import { ɵCOSTS, ɵLETTER_BITS, ɵLetterBuffer, ɵReading } from 'ngc-omnibox';
import { BATCHES, LetterFilter, MAX_ITEMS, Probe } from './letter-filter';
import { PassageFilter } from './passage-filter';

const { ALIAS, FLAW, NO_MATCH, PLACE, SECONDARY, SPREAD, TYPO } = ɵCOSTS;
const { NAME } = ɵLETTER_BITS;

/** A block is the unit of work between two looks at the clock, so its letters are bounded too. */
const MAX_LETTERS = 65_536;
/** An item with more letters is searched a passage at a time. */
const MAX_SHORT_ITEM = 128;
/** A longer item has every letter and pair that the filter of items knows. */
const MAX_FILTERED_ITEM = 1024;

/** One text, or a name and its aliases. */
export type Names = string | readonly string[];

/** A list, with the ways to read its items. */
export interface Searched<T> {
  readonly items: readonly T[];
  readonly length: number;
  readonly text: (item: T) => Names;
  readonly secondaryText?: (item: T) => Names;
}

/** The index of a run of items: their letters in one array, and a filter over them. */
export class Block<T> {
  /** The position in the list after the block's last item. */
  readonly end: number;
  /** Nothing reads this. It keeps the engine from dropping the work of `preload`. */
  preloaded = 0;
  readonly #filter = new LetterFilter();
  /** A bit for each item that is not in the filter, by batch. */
  readonly #unfiltered = new Int32Array(BATCHES);
  readonly #letters: Int32Array;
  /** Item `i` has its name from `bounds[3i]`, then its aliases, then its secondary text. */
  readonly #bounds: Int32Array;
  /** Only a block with a long item has this. */
  readonly #passages: PassageFilter | undefined;

  /** Takes as many items from `start` on as fit. */
  constructor(
    { items, length, text, secondaryText }: Searched<T>,
    readonly start: number,
    buffer: ɵLetterBuffer,
  ) {
    const most = Math.min(length - start, MAX_ITEMS);
    const bounds = new Int32Array(3 * most + 1);
    // A reader that threw may have left letters behind.
    buffer.length = 0;
    let count = 0;
    for (; count < most && buffer.length < MAX_LETTERS; count++) {
      const item = items[start + count];
      const names = text(item);
      buffer.add(typeof names === 'string' ? names : (names[0] ?? ''));
      bounds[3 * count + 1] = buffer.length;
      if (typeof names !== 'string') names.slice(1).forEach((alias) => buffer.add(alias));
      bounds[3 * count + 2] = buffer.length;
      if (secondaryText) listOf(secondaryText(item)).forEach((each) => buffer.add(each));
      bounds[3 * count + 3] = buffer.length;
    }
    this.end = start + count;
    this.#bounds = bounds;
    this.#letters = buffer.take();
    for (let item = 0; item < count; item++) {
      const from = bounds[3 * item];
      const to = bounds[3 * item + 3];
      if (to - from > MAX_FILTERED_ITEM) this.#unfiltered[item >> 5] |= 1 << item;
      else this.#filter.add(item, this.#letters, from, to);
      if (to - from > MAX_SHORT_ITEM) this.#passages ??= new PassageFilter(this.#letters);
    }
  }

  /** A bit for each item of the batch that may match. */
  candidates(probe: Probe, batch: number): number {
    return probe.candidates(this.#filter, batch) | this.#unfiltered[batch];
  }

  /**
   * Reads both ends of each name in one tight loop, so that the processor waits for their memory all
   * at once and not item by item. That takes a quarter off a search of a long list.
   */
  preload(items: Int32Array, count: number): void {
    let sum = 0;
    for (let at = 0; at < count; at++) {
      const start = this.#bounds[3 * items[at]];
      const end = this.#bounds[3 * items[at] + 1];
      if (start < end) sum |= this.#letters[start] | this.#letters[end - 1];
    }
    this.preloaded = sum;
  }

  /** The letters of all the item's texts. */
  lettersOf(item: number): Int32Array {
    return this.#letters.subarray(this.#bounds[3 * item], this.#bounds[3 * item + 3]);
  }

  /** The cost of the item's best name or, failing that, of its texts together. */
  cost(reading: ɵReading, item: number): number {
    const letters = this.#letters;
    const start = this.#bounds[3 * item];
    const aliases = this.#bounds[3 * item + 1];
    const secondary = this.#bounds[3 * item + 2];
    const end = this.#bounds[3 * item + 3];
    const passages = end - start > MAX_SHORT_ITEM ? this.#passages : undefined;

    let best = start < aliases ? reading.cost(letters, start, aliases, passages) : NO_MATCH;
    for (let from = aliases, to = from + 1; from < secondary; to++) {
      if (to < secondary && !(letters[to] & NAME)) continue;
      best = Math.min(best, reading.cost(letters, from, to, passages) + ALIAS);
      from = to;
    }
    if (best === NO_MATCH && aliases < secondary) {
      best = inPlace(SPREAD, reading.cost(letters, start, secondary, passages));
    }
    if (best === NO_MATCH && secondary < end) {
      best = inPlace(SECONDARY, reading.cost(letters, start, end, passages));
    }
    return best;
  }
}

export function listOf(names: Names): readonly string[] {
  return typeof names === 'string' ? [names] : names;
}

/** Moves a cost to another place, within which its own place still tells the better from the worse. */
function inPlace(place: number, cost: number): number {
  if (cost === NO_MATCH) return NO_MATCH;
  const withoutTypos = cost % TYPO;
  return cost - withoutTypos + place + Math.floor(withoutTypos / PLACE) * FLAW;
}
