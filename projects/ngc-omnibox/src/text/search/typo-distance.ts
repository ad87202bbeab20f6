import {
  CAPITAL,
  CODE,
  DIGIT,
  HYPHENATED,
  Letters,
  MAX_CODE_LENGTH,
  NAME,
  SPACE,
  SYMBOL,
  WORD,
  hasSameCode,
  isIdeograph,
  isInCode,
  isSign,
  oneOf,
} from './letter';
import { Clue, Sought, cluesOf } from './reading';
import { Term, endOfWord, startOfWord } from './term';
import { MAX_UNIT_LENGTH } from './word';

/** A distance counts this for each typo, and adds how unlikely each is, which breaks ties. */
export const ONE_TYPO = 64;
const TOO_FAR = 0x10_0000;

// How unlikely each kind of typo is.
const DOUBLING = 1;
const SWAP = 2;
const MISSING = 3;
const ALIKE = 4;
const EXTRA_VOWEL = 4;
const EXTRA = 5;
const WRONG = 7;
/** People seldom get a word's first letter wrong. */
const AT_START = 2;

/** Nearly everything is one typo away from a shorter word, and `mg` is not a typo for `ml`. */
export const MIN_WORD_LENGTH = 3;

/** A match that stops this soon after a divider which was not typed has met that word by chance. */
const MAX_STUB_LENGTH = 2;

/** Latin letters that spell like sounds. */
const SOUNDS = ['aeiouy', 'ckq', 'csz', 'gj', 'ijy', 'mn', 'dt', 'bp', 'fvw', 'bv'];
const isVowel = /* @__PURE__ */ oneOf('aeiouy');
const isRomanDigit = /* @__PURE__ */ oneOf('ivx');

/** Measures wrong, missing, extra and swapped letters between a term and the start of some text. */
export class TypoDistance implements Sought {
  readonly clues: Clue[];
  /** Where the last match that `measure` found ends. */
  matchEnd = 0;
  /** The letters in which no typo is forgiven: digits, signs, and those of units and short words. */
  readonly #isFixed: boolean[];
  /** The letters that must begin a word of the text. */
  readonly #isInitial: boolean[];
  /** The letters that make another word whenever they change. */
  readonly #isTelling: boolean[];
  /** For each letter, the length of its word. */
  readonly #wordLengths: number[];
  /** For each letter, the codes of those that sound like it. */
  readonly #alike: Set<number>[];
  /** Cell `row * width + column` is the distance of that many letters of the term and the text. */
  readonly #table: Int32Array;
  readonly #width: number;

