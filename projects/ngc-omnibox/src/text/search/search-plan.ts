import { foldText } from '../fold';
import { AbbreviationReading } from './abbreviation-reading';
import { hangulContinuations, hangulInitials } from './hangul';
import { HangulInitialsReading } from './hangul-initials-reading';
import { POINT } from './letter';
import { lettersOf } from './letter-buffer';
import { LooseReading } from './loose-reading';
import { ungroupDigits } from './numbers';
import { FLAW, NO_MATCH, PREFIX, Reading } from './reading';
import { rewordings } from './rewordings';
import { StrictReading } from './strict-reading';
import { Term } from './term';
import { TypoReading, typosBorneBy } from './typo-reading';

/** Nearly everything is one typo away from a shorter query. */
const MIN_TYPO_LENGTH = 4;
/** A longer query was pasted, so it has neither typos nor abbreviations. */
const MAX_TYPED_LENGTH = 64;

/** The readings of a query. Each of the first three is a step, taken if those before find nothing. */
interface SearchPlan {
  strict: Reading;
  /** Other separators and spellings, and one typo. */
  loose: Reading[];
  severalTypos: Reading[];
  /** These join the first two steps, since 서울 must stay listed at 성 even where there is a 성남. */
  korean: Reading[];
  /** Under `fuzzy`, these join them too. */
  abbreviated: Reading[];
}

/** Gives nothing for a query of which folding leaves nothing, such as `(`. */
export function planSearch(query: string): SearchPlan | undefined {
  const term = termOf(query);
  if (!term.length) return undefined;
  const length = [...foldText(query)].length;
  const isTyped = length <= MAX_TYPED_LENGTH;
  const typos = isTyped && length >= MIN_TYPO_LENGTH ? typosBorneBy(term) : 0;
  return {
    strict: strictReading(query, term),
    loose: [...looseReadings(query, term), ...(typos ? [new TypoReading(term, 1)] : [])],
    severalTypos: typos > 1 ? [new TypoReading(term, typos)] : [],
    korean: koreanReadings(query),
    abbreviated: isTyped && term.length > 1 ? [new AbbreviationReading(term)] : [],
  };
}

/** The looser readings of one word by itself, for a text that holds only some of the query. */
export function readingsOfWord(word: Term): Reading[] {
  const loose = new LooseReading(word, { mayOmitPoints: false });
  const bearsTypo = word.length >= MIN_TYPO_LENGTH && word.length <= MAX_TYPED_LENGTH;
  return bearsTypo ? [loose, new TypoReading(word, typosBorneBy(word))] : [loose];
}

function termOf(text: string): Term {
  return new Term(lettersOf(text));
}

/** `.5` is in both 0.5 and 1.5, but it means the first. */
function strictReading(query: string, term: Term): Reading {
  const typed = new StrictReading(term);
  const withZero = query.replace(/(^|\s)(?=\.\d)/g, (space) => `${space}0`);
  if (withZero === query) return typed;
  const meant = new StrictReading(termOf(withZero));
  return {
    clues: typed.clues,
    typos: 0,
    cost: (text, start, end) =>
      Math.min(typed.cost(text, start, end), meant.cost(text, start, end)),
    mark: (name, mark) =>
      (meant.cost(name, 0, name.length) < NO_MATCH ? meant : typed).mark(name, mark),
  };
}

function koreanReadings(query: string): Reading[] {
  const initials = hangulInitials(query);
  if (initials) return [new HangulInitialsReading(termOf(initials))];
  return hangulContinuations(query).map((text) => unfinished(new StrictReading(termOf(text))));
}

/** Ranks a guess at what is being typed just after the matches of what has been typed. */
function unfinished(reading: Reading): Reading {
  return {
    clues: reading.clues,
    typos: reading.typos,
    cost: (text, start, end) => {
      const cost = reading.cost(text, start, end);
      return cost === NO_MATCH ? NO_MATCH : Math.max(cost, PREFIX) + FLAW;
    },
    mark: (name, mark) => reading.mark(name, mark),
  };
}

function looseReadings(query: string, term: Term): Reading[] {
  const hasPoint = term.letters.some((letter) => letter & POINT);
  const terms = [term, ...rewordings(query).map(termOf)].filter(({ length }) => length);
  const ungrouped = hasPoint ? terms.map(({ letters }) => new Term(ungroupDigits(letters))) : [];
  const options = { mayOmitPoints: !hasPoint };
  return [...terms, ...ungrouped].map((each) => new LooseReading(each, options));
}
