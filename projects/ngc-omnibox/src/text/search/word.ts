import { continuesFraction } from './fractions';
import {
  CODE,
  COLON,
  DASH,
  DIGIT,
  HYPHENATED,
  Letters,
  PART,
  POINT,
  SIGN,
  SPACE,
  WORD,
  followsDigitOfCode,
  isInCode,
  isInShortCode,
  isSign,
} from './letter';
import { amountBefore, beginsNumber, endsNumber } from './numbers';
import { MIN_CODE_DIGITS, Term, isAlphabetic, startOfWord } from './term';

/** So few letters after a digit are a unit or part of a code, as in `5mcg` and `5 mcg`. */
export const MAX_UNIT_LENGTH = 3;

export function wordsOf(query: Term): Word[] {
  const words: Word[] = [];
  for (let start = 0, end = 1; start < query.length; end++) {
    if (end < query.length && !dividesWords(query.letters[end])) continue;
    words.push(new Word(query, start, end));
    start = end;
  }
  return words;
}

/** One word of a query. Its neighbours decide where in a text it may stand. */
export class Word extends Term {
  /** Whether it is the unit of the number before it. */
  readonly isUnit: boolean;
  /** Whether it is followed by another word, other than a number. */
  readonly #isFinished: boolean;
  readonly #isQuantity: boolean;
  readonly #isAlone: boolean;
  /** The number that was typed for it, as 5 is for the mg of `5 mg`, and 1 for the ml of `5 mg/ml`. */
  readonly #amount: number | undefined;
  /** Whether only a slash in the text shows it to be a second unit. `12a, berlin` has none. */
  readonly #needsSlash: boolean;
  /** Whether it is a number with no other typed directly before it, and the same for after it. */
  readonly #isFirstNumber: boolean;
  readonly #isLastNumber: boolean;

  constructor(query: Term, start: number, end: number) {
    const { letters, length } = query;
    super(letters.slice(start, end), query.essential.slice(start, end));
    this.isUnit = this.length <= MAX_UNIT_LENGTH && (letters[start - 1] & DIGIT) !== 0;
    this.#isFinished = end < length && !(letters[end] & DIGIT);
    this.#isQuantity = beginsQuantity(letters, start, end);
    this.#isAlone = this.length === length;
    if (letters[start] & DIGIT) this.#amount = undefined;
    else if (letters[start] & PART) this.#amount = followsUnit(letters, start) ? 1 : undefined;
    else this.#amount = amountBefore(letters, start);
    this.#needsSlash = (letters[start] & PART) !== 0 && this.length > MAX_UNIT_LENGTH;
    this.#isFirstNumber = (letters[start] & ~letters[start - 1] & DIGIT) !== 0;
    this.#isLastNumber = (letters[end - 1] & ~letters[end] & DIGIT) !== 0;

    const { essential } = this;
    // A word may stand anywhere, so only a mark that was typed before it is asked of the text.
    essential[0] &= CODE | HYPHENATED | WORD | (letters[start] & (POINT | DASH));
    if (this.#isQuantity) essential[0] |= POINT;
    // The B+ in AB+ is another blood group.
    const isSigned = isSign(letters[end - 1]) || essential[this.length - 1] & HYPHENATED;
    if (query.hasInitialsAt(start) || (isSigned && isAlphabetic(letters[start])))
      essential[0] |= WORD;
  }

  /**
   * Whether the word, from `at` up to `after`, is only the tail of something else: of a longer number
   * or code, as in 125 mg and XXXL, or beside other words of a slightly longer word, as in female.
   */
  isTail(text: Letters, at: number, after: number, end: number): boolean {
    if (this.#isQuantity) return !beginsNumber(text, at);
    if (this.length < 2 || (after < end && !(text[after] & WORD))) return false;
    if (!isAlphabetic(text[at])) return false;
    if (text[at] & WORD) return !this.#isAlone && !this.isUnit && followsDigitOfCode(text, at);
    const isNearStart = text[at - 1] & WORD || text[at - 2] & WORD;
    return isNearStart !== 0 && (!this.#isAlone || isInCode(text, at, end));
  }

  /** Whether the text gives it another number at `at` than the query does. */
  hasOtherAmount(text: Letters, at: number): boolean {
    if (this.#amount === undefined) return false;
    if ((amountBefore(text, at) ?? this.#amount) === this.#amount) return false;
    return !this.#needsSlash || (text[startOfWord(text, at - 1)] & DASH) !== 0;
  }

  /** Whether that is so wherever it begins a word of the text, as with `5 mg` in 10 mg/5 ml. */
  hasOnlyOtherAmounts(text: Letters): boolean {
    if (this.#amount === undefined) return false;
    const places = [...text.keys()].filter(
      (at) => text[at] & WORD && this.standsAt(text, at, text.length),
    );
    return places.length > 0 && places.every((at) => this.hasOtherAmount(text, at));
  }

  /** Whether from `at` it lacks the start of a fraction, as `2` does in 1/2 and `1/2` in 1 1/2. */
  beginsInFraction(text: Letters, at: number): boolean {
    return this.#isFirstNumber && continuesFraction(text, at);
  }

  /** Whether up to `after` it lacks the end of a fraction, as `1` does in 1 1/2. */
  stopsInFraction(text: Letters, after: number): boolean {
    return this.#isLastNumber && continuesFraction(text, after);
  }

  /**
   * Whether the word may stop before `after`. A finished number is not the start of a longer one. A
   * finished letter may be the initial of a name, but not half of a code, as A would be of AB.
   */
  mayEndAt(text: Letters, after: number, end: number): boolean {
    if (!this.#isFinished || after === end || text[after] & WORD) return true;
    if (this.letters[this.length - 1] & DIGIT) return endsNumber(text, after, end, this.has(POINT));
    return this.length > 1 || !isInShortCode(text, after, end);
  }
}

/** A number stays with what a dash or a colon joins it to, so 2024-03-01 and utc-5 are one word each. */
function dividesWords(letter: number): boolean {
  const isJoined = (letter & (DASH | SIGN | PART)) === DASH || letter & COLON;
  return (letter & SPACE) !== 0 && !isJoined;
}

/** Whether a number and its unit stand before `start`, as they do before the ml of `5 units/ml`. */
function followsUnit(letters: Letters, start: number): boolean {
  if (!start || letters[start - 1] & DIGIT) return false;
  const unit = startOfWord(letters, start - 1);
  return letters.subarray(Math.max(unit - 1, 0), start).some((letter) => letter & DIGIT);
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
