import { foldText } from '../fold';
import { AbbreviationReading } from './abbreviation-reading';
import { hangulContinuations, hangulInitials } from './hangul';
import { HangulInitialsReading } from './hangul-initials-reading';
import { DIGIT, POINT } from './letter';
import { LooseReading } from './loose-reading';
import { ungroupDigits } from './numbers';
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
} from './reading';
import { rewordings, singulars, withHyphens, withZeros } from './rewordings';
import { StrictReading } from './strict-reading';
import { CodeEnds, Term, termOf } from './term';
import { MIN_WORD_LENGTH, isUnit } from './typo-distance';
import { TypoReading, typosBorneBy } from './typo-reading';
import { UnspacedReading } from './unspaced-reading';

export const MAX_TYPOS = 3;
/** A word that the text lacks counts as this many typos. */
const LACKING_WORD = 2;

/** Nearly everything is one typo away from a shorter query. */
const MIN_TYPO_LENGTH = 4;
/** What is left of a query without one of its words is weaker evidence, so a typo in it takes more. */
const MIN_TYPO_LENGTH_OF_REST = 6;
/** A longer query was pasted, so it has neither typos nor abbreviations. */
const MAX_TYPED_LENGTH = 64;

/** Words that `@` or a full stop joins into one name, such as that of a mailbox, a host or a file. */
const ADDRESS = /^\p{LC}[^\s@.]*[@.][^\s.]\S*$/u;

/** The readings of a query. Each of the first four is a step, taken if those before find nothing. */
interface SearchPlan {
  strict: Reading[];
  /** Other separators and spellings, and one typo. */
  loose: Reading[];
  severalTypos: Reading[];
  lackingWord: Reading[];
  /** These join the first two steps, since 서울 must stay listed at 성 even where there is a 성남. */
  korean: Reading[];
  /** Under `fuzzy`, these join them too. */
  abbreviated: Reading[];
}

/** Gives nothing for a query of which folding leaves nothing, such as `(`. */
export function planSearch(query: string, maxTypos = MAX_TYPOS): SearchPlan | undefined {
  const term = termOf(query);
  if (!term.length) return undefined;
  const length = [...foldText(query)].length;
  const isTyped = length <= MAX_TYPED_LENGTH;
  const allowed = isTyped && length >= MIN_TYPO_LENGTH ? maxTypos : 0;
  const typos = Math.min(allowed, typosBorneBy(term));
  return {
    strict: [
      strictReading(query, term, maxTypos),
      ...withZeros(query).map(zeroReading),
      ...withHyphens(query).map((text) => new StrictReading(termOf(text))),
    ],
    loose: [
      ...looseReadings(query, term, { mayBePlural: typos > 0 }),
      ...(typos ? [new TypoReading(term, 1), ...singulars(query).map(singularReading)] : []),
    ],
    severalTypos: typos > 1 ? [new TypoReading(term, typos)] : [],
    lackingWord:
      allowed >= LACKING_WORD
        ? [...lackingReadings(term, allowed - LACKING_WORD), ...codeEndReadings(term)]
        : [],
    korean: koreanReadings(query),
    abbreviated: isTyped && term.length > 1 ? [new AbbreviationReading(term)] : [],
  };
}

/** The readings of one word by itself, for a text that holds only some of the query. */
export function readingsOfWord(word: Term): Reading[] {
  const exact = [new StrictReading(word), new LooseReading(word)];
  const bearsTypo = word.length >= MIN_TYPO_LENGTH && word.length <= MAX_TYPED_LENGTH;
  return bearsTypo ? [...exact, new TypoReading(word, typosBorneBy(word))] : exact;
}

/** An address that begins inside a word is another one: smith@example.com is not jsmith@example.com. */
function strictReading(query: string, term: Term, maxTypos: number): Reading {
  const reading = new StrictReading(term);
  if (!ADDRESS.test(query.trim())) return reading;
  const inside = maxTypos ? SUBSTRING + TYPO : NO_MATCH;
  return repriced(reading, (cost) => (cost === SUBSTRING ? inside : cost));
}

/** The zeros must begin the number, and the number as it was typed goes first. */
function zeroReading(text: string): Reading {
  const reading = new StrictReading(termOf(text));
  return repriced(reading, (cost) => (cost < SUBSTRING ? cost + FLAW : NO_MATCH));
}

/** The ending counts as one unlikely typo, and the singular must be a whole word. */
function singularReading(text: string): Reading {
  const reading = new StrictReading(termOf(text));
  return repriced(reading, (cost) => (cost < PREFIX ? cost + TYPO + UNFINISHED : NO_MATCH));
}

/** What a syllable may yet become ranks just after what has been typed. */
function koreanReadings(query: string): Reading[] {
  const initials = hangulInitials(query);
  if (initials) return [new HangulInitialsReading(termOf(initials))];
  return hangulContinuations(query).map((text) =>
    repriced(new StrictReading(termOf(text)), (cost) => Math.max(cost, PREFIX) + FLAW),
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

/** Reads the query without each of its words in turn. A number and its unit are never left out. */
function lackingReadings(query: Term, typos: number): Reading[] {
  const words = query.words();
  const isAmount = (word: Term) => word.has(DIGIT) || isUnit(word, query);
  const isTelling = (word: Term) => word.length >= MIN_WORD_LENGTH && !isAmount(word);
  return words.flatMap((lacking) => {
    const others = words.filter((word) => word !== lacking);
    if (isAmount(lacking) || !others.some(isTelling)) return [];
    const rest = Term.join(others);
    const readings: Reading[] = [new StrictReading(rest)];
    if (typos && rest.length >= MIN_TYPO_LENGTH_OF_REST) readings.push(new TypoReading(rest, 1));
    const surcharge = LACKING_WORD * TYPO + lacking.length * FLAW;
    const price = (cost: number) => (cost === SUBSTRING ? NO_MATCH : cost + surcharge);
    return readings.map((reading) => inShortTexts(repriced(reading, price)));
  });
}

/** The end of a longer number may be meant, or may be another dose, so it is only a guess. */
function codeEndReadings(query: Term): Reading[] {
  if (!query.words().some((word) => word.isQuantity)) return [];
  const reading = new StrictReading(new CodeEnds(query.letters));
  return [repriced(reading, (cost) => cost + LACKING_WORD * TYPO)];
}
