import { CODE, DIGIT, Letters, SPACE, endsWord } from './letter';
import { FLAW, Mark, Passages, Sought, UNFINISHED, cluesOf } from './reading';
import type { Term } from './term';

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

/** Once found, the words look this many letters further for better places, all of them together. */
const LOOK_AHEAD = 4096;

/** How a word is compared with the text. */
export interface Comparison {
  cluesOf(word: Term): Sought['clues'];
  /** The end of the word if it begins at `at`, or -1. */
  follow(word: Term, text: Letters, at: number, end: number): number;
}

const AS_IT_STANDS: Comparison = {
  cluesOf,
  follow: (word, text, at, end) => (word.standsAt(text, at, end) ? at + word.length : -1),
};

/** A word of the query, and the letters that it has been given. */
export class Place implements Sought {
  readonly typos = 0;
  start = 0;
  /** It is 0 while the word has no place. */
  end = 0;
  /** Where the word was first seen free. A repeat of it need not look before that. */
  firstSeen = 0;

  constructor(
    readonly word: Term,
    readonly clues: Sought['clues'],
    readonly repeats: Place | undefined,
  ) {}
}

/** Gives each word of a query letters of its own in a text, as a whole word where it can. */
export class WordPlaces {
  /** In the query's order. */
  readonly all: Place[] = [];
  /** Whether some word was found only inside another. */
  isInside = false;
  /** A longer word chooses first, since a shorter one may fit the same place. */
  readonly #longestFirst: Place[];
  readonly #comparison: Comparison;
  readonly #lookAhead: number;

  constructor(words: readonly Term[], comparison = AS_IT_STANDS) {
    const lastWith = new Map<string, Place>();
    for (const word of words) {
      const key = `${word.letters.join()} ${word.isQuantity} ${word.isFinished}`;
      const place = new Place(word, comparison.cluesOf(word), lastWith.get(key));
      lastWith.set(key, place);
      this.all.push(place);
    }
    this.#longestFirst = [...this.all].sort((a, b) => b.word.length - a.word.length);
    this.#comparison = comparison;
    this.#lookAhead = Math.ceil(LOOK_AHEAD / words.length);
  }

  /** Forgets the last text, and tells whether this one lacks no more than `mayLack` of the words. */
  findIn(text: Letters, start: number, end: number, passages?: Passages, mayLack = 0): boolean {
    for (const place of this.all) place.end = 0;
    this.isInside = false;
    let lacking = 0;
    for (const place of this.#longestFirst) {
      const fit = this.#find(place, text, place.repeats?.firstSeen ?? start, end, passages);
      if (fit === INSIDE) this.isInside = true;
      if (fit === ABSENT && ++lacking > mayLack) return false;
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
    for (const place of this.all) {
      if (fitOf(place.word, text, place.start, place.end, end) !== WHOLE_WORD) flaws += UNFINISHED;
      else if (place.end < end && (text[place.end] & (DIGIT | SPACE)) === DIGIT) joined++;
      if (place.start < last) isInOrder = false;
      first = Math.min(first, place.start);
      last = Math.max(last, place.end);
      letters += place.end - place.start;
    }
    // While a word is unfinished, nobody knows whether the query will go on to the end of the name.
    if (!flaws && last < end) flaws += WORDS_AFTER * FLAW;
    if (joined) flaws += DIGIT_AFTER * FLAW;
    if (letters < last - first) flaws += WORDS_BETWEEN * FLAW;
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
    place.firstSeen = end;
    for (let at = start; at < limit; at = passages ? passages.next(place, at, limit) : at + 1) {
      if ((text[at] ^ first) & CODE || !word.accepts(0, text[at])) continue;
      const after = this.#comparison.follow(word, text, at, end);
      const fit = after < 0 ? ABSENT : fitOf(word, text, at, after, end);
      if (fit >= best || !this.isFree(at, after)) continue;
      if (!word.mayBeginAt(text, at) || !word.mayEndAt(text, after, end)) continue;
      if (best === ABSENT) {
        place.firstSeen = at;
        limit = Math.min(end, at + this.#lookAhead);
      }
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

function fitOf(word: Term, text: Letters, at: number, after: number, end: number): number {
  if (!word.beginsWordAt(text[at])) return INSIDE;
  return endsWord(text, after, end) ? WHOLE_WORD : WORD_START;
}
