import { endsSyllable } from './hangul';
import { CODE, Letters, NAME, WORD } from './letter';
import { Clue, Mark, NO_MATCH, PREFIX, Reading, SUBSTRING, WHOLE, WORD_PREFIX } from './reading';
import type { Term } from './term';

/** Matches a run of Korean syllables by their first consonants, as ㅅㅇ does 서울. */
export class HangulInitialsReading implements Reading {
  readonly typos = 0;
  readonly clues: Clue[];

  constructor(consonants: Term) {
    this.clues = Array.from(consonants.letters, (letter) => ({ code: letter & CODE }));
  }

  cost(text: Letters, start: number, end: number): number {
    let best = NO_MATCH;
    for (let at = start; at < end && best > WORD_PREFIX; at++) {
      const after = this.#follow(text, at, end);
      if (after < 0) continue;
      if (at === start) return after === end ? WHOLE : PREFIX;
      best = text[at] & WORD ? WORD_PREFIX : SUBSTRING;
    }
    return best;
  }

  mark(name: Letters, mark: Mark): void {
    for (let at = 0; at < name.length; at++) {
      const after = this.#follow(name, at, name.length);
      if (after >= 0) mark(at, after);
    }
  }

  /** Where the syllables end if they begin at `start`, or -1. */
  #follow(text: Letters, start: number, end: number): number {
    let at = start;
    for (const { code } of this.clues) {
      if (at === end || (text[at] & CODE) !== code || (at > start && text[at] & NAME)) return -1;
      at++;
      while (at < end && endsSyllable(text[at] & CODE)) at++;
    }
    return at;
  }
}
