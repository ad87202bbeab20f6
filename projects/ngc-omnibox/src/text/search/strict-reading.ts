import {
  CAPITAL,
  CODE,
  DIGIT,
  HYPHENATED,
  Letters,
  NAME,
  PART,
  SPACE,
  WORD,
  endsWord,
  isIdeograph,
} from './letter';
import { cutsDigits } from './numbers';
import {
  Clue,
  FLAW,
  JOINED,
  Mark,
  NO_MATCH,
  PREFIX,
  Passages,
  Reading,
  SUBSTRING,
  UNFINISHED,
  WHOLE,
  WORDS,
  WORD_PREFIX,
  cluesOf,
} from './reading';
import type { Term } from './term';
import { Word, wordsOf } from './word';
import { WordPlaces } from './word-places';

// What divides a match from the text beside it, from the most to the least.
const NAME_EDGE = 0;
const PART_EDGE = 1;
const SPACE_EDGE = 2;
const WORD_EDGE = 3;

// The flaws within `WORDS` and `WORD_PREFIX`. Each leaves room for the edges of the kind before it.
const LATER_IN_NAME = 4;
const REORDERED = 11;
const APART = 12;
const LAST_UNFINISHED = 7;
const SCATTERED = 8;
/** A number that is cut short goes after the whole number, even where that is apart from the words. */
const DIGITS_CUT = 14;

/** So short a word is mostly unfinished: `and` is on its way to Andorra, not Trinidad and Tobago. */
const MAX_SHORT_LENGTH = 4;

/** An ideograph that is further into its word counts as no deeper. */
const MAX_DEPTH = 16;

/** Matches the text that holds every word of the query, best of all side by side and in order. */
export class StrictReading implements Reading {
  readonly typos = 0;
  readonly clues: Clue[];
  readonly #query: Term;
  /** For each letter, the bits in which the text must agree. It may lack a divider, but add none. */
  readonly #compared: Int32Array;
  readonly #firstWord: Word;
  readonly #lastWord: Word;
  readonly #refusesTails: boolean;
  readonly #isOneWord: boolean;
  readonly #places: WordPlaces;
  /** The first key is never taken for a whole word, or `d` would put Washington, D.C. before Delhi. */
  readonly #isFirstKey: boolean;
  readonly #isShort: boolean;
  /** No later place in a name is better than one of this cost. */
  readonly #unbeatable: number;
  /** Only a long text needs these. */
  #steps: Int32Array | undefined;

  constructor(query: Term, { allowsTails = false } = {}) {
    this.clues = cluesOf(query);
    this.#query = query;
    const words = wordsOf(query);
    this.#compared = query.essential.map((bits, at) => bits | (~query.letters[at] & SPACE));
    this.#compared[0] = words[0].essential[0];
    this.#firstWord = words[0];
    this.#lastWord = words[words.length - 1];
    this.#places = new WordPlaces(words, { allowsTails });
    this.#isOneWord = words.length === 1;
    const isPlainWord = this.#isOneWord && !query.has(DIGIT);
    this.#isFirstKey = isPlainWord && query.length === 1;
    this.#refusesTails = !allowsTails && !this.#isFirstKey;
    this.#isShort = isPlainWord && query.length <= MAX_SHORT_LENGTH;
    this.#unbeatable = this.#isFirstKey
      ? WORD_PREFIX + LAST_UNFINISHED * FLAW
      : WORDS + WORD_EDGE * FLAW;
  }