  constructor(
    readonly term: Term,
    readonly typos: number,
  ) {
    const { letters, length } = term;
    this.clues = cluesOf(term);
    this.clues[0].beginsWord = true;
    this.#isFixed = Array.from(letters, (_, at) => isFixed(term, at));
    this.#isInitial = Array.from(letters, (_, at) => term.hasInitialsAt(at));
    this.#isTelling = Array.from(letters, (each, at) => isIdeograph(each) || isInSuffix(term, at));
    this.#wordLengths = Array.from(
      letters,
      (_, at) => endOfWord(letters, at) - startOfWord(letters, at),
    );
    this.#alike = Array.from(letters, soundsLike);
    this.#width = length + typos + 1;
    this.#table = new Int32Array((length + 1) * this.#width).fill(TOO_FAR);
  }

  /** The distance to the nearest run of text from `start`, or -1 if that takes too many typos. */
  measure(text: Letters, start: number, end: number): number {
    const maxTypos = this.typos;
    if (!this.#mayBeNear(text, 0, start, end, maxTypos)) return -1;
    const limit = (maxTypos + 1) * ONE_TYPO;
    const longest = Math.min(end - start, this.#width - 1);
    let columns = 1;
    while (columns < longest && !(text[start + columns] & NAME)) columns++;
    if (this.term.length - maxTypos > columns) return -1;

    // A cell that is further from the diagonal than `maxTypos` is too far, and is never written.
    for (let row = 0, nearestBefore = 0; row <= this.term.length; row++) {
      let nearest = TOO_FAR;
      const last = Math.min(columns, row + maxTypos);
      for (let column = Math.max(0, row - maxTypos); column <= last; column++) {
        const distance = row || column ? this.#cell(text, start, end, row, column) : 0;
        this.#table[row * this.#width + column] = distance;
        nearest = Math.min(nearest, distance);
      }
      // A swap leaps over a row.
      if (nearest >= limit && nearestBefore + ONE_TYPO >= limit) return -1;
      nearestBefore = nearest;
    }
    return this.#chooseEnd(text, start, end, columns);
  }

  /** A quick test that most text fails. It allows every typo, and weighs none. */
  #mayBeNear(text: Letters, from: number, start: number, end: number, typos: number): boolean {
    const { letters, length } = this.term;
    let index = from;
    let at = start;
    while (index < length && at < end && hasSameCode(letters[index], text[at])) {
      index++;
      at++;
    }
    if (length - index <= typos) return true;
    if (!typos || at >= end) return false;
    const isSwap =
      at + 1 < end &&
      hasSameCode(letters[index], text[at + 1]) &&
      hasSameCode(letters[index + 1], text[at]);
    return (
      this.#mayBeNear(text, index + 1, at + 1, end, typos - 1) ||
      this.#mayBeNear(text, index + 1, at, end, typos - 1) ||
      this.#mayBeNear(text, index, at + 1, end, typos - 1) ||
      (isSwap && this.#mayBeNear(text, index + 2, at + 2, end, typos - 1))
    );
  }

  /** A typo that makes another word counts twice. */
  #cell(text: Letters, start: number, end: number, row: number, column: number): number {
    const term = this.term;
    const table = this.#table;
    const width = this.#width;
    const here = row * width + column;
    const index = row - 1;
    const at = start + column - 1;
    const typo = row <= 1 && column <= 1 ? ONE_TYPO + AT_START : ONE_TYPO;
    const mayChangeTyped = row > 0 && !this.#isFixed[index];
    const mayChangeText = column > 0 && !(text[at] & DIGIT) && !isSign(text[at]);

    let best = TOO_FAR;
    if (row && column && this.#isSame(index, text[at])) {
      best = table[here - width - 1];
    } else if (mayChangeTyped && mayChangeText) {
      const wrong = this.#alike[index].has(text[at] & CODE) ? ALIKE : WRONG;
      const isOtherWord = this.#isTelling[index] || this.#changesCode(index, text, at, end);
      best = table[here - width - 1] + typo + wrong + (isOtherWord ? ONE_TYPO : 0);
      if (row > 1 && column > 1 && this.#isSwap(index, text, at)) {
        best = Math.min(best, table[here - 2 * width - 2] + ONE_TYPO + SWAP);
      }
    }
    if (mayChangeTyped) {
      const extra = isVowel(term.letters[index]) ? EXTRA_VOWEL : EXTRA;
      const isDoubled = row > 1 && hasSameCode(term.letters[index], term.letters[index - 1]);
      const isOtherWord =
        this.#isTelling[index] || this.#lengthensCode(index, text, at, start, end);
      const weight = (isDoubled ? DOUBLING : extra) + (isOtherWord ? ONE_TYPO : 0);
      best = Math.min(best, table[here - width] + typo + weight);
    }
    if (mayChangeText && this.#mayInsertAt(row, text[at])) {
      const isDoubled = column > 1 && hasSameCode(text[at], text[at - 1]);
      const beside = text[at] & SPACE ? row : Math.max(index, 0);
      const isOtherWord = isIdeograph(text[at]) || this.#changesCode(beside, text, at, end);
      const weight = (isDoubled ? DOUBLING : MISSING) + (isOtherWord ? ONE_TYPO : 0);
      best = Math.min(best, table[here - 1] + typo + weight);
    }
    return best;
  }

  /** Whether a letter too many, after the text's at `at`, makes another code, as XXL is beside XL. */
  #lengthensCode(index: number, text: Letters, at: number, start: number, end: number): boolean {
    const beside = at < start || this.term.letters[index] & SPACE ? at + 1 : at;
    return this.#wordLengths[index] <= MAX_CODE_LENGTH && isInCode(text, beside, end);
  }

  /** Whether a wrong or missing letter at `at` makes another code: HIV for HPV, or XXL for XXXL. */
  #changesCode(index: number, text: Letters, at: number, end: number): boolean {
    return this.#wordLengths[index] <= MIN_WORD_LENGTH && isInCode(text, at, end);
  }

  /** After a typo, any letter of the term may meet the first of the name, and its first any other. */
  #isSame(index: number, letter: number): boolean {
    if (this.#isInitial[index] && !(letter & WORD)) return false;
    return this.term.accepts(index, (letter & ~NAME) | WORD);
  }

  #isSwap(index: number, text: Letters, at: number): boolean {
    if (this.#isFixed[index - 1]) return false;
    return this.#isSame(index, text[at - 1]) && this.#isSame(index - 1, text[at]);
  }

  /** A letter may be missing only beside one that may itself be mistyped. */
  #mayInsertAt(index: number, letter: number): boolean {
    // `vitamin d` has not just left out the C of Vitamin C drops.
    if (this.#isInitial[index] && letter & WORD) return false;
    if (index > 0 && !this.#isFixed[index - 1]) return true;
    // Nor has `a negative` left out the B of AB negative.
    if (index > 0 && this.term.letters[index] & SPACE && !(letter & WORD)) return false;
    return index < this.term.length && !this.#isFixed[index];
  }

  /** Of the ends with the fewest typos, the name's own is best, and then that of a word. */
  #chooseEnd(text: Letters, start: number, end: number, columns: number): number {
    const rows = this.term.length;
    let best = -1;
    let bestOrder = Infinity;
    for (let column = Math.max(1, rows - this.typos); column <= columns; column++) {
      const distance = this.#table[rows * this.#width + column];
      const typos = typosIn(distance);
      const after = start + column;
      const rest = after === end ? 0 : text[after] & WORD ? 1 : 2;
      const order = (typos * 3 + rest) * ONE_TYPO + (distance % ONE_TYPO);
      if (typos > this.typos || order > bestOrder) continue;
      if (rest === 2 && this.#endsInStub(text, start, after)) continue;
      best = distance;
      bestOrder = order;
      this.matchEnd = after;
    }
    return best;
  }

  /** `tomatoes` is not "Tomato s" with a letter too many. */
  #endsInStub(text: Letters, start: number, after: number): boolean {
    const { letters, length } = this.term;
    if (letters[length - 1] & DIGIT) return false;
    const typedLength = length - startOfWord(letters, length - 1);
    for (let at = after - 1; at > start && after - at <= MAX_STUB_LENGTH; at--) {
      if (text[at] & SPACE) return typedLength > MAX_STUB_LENGTH + 1;
    }
    return false;
  }
}

