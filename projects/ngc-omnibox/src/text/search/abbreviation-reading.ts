import {
  CODE,
  COLON,
  DASH,
  DIGIT,
  Letters,
  NAME,
  SPACE,
  SYMBOL,
  WORD,
  continuesNumber,
  followsDigitOfCode,
  hasSameCode,
  isInCode,
  isInShortCode,
  oneOf,
} from './letter';
import {
  ABBREVIATION,
  CONTRACTION,
  Clue,
  FLAW,
  INITIALS,
  Mark,
  NO_MATCH,
  Reading,
  cluesOf,
} from './reading';
import { Term, startOfWord } from './term';
import { MAX_UNIT_LENGTH } from './word';

/** The work is the product of the two lengths, so the rest of a long name is not read. */
const MAX_NAME_LENGTH = 128;
/** With fewer letters, nearly every word would be a contraction. */
const MIN_CONTRACTION_LENGTH = 3;

// The flaws of a match.
const WORD_AFTER = 1;
const WORD_SKIPPED = 2;
const GAP_IN_WORD = 256;
const IMPOSSIBLE = 0x10_0000;

const isVowel = /* @__PURE__ */ oneOf('aeiou');

/**
 * Matches the starts of a name's words in their order, as `nyc` and `safprorea` do. Between two
 * consonants of the query, letters of a word may be left out as well, as in `btn`.
 */
export class AbbreviationReading implements Reading {
  readonly typos = 0;
  readonly skipsLetters = true;
  readonly clues: Clue[];
  readonly #query: Term;
  readonly #mayFollowGap: boolean[];
  /** Cell `index * MAX_NAME_LENGTH + column` has the least flaws with that letter in that place. */
  readonly #flaws: Int32Array;
  /** For each cell, the column of the letter before. */
  readonly #from: Uint8Array;
  #lastColumn = 0;

