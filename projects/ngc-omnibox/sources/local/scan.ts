import { ɵCOSTS, ɵReading } from 'ngc-omnibox';
import type { Block } from './block';
import { BATCHES, MAX_ITEMS, Probe } from './letter-filter';

const { NO_MATCH } = ɵCOSTS;

/** Finds the matches of some readings, a block at a time. */
export class Scan {
  readonly #readings: { reading: ɵReading; probe: Probe }[];
  /** A bit for each item of the block that has matched, by batch. */
  readonly #matches = new Int32Array(BATCHES);
  readonly #candidates = new Int32Array(MAX_ITEMS);
  readonly #costs = new Int32Array(MAX_ITEMS);

  constructor(readings: readonly ɵReading[]) {
    this.#readings = readings.map((reading) => ({ reading, probe: new Probe(reading) }));
  }

  /** Visits the matches in the list's order, each with the cost of the reading that suits it best. */
  forEachMatch<T>(block: Block<T>, visit: (position: number, cost: number) => void): void {
    if (this.#readings.length === 1) {
      // Most keystrokes have one reading, whose matches need no merging.
      const { reading, probe } = this.#readings[0];
      const count = this.#findCandidates(block, probe);
      for (let index = 0; index < count; index++) {
        const item = this.#candidates[index];
        const cost = block.cost(reading, item);
        if (cost !== NO_MATCH) visit(block.start + item, cost);
      }
      return;
    }
    for (const { reading, probe } of this.#readings) {
      this.#match(block, reading, probe);
    }
    for (let batch = 0; batch < BATCHES; batch++) {
      for (let bits = this.#matches[batch]; bits; bits &= bits - 1) {
        const item = lowestItem(batch, bits);
        visit(block.start + item, this.#costs[item]);
      }
      this.#matches[batch] = 0;
    }
  }

  /** Tells how many there are. */
  #findCandidates<T>(block: Block<T>, probe: Probe): number {
    const candidates = this.#candidates;
    let count = 0;
    // A block of long items has few of them.
    const batches = (block.end - block.start + 31) >> 5;
    for (let batch = 0; batch < batches; batch++) {
      for (let bits = block.candidates(probe, batch); bits; bits &= bits - 1) {
        candidates[count++] = lowestItem(batch, bits);
      }
    }
    block.preload(candidates, count);
    return count;
  }

  #match<T>(block: Block<T>, reading: ɵReading, probe: Probe): void {
    const count = this.#findCandidates(block, probe);
    const matches = this.#matches;
    const costs = this.#costs;
    for (let index = 0; index < count; index++) {
      const item = this.#candidates[index];
      const cost = block.cost(reading, item);
      if (cost === NO_MATCH) continue;
      const bit = 1 << item;
      if (!(matches[item >> 5] & bit) || cost < costs[item]) costs[item] = cost;
      matches[item >> 5] |= bit;
    }
  }
}

function lowestItem(batch: number, bits: number): number {
  return 32 * batch + 31 - Math.clz32(bits & -bits);
}
