import { CODE, Letters, SPACE, SYMBOL } from './letter';
import type { Term } from './term';

// Matches are ordered by a cost. It is the sum of three parts, each of which outweighs the next:
// the typos, the place of the match, and details.

export const NO_MATCH = 0x1000_0000;
export const TYPO = 0x10_0000;

const PLACE = 0x1_0000;
export const WHOLE = 0;
export const INITIALS = 0x1_0000;
export const PREFIX = 0x2_0000;
/** The whole name, which lacks some of the dividers that were typed. */
export const JOINED = 0x3_0000;
export const WORD_PREFIX = 0x4_0000;
export const ABBREVIATION = 0x5_0000;
export const SUBSTRING = 0x6_0000;
export const CONTRACTION = 0x7_0000;
/** The query's words are in several of an item's names. */
const SPREAD = 0x8_0000;
const SECONDARY = 0x9_0000;

/** The unit in which a reading tells its better matches from its worse. */
export const FLAW = 8;
const OTHER_SPELLING = 4;
const ALIAS = 2;
const OTHER_CASE = 1;

/** What an index needs to know of costs. */
export const COSTS = {
  NO_MATCH,
  TYPO,
  PLACE,
  WHOLE,
  SPREAD,
  SECONDARY,
  OTHER_SPELLING,
  ALIAS,
  OTHER_CASE,
};

/** A letter that a match must have. With both `after` and `beginsWord`, either will do. */
export interface Clue {
  code: number;
  /** The code of the letter that stands before it. */
  after?: number;
  beginsWord?: boolean;
}

/** Takes a run of letters that was matched. */
export type Mark = (start: number, end: number) => void;

/** One way to understand a query. */
export interface Reading {
  /** They let an index pass over most items without looking at them. */
  readonly clues: readonly Clue[];
  /** How many typos may spoil the clues. */
  readonly typos: number;
  /** The cost of the match from `start` to `end`, or `NO_MATCH`. */
  cost(text: Letters, start: number, end: number): number;
  /** Tells which letters of a name were matched. The name must be a match. */
  mark(name: Letters, mark: Mark): void;
}

/** Words may come in any order, and an index pairs no symbols, so neither gives a pair. */
export function cluesOf({ letters }: Term): Clue[] {
  return Array.from(letters, (letter, at) => {
    const isPaired = !(letter & (SPACE | SYMBOL)) && !(letters[at - 1] & SYMBOL);
    return { code: letter & CODE, after: isPaired ? letters[at - 1] & CODE : undefined };
  });
}
