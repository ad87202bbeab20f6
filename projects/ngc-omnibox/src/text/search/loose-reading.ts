import { CODE, DIGIT, DIGRAPH, Letters, NAME, POINT, SPACE, SYMBOL, oneOf } from './letter';
import { groupsDigits } from './numbers';
import {
  Clue,
  FLAW,
  Mark,
  NO_MATCH,
  PREFIX,
  Reading,
  SUBSTRING,
  WHOLE,
  WORD_PREFIX,
  cluesOf,
} from './reading';
import { cutsNumber } from './strict-reading';
import type { Term } from './term';

const isA = /* @__PURE__ */ oneOf('a');
const isE = /* @__PURE__ */ oneOf('e');
const mayBeUmlaut = /* @__PURE__ */ oneOf('aou');

/** Matches whatever the separators, and reads ae, oe, ue and aa as ä, ö or ø, ü and å. */
export class LooseReading implements Reading {
  readonly typos = 0;
  readonly clues: Clue[];
  readonly #query: Term;
  readonly #words: Term[];
  /** 192.168.1.11 is not 192.168.11.1, so whoever types one point must type them all. */
  readonly #mayOmitPoints: boolean;

  constructor(query: Term, { mayOmitPoints }: { mayOmitPoints: boolean }) {
    const { letters } = query;
    const isOptional = (at: number) => at > 0 && endsDigraph(letters[at - 1], letters[at]);
    this.clues = cluesOf(query)
      .map((clue, at) => (isOptional(at - 1) ? { code: clue.code } : clue))
      .filter((_, at) => !isOptional(at));
    this.#query = query;
    this.#words = query.words();
    this.#mayOmitPoints = mayOmitPoints;
  }

  cost(text: Letters, start: number, end: number, mark?: Mark): number {
    const after = this.#query.beginsWordAt(text[start])
      ? this.#follow(this.#query, text, start, end)
      : -1;
    if (after >= 0) {
      mark?.(start, after);
      if (after === end) return WHOLE;
      return cutsNumber(text, after, end) ? PREFIX + FLAW : PREFIX;
    }
    let worst = WORD_PREFIX;
    for (const word of this.#words) {
      worst = Math.max(worst, this.#costOfWord(word, text, start, end, mark));
      if (worst === NO_MATCH) break;
    }
    return worst;
  }

  mark(name: Letters, mark: Mark): void {
    this.cost(name, 0, name.length, mark);
  }

  #costOfWord(word: Term, text: Letters, start: number, end: number, mark?: Mark): number {
    let best = NO_MATCH;
    let bestStart = 0;
    let bestEnd = 0;
    for (let at = start; at < end && best > WORD_PREFIX; at++) {
      if (!word.accepts(0, text[at])) continue;
      const after = this.#follow(word, text, at, end);
      if (after < 0) continue;
      const wordCost = cutsNumber(text, after, end) ? WORD_PREFIX + FLAW : WORD_PREFIX;
      const cost = word.beginsWordAt(text[at]) ? wordCost : SUBSTRING;
      if (cost < best) [best, bestStart, bestEnd] = [cost, at, after];
    }
    mark?.(bestStart, bestEnd);
    return best;
  }

  /** Where the term ends if it begins at `start`, or -1. */
  #follow(term: Term, text: Letters, start: number, end: number): number {
    // From the middle of one word into the next, letters would match by chance. Digits would not.
    const mayCross = term.beginsWordAt(text[start]) || text[start] & DIGIT;
    const barrier = mayCross ? NAME : SPACE | SYMBOL;
    let at = start;
    for (let index = 0; index < term.length; at++) {
      if (at === end || (at > start && text[at] & barrier)) return -1;
      const letter = text[at];
      if (term.accepts(index, letter) || this.#omitsPoint(term, index, text, at)) {
        index++;
        const isDigraph = letter & DIGRAPH && endsDigraph(letter, term.letters[index] ?? 0);
        if (isDigraph && !(at + 1 < end && term.accepts(index, text[at + 1]))) index++;
      } else {
        // A symbol may be left out, except between digits: 12 is not 1+2.
        const isBetweenDigits = index > 0 && term.letters[index - 1] & term.letters[index] & DIGIT;
        if (!(letter & SYMBOL) || isBetweenDigits) return -1;
      }
    }
    return at;
  }

  #omitsPoint(term: Term, index: number, text: Letters, at: number): boolean {
    const letter = text[at];
    if (!(letter & POINT) || !this.#mayOmitPoints) return false;
    return (letter & CODE) === (term.letters[index] & CODE) && groupsDigits(text, at);
  }
}

function endsDigraph(first: number, second: number): boolean {
  if (second & SPACE) return false;
  return (mayBeUmlaut(first) && isE(second)) || (isA(first) && isA(second));
}
