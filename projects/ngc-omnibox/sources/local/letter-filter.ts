import { ɵLETTER_BITS, ɵReading } from 'ngc-omnibox';

const { CODE, SYMBOL, WORD } = ɵLETTER_BITS;

/** A row has a bit for each item. The items of one of its 32-bit numbers are called a batch. */
export const BATCHES = 32;
export const MAX_ITEMS = 32 * BATCHES;

/** A prime, so that the letters of an alphabet get a row each. */
const LETTER_ROWS = 37;
/** The bits of a pair's hash. Each one more doubles the rows for pairs. */
const PAIR_BITS = 7;

// A row is known by where it begins.
const INITIALS = LETTER_ROWS * BATCHES;
const EVERY_ITEM = 2 * INITIALS;
const PAIRS = EVERY_ITEM + BATCHES;
/** A table is faster than a division, and the letters of an alphabet differ in their last byte. */
const ROW_OF_BYTE = /* @__PURE__ */ Int32Array.from(
  { length: 256 },
  (_, byte) => (byte % LETTER_ROWS) * BATCHES,
);

function letterRow(code: number): number {
  return ROW_OF_BYTE[code & 255];
}

function pairRow(first: number, second: number, bits: number): number {
  const hash = Math.imul(first * 131 + second, 0x9e3779b1) >>> (32 - bits);
  return PAIRS + hash * BATCHES;
}

/** The rows for one clue. An item must be in `letter`, and in `paired` or `initial`. */
interface Step {
  letter: number;
  paired: number;
  initial: number;
  /** The pair the other way round. */
  swapped: number;
}

/**
 * Knows roughly which letters, initials and pairs of letters each item has, so that one AND of two
 * numbers rules out up to 32 items.
 */
export class LetterFilter {
  readonly rows: Int32Array;

  constructor(readonly pairBits = PAIR_BITS) {
    this.rows = new Int32Array(PAIRS + (BATCHES << pairBits));
  }

  add(item: number, text: Int32Array, start: number, end: number): void {
    const { rows, pairBits } = this;
    const batch = item >> 5;
    const bit = 1 << item;
    rows[EVERY_ITEM + batch] |= bit;
    let previous = 0;
    for (let at = start; at < end; at++) {
      const letter = text[at];
      const code = letter & CODE;
      const row = letterRow(code) + batch;
      rows[row] |= bit;
      if (letter & WORD) rows[row + INITIALS] |= bit;
      // A query may leave out a symbol, so the letters on its two sides make a pair.
      if (letter & SYMBOL) continue;
      rows[pairRow(previous, code, pairBits) + batch] |= bit;
      previous = code;
    }
  }
}

export type Sought = Pick<ɵReading, 'clues' | 'typos'>;

/** Asks filters for the items that fit a reading's clues. */
export class Probe {
  readonly #steps: Step[];
  readonly #typos: number;
  // Each of these has the items of one batch for each number of typos.
  /** The items that fit the clues so far. */
  readonly #fitting: Int32Array;
  /** The same, one clue earlier. */
  readonly #fittingEarlier: Int32Array;
  /** The items in which the last letter was a typo, so that the next needs no pair. */
  readonly #mistyped: Int32Array;

  /** `pairBits` must be those of the filters. */
  constructor({ clues, typos }: Sought, pairBits = PAIR_BITS) {
    this.#steps = clues.map((clue) => stepFor(clue, pairBits));
    this.#typos = typos;
    this.#fitting = new Int32Array(typos + 1);
    this.#fittingEarlier = new Int32Array(typos + 1);
    this.#mistyped = new Int32Array(typos + 1);
  }

  /** A bit for each item of the batch that may match. */
  candidates({ rows }: LetterFilter, batch: number): number {
    return this.#typos ? this.#withTypos(rows, batch) : this.#withAll(rows, batch);
  }

  #withAll(rows: Int32Array, batch: number): number {
    const steps = this.#steps;
    let items = -1;
    // From the end, since the first letter has no pair and so rules out the fewest.
    for (let at = steps.length - 1; items && at >= 0; at--) {
      const { letter, paired, initial } = steps[at];
      items &= rows[letter + batch] & (rows[paired + batch] | rows[initial + batch]);
    }
    return items;
  }

  /** An item goes on with as many typos if it has a clue, and with one more if it does not. */
  #withTypos(rows: Int32Array, batch: number): number {
    const steps = this.#steps;
    const most = this.#typos;
    const fitting = this.#fitting;
    const earlier = this.#fittingEarlier;
    const mistyped = this.#mistyped;
    for (let typos = 0; typos <= most; typos++) {
      fitting[typos] = rows[EVERY_ITEM + batch];
      earlier[typos] = 0;
      mistyped[typos] = 0;
    }
    let hadLetter = 0;
    for (let at = 0; fitting[most] && at < steps.length; at++) {
      const { letter, paired, initial, swapped } = steps[at];
      const hasLetter = rows[letter + batch];
      const isInPlace = rows[paired + batch] | rows[initial + batch];
      const isSwap = hadLetter & hasLetter & rows[swapped + batch];
      for (let typos = most; typos > 0; typos--) {
        const kept = hasLetter & ((fitting[typos] & isInPlace) | mistyped[typos]);
        mistyped[typos] = fitting[typos - 1] | (earlier[typos - 1] & isSwap);
        earlier[typos] = fitting[typos];
        fitting[typos] = kept | mistyped[typos];
      }
      earlier[0] = fitting[0];
      fitting[0] &= hasLetter & isInPlace;
      hadLetter = hasLetter;
    }
    return fitting[most];
  }
}

function stepFor({ code, after, beginsWord }: ɵReading['clues'][number], bits: number): Step {
  const letter = letterRow(code);
  const initial = beginsWord ? letter + INITIALS : undefined;
  const paired = after === undefined ? (initial ?? letter) : pairRow(after, code, bits);
  const swapped = after === undefined ? letter : pairRow(code, after, bits);
  return { letter, paired, initial: initial ?? paired, swapped };
}
