import { ɵLETTER_BITS, ɵReading } from 'ngc-omnibox';

const { SYMBOL } = ɵLETTER_BITS;

/** The bits of a run's hash. */
const ROW_BITS = 13;
/** A stretch runs on into the next by this many letters, and no more of a query are asked for. */
const OVERLAP = 256;

/**
 * Knows roughly which runs of two and of four letters each of 32 stretches of a text has. Few runs of
 * four are common, so this rules out most of a long text for a word that has no typo.
 */
export class StretchFilter {
  readonly #rows = new Int32Array(1 << ROW_BITS);

  add(stretch: number, text: Int32Array, start: number, end: number): void {
    const rows = this.#rows;
    const bit = 1 << stretch;
    const stop = Math.min(end + OVERLAP, text.length);
    for (let at = start, run = 0; at < stop; at++) {
      // A query may leave out a symbol.
      if (text[at] & SYMBOL) continue;
      run = withLetter(run, text[at]);
      rows[rowOfTwo(run)] |= bit;
      rows[rowOfFour(run)] |= bit;
    }
  }

  /** A bit for each stretch that has all these runs. */
  candidates(runs: readonly number[]): number {
    let stretches = -1;
    for (let at = 0; stretches && at < runs.length; at++) stretches &= this.#rows[runs[at]];
    return stretches;
  }
}

/** The rows of the runs that every match has. */
export function rowsOfRuns(clues: ɵReading['clues']): number[] {
  const rows = new Set<number>();
  let run = 0;
  let length = 0;
  for (const { code, after, beginsWord } of clues.slice(0, OVERLAP)) {
    length = after === undefined || beginsWord ? 1 : length + 1;
    run = withLetter(run, code);
    if (length >= 2) rows.add(rowOfTwo(run));
    if (length >= 4) rows.add(rowOfFour(run));
  }
  return [...rows];
}

/** A run holds one byte of each of its last four letters. */
function withLetter(run: number, letter: number): number {
  return (run << 8) | (letter & 255);
}

function rowOfFour(run: number): number {
  return Math.imul(run, 0x9e3779b1) >>> (32 - ROW_BITS);
}

function rowOfTwo(run: number): number {
  return rowOfFour(run & 0xffff);
}
