import { DIGIT, Letters, SPACE, WORD, continuesNumber } from './letter';
import {
  Clue,
  FLAW,
  JOINED,
  Mark,
  NO_MATCH,
  PREFIX,
  Reading,
  SUBSTRING,
  WHOLE,
  WORD_PREFIX,
  cluesOf,
} from './reading';
import type { Term } from './term';

/** Matches the text that holds every word of the query, in any order. */
export class StrictReading implements Reading {
  readonly typos = 0;
  readonly clues: Clue[];
  readonly #query: Term;
  readonly #words: Term[];
  readonly #isPlainWord: boolean;

  constructor(query: Term) {
    this.clues = cluesOf(query);
    this.#query = query;
    this.#words = query.words();
    this.#isPlainWord = query.letters.every(
      (letter, at) => !(letter & (at ? DIGIT | SPACE : DIGIT)),
    );
  }

  cost(text: Letters, start: number, end: number): number {
    if (this.#isPlainWord) return this.#costOfPlainWord(text, start, end);
    const atStart = this.#costAtStart(text, start, end);
    if (atStart < JOINED) return atStart;
    const words = this.#words;
    let cost = WORD_PREFIX;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      const at = word.findIn(text, start, end);
      if (at < 0) return NO_MATCH;
      if (!word.beginsWordAt(text[at])) cost = SUBSTRING;
      else if (cost < SUBSTRING && !hasNumberWhole(word, text, at, end)) cost += FLAW;
    }
    return Math.min(cost, atStart);
  }

  mark(name: Letters, mark: Mark): void {
    const [first] = this.#words;
    const { length } = this.#query;
    let isFound = false;
    for (let at = 0; at + length <= name.length; at++) {
      if (!first.standsAt(name, at, name.length)) continue;
      if (this.#dividersAt(name, at) !== 'at words') continue;
      mark(at, at + length);
      isFound = true;
      at += length - 1;
    }
    if (!isFound) this.#words.forEach((word) => markEach(word, name, mark));
  }

  /** The same rules for one word with no digit, in one pass. The first keys match much of a list. */
  #costOfPlainWord(text: Letters, start: number, end: number): number {
    const word = this.#query;
    const at = word.findIn(text, start, end);
    if (at < 0) return NO_MATCH;
    if (!word.beginsWordAt(text[at])) return SUBSTRING;
    if (at > start) return WORD_PREFIX;
    return at + word.length === end ? WHOLE : PREFIX;
  }

  #costAtStart(text: Letters, start: number, end: number): number {
    const query = this.#query;
    const after = start + query.length;
    if (after > end || !query.accepts(0, text[start]) || !query.beginsWordAt(text[start])) {
      return NO_MATCH;
    }
    const dividers = this.#dividersAt(text, start);
    if (dividers !== 'at words') return dividers && after === end ? JOINED : NO_MATCH;
    if (after === end) return WHOLE;
    return cutsNumber(text, after, end) ? PREFIX + FLAW : PREFIX;
  }

  /** If the query's letters after the first follow `at`, how its dividers fit the text's words. */
  #dividersAt(text: Letters, at: number): 'at words' | 'elsewhere' | undefined {
    const query = this.#query;
    let fit: 'at words' | 'elsewhere' = 'at words';
    for (let index = 1; index < query.length; index++) {
      const letter = text[at + index];
      if (!query.accepts(index, letter)) return undefined;
      const fits = query.letters[index] & SPACE ? letter & WORD : !(letter & SPACE);
      if (!fits) fit = 'elsewhere';
    }
    return fit;
  }
}

/** Whether a match that ends at `after` leaves out the rest of a number, as 5 does in 50. */
export function cutsNumber(text: Letters, after: number, end: number): boolean {
  return after < end && continuesNumber(text[after]);
}

/** Whether a word begins somewhere from `start` on without cutting a number short. */
export function hasNumberWhole(word: Term, text: Letters, start: number, end: number): boolean {
  if (!(word.letters[word.length - 1] & DIGIT)) return true;
  for (let at = start; at < end; at++) {
    const isThere = word.beginsWordAt(text[at]) && word.standsAt(text, at, end);
    if (isThere && !cutsNumber(text, at + word.length, end)) return true;
  }
  return false;
}

/** Marks every place where a name has a word as it stands. */
export function markEach(word: Term, name: Letters, mark: Mark): void {
  for (let at = 0; at < name.length; at++) {
    if (!word.standsAt(name, at, name.length)) continue;
    mark(at, at + word.length);
    at += word.length - 1;
  }
}
