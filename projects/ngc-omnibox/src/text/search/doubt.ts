import { continuesFraction } from './fractions';
import {
  CAPITAL,
  DIGIT,
  Letters,
  MAX_CODE_LENGTH,
  NAME,
  SPACE,
  WORD,
  followsDigitOfCode,
  hasSameCode,
  isInCode,
  oneOf,
} from './letter';
import { beginsNumber } from './numbers';
import { NO_MATCH, Reading, TYPO } from './reading';
import { Term, endOfWord, isAlphabetic } from './term';
import { MIN_WORD_LENGTH } from './typo-distance';
import { wordsOf } from './word';

/** So few letters before a match change its meaning, as un- and dis- do. More make a compound. */
const MAX_PREFIX_LENGTH = 3;
/** So long an end of a compound is a word of its own, as cortisone is in hydrocortisone. */
const MIN_OWN_WORD_LENGTH = 7;
/** The first keys are inside many words, and nobody takes them for one. */
const MAX_FIRST_KEYS = 3;
/** A longer item is a document, which names no one thing, and reading it again would hold up the page. */
const MAX_ITEM_LENGTH = 4096;

const isAtSign = /* @__PURE__ */ oneOf('@');

/**
 * Whether an item that the readings match may well be another thing than was typed. Only the best
 * match is asked about, so these rules add nothing to the work for each item.
 */
export function isInDoubt(
  query: Term,
  item: Letters,
  readings: readonly Reading[],
  { endsInMeasure = false } = {},
): boolean {
  const match = item.length <= MAX_ITEM_LENGTH && bestMatch(item, readings);
  if (!match) return false;
  const { text, reading, cost } = match;
  const matched: number[] = [];
  reading.mark(text, (start, end) => {
    for (let at = start; at < end; at++) matched.push(at);
  });
  const starts = matched.filter((at, index) => at - 1 !== matched[index - 1]);
  const isMatched = new Set(matched);
  const isApart = starts.length > 1;
  if (isApart && wordsOf(query).some((word) => word.hasOnlyOtherAmounts(text))) return true;
  if (isApart && hasOtherLabel(query, text, matched)) return true;
  if (isApart && passesOverLabel(query, text, matched)) return true;
  if (starts.some((at) => !isMatched.has(at - 1) && continuesFraction(text, at))) return true;
  // Where the query stops, the rest may be yet to come.
  const finished = endsInMeasure ? matched : matched.slice(0, -1);
  const stops = finished.filter((at) => !isMatched.has(at + 1));
  if (stops.some((at) => continuesFraction(text, at + 1))) return true;
  if (reading.skipsLetters) return stops.some((at) => isDoubledInCode(text, at));
  if (stops.some((at) => cutsCode(text, at))) return true;
  if (starts.some((at) => !isMatched.has(at - 1) && lacksPrefix(query, text, at, isMatched)))
    return true;
  return cost >= TYPO && changesMeaning(query, text, matched);
}

/** Whether a letter was typed between two words, and the text has another there: `lease c roof` for Lease A. */
function hasOtherLabel({ letters }: Term, text: Letters, matched: number[]): boolean {
  const isLabel = (run: Letters, at: number) =>
    run[at] & run[at + 1] & SPACE && isAlphabetic(run[at]);
  return (
    matched.length === letters.length &&
    letters.some((letter, index) => {
      const at = matched[index - 1] + 1;
      return isLabel(letters, index) && isLabel(text, at) && !hasSameCode(letter, text[at]);
    })
  );
}

/**
 * Whether a letter that was typed beside a word only begins some longer word, while the text has a
 * label in its place: `vitamin c` for Vitamin D capsules.
 */
function passesOverLabel(query: Term, text: Letters, matched: number[]): boolean {
  const loneLetters = wordsOf(query).flatMap(({ letters }) =>
    letters.length === 1 && isAlphabetic(letters[0]) ? letters[0] : [],
  );
  return matched.some((at, index) => {
    if (!loneLetters.some((letter) => hasSameCode(letter, text[at]))) return false;
    // A first letter that stands first is an initial, as in `j smith` for John Smith MD.
    if (!index && at < matched[1]) return false;
    const isInitial = text[at] & WORD && wordAt(text, at).end > at + 1 && !matched.includes(at + 1);
    const place = endOfWord(text, matched[index ? index - 1 : 1]);
    return isInitial && !matched.includes(place) && isLabelAt(text, place);
  });
}

/** Whether a single letter or a short code begins at `at`, such as D, B12 or XXL. */
function isLabelAt(text: Letters, at: number): boolean {
  if (at >= text.length || text[at] & NAME) return false;
  const word = text.subarray(at, endOfWord(text, at));
  const letters = word.filter(isAlphabetic);
  if (!letters.length || word.length > MAX_CODE_LENGTH) return false;
  // Case tells a label from a word, as the a of Create a file is, only in a text that has both cases.
  const hasBothCases = text.some(isSmallLetter) && text.some((letter) => letter & CAPITAL);
  return hasBothCases ? !letters.some(isSmallLetter) : letters.length === 1;
}

