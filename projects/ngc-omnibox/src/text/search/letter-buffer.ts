import { characters } from '../fold';
import {
  APOSTROPHE,
  COLON_MARK,
  COMMA_MARK,
  DIVIDER,
  FULL_STOP,
  HYPHEN,
  SLASH,
  foldCharacter,
} from './fold-character';
import {
  CAPITAL,
  COLON,
  COMMA,
  DASH,
  DIGIT,
  HYPHENATED,
  Letters,
  NAME,
  PART,
  POINT,
  SIGN,
  SPACE,
  SYMBOL,
  WORD,
  isCurrency,
} from './letter';

const KIND = CAPITAL | DIGIT | SYMBOL;

/** For each UTF-16 unit that has been met and folds to one thing on its own, that thing. */
const simpleFolds = /* @__PURE__ */ new Int32Array(0x10000);

/** Turns names into letters, one name after another. Most of the time of indexing is spent here. */
export class LetterBuffer {
  length = 0;
  #letters = new Int32Array(64);

  add(name: string): void {
    const end = this.#writeSimple(name) ?? this.#writeAny(name);
    this.length = absorbSeparators(this.#letters, this.length, end);
  }

  /** Gives the letters so far, and starts again. */
  take(): Letters {
    const letters = this.#letters.slice(0, this.length);
    this.length = 0;
    return letters;
  }

  /** Gives the end of what it wrote, or nothing if the name needs `#writeAny`. */
  #writeSimple(name: string): number | undefined {
    const start = this.length;
    const letters = this.#reserve(start + name.length);
    for (let at = 0; at < name.length; at++) {
      const unit = name.charCodeAt(at);
      const folded = simpleFolds[unit];
      if (!folded) return undefined;
      letters[start + at] = folded;
    }
    return start + name.length;
  }

  #writeAny(name: string): number {
    let end = this.length;
    for (const character of characters(name)) {
      const folded = foldCharacter(character);
      if (folded.length === 1 && isSimple(character)) {
        simpleFolds[character.charCodeAt(0)] = folded[0];
      }
      const letters = this.#reserve(end + folded.length);
      for (const each of folded) letters[end++] = each;
    }
    return end;
  }

  #reserve(length: number): Letters {
    if (length > this.#letters.length) {
      const larger = new Int32Array(2 * length);
      larger.set(this.#letters);
      this.#letters = larger;
    }
    return this.#letters;
  }
}

export function lettersOf(name: string): Letters {
  const buffer = new LetterBuffer();
  buffer.add(name);
  return buffer.take();
}

/** Whether it is one unit that never joins its neighbour, as a mark or half a pair would. */
function isSimple(character: string): boolean {
  if (character.length > 1) return false;
  const isKnown = simpleFolds[character.charCodeAt(0)] !== 0;
  return isKnown || !/[\p{M}\p{Cs}\uff9e\uff9f]/u.test(character);
}

/** Turns a name's separators into flags on its letters, in place, and gives its new end. */
function absorbSeparators(letters: Letters, start: number, end: number): number {
  let length = start;
  let flags = NAME | SPACE | WORD;
  let kindBefore = 0;
  for (let at = start; at < end; at++) {
    if (letters[at] === HYPHEN && flags & SPACE) moveSignToDigit(letters, at, end);
    const letter = letters[at];
    if (letter < 0) {
      const isBeforeDigit = at + 1 < end && letters[at + 1] > 0 && (letters[at + 1] & DIGIT) !== 0;
      const isBeforeFraction = at + 2 < end && letters[at + 1] === FULL_STOP;
      const isPriceSign =
        letter === HYPHEN && kindBefore === SYMBOL && isCurrency(letters[length - 1]);
      if (letter === HYPHEN && !flags) letters[length - 1] |= HYPHENATED;
      if (letter === HYPHEN && at + 1 < end && letters[at + 1] === DIVIDER) flags |= PART;
      if (isBeforeDigit && isPriceSign) flags |= DASH | SIGN;
      else if (isBeforeDigit) flags |= flagsBeforeDigit(letter, flags, kindBefore);
      else if (isBeforeFraction && letter === HYPHEN) flags |= signBefore(letters[at + 2], flags);
      else flags |= flagsAfter(letter);
      // The capital of O'Brien begins a word, as that of McDonald does.
      if (letter === APOSTROPHE) kindBefore &= ~CAPITAL;
      continue;
    }
    const kind = letter & KIND;
    if (kind !== kindBefore) {
      if (kind || kindBefore !== CAPITAL) flags |= WORD;
      // Only its second letter shows that a word began at the W of ASTWithName.
      else if (!flags) letters[length - 1] |= WORD;
    }
    letters[length++] = letter | flags;
    flags = letter & PART;
    kindBefore = kind;
  }
  return length;
}

/** Reads -$15 as $-15. */
function moveSignToDigit(letters: Letters, at: number, end: number): void {
  const isPrice = at + 2 < end && letters[at + 2] > 0 && letters[at + 2] & DIGIT;
  if (!isPrice || !isCurrency(letters[at + 1])) return;
  letters[at] = letters[at + 1];
  letters[at + 1] = HYPHEN;
}

function flagsAfter(separator: number): number {
  if (separator === APOSTROPHE) return 0;
  if (separator === FULL_STOP) return WORD;
  return separator === DIVIDER || separator === HYPHEN ? SPACE | WORD : PART | SPACE | WORD;
}

/** `flags` are those of the separators since the last letter. */
function flagsBeforeDigit(separator: number, flags: number, kindBefore: number): number {
  const isAfterDigit = !flags && kindBefore === DIGIT;
  const isAfterSpace = (flags & SPACE) !== 0;
  if (separator === FULL_STOP && (isAfterDigit || isAfterSpace)) return POINT;
  if (separator === COMMA_MARK && isAfterDigit) return POINT | COMMA;
  if (separator === HYPHEN && isAfterSpace) return DASH | SIGN;
  if (separator === COLON_MARK && isAfterDigit) return COLON | SPACE | WORD;
  if (separator === HYPHEN || (separator === SLASH && isAfterDigit)) return DASH | SPACE | WORD;
  if (separator === SLASH) return DASH | flagsAfter(separator);
  return flagsAfter(separator);
}

/** The flags of the hyphen in `-.5`, given what follows the point. */
function signBefore(next: number, flags: number): number {
  return next > 0 && next & DIGIT ? flagsBeforeDigit(HYPHEN, flags, 0) : flagsAfter(HYPHEN);
}