  cost(text: Letters, start: number, end: number, passages?: Passages): number {
    const phrase = this.#costOfPhrase(text, start, end, passages);
    if (this.#isOneWord || phrase < PREFIX) return phrase;
    return Math.min(phrase, this.#costOfWords(text, start, end, phrase, passages));
  }

  mark(name: Letters, mark: Mark): void {
    const { length } = this.#query;
    const best = this.cost(name, 0, name.length);
    let isFound = false;
    for (let at = 0; at + length <= name.length; at++) {
      if (this.#costAt(name, at, 0, name.length) > best) continue;
      mark(at, at + length);
      isFound = true;
      at += length - 1;
    }
    if (!isFound) this.#places.mark(mark);
  }

  /** The cost of the best place that has the query's letters side by side. */
  #costOfPhrase(text: Letters, start: number, end: number, passages?: Passages): number {
    const { letters, length } = this.#query;
    const first = letters[0];
    // Testing two letters at once spares most calls, and the last is the least tied to the first.
    const last = letters[length - 1];
    const stop = end - length + 1;
    let best = NO_MATCH;
    for (let at = start; at < stop; at += passages ? this.#stepAt(text, at) : 1) {
      if (passages && (at = passages.from(this, at, stop)) >= stop) break;
      const letter = text[at];
      if (((letter ^ first) | (text[at + length - 1] ^ last)) & CODE) continue;
      // The first keys match much of a list, and mostly inside words.
      if (best <= SUBSTRING && !(letter & WORD)) continue;
      const cost = this.#costAt(text, at, start, end);
      if (cost <= this.#unbeatable) return cost;
      if (cost < best) best = cost;
    }
    return best;
  }

  /** Moves on until the letter under the query's last could be one of its own, as in Horspool's search. */
  #stepAt(text: Letters, at: number): number {
    const { letters, length } = this.#query;
    this.#steps ??= stepsFor(letters);
    return this.#steps[text[at + length - 1] & 255];
  }

  /** The cost of the query's words wherever they stand, if that may beat the cost of the phrase. */
  #costOfWords(
    text: Letters,
    start: number,
    end: number,
    phrase: number,
    passages?: Passages,
  ): number {
    const scattered = WORD_PREFIX + SCATTERED * FLAW;
    const spare = end - start - this.#query.length;
    if (spare < 0) return NO_MATCH;
    // Most keystrokes match the start of a name, which only a label can beat.
    if (spare && phrase < scattered && !passages && !this.#hasLabel(text, start, end))
      return NO_MATCH;
    const places = this.#places;
    if (!places.findIn(text, start, end, passages)) return NO_MATCH;
    const last = places.all[places.all.length - 1];
    if (places.isInside) return this.#costInside(text, last.start);
    if (!spare) return WORDS + REORDERED * FLAW;
    const flaws = places.flaws(text, end);
    const isMeant =
      flaws < UNFINISHED &&
      last.start > places.all[0].start &&
      this.#isLabelAt(text, last.start, end);
    return flaws + (isMeant ? WORDS + APART * FLAW : scattered);
  }

  #hasLabel(text: Letters, start: number, end: number): boolean {
    for (let at = start + 1; at < end; at++) {
      if (text[at] & WORD && this.#isLabelAt(text, at, end)) return true;
    }
    return false;
  }

  /** Whether a short last word is meant by itself, as the S of Polo shirt S is, and not as a start. */
  #isLabelAt(text: Letters, at: number, end: number): boolean {
    const word = this.#lastWord;
    const after = at + word.length;
    if (word.length > MAX_SHORT_LENGTH || !word.standsAt(text, at, end)) return false;
    const isSetOff = (text[after - 1] & CAPITAL) !== 0 || edgeAt(text, after, end) <= PART_EDGE;
    return isSetOff && endsWord(text, after, end);
  }

  #costAt(text: Letters, at: number, start: number, end: number): number {
    const { letters, length } = this.#query;
    const compared = this.#compared;
    let joins = 0;
    for (let index = 0; index < length; index++) {
      const letter = text[at + index];
      if ((letter ^ letters[index]) & compared[index]) return NO_MATCH;
      if (letters[index] & SPACE && !(letter & WORD)) joins++;
    }
    const after = at + length;
    const isWhole = at === start && after === end;
    // `vit a` is not the start of Vitamin C.
    if (joins && !isWhole && this.#query.endsInInitial && !(text[after - 1] & WORD))
      return NO_MATCH;
    const first = this.#firstWord;
    if (this.#refusesTails && !(text[at] & SPACE) && first.isTail(text, at, at + first.length, end))
      return NO_MATCH;
    if (!this.#query.beginsWordAt(text[at])) return this.#costInside(text, at);
    if (isWhole) return joins ? JOINED : WHOLE;
    if (joins || first.beginsInFraction(text, at)) return SUBSTRING;
    const isFinished =
      !this.#isFirstKey &&
      endsWord(text, after, end) &&
      !this.#lastWord.stopsInFraction(text, after);
    if (isFinished) return this.#costOfWholeWords(text, at, start, end);
    const unfinished = at === start ? PREFIX : WORD_PREFIX + LAST_UNFINISHED * FLAW;
    if (!cutsDigits(text, after, end)) return unfinished;
    if (this.#isOneWord) return unfinished + FLAW;
    return WORD_PREFIX + (at === start ? DIGITS_CUT : DIGITS_CUT + 1) * FLAW;
  }

  /**
   * Ideographs do not show where a word begins. The fewer there are before the match, the likelier
   * it is a whole one, as 南区 is in 横浜市南区 and not in 横浜市港南区.
   */
  #costInside(text: Letters, at: number): number {
    if (this.#isFirstKey || !isIdeograph(text[at])) return SUBSTRING;
    let depth = 0;
    while (depth < MAX_DEPTH && !(text[at - depth] & WORD)) depth++;
    return SUBSTRING + depth * FLAW;
  }

  #costOfWholeWords(text: Letters, at: number, start: number, end: number): number {
    const after = at + this.#query.length;
    const behind = edgeAt(text, after, end);
    if (at === start) return WORDS + behind * FLAW;
    // The 30 of 9:30 is only a piece of its number.
    const followsNumber = text[at - 1] & text[at] & DIGIT && !(text[at] & (NAME | PART));
    // Nor is the Large of XX-Large a word by itself.
    const followsPrefix =
      text[at - 1] & HYPHENATED &&
      (text[at - 1] | text[at - 2]) & SPACE &&
      !(text[at] & (NAME | PART | DIGIT));
    const before = followsNumber || followsPrefix ? WORD_EDGE : edgeAt(text, at, end);
    const isMeant = !this.#isShort || standsOut(text[after - 1], before, behind);
    return (isMeant ? WORDS + LATER_IN_NAME * FLAW : WORD_PREFIX) + (before + behind) * FLAW;
  }
}

/** By a letter's last byte, how far from the end of the query it last stands, the end itself apart. */
function stepsFor(letters: Letters): Int32Array {
  const steps = new Int32Array(256).fill(letters.length);
  letters.subarray(0, -1).forEach((letter, at) => (steps[letter & 255] = letters.length - 1 - at));
  return steps;
}

function edgeAt(text: Letters, at: number, end: number): number {
  const letter = at < end ? text[at] : NAME;
  if (letter & NAME) return NAME_EDGE;
  if (letter & PART) return PART_EDGE;
  return letter & SPACE ? SPACE_EDGE : WORD_EDGE;
}

/** Whether a word is a part of its name by itself, or a code in capitals at one end of a part. */
function standsOut(lastLetter: number, before: number, behind: number): boolean {
  const edge = lastLetter & CAPITAL ? Math.min(before, behind) : Math.max(before, behind);
  return edge <= PART_EDGE;
}
