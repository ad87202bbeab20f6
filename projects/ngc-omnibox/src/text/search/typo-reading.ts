import { DIGIT, Letters, WORD } from './letter';
import {
  Clue,
  FLAW,
  Mark,
  NO_MATCH,
  PREFIX,
  Reading,
  TYPO,
  WHOLE,
  WORD_PREFIX,
  cluesOf,
} from './reading';
import { cutsNumber, hasNumberWhole } from './strict-reading';
import type { Term } from './term';
import { MIN_WORD_LENGTH, ONE_TYPO, TypoDistance, isUnit, typosIn } from './typo-distance';

/** The fewest letters that bear two typos, and three. */
const MIN_LETTERS_FOR_TWO = 5;
const MIN_LETTERS_FOR_THREE = 8;

/** Stopping within a word, or within a number, counts as much as an unlikely typo. */
const UNFINISHED = 8;

interface Word {
  term: Term;
  /** Absent if the word is too short for a typo. */
  distance?: TypoDistance;
}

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
  readonly #words: Word[];

  constructor(
    query: Term,
    readonly typos: number,
  ) {
    // Around a number, several typos would make another unit or another code of it.
    const limitFor = (term: Term) =>
      Math.min(typosBorneBy(term), term.letters.some((letter) => letter & DIGIT) ? 1 : typos);
    this.#query = query;
    this.#phrase = new TypoDistance(query, limitFor(query));
    this.#words = query.words().map((term) => {
      const limit = isUnit(term, query) ? 0 : limitFor(term);
      return { term, distance: limit ? new TypoDistance(term, limit) : undefined };
    });
    // One typo would spoil the clues of a repeated word twice, so each word gives them once.
    this.clues = this.#words.flatMap(({ term }) => cluesOf(term));
    // Only beside another word may one be found in the middle of a word.
    if (this.#words.length === 1) this.clues[0].beginsWord = true;
  }

  cost(text: Letters, start: number, end: number): number {
    const phrase = this.#costOfPhrase(text, start, end);
    if (phrase < TYPO + WORD_PREFIX) return phrase;
    return Math.min(phrase, this.#costOfWords(text, start, end));
  }

  mark(name: Letters, mark: Mark): void {
    const cost = this.cost(name, 0, name.length);
    if (cost === this.#costOfPhrase(name, 0, name.length)) mark(0, this.#phrase.matchEnd);
    else this.#costOfWords(name, 0, name.length, mark);
  }

  #costOfPhrase(text: Letters, start: number, end: number): number {
    if (!this.#query.beginsWordAt(text[start])) return NO_MATCH;
    const distance = this.#phrase.measure(text, start, end);
    const after = this.#phrase.matchEnd;
    if (distance < 0 || !isPlausible(this.#query, distance, endsWord(text, after, end))) {
      return NO_MATCH;
    }
    const unfinished = cutsNumber(text, after, end) ? UNFINISHED : 0;
    return costOf(distance, unfinished, after === end ? WHOLE : PREFIX);
  }

  #costOfWords(text: Letters, start: number, end: number, mark?: Mark): number {
    let cost = WORD_PREFIX;
    for (const word of this.#words) {
      const at = word.term.findIn(text, start, end);
      if (at < 0) {
        cost += this.#costOfWord(word, text, start, end, mark);
      } else {
        mark?.(at, at + word.term.length);
        if (!hasNumberWhole(word.term, text, at, end)) cost += UNFINISHED * FLAW;
      }
      if (cost >= (this.typos + 1) * TYPO) return NO_MATCH;
    }
    return cost;
  }

  #costOfWord(word: Word, text: Letters, start: number, end: number, mark?: Mark): number {
    let best = NO_MATCH;
    let bestStart = 0;
    let bestEnd = 0;
    for (let at = start; word.distance && at < end; at++) {
      if (!word.term.beginsWordAt(text[at])) continue;
      const distance = word.distance.measure(text, at, end);
      const after = word.distance.matchEnd;
      const isFinished = endsWord(text, after, end);
      if (distance < 0 || !isPlausible(word.term, distance, isFinished)) continue;
      const cost = costOf(distance, isFinished ? 0 : UNFINISHED, 0);
      if (cost < best) [best, bestStart, bestEnd] = [cost, at, after];
    }
    mark?.(bestStart, bestEnd);
    return best;
  }
}

function costOf(distance: number, unfinished: number, place: number): number {
  return typosIn(distance) * TYPO + place + ((distance % ONE_TYPO) + unfinished) * FLAW;
}

function endsWord(text: Letters, after: number, end: number): boolean {
  return after === end || (text[after] & WORD) !== 0;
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
