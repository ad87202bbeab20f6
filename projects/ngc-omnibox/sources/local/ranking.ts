import { ɵCOSTS } from 'ngc-omnibox';

const PLACE_SHIFT = /* @__PURE__ */ Math.log2(ɵCOSTS.PLACE);
const RECENT_SLOTS = 16;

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
  readonly #tiers = new Map<number, Tier>();
  /** The last tier of each place. One letter can match most of a list, and a map is slower. */
  readonly #recent = new Array<Tier>(RECENT_SLOTS).fill(new Tier(-1));

  /** Positions must come in order. */
  add(position: number, cost: number): void {
    const slot = (cost >> PLACE_SHIFT) % RECENT_SLOTS;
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
