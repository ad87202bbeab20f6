import {
  CODE,
  COLON,
  DASH,
  DIGIT,
  HYPHENATED,
  Letters,
  NAME,
  PART,
  POINT,
  SIGN,
  SPACE,
  SYMBOL,
  WORD,
} from './letter';
import { lettersOf } from './letter-buffer';

/** A number of fewer digits is an amount, such as 25, 1/2 or 2-5. A longer one may be a code. */
export const MIN_CODE_DIGITS = 4;
/** So few letters of an alphabet are inside nearly any name. */
const MAX_INITIALS = 2;
/** Latin, Greek, Cyrillic and Armenian come before this. Later scripts join short words to others. */
const END_OF_ALPHABETS = 0x590;
/** After more letters, a hyphen is the middle of a name that is being typed, as in `saint-`. */
const MAX_LETTERS_BEFORE_MINUS = 3;

export function termOf(text: string): Term {
  return new Term(lettersOf(text));
}

/** A query, or one word of it, ready to be compared with text. */
export class Term {
  readonly length: number;
  /** Whether its last word is one letter after a longer word, as in `vit a` but not `u s a`. */
  readonly endsInInitial: boolean;
  readonly #startBits: number;

  constructor(
    readonly letters: Letters,
    /** For each letter, the bits in which the text must agree with it however loose the reading. */
    readonly essential = essentialBits(letters),
  ) {
    this.length = letters.length;
    const last = this.length - 1;
    this.endsInInitial = last > 0 && this.hasInitialsAt(last) && !(letters[last - 1] & SPACE);
    // A text does not show whether its dash is a sign, as that of UTC-05 is.
    this.#startBits = WORD | POINT | (letters[0] & SIGN ? DASH : SIGN);
  }

  /** Makes a query of some of another's words. */
  static join(words: Term[]): Term {
    // A hyphen that joined a word to one that is now gone must not turn into a minus sign.
    const lettersOfWord = ({ letters, essential }: Term) =>
      Array.from(letters, (letter, at) => letter & (essential[at] | ~HYPHENATED));
    const letters = Int32Array.from(words.flatMap(lettersOfWord));
    letters[0] |= NAME;
    return new Term(letters);
  }

  /** Whether any of its letters has the flag. */
  has(flag: number): boolean {
    return this.letters.some((letter) => letter & flag);
  }

  /** Whether a short word begins there beside others, as in `vitamin a`. It must begin one in the text. */
  hasInitialsAt(start: number): boolean {
    const { letters, length } = this;
    if (!(letters[start] & SPACE) || !isAlphabetic(letters[start])) return false;
    const count = endOfWord(letters, start) - start;
    return count <= MAX_INITIALS && count < length;
  }

  /** Whether a letter of the text is the term's letter at `index`, whatever the separators. */
  accepts(index: number, letter: number): boolean {
    return ((letter ^ this.letters[index]) & this.essential[index]) === 0;
  }

  /** Whether the term would begin a word at this letter. `5` begins none in -5 or in .5. */
  beginsWordAt(letter: number): boolean {
    return ((letter ^ (this.letters[0] | WORD)) & this.#startBits) === 0;
  }

  /** Whether the text has the term at `at`, with its dividers and no others. */
  standsAt(text: Letters, at: number, end: number): boolean {
    const { letters, length } = this;
    if (at + length > end || !this.accepts(0, text[at])) return false;
    for (let index = 1; index < length; index++) {
      const bits = this.essential[index] | SPACE;
      if ((text[at + index] ^ letters[index]) & bits) return false;
    }
    return true;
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
    const isTime = (letters[start + 1] & (COLON | POINT)) === COLON;
    const isAmount = end - start < MIN_CODE_DIGITS && (letters[start] & SPACE || isTime);
    for (let at = start + 1; isAmount && at < end; at++) bits[at] |= SPACE | (letters[at] & DASH);
  }
  for (let start = 0; start < letters.length; start = endOfWord(letters, start)) {
    const end = endOfWord(letters, start);
    if (endsInMinus(letters, start, end)) bits[end - 1] |= HYPHENATED;
  }
  return bits;
}

/** Whether a word is followed by a hyphen that joins it to nothing, as in `O-` and `HER2- tumour`. */
function endsInMinus(letters: Letters, start: number, end: number): boolean {
  if (!(letters[end - 1] & HYPHENATED) || !isAlphabetic(letters[start])) return false;
  if (end < letters.length && !(letters[end] & PART)) return false;
  return letters.subarray(start, end).filter(isAlphabetic).length <= MAX_LETTERS_BEFORE_MINUS;
}

export function startOfWord(letters: Letters, at: number): number {
  let start = at;
  while (!(letters[start] & SPACE)) start--;
  return start;
}

/** The next divider of any kind after `start`. */
export function endOfWord(letters: Letters, start: number): number {
  let end = start + 1;
  while (end < letters.length && !(letters[end] & SPACE)) end++;
  return end;
}

export function isAlphabetic(letter: number): boolean {
  return !(letter & (DIGIT | SYMBOL)) && (letter & CODE) < END_OF_ALPHABETS;
}
