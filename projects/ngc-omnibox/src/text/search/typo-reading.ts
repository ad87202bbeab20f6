import { DIGIT, Letters, endsWord } from './letter';
import {
  Clue,
  FLAW,
  Mark,
  NO_MATCH,
  PREFIX,
  Passages,
  Reading,
  TYPO,
  UNFINISHED,
  WHOLE,
  WORD_PREFIX,
  cluesOf,
} from './reading';
import type { Term } from './term';
import { MIN_WORD_LENGTH, ONE_TYPO, TypoDistance, typosIn } from './typo-distance';
import { Word, wordsOf } from './word';
import { Place, WordPlaces } from './word-places';

/** The fewest letters that bear two typos, and three. */
const MIN_LETTERS_FOR_TWO = 5;
const MIN_LETTERS_FOR_THREE = 8;

/** How many typos a term is long enough to bear. Digits bear none. */
export function typosBorneBy({ letters }: Term): number {
  const count = letters.filter((letter) => !(letter & DIGIT)).length;
  if (count >= MIN_LETTERS_FOR_THREE) return 3;
  if (count >= MIN_LETTERS_FOR_TWO) return 2;
  return count && letters.length >= MIN_WORD_LENGTH ? 1 : 0;
}

/** Matches a name that begins like the query, or has a word like each of its words. */
export class TypoReading implements Reading {
  readonly clues: Clue[];
  readonly #query: Term;
  readonly #phrase: TypoDistance;
  readonly #places: WordPlaces;
  /** For each word that may be mistyped, its distances for one typo, for two and so on. */
  readonly #distances = new Map<Word, TypoDistance[]>();

  constructor(
    query: Term,
    readonly typos: number,
  ) {
    // Around a number, several typos would make another unit or another code of it.
    const limitFor = (term: Term) => Math.min(typosBorneBy(term), term.has(DIGIT) ? 1 : typos);
    const words = wordsOf(query);
    this.#query = query;
    this.#phrase = new TypoDistance(query, limitFor(query));
    this.#places = new WordPlaces(words, { mayLack: (word) => this.#distances.has(word) });
    for (const word of words) {
      const length = word.isUnit ? 0 : limitFor(word);
      const distances = Array.from({ length }, (_, index) => new TypoDistance(word, index + 1));
      if (length) this.#distances.set(word, distances);
    }
    // Only beside another word may one be found in the middle of a word.
    this.clues = words.length === 1 ? this.#phrase.clues : cluesOf(query);
  }

  cost(text: Letters, start: number, end: number, passages?: Passages): number {
    const mayBegin = !passages || passages.from(this.#phrase, start, start + 1) === start;
    const phrase = mayBegin ? this.#costOfPhrase(text, start, end) : NO_MATCH;
    if (phrase < TYPO + WORD_PREFIX) return phrase;
    return Math.min(phrase, this.#costOfWords(text, start, end, passages));
  }

  mark(name: Letters, mark: Mark): void {
    const cost = this.cost(name, 0, name.length);
    if (cost === this.#costOfPhrase(name, 0, name.length)) mark(0, this.#phrase.matchEnd);
    else this.#places.mark(mark);
  }

  #costOfPhrase(text: Letters, start: number, end: number): number {
    if (!this.#query.beginsWordAt(text[start])) return NO_MATCH;
    const cost = costFrom(this.#phrase, text, start, end);
    if (cost === NO_MATCH) return NO_MATCH;
    return cost + (this.#phrase.matchEnd === end ? WHOLE : PREFIX);
  }

  /** Several typos take far longer to look for than one, and only one word can have them. */
  #costOfWords(text: Letters, start: number, end: number, passages?: Passages): number {
    const places = this.#places;
    if (!places.findIn(text, start, end, passages)) return NO_MATCH;
    let cost = WORD_PREFIX;
    let spare = this.typos;
    let furthest: Place | undefined;
    for (const place of places.all) {
      if (place.end) continue;
      const typos = places.all.length > 1 ? 1 : spare;
      const near = this.#placeMistyped(place, typos, text, start, end, passages);
      if (near === NO_MATCH) {
        if (furthest || typos === spare) return NO_MATCH;
        furthest = place;
      } else {
        cost += near;
        spare -= Math.floor(near / TYPO);
      }
      if (spare < (furthest ? 2 : 0)) return NO_MATCH;
    }
    if (furthest) cost += this.#placeMistyped(furthest, spare, text, start, end, passages);
    return cost < NO_MATCH ? cost + places.flaws(text, end) : NO_MATCH;
  }

  /** Gives a word the nearest place that is free, and tells what its typos cost. */
  #placeMistyped(
    place: Place,
    typos: number,
    text: Letters,
    start: number,
    end: number,
    passages?: Passages,
  ): number {
    const { word } = place;
    const distances = this.#distances.get(word)!;
    const distance = distances[Math.min(typos, distances.length) - 1];
    let best = NO_MATCH;
    let bestStart = 0;
    let bestEnd = 0;
    for (let at = start; at < end; at++) {
      if (passages && (at = passages.from(distance, at, end)) >= end) break;
      if (!word.beginsWordAt(text[at])) continue;
      const cost = costFrom(distance, text, at, end);
      if (cost >= best || !this.#places.isFree(at, distance.matchEnd)) continue;
      if (!word.mayEndAt(text, distance.matchEnd, end)) continue;
      if (word.isTail(text, at, distance.matchEnd, end)) continue;
      [best, bestStart, bestEnd] = [cost, at, distance.matchEnd];
    }
    if (best === NO_MATCH) return NO_MATCH;
    place.start = bestStart;
    place.end = bestEnd;
    // The flaws of the places count an unfinished word again.
    return endsWord(text, bestEnd, end) ? best : best - UNFINISHED;
  }
}

/** The cost of the nearest run of text from `start`, apart from its place. */
function costFrom(typoDistance: TypoDistance, text: Letters, start: number, end: number): number {
  const distance = typoDistance.measure(text, start, end);
  if (distance < 0) return NO_MATCH;
  const isFinished = endsWord(text, typoDistance.matchEnd, end);
  if (!isPlausible(typoDistance.term, distance, isFinished)) return NO_MATCH;
  return typosIn(distance) * TYPO + (distance % ONE_TYPO) * FLAW + (isFinished ? 0 : UNFINISHED);
}

/**
 * Any one typo is forgiven. Several must be the likelier the shorter the term is, or nonsense would
 * find something. The start of a word is weaker evidence than all of it, so it is allowed less.
 */
function isPlausible(term: Term, distance: number, isFinished: boolean): boolean {
  const typos = typosIn(distance);
  if (typos <= 1) return true;
  const unlikeliness = (distance % ONE_TYPO) + 2 * typos + (isFinished ? 0 : 4);
  return unlikeliness <= 3 * term.length - 3;
}
