import { foldText, ɵCOSTS } from 'ngc-omnibox';

const { OTHER_CASE, OTHER_SPELLING, PLACE, TYPO, WHOLE } = ɵCOSTS;

/** Puts the exact spelling first among matches that are otherwise equal, as Mã among Ma and Má. */
export class Spelling {
  readonly #typed: string;
  readonly #lowerCase: string;
  /** The words with an accent or a mark that the search ignored. */
  readonly #markedWords: string[];

  constructor(query: string) {
    this.#typed = query.normalize();
    this.#lowerCase = this.#typed.toLowerCase();
    this.#markedWords = this.#lowerCase
      .split(/\s+/)
      .filter((word) => foldText(word).normalize() !== word);
  }

  /** People leave accents out, so a plain query prefers plain text only as a whole name. */
  decides(cost: number): boolean {
    return cost < TYPO && (isWhole(cost) || this.#markedWords.length > 0);
  }

  /** What is added to the cost of a match with these names. */
  surcharge(cost: number, names: readonly string[]): number {
    const composed = names.map((name) => name.normalize());
    const lowerCase = composed.map((name) => name.toLowerCase());
    if (isWhole(cost)) {
      if (composed.includes(this.#typed)) return 0;
      return lowerCase.includes(this.#lowerCase) ? OTHER_CASE : OTHER_SPELLING;
    }
    const isAsTyped = (name: string) => this.#markedWords.every((word) => name.includes(word));
    return lowerCase.some(isAsTyped) ? 0 : OTHER_SPELLING;
  }
}

function isWhole(cost: number): boolean {
  return cost < WHOLE + PLACE;
}
