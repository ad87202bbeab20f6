import { foldLetters, foldPunctuation } from '../fold';
import { CAPITAL, CODE, DIGIT, DIGRAPH, PART, SYMBOL, ZERO } from './letter';

/** Separators are negative, which tells them from letters. */
export const DIVIDER = -1;
export const HYPHEN = -2;
export const SLASH = -3;
export const FULL_STOP = -4;
export const COMMA_MARK = -5;
export const APOSTROPHE = -6;
export const COLON_MARK = -7;
/** A bracket or another mark that divides more than a space does. */
const BREAK = -8;

const SEPARATORS: Record<string, number> = {
  '-': HYPHEN,
  '/': SLASH,
  '⁄': SLASH,
  '.': FULL_STOP,
  '٫': FULL_STOP,
  ',': COMMA_MARK,
  '٬': COMMA_MARK,
  "'": APOSTROPHE,
  ':': COLON_MARK,
  ' ': DIVIDER,
  _: DIVIDER,
  '"': DIVIDER,
};

/** These are searched for as they stand, but divide a name as a slash does. */
const DIVIDING_SYMBOLS = '\\|>→•';

/** Arabic, Persian, Urdu and Japanese letters, and signs, that people type for one another, beyond those of `foldText`. */
const VARIANTS: Record<string, string> = {
  ة: 'ه',
  ۃ: 'ه',
  ہ: 'ه',
  ھ: 'ه',
  ە: 'ه',
  ٱ: 'ا',
  ے: 'ي',
  ڪ: 'ك',
  ゖ: 'け',
  ゕ: 'か',
  '×': 'x',
};

/** Text may come from users, so the cache of its characters is bounded. */
const MAX_CACHED = 50_000;
const cache = new Map<string, readonly number[]>();

/** The letters and separators that one character, with its marks, is searched as. */
export function foldCharacter(character: string): readonly number[] {
  let folded = cache.get(character);
  if (!folded) {
    if (cache.size >= MAX_CACHED) cache.clear();
    folded = fold(character);
    cache.set(character, folded);
  }
  return folded;
}

function fold(character: string): number[] {
  const folded = Array.from(foldLetters(character), letterOrSeparator);
  // A fraction stands apart from the digit before it, or 1½ would be 11/2.
  if (folded[0] > 0 && folded[0] & DIGIT && folded[1] === SLASH) return [DIVIDER, ...folded];
  if (folded[0] > 0) {
    if (character !== character.toLowerCase()) folded[0] |= CAPITAL;
    if (/^[äöüøå]/i.test(character.normalize())) folded[0] |= DIGRAPH;
  }
  return folded;
}

function letterOrSeparator(folded: string): number {
  if (folded in SEPARATORS) return SEPARATORS[folded];
  if (foldPunctuation(folded) === ' ') return BREAK;
  const variant = VARIANTS[folded] ?? folded;
  const code = variant.codePointAt(0)!;
  if (isDigit(code)) return DIGIT | (ZERO + valueOfDigit(code));
  if (/[\p{L}\p{N}\p{M}]/u.test(variant)) return code & CODE;
  return SYMBOL | (DIVIDING_SYMBOLS.includes(folded) ? PART : 0) | (code & CODE);
}

function isDigit(code: number): boolean {
  return /\p{Nd}/u.test(String.fromCodePoint(code));
}

/** Unicode keeps the digits of every script in runs from zero to nine. */
function valueOfDigit(code: number): number {
  let first = code;
  while (isDigit(first - 1)) first--;
  return (code - first) % 10;
}
