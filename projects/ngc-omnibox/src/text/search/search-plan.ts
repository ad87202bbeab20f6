import { foldText } from '../fold';
import { AbbreviationReading } from './abbreviation-reading';
import { isInDoubt } from './doubt';
import { hangulContinuations, hangulInitials } from './hangul';
import { HangulInitialsReading } from './hangul-initials-reading';
import { LACKING_WORD, lackingReadings } from './lacking-readings';
import { DIGIT, Letters, POINT, WORD } from './letter';
import { LooseReading } from './loose-reading';
import { ungroupDigits } from './numbers';
import { once } from './once';
import {
  FLAW,
  NO_MATCH,
  PREFIX,
  Reading,
  SUBSTRING,
  TYPO,
  UNFINISHED,
  inShortTexts,
  repriced,
  withCost,
} from './reading';
import {
  equalAmounts,
  rewordings,
  withHyphens,
  withZeros,
  withoutEnding,
  withoutHash,
  withoutLastZeros,
} from './rewordings';
import { StrictReading } from './strict-reading';
import { Term, endOfWord, isAlphabetic, termOf } from './term';
import { TypoReading, typosBorneBy } from './typo-reading';
import { UnspacedReading } from './unspaced-reading';
import { MAX_UNIT_LENGTH } from './word';

/** Nearly everything is one typo away from a shorter query. */
const MIN_TYPO_LENGTH = 4;
/** A longer query was pasted, so it has neither typos nor abbreviations. */
const MAX_TYPED_LENGTH = 64;

/** Words that `@` or a full stop joins into one name, such as that of a mailbox, a host or a file. */
const ADDRESS = /^\p{LC}[^\s@.]*[@.][^\s.]\S*$/u;

