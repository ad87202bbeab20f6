import { CODE, DASH, DIGIT, Letters, NAME, POINT, SIGN, SPACE, WORD } from './letter';

/** A number of fewer digits is an amount, such as 25, 1/2 or 2-5. A longer one may be a code. */
const MIN_CODE_DIGITS = 4;

/** A query, or one word of it, ready to be compared with text. */
export class Term {
  readonly length: number;
  /** For each letter, the bits in which the text must agree with it however loose the reading. */
  readonly #essential: Int32Array;

  constructor(
    readonly letters: Letters,
    essential = essentialBits(letters),
  ) {
    this.length = letters.length;
    this.#essential = essential;
  }

  /** Its words, without repeats. */
  words(): Term[] {
    const words = new Map<string, Term>();
    for (let start = 0, end = 1; start < this.length; end++) {
      if (end < this.length && !this.#dividesAt(end)) continue;
      const essential = this.#essential.slice(start, end);
      // A word may stand anywhere, so only a mark that was typed before it is asked of the text.
      essential[0] &= CODE | (this.letters[start] & (POINT | DASH));
      const letters = this.letters.slice(start, end);
      const key = letters.map((letter, at) => letter & essential[at]).join();
      if (!words.has(key)) words.set(key, new Term(letters, essential));
      start = end;
    }
    return [...words.values()];
  }

  /** The parts of a date or a range keep their order, so 2024-03-01 is one word. */
  #dividesAt(at: number): boolean {
    const { letters } = this;
    const joinsNumbers = (letters[at] & (DASH | SIGN)) === DASH && letters[at - 1] & DIGIT;
    return (letters[at] & SPACE) !== 0 && !joinsNumbers;
  }

  /** Whether a letter of the text is the term's letter at `index`, whatever the separators. */
  accepts(index: number, letter: number): boolean {
    return ((letter ^ this.letters[index]) & this.#essential[index]) === 0;
  }

  /** Whether the term would begin a word at this letter. `5` begins none in -5 or in .5. */
  beginsWordAt(letter: number): boolean {
    return ((letter ^ (this.letters[0] | WORD)) & (WORD | SIGN | POINT)) === 0;
  }

  /** Whether the text has the term at `at`, with its dividers and no others. */
  standsAt(text: Letters, at: number, end: number): boolean {
    const { letters, length } = this;
    if (at + length > end || !this.accepts(0, text[at])) return false;
    for (let index = 1; index < length; index++) {
      const bits = this.#essential[index] | SPACE;
      if ((text[at + index] ^ letters[index]) & bits) return false;
    }
    return true;
  }

  /** Where the text has the term as it stands, at a word's start if it can, or -1. */
  findIn(text: Letters, start: number, end: number): number {
    const { letters, length } = this;
    const first = letters[0] & CODE;
    // Testing two letters at once spares most calls, and the last is the least tied to the first.
    const last = letters[length - 1] & CODE;
    let found = -1;
    for (let at = start; at + length <= end; at++) {
      if (((text[at] ^ first) | (text[at + length - 1] ^ last)) & CODE) continue;
      const isWord = this.beginsWordAt(text[at]);
      if ((!isWord && found >= 0) || !this.standsAt(text, at, end)) continue;
      if (isWord) return at;
      found = at;
    }
    return found;
  }
}

function essentialBits(letters: Letters): Int32Array {
  const bits = letters.map((letter) => CODE | NAME | POINT | (letter & SIGN ? DASH : 0));
  // A term may begin anywhere in a name, but must not run on into the next.
  if (bits.length) bits[0] &= ~NAME;
  for (let start = 0, end = 1; start < letters.length; start = end++) {
    if (!(letters[start] & DIGIT)) continue;
    while (end < letters.length && letters[end] & DIGIT) end++;
    // The digits of NR96UB follow letters, so they are part of a code however few they are.
    const isAmount = end - start < MIN_CODE_DIGITS && letters[start] & SPACE;
    for (let at = start + 1; isAmount && at < end; at++) bits[at] |= SPACE | (letters[at] & DASH);
  }
  return bits;
}
