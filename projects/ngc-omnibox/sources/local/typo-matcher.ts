import { rowsOf } from './block';
import type { Matcher } from './matcher';
import { NO_MATCH, PREFIX, SECONDARY, WHOLE, WORD_PREFIX } from './ranking';

/** Nearly everything is one typo away from a shorter query or word. */
const MIN_QUERY_LENGTH = 4;
const MIN_WORD_LENGTH = 3;
/** The work grows with the square of the length, and a longer query was pasted, not typed. */
const MAX_QUERY_LENGTH = 64;

/**
 * Matches the items that hold every word of the query but one, and a word that begins like that
 * one but for a wrong, missing, extra or swapped letter. Gives nothing for a query out of range.
 */
export function typoMatcher(query: string): Matcher | undefined {
  const letters = [...query];
  if (letters.length < MIN_QUERY_LENGTH || letters.length > MAX_QUERY_LENGTH) return undefined;
  const corrected = correctionsOf(letters);
  const whole = new RegExp(`^${corrected}$`, 'u');
  const prefix = new RegExp(`^${corrected}`, 'u');
  const words = [...new Set(query.split(' '))].map((word) => ({
    word,
    near:
      [...word].length < MIN_WORD_LENGTH
        ? undefined
        : new RegExp(`(?:^| )${correctionsOf([...word])}`, 'u'),
  }));

  return {
    // A space in place of a letter leaves just the rows that survive a typo there.
    alternatives: letters
      .flatMap((_, at) => [edited(letters, at, 1, ' '), swapped(letters, at)])
      .map(rowsOf),
    rank({ text, bounds }, item) {
      const primary = text.slice(bounds[2 * item], bounds[2 * item + 1]);
      const secondary = text.slice(bounds[2 * item + 1], bounds[2 * item + 2]);
      let rank = WORD_PREFIX;
      let isForgiven = false;
      for (const { word, near } of words) {
        if (primary.includes(word)) continue;
        if (!secondary.includes(word)) {
          if (isForgiven || !near) return NO_MATCH;
          isForgiven = true;
          if (near.test(primary)) continue;
          if (!secondary || !near.test(secondary)) return NO_MATCH;
        }
        rank = SECONDARY;
      }
      return whole.test(primary) ? WHOLE : prefix.test(primary) ? PREFIX : rank;
    },
  };
}

/** A pattern for every text that one typo turns into these letters. */
function correctionsOf(letters: readonly string[]): string {
  const literal = letters.map((letter) => letter.replace(/[$()*+.?[\\\]^{|}]/, '\\$&'));
  const patterns = literal.flatMap((_, at) => [
    edited(literal, at, 1, '.?'),
    edited(literal, at + 1, 0, '.'),
    swapped(literal, at),
  ]);
  return `(?:.${literal.join('')}|${patterns.join('|')})`;
}

function edited(letters: readonly string[], at: number, removed: number, added: string): string {
  return letters.slice(0, at).join('') + added + letters.slice(at + removed).join('');
}

function swapped(letters: readonly string[], at: number): string {
  return edited(letters, at, 2, (letters[at + 1] ?? '') + letters[at]);
}
