/** A block is the unit of work between two looks at the clock, so both its measures are bounded. */
const MAX_ITEMS = 1024;
const MAX_CHARACTERS = 65_536;

/** Primes, so that the letters of an alphabet get a row each and pairs spread evenly. */
const LETTER_ROWS = 37;
const PAIR_ROWS = 89;
const SPACE = 32;

/** The folded texts of an item. */
export type Keys = readonly [primary: string, secondary: string];

/** The filter rows of a text: one for each letter, and for each pair of letters within a word. */
export function rowsOf(text: string): number[] {
  const rows = new Set<number>();
  forEachRow(text, (row) => rows.add(row));
  return [...rows];
}

function forEachRow(text: string, visit: (row: number) => void): void {
  let previous = SPACE;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE) {
      visit(code % LETTER_ROWS);
      if (previous !== SPACE) visit(LETTER_ROWS + ((previous * 31 + code) % PAIR_ROWS));
    }
    previous = code;
  }
}

/**
 * The index of a run of items: their folded texts in one string, and a filter with a bit for each
 * item in each row. One AND of two rows rules out up to 32 items that lack a letter of the query.
 */
export class Block {
  /** The position in the list after the block's last item. */
  readonly end: number;
  readonly text: string;
  /** Item `i` has its primary text from `bounds[2i]`, and its secondary text from `bounds[2i+1]`. */
  readonly bounds: Int32Array;
  readonly #filter: Int32Array;
  /** The number of 32-bit words in a row. */
  readonly #width: number;

  /** Takes as many items from `start` on as fit. */
  constructor(
    readonly start: number,
    listLength: number,
    keysAt: (index: number) => Keys,
  ) {
    const keys: string[] = [];
    const bounds = [0];
    let length = 0;
    let end = start;
    while (end < listLength && end - start < MAX_ITEMS && length < MAX_CHARACTERS) {
      for (const key of keysAt(end++)) {
        keys.push(key);
        bounds.push((length += key.length));
      }
    }
    this.end = end;
    this.text = keys.join('');
    this.bounds = new Int32Array(bounds);

    const width = (this.#width = Math.ceil((end - start) / 32));
    const filter = (this.#filter = new Int32Array((LETTER_ROWS + PAIR_ROWS) * width));
    let item = 0;
    const mark = (row: number) => (filter[row * width + (item >> 5)] |= 1 << item);
    keys.forEach((key, index) => {
      item = index >> 1;
      forEachRow(key, mark);
    });
  }

  /** Visits, in order, the items that have all the rows of any one of the alternatives. */
  forEachCandidate(alternatives: readonly number[][], visit: (item: number) => void): void {
    const filter = this.#filter;
    const width = this.#width;
    for (let word = 0; word < width; word++) {
      let candidates = 0;
      for (const rows of alternatives) {
        let all = -1;
        for (let i = 0; all && i < rows.length; i++) all &= filter[rows[i] * width + word];
        candidates |= all;
      }
      for (; candidates; candidates &= candidates - 1) {
        visit(word * 32 + 31 - Math.clz32(candidates & -candidates));
      }
    }
  }
}
