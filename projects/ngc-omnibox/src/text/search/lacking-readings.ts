import { DIGIT, Letters, endsWord } from './letter';
import {
  FLAW,
  NO_MATCH,
  Reading,
  SUBSTRING,
  TYPO,
  cluesOf,
  inShortTexts,
  repriced,
} from './reading';
import { StrictReading } from './strict-reading';
import { Term } from './term';
import { MIN_WORD_LENGTH } from './typo-distance';
import { TypoReading } from './typo-reading';
import { Word, wordsOf } from './word';

/** A word that the text lacks counts as this many typos, and several as one more. */
export const LACKING_WORD = 2;

/** What is left of a query without one of its words is weaker evidence, so a typo in it takes more. */
const MIN_TYPO_LENGTH_OF_REST = 6;

/** Reads the query without some of its words. A number and its unit are never left out. */
export function lackingReadings(query: Term, typos: number): Reading[] {
  const words = wordsOf(query);
  const hasTypoToSpare = typos > LACKING_WORD;
  const withoutOne = words.flatMap((lacking) => {
    const others = words.filter((word) => word !== lacking);
    if (isAmount(lacking) || !others.some(isTelling)) return [];
    const rest = Term.join(others);
    const readings: Reading[] = [new StrictReading(rest)];
    if (hasTypoToSpare && rest.length >= MIN_TYPO_LENGTH_OF_REST)
      readings.push(new TypoReading(rest, 1));
    const surcharge = LACKING_WORD * TYPO + lacking.length * FLAW;
    const price = (cost: number) => (cost % TYPO >= SUBSTRING ? NO_MATCH : cost + surcharge);
    return readings.map((reading) => repriced(reading, price));
  });
  const keys = words.filter((word) => isTelling(word) && word.length > MIN_WORD_LENGTH);
  const withoutSeveral =
    hasTypoToSpare && words.length > 2 ? keys.map((key) => nameAmong(words, key)) : [];
  return [...withoutOne, ...withoutSeveral].map(inShortTexts);
}

/** Matches a name that is made of `key` and other whole words of the query, and of nothing else. */
function nameAmong(words: Word[], key: Word): Reading {
  function cost(text: Letters, start: number, end: number): number {
    const lacking = [...words];
    for (let at = start; at < end;) {
      const index = lacking.findIndex(
        (word) => word.standsAt(text, at, end) && endsWord(text, at + word.length, end),
      );
      if (index < 0) return NO_MATCH;
      at += lacking.splice(index, 1)[0].length;
    }
    if (lacking.includes(key) || lacking.some(isAmount)) return NO_MATCH;
    return lacking.reduce((sum, { length }) => sum + length * FLAW, (LACKING_WORD + 1) * TYPO);
  }
  return { clues: cluesOf(key), typos: 0, cost, mark: (name, mark) => mark(0, name.length) };
}

function isAmount(word: Word): boolean {
  return word.isUnit || word.has(DIGIT);
}

function isTelling(word: Word): boolean {
  return word.length >= MIN_WORD_LENGTH && !isAmount(word);
}
