/** The ranks of a match, best first. */
export const WHOLE = 1;
export const PREFIX = 2;
export const WORD_PREFIX = 3;
export const SUBSTRING = 4;
export const SECONDARY = 5;
export const NO_MATCH = 0;

/** A match takes 16 bits: three for its rank, and the rest for its position within its run. */
const RANK_BITS = 3;
const RANK_MASK = (1 << RANK_BITS) - 1;
const RUN_LENGTH = 1 << (16 - RANK_BITS);

/** Where reading goes on. */
export interface Place {
  rank: number;
  run: number;
  match: number;
}

/**
 * The matches in a list, in its order. They are packed, since one letter can match most of a
 * million items, and growing plain arrays to hold them takes as long as finding them.
 */
export class Ranking {
  total = 0;
  /** For each run of the list that has matches: those, and a bit for each rank among them. */
  readonly #runs: { start: number; matches: Uint16Array; ranks: number }[] = [];
  readonly #open = new Uint16Array(RUN_LENGTH);
  #start = 0;
  #count = 0;
  #ranks = 0;

  /** Positions must come in order. */
  add(position: number, rank: number): void {
    if (rank === NO_MATCH) return;
    if (position - this.#start >= RUN_LENGTH) {
      this.#closeRun();
      this.#start = position;
    }
    this.#open[this.#count++] = ((position - this.#start) << RANK_BITS) | rank;
    this.#ranks |= 1 << rank;
    this.total++;
  }

  /** The positions of the next matches, by rank and then in the list's order. */
  read(count: number, { rank, run, match }: Place = { rank: WHOLE, run: 0, match: 0 }) {
    this.#closeRun();
    const positions: number[] = [];
    for (; rank <= SECONDARY; rank++, run = 0) {
      for (; run < this.#runs.length; run++, match = 0) {
        const { start, matches, ranks } = this.#runs[run];
        if (!(ranks & (1 << rank))) continue;
        for (; match < matches.length; match++) {
          if (positions.length === count) return { positions, next: { rank, run, match } };
          const packed = matches[match];
          if ((packed & RANK_MASK) === rank) positions.push(start + (packed >> RANK_BITS));
        }
      }
    }
    return { positions };
  }

  #closeRun(): void {
    if (!this.#count) return;
    const matches = this.#open.slice(0, this.#count);
    this.#runs.push({ start: this.#start, matches, ranks: this.#ranks });
    this.#count = this.#ranks = 0;
  }
}