/** The mark for inches or feet is no letter, but shows that the last number is finished. */
const MEASURE = /\p{N}["'”’″′]+\s*$/u;

/** Most queries are found as typed, so the readings of a step are made only when it is taken. */
export type Step = () => Reading[];

/** The readings of a query. */
interface SearchPlan {
  /** As typed, written another way, and with one typo. Each is taken if those before find nothing. */
  steps: Step[];
  /** The same goes for several typos, and then for a word that the text lacks. */
  guesses: Step[];
  /** These join any of the steps, since 서울 must stay listed at 성 even where there is a 성남. */
  korean: Reading[];
  /** Under `fuzzy`, these join them too. */
  abbreviated: Step;
  /** Whether the best match of some readings is only a guess, whatever its typos. */
  isInDoubt(item: Letters, readings: readonly Reading[]): boolean;
}

/** Gives nothing for a query of which folding leaves nothing, such as `(`. */
export function planSearch(query: string, maxTypos = 3): SearchPlan | undefined {
  const term = termOf(query);
  if (!term.length) return undefined;
  const length = [...foldText(query)].length;
  const isTyped = length <= MAX_TYPED_LENGTH;
  const isShort = length < MIN_TYPO_LENGTH;
  const allowed = isTyped && !isShort ? maxTypos : 0;
  const typos = Math.min(allowed, typosBorneBy(term));
  const mayBePlural = typos > 0 && /s\W*$/i.test(query);

  const asTyped = () => [
    ...[query, ...withHyphens(query)].map(strictReading),
    ...withZeros(query).map(strictReading).map(withOtherZeros),
    ...equalAmounts(query).map((text) => withOtherZeros(new LooseReading(termOf(text)))),
  ];
  const respelled = () => looseReadings(query, term, { mayBePlural });
  const oneTypo = () => [
    ...(typos ? [new TypoReading(term, 1)] : []),
    ...(mayBePlural ? [new LooseReading(term)] : []),
    ...(maxTypos ? withoutEnding(query).map(stemReading) : []),
    ...(maxTypos ? withoutLastZeros(query).map(strictReading).map(beforeUnit) : []),
    // A query that is too short for typos has no guess but this.
    ...(isShort && maxTypos >= LACKING_WORD && !term.has(DIGIT) ? [tailReading(term)] : []),
  ];
  const exact = (readings: Reading[]) =>
    ADDRESS.test(query) ? readings.map(atWordStart) : readings;
  return {
    steps: [
      once(() => exact(asTyped())),
      once(() => exact(respelled())),
      once(() => oneTypo().map((reading) => withTypos(reading, 1))),
    ],
    guesses: [
      once(() => (typos > 1 ? [new TypoReading(term, typos)] : [])),
      once(() => [
        ...(allowed >= LACKING_WORD ? [...lackingReadings(term, allowed), tailReading(term)] : []),
        ...(maxTypos >= LACKING_WORD ? withoutHash(query).map(guessedReading) : []),
      ]),
    ],
    korean: koreanReadings(query),
    abbreviated: once(() => (isTyped && term.length > 1 ? [new AbbreviationReading(term)] : [])),
    isInDoubt: (item, readings) =>
      isInDoubt(term, item, readings, { endsInMeasure: MEASURE.test(query) }),
  };
}

/** The readings of one word by itself, for a text that holds only some of the query. */
export function readingsOfWord(word: Term): Reading[] {
  const exact = [new StrictReading(word), new LooseReading(word)];
  const bearsTypo = word.length >= MIN_TYPO_LENGTH && word.length <= MAX_TYPED_LENGTH;
  return bearsTypo ? [...exact, new TypoReading(word, typosBorneBy(word))] : exact;
}

function strictReading(text: string): Reading {
  return new StrictReading(termOf(text));
}

function guessedReading(text: string): Reading {
  return withTypos(atWordStart(strictReading(text)), LACKING_WORD);
}

/** An address that begins inside a word is another one: index.ts is not reindex.ts. */
function atWordStart(reading: Reading): Reading {
  return repriced(reading, (cost) => (cost < SUBSTRING ? cost : NO_MATCH));
}

/** What the exact steps have turned down counts as typos, even where no letter differs. */
function withTypos(reading: Reading, typos: number): Reading {
  return repriced(reading, (cost) => (cost < TYPO ? cost + typos * TYPO : cost));
}

/** The tail of a longer number or word may be meant, or may be another dose or size. */
function tailReading(query: Term): Reading {
  return inShortTexts(withTypos(new StrictReading(query, { allowsTails: true }), LACKING_WORD));
}

/** The zeros must begin the number, and the number as it was typed goes first. */
function withOtherZeros(reading: Reading): Reading {
  return repriced(reading, (cost) => (cost < SUBSTRING ? cost + FLAW : NO_MATCH));
}

/** A unit after it shows that a number is an amount, and no version as in Python 3.1. */
function beforeUnit(reading: Reading): Reading {
  return withCost(reading, (text, start, end, passages) => {
    const cost = reading.cost(text, start, end, passages);
    if (cost >= SUBSTRING) return NO_MATCH;
    const name = text.subarray(start, end);
    let unit = 0;
    reading.mark(name, (_, after) => (unit = after));
    const isWord = name[unit] & WORD && isAlphabetic(name[unit]);
    return isWord && endOfWord(name, unit) - unit <= MAX_UNIT_LENGTH ? cost : NO_MATCH;
  });
}

/** The ending counts as one unlikely typo, and the rest must be a whole word. */
function stemReading(text: string): Reading {
  return repriced(strictReading(text), (cost) => (cost < PREFIX ? cost + UNFINISHED : NO_MATCH));
}

/** What a syllable may yet become ranks just after what has been typed. */
function koreanReadings(query: string): Reading[] {
  const initials = hangulInitials(query);
  if (initials) return [new HangulInitialsReading(termOf(initials))];
  return hangulContinuations(query).map((text) =>
    repriced(strictReading(text), (cost) => Math.max(cost, PREFIX) + FLAW),
  );
}

function looseReadings(query: string, term: Term, { mayBePlural = false }): Reading[] {
  const hasPoint = term.has(POINT);
  const terms = [term, ...rewordings(query).map(termOf)].filter(({ length }) => length);
  const ungrouped = hasPoint ? terms.map(({ letters }) => new Term(ungroupDigits(letters))) : [];
  const options = { mayOmitPoints: !hasPoint, mayBePlural };
  return [
    ...[...terms, ...ungrouped].map((each) => new LooseReading(each, options)),
    ...(UnspacedReading.suits(query) ? [inShortTexts(new UnspacedReading(query))] : []),
  ];
}
