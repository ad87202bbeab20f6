import {
  CODE,
  DASH,
  DIGIT,
  HYPHENATED,
  Letters,
  NAME,
  PART,
  POINT,
  SIGN,
  SPACE,
  WORD,
  ZERO,
} from './letter';
import { endOfNumber, startOfNumber } from './numbers';

/** Longer numbers around a slash are years, doses or codes. */
const MAX_DIGITS = 2;

/** Whether a later number of a fraction begins at `at`, as the 3 and the 4 of 1 3/4 do. */
export function continuesFraction(text: Letters, at: number): boolean {
  if (!(text[at] & text[at - 1] & DIGIT) || (text[at] & (WORD | NAME | PART)) !== WORD)
    return false;
  const before = startOfNumber(text, at - 1);
  if (followsSlash(text, at)) return beginsFraction(text, before);
  // The 8 of M8 1/2 belongs to its code, and that of 3/8 1/2 to its own fraction.
  if (!(text[before] & SPACE) || followsSlash(text, before)) return false;
  return !isNaN(shortNumberAt(text, before)) && beginsFraction(text, at);
}

/** Whether a slash joins just two short numbers from `at`, the smaller first. 24/7 and 1/2/24 are none. */
function beginsFraction(text: Letters, at: number): boolean {
  const second = endOfNumber(text, at);
  if (!followsSlash(text, second)) return false;
  if (followsSlash(text, at) || followsSlash(text, endOfNumber(text, second))) return false;
  return shortNumberAt(text, at) < shortNumberAt(text, second);
}

/** Whether a slash joins the digit at `at` to the digit before it. */
function followsSlash(text: Letters, at: number): boolean {
  const isJoined = (text[at] & (DASH | SIGN | PART)) === DASH;
  return isJoined && (text[at - 1] & (DIGIT | HYPHENATED)) === DIGIT;
}

/** The value of the number that begins at `at`, or `NaN` if it is long or has a point. */
function shortNumberAt(text: Letters, at: number): number {
  const end = endOfNumber(text, at);
  if (end - at > MAX_DIGITS) return NaN;
  let value = 0;
  for (let digit = at; digit < end; digit++) {
    if (text[digit] & POINT) return NaN;
    value = 10 * value + (text[digit] & CODE) - ZERO;
  }
  return value;
}
