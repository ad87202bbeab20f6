import {
  CAPITAL,
  CODE,
  DASH,
  DIGIT,
  DIGRAPH,
  HYPHENATED,
  Letters,
  MAX_CODE_LENGTH,
  NAME,
  PART,
  POINT,
  SPACE,
  SYMBOL,
  WORD,
  endsWord,
  isInShortCode,
  oneOf,
} from './letter';
import { groupsDigits } from './numbers';
import {
  Clue,
  FLAW,
  Mark,
  NO_MATCH,
  PREFIX,
  Passages,
  Reading,
  SUBSTRING,
  WHOLE,
  WORDS,
  WORD_PREFIX,
  cluesOf,
} from './reading';
import type { Term } from './term';
import { wordsOf } from './word';
import { WordPlaces } from './word-places';

// The flaws of whole words.
/** The text has a symbol that was not typed, as C++ Developer has for `cdeveloper`. */
const SYMBOL_LEFT_OUT = 1;
const LATER_IN_NAME = 4;

const isPlus = /* @__PURE__ */ oneOf('+');
const isA = /* @__PURE__ */ oneOf('a');
const isE = /* @__PURE__ */ oneOf('e');
const mayBeUmlaut = /* @__PURE__ */ oneOf('aou');

/** Matches whatever the separators, and reads ae, oe, ue and aa as ä, ö or ø, ü and å. */
export class LooseReading implements Reading {
  readonly typos = 0;
  readonly clues: Clue[];
  readonly #query: Term;
  readonly #places: WordPlaces;
  /** 192.168.1.11 is not 192.168.11.1, so whoever types one point must type them all. */
  readonly #mayOmitPoints: boolean;
  readonly #mayBePlural: boolean;

  constructor(query: Term, { mayOmitPoints = false, mayBePlural = false } = {}) {
    this.clues = looseClues(query);
    this.#query = query;
    this.#places = new WordPlaces(wordsOf(query), { cluesOf: looseClues, follow: this.#follow });
    this.#mayBePlural = mayBePlural;
    this.#mayOmitPoints = mayOmitPoints;
  }

  cost(text: Letters, start: number, end: number, passages?: Passages): number {
    const after = this.#endOfPhrase(text, start, end);
    if (after < 0) return this.#costOfWords(text, start, end, passages);
    if (this.#isPlural(text, after, end)) return NO_MATCH;
    const flaws = after - start > this.#query.length ? SYMBOL_LEFT_OUT * FLAW : 0;
    if (after === end) return WHOLE + flaws;
    return (endsWord(text, after, end) ? WORDS : PREFIX) + flaws;
  }

  mark(name: Letters, mark: Mark): void {
    const after = this.#endOfPhrase(name, 0, name.length);
    if (after >= 0) mark(0, after);
    else if (this.#places.findIn(name, 0, name.length)) this.#places.mark(mark);
  }

  #costOfWords(text: Letters, start: number, end: number, passages?: Passages): number {
    const places = this.#places;
    if (!places.findIn(text, start, end, passages)) return NO_MATCH;
    if (places.isInside) return SUBSTRING;
    const after = places.all[places.all.length - 1].end;
    if (this.#isPlural(text, after, end)) return NO_MATCH;
    const flaws = places.flaws(text, end);
    // Whole words side by side go before the start of a name, unless the typing has only begun.
    const isMeant = flaws <= FLAW && after - places.all[0].start > MAX_CODE_LENGTH;
    return flaws + (isMeant ? WORDS + LATER_IN_NAME * FLAW : WORD_PREFIX);
  }

  /** Where the query ends if the name begins with it, or -1. */
  #endOfPhrase(text: Letters, start: number, end: number): number {
    const query = this.#query;
    const after = query.beginsWordAt(text[start]) ? this.#follow(query, text, start, end) : -1;
    // `vit a` is not the start of Vitamin C.
    const joinsInitial = query.endsInInitial && after > 0 && !(text[after - 1] & WORD);
    return joinsInitial && after < end ? -1 : after;
  }

  /** Whether the last s or es runs on into a word. `apples` is seldom the start of Apple sauce. */
  #isPlural(text: Letters, after: number, end: number): boolean {
    if (!this.#mayBePlural || endsWord(text, after, end)) return false;
    const { letters, length } = this.#query;
    const ending = !(text[after - 1] & SPACE) && isE(text[after - 2]) ? 2 : 1;
    return (text[after - ending] & ~letters[length - ending] & SPACE) !== 0;
  }

  /** Where the term ends if it begins at `start`, or -1. */
  readonly #follow = (term: Term, text: Letters, start: number, end: number): number => {
    // From the middle of one word into the next, letters would match by chance. Digits would not.
    const mayCross = term.beginsWordAt(text[start]) || text[start] & DIGIT;
    const barrier = mayCross ? NAME : SPACE | SYMBOL;
    let at = start;
    for (let index = 0; index < term.length; at++) {
      if (at === end || (at > start && text[at] & barrier)) return -1;
      const letter = text[at];
      const mayBeDivider = term.essential[index] & HYPHENATED && goesOn(text, at, end);
      const isSame = term.accepts(index, mayBeDivider ? letter | HYPHENATED : letter);
      if (isSame || this.#omitsPoint(term, index, text, at)) {
        index++;
        const isDigraph = letter & DIGRAPH && endsDigraph(letter, term.letters[index] ?? 0);
        if (isDigraph && !(at + 1 < end && term.accepts(index, text[at + 1]))) index++;
      } else {
        // A symbol may be left out, except between digits: 12 is not 1+2. Nor is utc-5 UTC+5.
        const isBetweenDigits = index > 0 && term.letters[index - 1] & term.letters[index] & DIGIT;
        if (!(letter & SYMBOL) || isBetweenDigits) return -1;
        if (term.letters[index] & DASH && isPlus(letter)) return -1;
      }
    }
    return at;
  };

  #omitsPoint(term: Term, index: number, text: Letters, at: number): boolean {
    const letter = text[at];
    if (!(letter & POINT) || !this.#mayOmitPoints) return false;
    return (letter & CODE) === (term.letters[index] & CODE) && groupsDigits(text, at);
  }
}

/** The text may lack the second letter of a digraph. */
function looseClues(term: Term): Clue[] {
  const { letters } = term;
  const isOptional = (at: number) => at > 0 && endsDigraph(letters[at - 1], letters[at]);
  return cluesOf(term)
    .map((clue, at) => (isOptional(at - 1) ? { code: clue.code } : clue))
    .filter((_, at) => !isOptional(at));
}

/** Whether a hyphen typed after this letter could be a divider, as in `new-`, and so need be no sign. */
function goesOn(text: Letters, at: number, end: number): boolean {
  const next = at + 1 < end ? text[at + 1] : NAME;
  // After a letter or two capitals, the next word may spell the other sign, as in B positive.
  const isCode = text[at] & WORD || isInShortCode(text, at, end);
  if (isCode && (next & (SPACE | PART | DIGIT)) === SPACE) return false;
  return !(next & (NAME | SYMBOL)) && (next & (WORD | CAPITAL)) !== CAPITAL;
}

function endsDigraph(first: number, second: number): boolean {
  if (second & SPACE) return false;
  return (mayBeUmlaut(first) && isE(second)) || (isA(first) && isA(second));
}