export function typosIn(distance: number): number {
  return Math.floor(distance / ONE_TYPO);
}

/** Whether the letter is in a short word that a full stop or a symbol joins on, as in `index.js`. */
function isInSuffix({ letters, length }: Term, at: number): boolean {
  let start = at;
  while (!(letters[start] & WORD)) start--;
  let end = at + 1;
  while (end < length && !(letters[end] & WORD)) end++;
  if (end - start >= MIN_WORD_LENGTH || letters[start] & (SPACE | SYMBOL)) return false;
  // Neither a change of case nor a digit sets off a suffix, so GPLv2 has none.
  const isChangeOfCase = letters[start] & ~(letters[start - 1] & letters[end - 1]) & CAPITAL;
  return !isChangeOfCase && (letters[end] & (DIGIT | SPACE)) !== DIGIT;
}

function isFixed(term: Term, at: number): boolean {
  const { letters } = term;
  const hasMinus = term.essential[at] & HYPHENATED;
  if (letters[at] & DIGIT || isSign(letters[at]) || hasMinus) return true;
  const start = startOfWord(letters, at);
  const end = endOfWord(letters, start);
  if (end - start < MIN_WORD_LENGTH || letters.subarray(start, end).every(isRomanDigit))
    return true;

  let digitBefore = at;
  // The digit may also end the word before.
  const earliest = Math.max(start - 1, 0);
  while (digitBefore >= earliest && !(letters[digitBefore] & DIGIT)) digitBefore--;
  let runEnd = at;
  while (runEnd < end && !(letters[runEnd] & DIGIT)) runEnd++;
  return digitBefore >= earliest && runEnd - digitBefore - 1 <= MAX_UNIT_LENGTH;
}

function soundsLike(letter: number): Set<number> {
  const character = String.fromCodePoint(letter & CODE);
  const alike = SOUNDS.filter((sound) => sound.includes(character)).join('');
  return new Set(Array.from(alike, (each) => each.charCodeAt(0)));
}
