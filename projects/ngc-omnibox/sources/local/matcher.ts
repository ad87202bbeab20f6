import { Block, rowsOf } from './block';
import { NO_MATCH, PREFIX, SECONDARY, SUBSTRING, WHOLE, WORD_PREFIX } from './ranking';

/** One way to read a folded query. */
export interface Matcher {
  /** The filter rows that a match must have: all those of at least one of these lists. */
  alternatives: number[][];
  rank(block: Block, item: number): number;
}

/** Matches the items that hold every word of the query. */
export function exactMatcher(query: string): Matcher {
  const words = [...new Set(query.split(' '))];
  return {
    alternatives: [rowsOf(query)],
    rank({ text, bounds }, item) {
      const start = bounds[2 * item];
      const end = bounds[2 * item + 1];
      if (standsAt(text, query, start, end)) return end - start === query.length ? WHOLE : PREFIX;
      let worst = WORD_PREFIX;
      for (let i = 0; i < words.length; i++) {
        let rank = findWord(text, words[i], start, end);
        if (rank === NO_MATCH) {
          if (findWord(text, words[i], end, bounds[2 * item + 2]) === NO_MATCH) return NO_MATCH;
          rank = SECONDARY;
        }
        if (rank > worst) worst = rank;
      }
      return worst;
    },
  };
}

// These two read the block's string in place: a one-letter query ranks half of all items, and
// should not make a string for each.

function findWord(text: string, word: string, start: number, end: number): number {
  const initial = word.charCodeAt(0);
  let rank = NO_MATCH;
  for (let at = start, last = end - word.length; at <= last; at++) {
    if (text.charCodeAt(at) === initial && standsAt(text, word, at, end)) {
      if (at === start || text[at - 1] === ' ') return WORD_PREFIX;
      rank = SUBSTRING;
    }
  }
  return rank;
}

function standsAt(text: string, part: string, at: number, end: number): boolean {
  if (at + part.length > end) return false;
  for (let i = 0; i < part.length; i++) {
    if (text.charCodeAt(at + i) !== part.charCodeAt(i)) return false;
  }
  return true;
}