/** Whether a match that stops at `at` has two letters of a code and lacks its end: `aa battery` for AAA. */
function cutsCode(text: Letters, at: number): boolean {
  const { start, end } = wordAt(text, at);
  return at > start && at < end - 1 && isInCode(text, at, text.length) && text.some(isSmallLetter);
}

/** A code that repeats a letter counts with it, so I abbreviates no II, and X no XX. */
function isDoubledInCode(text: Letters, at: number): boolean {
  return hasSameCode(text[at], text[at + 1]) && isInCode(text, at, text.length);
}

/** Tries each of the item's texts, and all of them together. */
function bestMatch(item: Letters, readings: readonly Reading[]) {
  const texts = [];
  for (let start = 0, end = 1; start < item.length; end++) {
    if (end < item.length && !(item[end] & NAME)) continue;
    texts.push(item.subarray(start, end));
    start = end;
  }
  let best: { text: Letters; reading: Reading; cost: number } | undefined;
  for (const text of texts.length > 1 ? [...texts, item] : texts) {
    for (const reading of readings) {
      const cost = reading.cost(text, 0, text.length);
      if (cost < (best?.cost ?? NO_MATCH)) best = { text, reading, cost };
    }
  }
  return best;
}

/** Whether a match from `at` leaves out the start of a word or number: Unpaid, 2XL, 11:00. */
function lacksPrefix(query: Term, text: Letters, at: number, isMatched: Set<number>): boolean {
  if (text[at] & WORD) return query.length > 1 && followsDigitOfCode(text, at);
  const { start, end } = wordAt(text, at);
  const isTail = isAlphabetic(text[at]) && isMatched.has(end - 1);
  if (at - start > MAX_PREFIX_LENGTH) {
    const words = wordsOf(query);
    const isWord = isTail && words.some(({ length }) => length === end - at);
    return isWord && (words.length > 1 || end - at >= MIN_OWN_WORD_LENGTH);
  }
  if (isTail && isInCode(text, at, text.length) && end - start === text.length) return true;
  if (text[at] & DIGIT) return !beginsNumber(text, at);
  // A word that lacks only its first letter has one ordinary typo.
  const isTypo = at - start === 1 && isMatched.has(end - 1);
  return !isTypo && isAlphabetic(text[at]) && query.length > MAX_FIRST_KEYS;
}

/** Whether the one typo makes another thing of the text. `matched` is in the query's order. */
function changesMeaning({ letters }: Term, text: Letters, matched: number[]): boolean {
  const agrees = (typed: number, found: number) =>
    found < matched.length && hasSameCode(letters[typed], text[matched[found]]);
  const isAddress = letters.some(isAtSign);
  const index = letters.findIndex((_, each) => !agrees(each, each));
  if (index < 0) return isAddress;

  const at = matched[index] ?? matched[index - 1] + 1;
  const extra = letters.length - matched.length;
  if (extra > 0) {
    // An extra letter may belong to the word before, as in `typeiiidiabetes` and in `w1a` for SW1A.
    const before = letters[index] & SPACE ? at - 1 : matched[index - 1];
    if (!(letters[index] & text[at] & SPACE) && isTelling(text, before)) return true;
    if (at === text.length || letters[index + 1] & SPACE) return isAddress;
  }
  const { start, end } = wordAt(text, at);
  // That of `vitamind` stands for the next word of Vitamin C drops.
  if (index === matched.length)
    return isAddress || (end - start === 1 && isAlphabetic(text[at]) && !(letters[index] & DIGIT));

  const isSwap = !extra && at + 1 < end && agrees(index, index + 1) && agrees(index + 1, index);
  if (isSwap) return end - start < MIN_WORD_LENGTH;
  // Addresses differ by little, so only a wrong letter in a longer word of the domain is a slip.
  const isInMailbox = index < letters.findIndex(isAtSign);
  if (isAddress && (isInMailbox || extra || end - start <= MAX_CODE_LENGTH)) return true;
  // Little is left of a word that is only begun and has the wrong first letter: `iran` for France.
  const isFirstLetter = at === start && (letters[index] & WORD) !== 0;
  return isTelling(text, at) || (isFirstLetter && !matched.includes(end - 1));
}

/** Whether the word at `at` is another once it changes: a short word, a code or a file's extension. */
function isTelling(text: Letters, at: number): boolean {
  const { start, end } = wordAt(text, at);
  if (!isAlphabetic(text[at]) || end - start > MAX_CODE_LENGTH) return false;
  if (end - start < MIN_WORD_LENGTH) return true;
  const followsFullStop = !(text[start] & (SPACE | CAPITAL)) && isAlphabetic(text[start - 1]);
  if (followsFullStop && (end === text.length || text[end] & SPACE)) return true;
  // Capitals mark no code in a name that has nothing else, such as NEW YORK.
  const standsOut = end - start === text.length || text.some(isSmallLetter);
  return standsOut && isInCode(text, at, text.length);
}

function isSmallLetter(letter: number): boolean {
  return isAlphabetic(letter) && !(letter & CAPITAL);
}

function wordAt(text: Letters, at: number): { start: number; end: number } {
  let start = at;
  while (start > 0 && !(text[start] & WORD)) start--;
  let end = at + 1;
  while (end < text.length && !(text[end] & WORD)) end++;
  return { start, end };
}