  constructor(query: Term) {
    const { letters, length } = query;
    const isConsonant = (letter: number) => !(letter & (DIGIT | SYMBOL)) && !isVowel(letter);
    this.#query = query;
    this.#mayFollowGap = Array.from(letters, (letter, at) => {
      if (length < MIN_CONTRACTION_LENGTH || letter & SPACE) return false;
      // Two letters are a word of their own, and so is one that begins with a double: XL, XXL.
      const word = startOfWord(letters, at);
      if (query.hasInitialsAt(word) || hasSameCode(letters[word], letters[word + 1])) return false;
      // A unit is never shortened: 25mg is not 25 mcg.
      const before = letters.subarray(Math.max(at - MAX_UNIT_LENGTH, 0), at);
      if (before.some((each) => each & DIGIT)) return false;
      return isConsonant(letter) && isConsonant(letters[at - 1]);
    });
    this.clues = cluesOf(query).map((clue, at) => {
      const isPlaceKnown = clue.after !== undefined || (letters[at] & SPACE) !== 0;
      return isPlaceKnown && !this.#mayFollowGap[at]
        ? { ...clue, beginsWord: true }
        : { code: clue.code };
    });
    this.#flaws = new Int32Array(length * MAX_NAME_LENGTH);
    this.#from = new Uint8Array(length * MAX_NAME_LENGTH);
  }

  cost(text: Letters, start: number, end: number): number {
    const columns = Math.min(end - start, MAX_NAME_LENGTH);
    if (!this.#hasLettersInOrder(text, start, start + columns)) return NO_MATCH;
    for (let index = 0; index < this.#query.length; index++) {
      if (!this.#fillRow(index, text, start, columns)) return NO_MATCH;
    }

    const lastRow = (this.#query.length - 1) * MAX_NAME_LENGTH;
    let best = IMPOSSIBLE;
    let words = 0;
    for (let column = columns - 1; column >= 0; column--) {
      const flaws = this.#flaws[lastRow + column] + words * WORD_AFTER;
      if (flaws <= best) {
        best = flaws;
        this.#lastColumn = column;
      }
      if (beginsWord(text[start + column])) words++;
    }
    if (best === 0 && words === this.#query.length) return INITIALS;
    if (best < GAP_IN_WORD) return ABBREVIATION + best * FLAW;
    return CONTRACTION + Math.min(best, 16 * GAP_IN_WORD) * FLAW;
  }

  mark(name: Letters, mark: Mark): void {
    this.cost(name, 0, name.length);
    const columns: number[] = [];
    for (let index = this.#query.length - 1, column = this.#lastColumn; index >= 0; index--) {
      columns.unshift(column);
      column = this.#from[index * MAX_NAME_LENGTH + column];
    }
    for (const column of columns) mark(column, column + 1);
  }

  /** A quick test that most names fail. The letters must all be in the first name of the text. */
  #hasLettersInOrder(text: Letters, start: number, end: number): boolean {
    const query = this.#query;
    let index = 0;
    for (let at = start; at < end && index < query.length; at++) {
      if (at > start && text[at] & NAME) return false;
      if ((text[at] ^ query.letters[index]) & CODE) continue;
      if (index || text[at] & WORD) index++;
    }
    return index === query.length;
  }

  /** Tells whether the letter at `index` has any place. */
  #fillRow(index: number, text: Letters, start: number, columns: number): boolean {
    const query = this.#query;
    const typed = query.letters[index];
    const end = start + columns;
    const followsLoneLetter = index > 0 && typed & query.letters[index - 1] & SPACE;
    const row = index * MAX_NAME_LENGTH;
    const rowBefore = row - MAX_NAME_LENGTH;
    // The best place of the letter before: anywhere so far, and within the present word.
    let anywhere = index ? IMPOSSIBLE : 0;
    let anywhereColumn = 0;
    let inWord = IMPOSSIBLE;
    let inWordColumn = 0;
    let adjacent = IMPOSSIBLE;
    let hasPlace = false;
    for (let column = 0; column < columns; column++) {
      const at = start + column;
      const letter = text[at];
      if (letter & WORD) inWord = IMPOSSIBLE;
      let flaws = IMPOSSIBLE;
      let from = column - 1;
      if (query.accepts(index, letter)) {
        const mayBegin = index
          ? letter & WORD && !continuesNumber(typed) && keepsJoin(typed, letter)
          : query.beginsWordAt(letter);
        if (!(typed & SPACE) && !(continuesNumber(typed) && letter & WORD)) flaws = adjacent;
        // A code is never shortened: XL is not 2XL, nor is XXL XXXL.
        if (mayBegin && anywhere < flaws && !(index && followsDigitOfCode(text, at))) {
          [flaws, from] = [anywhere, anywhereColumn];
        }
        if (this.#mayFollowGap[index] && inWord + GAP_IN_WORD < flaws && !isInCode(text, at, end)) {
          [flaws, from] = [inWord + GAP_IN_WORD, inWordColumn];
        }
        hasPlace ||= flaws < IMPOSSIBLE;
      }
      this.#flaws[row + column] = flaws;
      this.#from[row + column] = from;

      if (beginsWord(letter)) anywhere += WORD_SKIPPED;
      adjacent = index ? this.#flaws[rowBefore + column] : IMPOSSIBLE;
      // A number is never shortened: 25mg is not 250 mg.
      if (adjacent >= IMPOSSIBLE || continuesNumber(text[at + 1] ?? 0)) continue;
      // Nor is a code of two capitals: `a negative` is not AB negative.
      const beginsCode = followsLoneLetter && letter & WORD;
      if (beginsCode && isInShortCode(text, at, end)) continue;
      if (adjacent < anywhere) [anywhere, anywhereColumn] = [adjacent, column];
      if (adjacent < inWord) [inWord, inWordColumn] = [adjacent, column];
    }
    return hasPlace;
  }
}

/** utc-1 is not UTC+1, and utc+0 is not in UTC+10:00. */
function keepsJoin(typed: number, letter: number): boolean {
  return !(typed & ~letter & DASH) && !(letter & ~typed & COLON);
}

function beginsWord(letter: number): boolean {
  return (letter & (WORD | SYMBOL)) === WORD;
}
