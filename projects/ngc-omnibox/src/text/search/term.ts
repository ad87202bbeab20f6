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
  isInShortCode,
  isSign,
} from './letter';
import { lettersOf } from './letter-buffer';
import { beginsNumber, endsNumber } from './numbers';

/** A number of fewer digits is an amount, such as 25, 1/2 or 2-5. A longer one may be a code. */
const MIN_CODE_DIGITS = 4;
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
    /** Whether it is a word of a query that is followed by another, other than a number. */
    readonly isFinished = false,
    /** Whether it is a word of a query that begins with a quantity. */
    readonly isQuantity = false,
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

  words(): Term[] {
    const { letters, length } = this;
    const words: Term[] = [];
    for (let start = 0, end = 1; start < length; end++) {
      if (end < length && !dividesWords(letters[end])) continue;
      const essential = this.essential.slice(start, end);
      // A word may stand anywhere, so only a mark that was typed before it is asked of the text.
      essential[0] &= CODE | HYPHENATED | WORD | (letters[start] & (POINT | DASH));
      // The B+ in AB+ is another blood group.
      const isSigned = isSign(letters[end - 1]) || essential[end - start - 1] & HYPHENATED;
      if (this.hasInitialsAt(start) || (isSigned && isAlphabetic(letters[start]))) {
        essential[0] |= WORD;
      }
      const isFinished = end < length && !(letters[end] & DIGIT);
      const isQuantity = beginsQuantity(letters, start, end);
      if (isQuantity) essential[0] |= POINT;
      words.push(new Term(letters.slice(start, end), essential, isFinished, isQuantity));
      start = end;
    }
    return words;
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

  /** Whether the term may start at `at`. A quantity is not the end of a longer number. */
  mayBeginAt(text: Letters, at: number): boolean {
    return !this.isQuantity || beginsNumber(text, at);
  }

  /**
   * Whether the term may stop before `after`. A finished number is not the start of a longer one. A
   * finished letter may be the initial of a name, but not half of a code, as A would be of AB.
   */
  mayEndAt(text: Letters, after: number, end: number): boolean {
    if (!this.isFinished || after === end || text[after] & WORD) return true;
    if (this.letters[this.length - 1] & DIGIT) return endsNumber(text, after, end, this.has(POINT));
    return this.length > 1 || !isInShortCode(text, after, end);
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
    const isAmount = end - start < MIN_CODE_DIGITS && letters[start] & SPACE;
    for (let at = start + 1; isAmount && at < end; at++) bits[at] |= SPACE | (letters[at] & DASH);
  }
  for (let start = 0; start < letters.length; start = endOfWord(letters, start)) {
    const end = endOfWord(letters, start);
    if (endsInMinus(letters, start, end)) bits[end - 1] |= HYPHENATED;
  }
  return bits;
}

/**
 * Whether a word of a query begins with a number that must begin one in the text too, as those of
 * `.5`, `5 mg`, `5mg` and `aspirin 5` must. Other digits may be the end of a code.
 */
function beginsQuantity(letters: Letters, start: number, end: number): boolean {
  if (!(letters[start] & DIGIT)) return false;
  if (letters[start] & POINT) return true;
  let after = start + 1;
  while (after < end && letters[after] & DIGIT) after++;
  if (after < end) return !letters.subarray(after, end).some((letter) => letter & DIGIT);
  if (end < letters.length) return !(letters[end] & DIGIT);
  return start > 0 && !(letters[start - 1] & DIGIT) && end - start < MIN_CODE_DIGITS;
}

/** Whether a word is followed by a hyphen that joins it to nothing, as in `O-` and `HER2- tumour`. */
function endsInMinus(letters: Letters, start: number, end: number): boolean {
  if (!(letters[end - 1] & HYPHENATED) || !isAlphabetic(letters[start])) return false;
  if (end < letters.length && !(letters[end] & PART)) return false;
  return letters.subarray(start, end).filter(isAlphabetic).length <= MAX_LETTERS_BEFORE_MINUS;
}

/** A number stays with what a dash or a colon joins it to, so 2024-03-01 and utc-5 are one word each. */
function dividesWords(letter: number): boolean {
  const isJoined = (letter & (DASH | SIGN | PART)) === DASH || letter & COLON;
  return (letter & SPACE) !== 0 && !isJoined;
}

/** The next divider of any kind after `start`. */
export function endOfWord(letters: Letters, start: number): number {
  let end = start + 1;
  while (end < letters.length && !(letters[end] & SPACE)) end++;
  return end;
}

function isAlphabetic(letter: number): boolean {
  return !(letter & (DIGIT | SYMBOL)) && (letter & CODE) < END_OF_ALPHABETS;
}

/** A query whose quantities are read as the ends of codes, as the 234 of `inv 234` is for INV-10234. */
export class CodeEnds extends Term {
  override words(): Term[] {
    return super.words().map((word) => new Term(word.letters, word.essential, word.isFinished));
  }
}
