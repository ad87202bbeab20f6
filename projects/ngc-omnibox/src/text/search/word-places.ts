import { CODE, DIGIT, Letters, NAME, PART, SPACE, endsWord } from './letter';
import { FLAW, MAX_SHORT_TEXT, Mark, Passages, Sought, UNFINISHED, cluesOf } from './reading';
import type { Term } from './term';
import type { Word } from './word';

// How well a word of the query fits its place.
const WHOLE_WORD = 0;
const WORD_START = 1;
const INSIDE = 2;
const ABSENT = 3;

// The flaws of the places taken together.
const OUT_OF_ORDER = 1;
const WORDS_AFTER = 1;
const WORDS_BETWEEN = 2;
/** The word is the start of a code, as D is of D3. */
const DIGIT_AFTER = 1;
/** The word was typed as the start of a part, as in `src/button`, and is none in src/icon-button. */
const WITHIN_PART = 2;
/** The word is a number, and another is nearer to the word before it. */
const NUMBER_BETWEEN = 2;

/** Once found, the words look this many letters further for better places, all of them together. */
const LOOK_AHEAD = 4096;

/** More words were pasted, so a long text must have them side by side. */
const MAX_WORDS_IN_LONG_TEXT = 12;

/** How a reading compares its words with the text. By default they must be there as they stand. */
interface Comparison {
  cluesOf(word: Term): Sought['clues'];
  /** The end of the word if it begins at `at`, or -1. */
  follow(word: Term, text: Letters, at: number, end: number): number;
  mayLack(word: Word): boolean;
  allowsTails: boolean;
}

const AS_IT_STANDS: Comparison = {
  cluesOf,
  follow: (word, text, at, end) => (word.standsAt(text, at, end) ? at + word.length : -1),
  mayLack: () => false,
  allowsTails: false,
};

/** A word of the query, and the letters that it has been given. */
export interface Place extends Sought {
  readonly word: Word;
  start: number;
  /** It is 0 while the word has no place. */
  end: number;
}

/** Gives each word of a query letters of its own in a text, as a whole word where it can. */
export class WordPlaces {
  /** In the query's order. */
  readonly all: Place[];
  /** Whether some word was found only inside another, or after another number than was typed. */
  isInside = false;
  /** A longer word chooses first, since a shorter one may fit the same place. */
  readonly #longestFirst: Place[];
  readonly #comparison: Comparison;
  readonly #lookAhead: number;
  /** The word that the last text lacked. */
  #lacked: Place | undefined;

  constructor(words: readonly Word[], comparison?: Partial<Comparison>) {
    this.#comparison = { ...AS_IT_STANDS, ...comparison };
    const { cluesOf } = this.#comparison;
    this.all = words.map((word) => ({ word, clues: cluesOf(word), typos: 0, start: 0, end: 0 }));
    this.#longestFirst = [...this.all].sort((a, b) => b.word.length - a.word.length);
    this.#lookAhead = Math.ceil(LOOK_AHEAD / words.length);
  }

  /** Forgets the last text, and tells whether this one has every word that it may not lack. */
  findIn(text: Letters, start: number, end: number, passages?: Passages): boolean {
    const mostWords = end - start > MAX_SHORT_TEXT ? MAX_WORDS_IN_LONG_TEXT : end - start;
    if (this.all.length > mostWords) return false;
    for (const place of this.all) place.end = 0;
    this.isInside = false;
    // A long text has most words, so the one that was rare before is the quickest to rule it out.
    if (passages && this.#lacked) {
      if (this.#find(this.#lacked, text, start, end, passages) === ABSENT) return false;
      this.#lacked.end = 0;
    }
    for (const place of this.#longestFirst) {
      const fit = this.#find(place, text, start, end, passages);
      if (fit === INSIDE) this.isInside = true;
      if (fit !== ABSENT || this.#comparison.mayLack(place.word)) continue;
      this.#lacked = place;
      return false;
    }
    return true;
  }

  /** Whether no word has any of these letters. */
  isFree(start: number, end: number): boolean {
    for (const place of this.all) {
      if (start < place.end && end > place.start) return false;
    }
    return true;
  }

  /** Nothing for whole words that stand side by side, in order, at the end of the text. */
  flaws(text: Letters, end: number): number {
    let flaws = 0;
    let isInOrder = true;
    let first = end;
    let last = 0;
    let letters = 0;
    let joined = 0;
    let misplaced = 0;
    for (const place of this.all) {
      if (fitOf(place.word, text, place.start, place.end, end) !== WHOLE_WORD) flaws += UNFINISHED;
      else if (place.end < end && (text[place.end] & (DIGIT | SPACE)) === DIGIT) joined++;
      if (place.start < last) isInOrder = false;
      const typed = place.word.letters[0];
      if (typed & PART && !(text[place.start] & (PART | NAME))) misplaced = WITHIN_PART;
      else if (typed & DIGIT && last && hasNumber(text, last, place.start))
        misplaced = NUMBER_BETWEEN;
      first = Math.min(first, place.start);
      last = Math.max(last, place.end);
      letters += place.end - place.start;
    }
    // While a word is unfinished, nobody knows whether the query will go on to the end of the name.
    if (!flaws && last < end) flaws += WORDS_AFTER * FLAW;
    if (joined) flaws += DIGIT_AFTER * FLAW;
    if (letters < last - first) flaws += (WORDS_BETWEEN + misplaced) * FLAW;
    return isInOrder ? flaws : flaws + OUT_OF_ORDER * FLAW;
  }

  mark(mark: Mark): void {
    for (const { start, end } of this.all) mark(start, end);
  }

  /** Gives a word the first of its best free places, and tells how well that fits. */
  #find(place: Place, text: Letters, start: number, end: number, passages?: Passages): number {
    const { word } = place;
    const first = word.letters[0];
    let best = ABSENT;
    let bestStart = 0;
    let bestEnd = 0;
    let limit = end;
    for (let at = start; at < limit; at++) {
      if (passages && (at = passages.from(place, at, limit)) >= limit) break;
      if ((text[at] ^ first) & CODE || !word.accepts(0, text[at])) continue;
      const after = this.#comparison.follow(word, text, at, end);
      if (after < 0) continue;
      const fit = word.hasOtherAmount(text, at) ? INSIDE : fitOf(word, text, at, after, end);
      if (fit >= best || !this.isFree(at, after)) continue;
      if (!word.mayEndAt(text, after, end)) continue;
      if (!this.#comparison.allowsTails && word.isTail(text, at, after, end)) continue;
      if (best === ABSENT) limit = Math.min(end, at + this.#lookAhead);
      best = fit;
      bestStart = at;
      bestEnd = after;
      if (fit === WHOLE_WORD) break;
    }
    place.start = bestStart;
    place.end = bestEnd;
    return best;
  }
}

function hasNumber(text: Letters, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (text[at] & DIGIT && text[at] & SPACE) return true;
  }
  return false;
}

function fitOf(word: Word, text: Letters, at: number, after: number, end: number): number {
  if (!word.beginsWordAt(text[at]) || word.beginsInFraction(text, at)) return INSIDE;
  return endsWord(text, after, end) && !word.stopsInFraction(text, after) ? WHOLE_WORD : WORD_START;
}
