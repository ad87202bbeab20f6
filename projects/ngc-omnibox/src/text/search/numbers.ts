import {
  CODE,
  COLON,
  COMMA,
  DASH,
  DIGIT,
  Letters,
  NAME,
  PART,
  POINT,
  SPACE,
  WORD,
  ZERO,
  continuesNumber,
} from './letter';

/** A version such as 1.1.1 is shorter than this, and a telephone number is not. */
const MIN_GROUPED_DIGITS = 7;
const MAX_TRAILING_ZEROS = 2;

export function startOfNumber(text: Letters, at: number): number {
  let start = at;
  while (continuesNumber(text[start])) start--;
  return start;
}

export function endOfNumber(text: Letters, start: number): number {
  let end = start + 1;
  while (continuesNumber(text[end])) end++;
  return end;
}

/** Whether the digit at `at` begins its number, apart from leading zeros. */
export function beginsNumber(text: Letters, at: number): boolean {
  for (let digit = at; continuesNumber(text[digit]); digit--) {
    if ((text[digit - 1] & (CODE | POINT)) !== ZERO) return false;
  }
  return true;
}

/** Whether a match that stops before `after` has the whole value of its number, as 5 has of 5.0. */
export function endsNumber(text: Letters, after: number, end: number, hasPoint: boolean): boolean {
  let at = after;
  if (hasPoint || text[at] & POINT) {
    const limit = Math.min(end, after + MAX_TRAILING_ZEROS);
    while (at < limit && continuesNumber(text[at]) && (text[at] & CODE) === ZERO) at++;
  }
  if (at > after && mayBeThousands(text, at - 3)) return false;
  return at === end || !continuesNumber(text[at]);
}

/** Three digits after a point need be no fraction, so 1,500 and 1.500 are not taken for 1.5. */
function mayBeThousands(text: Letters, at: number): boolean {
  const isBelowOne = text[at] & WORD || (text[at - 1] & (CODE | WORD)) === (ZERO | WORD);
  return (text[at] & POINT) !== 0 && !isBelowOne;
}

/** The value of the number directly before `at`, unless that is a piece of a code, a date or a time. */
export function amountBefore(text: Letters, at: number): number | undefined {
  if (text[at] & NAME || !(text[at - 1] & DIGIT)) return undefined;
  let digits = '';
  let first = at;
  do {
    first--;
    const point = text[first] & POINT && !groupsDigits(text, first) ? '.' : '';
    digits = point + String.fromCharCode(text[first] & CODE) + digits;
  } while (continuesNumber(text[first]));
  const isJoined = text[first] & (DASH | COLON) && !(text[first] & PART);
  return text[first] & SPACE && !isJoined ? parseFloat(digits) : undefined;
}

/** Whether a match that stops before `after` leaves a run of digits unfinished, as 3.1 does in 3.10. */
export function cutsDigits(text: Letters, after: number, end: number): boolean {
  return after < end && (text[after] & (DIGIT | WORD | POINT)) === DIGIT;
}

/**
 * Whether the point before the digit at `at` only groups digits, as in 1,000 and 252.555.0188, so
 * that the number is the same without it.
 */
export function groupsDigits(text: Letters, at: number): boolean {
  const start = startOfNumber(text, at);
  let end = start + 1;
  let points = 0;
  for (; end < text.length && continuesNumber(text[end]); end++) {
    if (text[end] & POINT) points++;
  }
  if (points > 1 && end - start >= MIN_GROUPED_DIGITS) return true;
  const beginsWithZero = (text[start] & CODE) === ZERO;
  const isBeforeThree = end - at === 3 || (end - at > 3 && (text[at + 3] & POINT) !== 0);
  return (text[at] & COMMA) !== 0 && isBeforeThree && !beginsWithZero;
}

/** The letters without the points that only group digits. */
export function ungroupDigits(letters: Letters): Letters {
  return letters.map((letter, at) => {
    const isGrouping = letter & POINT && !(letter & (SPACE | WORD)) && groupsDigits(letters, at);
    return isGrouping ? letter & ~(POINT | COMMA) : letter;
  });
}
