// Searched text is a run of 32-bit letters. Each holds a folded code point and flags. Separators
// take no place of their own: they are flags on the next letter, so a search can heed or ignore them.

/** The code point. Eighteen bits hold every plane of Unicode that has letters. */
export const CODE = 0x3_ffff;

/** A hyphen follows it directly, which may be a sign, as in the blood group O-. */
export const HYPHENATED = 0x4_0000;

/** It begins a name, an alias or a secondary text. No match runs on from one into the next. */
export const NAME = 0x10_0000;
/** It begins a part of a name, after a comma, a colon, a bracket, a slash or a spaced dash. */
export const PART = 0x8_0000;
/** It begins a name, or follows a space or another divider, such as a dash or a bracket. */
export const SPACE = 0x20_0000;
/** It begins a word, as after a divider, and also within `a.smith`, `SafeCall` and `BU3902`. */
export const WORD = 0x40_0000;

/** It is neither a letter nor a digit, but is searched for all the same, such as `&` or `+`. */
export const SYMBOL = 0x80_0000;
export const DIGIT = 0x100_0000;
export const CAPITAL = 0x200_0000;
/** It is ä, ö, ü, ø or å, which people also write with two letters. */
export const DIGRAPH = 0x400_0000;

/** It is a digit after a decimal point or comma. */
export const POINT = 0x800_0000;
/** Its `POINT` is a comma. */
export const COMMA = 0x1000_0000;
/** It is a digit that a colon joins to another, as in 05:30. It shares the bit of `COMMA`. */
export const COLON = 0x1000_0000;
/** It is a digit directly after a dash or a slash. */
export const DASH = 0x2000_0000;
/** Its `DASH` is a minus sign. */
export const SIGN = 0x4000_0000;

/** What an index needs to know of a letter. */
export const LETTER_BITS = { CODE, NAME, SYMBOL, WORD };

export type Letters = Int32Array;

export const ZERO = 0x30;
export const MAX_CODE_LENGTH = 4;
const isOtherSign = /* @__PURE__ */ oneOf('+#%<>≤≥');

export function hasSameCode(one: number, other: number): boolean {
  return ((one ^ other) & CODE) === 0;
}

/** Whether the letter is a digit that carries on the number before it. */
export function continuesNumber(letter: number): boolean {
  return (letter & (DIGIT | WORD)) === DIGIT;
}

/**
 * Whether a match that stops before `after` has finished its word. A number goes on after a dash or
 * a colon, so 5 finishes neither 5-7 nor 5:30, though it does 5:00.
 */
export function endsWord(text: Letters, after: number, end: number): boolean {
  if (after === end) return true;
  const next = text[after];
  if (!(next & WORD)) return false;
  if (!(next & (DASH | COLON)) || next & (SIGN | POINT) || !(text[after - 1] & DIGIT)) return true;
  return after + 1 < end && (next & CODE) === ZERO && (text[after + 1] & CODE) === ZERO;
}

/** Whether it is a symbol that changes what a word or a number means, as in C#, O+, <18 and £5. */
export function isSign(letter: number): boolean {
  return (letter & SYMBOL) !== 0 && (isCurrency(letter) || isOtherSign(letter));
}

export function isCurrency(letter: number): boolean {
  return (
    letter > 0 && (letter & SYMBOL) !== 0 && /\p{Sc}/u.test(String.fromCodePoint(letter & CODE))
  );
}

export function isIdeograph(letter: number): boolean {
  const code = letter & CODE;
  return (code >= 0x3400 && code <= 0x9fff) || code >= 0x2_0000;
}

/** The length of the word at `at` if it is written in capitals, as XL and HPV are, or else 0. */
function lengthOfCapitals(text: Letters, at: number, end: number): number {
  if (at >= end) return 0;
  let first = at;
  while ((text[first] & (CAPITAL | WORD)) === CAPITAL) first--;
  if (!(text[first] & CAPITAL)) return 0;
  let after = at + 1;
  while (after < end && (text[after] & (CAPITAL | WORD)) === CAPITAL) after++;
  return after === end || text[after] & WORD ? after - first : 0;
}

/** Whether the letter at `at` belongs to a word of two capitals, such as AB. */
export function isInShortCode(text: Letters, at: number, end: number): boolean {
  return lengthOfCapitals(text, at, end) === 2;
}

/** Whether the letter at `at` belongs to a word of up to four capitals, such as XXL or VIII. */
export function isInCode(text: Letters, at: number, end: number): boolean {
  const length = lengthOfCapitals(text, at, end);
  return length > 1 && length <= MAX_CODE_LENGTH;
}

/** Whether the letter is a capital that makes one code with a single digit before it, as in 2XL. */
export function followsDigitOfCode(text: Letters, at: number): boolean {
  return (text[at] & (CAPITAL | SPACE)) === CAPITAL && !(~text[at - 1] & (DIGIT | SPACE));
}

/** A function that tells whether a letter is one of these. */
export function oneOf(alphabet: string): (letter: number) => boolean {
  const codes = new Set(Array.from(alphabet, (character) => character.codePointAt(0)));
  return (letter) => codes.has(letter & CODE);
}
