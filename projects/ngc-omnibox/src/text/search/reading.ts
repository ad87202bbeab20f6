import { CODE, Letters, SPACE, SYMBOL, WORD } from './letter';
import type { Term } from './term';

// Matches are ordered by a cost. It is the sum of three parts, each of which outweighs the next:
// the typos, the place of the match, and details.

export const NO_MATCH = 0x1000_0000;
export const TYPO = 0x10_0000;
/** A match with this many typos is only a guess. */
const GUESS = 2;

const PLACE = 0x1_0000;
export const WHOLE = 0;
export const INITIALS = 0x1_0000;
/** Whole words, side by side and in order. */
export const WORDS = 0x2_0000;
export const PREFIX = 0x3_0000;
/** The whole name, which lacks some of the dividers that were typed. */
export const JOINED = 0x4_0000;
export const WORD_PREFIX = 0x5_0000;
export const ABBREVIATION = 0x6_0000;
export const SUBSTRING = 0x7_0000;
export const CONTRACTION = 0x8_0000;
/** The query's words are in several of an item's names. */
const SPREAD = 0x9_0000;
const SECONDARY = 0xa_0000;

/** The unit in which a reading tells its better matches from its worse. */
export const FLAW = 8;
/** Stopping within a word, or within a number, counts as eight flaws, like an unlikely typo. */
export const UNFINISHED = 64;
const OTHER_SPELLING = 4;
const ALIAS = 2;
const OTHER_CASE = 1;

/** What an index needs to know of costs. */
export const COSTS = {
  NO_MATCH,
  TYPO,
  GUESS,
  PLACE,
  WHOLE,
  SPREAD,
  SECONDARY,
  FLAW,
  OTHER_SPELLING,
  ALIAS,
  OTHER_CASE,
};

/** A longer text is no name, and holds pieces of any query by chance. */
export const MAX_SHORT_TEXT = 256;

/** A letter that a match must have. With both `after` and `beginsWord`, either will do. */
export interface Clue {
  code: number;
  /** The code of the letter that stands before it. */
  after?: number;
  beginsWord?: boolean;
}

/** Takes a run of letters that was matched. */
export type Mark = (start: number, end: number) => void;

/** Something that is looked for: a query, or one of its words. */
export interface Sought {
  /** They let an index pass over most of the text without looking at it. */
  readonly clues: readonly Clue[];
  /** How many typos may spoil the clues. */
  readonly typos: number;
}

/** An index gives this with a long text, so that a reading can skip most of it. */
export interface Passages {
  /** The first place from `at` on where what is sought may begin, or at least `end` if there is none. */
  from(sought: Sought, at: number, end: number): number;
}

/** One way to understand a query. */
export interface Reading extends Sought {
  /** Whether it is meant to leave letters out, as an abbreviation does. */
  readonly skipsLetters?: boolean;
  /** The cost of the match from `start` to `end`, or `NO_MATCH`. */
  cost(text: Letters, start: number, end: number, passages?: Passages): number;
  /** Tells which letters of a name were matched, in the query's order. The name must be a match. */
  mark(name: Letters, mark: Mark): void;
}

/** The same reading with other costs for its matches. */
export function repriced(reading: Reading, price: (cost: number) => number): Reading {
  return withCost(reading, (text, start, end, passages) => {
    const cost = reading.cost(text, start, end, passages);
    return cost === NO_MATCH ? NO_MATCH : price(cost);
  });
}

/** The same reading for names only. */
export function inShortTexts(reading: Reading): Reading {
  return withCost(reading, (text, start, end) =>
    end - start > MAX_SHORT_TEXT ? NO_MATCH : reading.cost(text, start, end),
  );
}

export function withCost(reading: Reading, cost: Reading['cost']): Reading {
  const { clues, typos } = reading;
  return { clues, typos, cost, mark: (name, mark) => reading.mark(name, mark) };
}

/** Words may come in any order, and an index pairs no symbols, so neither gives a pair. */
export function cluesOf(term: Term): Clue[] {
  const { letters } = term;
  return Array.from(letters, (letter, at) => {
    const code = letter & CODE;
    if (!at) return { code, beginsWord: !!(term.essential[0] & WORD) || term.hasInitialsAt(0) };
    if ((letter | letters[at - 1]) & SYMBOL) return { code };
    // Initials begin a word, unless the text joins them to the word before.
    const beginsWord = term.hasInitialsAt(at);
    if (letter & SPACE && !beginsWord) return { code };
    return { code, after: letters[at - 1] & CODE, beginsWord };
  });
}
