import { ɵCOSTS } from 'ngc-omnibox';

const RECENT_BITS = 8;

/** The positions that share a cost. Plain arrays would take as long to grow as to fill. */
class Tier {
  positions = new Int32Array(16);
  length = 0;

  constructor(readonly cost: number) {}

  add(position: number): void {
    if (this.length === this.positions.length) {
      const larger = new Int32Array(4 * this.length);
      larger.set(this.positions);
      this.positions = larger;
    }
    this.positions[this.length++] = position;
  }
}

/** The matches in a list, by cost and then in the list's order. Only the costs need sorting. */
export class Ranking {
  total = 0;
  /** Whether the best match may be another thing than was typed, though it has few typos or none. */
  isInDoubt = false;
  readonly #tiers = new Map<number, Tier>();
  /** The tiers last used, by a hash of the cost. One letter can match most of a list, and a map is slower. */
  readonly #recent = new Array<Tier>(1 << RECENT_BITS).fill(new Tier(-1));

  /** How many typos the best match needed, or those of a guess. It is 0 when there is no match. */
  get typos(): number {
    let best = this.total ? Infinity : 0;
    for (const cost of this.#tiers.keys()) best = Math.min(best, cost);
    return Math.max(Math.floor(best / ɵCOSTS.TYPO), this.isInDoubt ? ɵCOSTS.GUESS : 0);
  }

  /** Positions must come in order. */
  add(position: number, cost: number): void {
    const slot = Math.imul(cost, 0x9e3779b1) >>> (32 - RECENT_BITS);
    let tier = this.#recent[slot];
    if (tier.cost !== cost) {
      tier = this.#tiers.get(cost) ?? new Tier(cost);
      this.#tiers.set(cost, tier);
      this.#recent[slot] = tier;
    }
    tier.add(position);
    this.total++;
  }

  /** The positions of the matches from `start` up to `end`. */
  slice(start: number, end: number): number[] {
    const found: number[] = [];
    let passed = 0;
    for (const [, { positions, length }] of [...this.#tiers].sort(([a], [b]) => a - b)) {
      const last = Math.min(length, end - passed);
      for (let at = Math.max(0, start - passed); at < last; at++) found.push(positions[at]);
      passed += length;
    }
    return found;
  }
}
