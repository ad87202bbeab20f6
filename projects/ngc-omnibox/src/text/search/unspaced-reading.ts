import { characters } from '../fold';
import { CODE, Letters, WORD, continuesNumber, isIdeograph } from './letter';
import { Clue, FLAW, Mark, NO_MATCH, Passages, Reading, SUBSTRING } from './reading';
import { Term, termOf } from './term';

const UNSPACED = /^[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{scx=Thai}\d\s]{3,}$/u;

/** Single characters would be found by chance. Only the last word may be one, as it is being typed. */
const MIN_WORD_LENGTH = 2;

/**
 * Matches words that were typed with no space between them, as is usual in East Asia, where the
 * text has more between them. So 杭州西湖 finds 杭州市西湖区.
 */
export class UnspacedReading implements Reading {
  readonly typos = 0;
  readonly clues: Clue[];
  readonly #characters: Term[];

  static suits(query: string): boolean {
    return UNSPACED.test(query) && /[^\d\s]/.test(query);
  }

  constructor(query: string) {
    // A number is one character here, so that it is never divided.
    this.#characters = (query.match(/\d+|\D+/g) ?? [])
      .flatMap((run) => (/\d/.test(run) ? [run] : characters(run.normalize())))
      .map(termOf)
      .filter(({ length }) => length);
    this.clues = Array.from(termOf(query).letters, (letter) => ({ code: letter & CODE }));
  }

  mark(name: Letters, mark: Mark): void {
    this.cost(name, 0, name.length, undefined, mark);
  }

  cost(text: Letters, start: number, end: number, _passages?: Passages, mark?: Mark): number {
    const all = this.#characters;
    let found = 0;
    let gap = 0;
    for (let at = start; at < end;) {
      let count = 0;
      let after = at;
      if (!found || mayBeginWord(text, at)) {
        while (this.#hasAt(found + count, text, after, end)) after += all[found + count++].length;
      }
      if (count < MIN_WORD_LENGTH && found + count < all.length) {
        if (found) gap++;
        at++;
        continue;
      }
      mark?.(at, after);
      found += count;
      if (found === all.length) return SUBSTRING + gap * FLAW;
      at = after;
    }
    return NO_MATCH;
  }

  /** A number that something follows is finished, so 8号 is not in 88号. */
  #hasAt(index: number, text: Letters, at: number, end: number): boolean {
    const character = this.#characters[index];
    if (!character?.standsAt(text, at, end)) return false;
    return index === this.#characters.length - 1 || !continuesNumber(text[at + character.length]);
  }
}

/** A run of kana or Hangul is one word, so オーストリア (Austria) is not in オーストラリア. */
function mayBeginWord(text: Letters, at: number): boolean {
  return (text[at] & WORD) !== 0 || isIdeograph(text[at]) || isIdeograph(text[at - 1]);
}
