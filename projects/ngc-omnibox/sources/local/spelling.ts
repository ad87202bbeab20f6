import { foldText, ɵCOSTS } from 'ngc-omnibox';

const { OTHER_CASE, OTHER_SPELLING, PLACE, TYPO, WHOLE } = ɵCOSTS;

const NOT_ASCII = /[\u0080-\uffff]/;

/** Puts the exact spelling first among matches that are otherwise equal, as Mã among Ma and Má. */
export class Spelling {
  readonly #typed: string;
  readonly #lowerCase: string;
  /** The words with an accent or a mark that the search ignored, and addresses, in which every mark counts. */
  readonly #markedWords: string[];
  readonly #hasAccent: boolean;

  constructor(query: string) {
    this.#typed = query.normalize();
    this.#lowerCase = this.#typed.toLowerCase();
    this.#markedWords = this.#lowerCase
      .split(/\s+/)
      .filter((word) => foldText(word).normalize() !== word || word.indexOf('@') > 0);
    this.#hasAccent = this.#markedWords.some((word) => NOT_ASCII.test(word));
  }

  /** People leave accents out, so a plain query prefers plain text only as a whole name. */
  decides(cost: number): boolean {
    return cost < TYPO && (isWhole(cost) || this.#markedWords.length > 0);
  }

  /** What is added to the cost of a match with these names. */
  surcharge(cost: number, names: readonly string[]): number {
    if (!isWhole(cost)) return names.some(this.#hasMarkedWords) ? 0 : OTHER_SPELLING;
    const composed = names.map((name) => name.normalize());
    if (composed.includes(this.#typed)) return 0;
    const isOtherCase = composed.some((name) => name.toLowerCase() === this.#lowerCase);
    return isOtherCase ? OTHER_CASE : OTHER_SPELLING;
  }

  readonly #hasMarkedWords = (name: string): boolean => {
    // Most names have no accent at all, and this is far quicker than normalizing them.
    if (this.#hasAccent && !NOT_ASCII.test(name)) return false;
    const lowerCase = name.normalize().toLowerCase();
    return this.#markedWords.every((word) => lowerCase.includes(word));
  };
}

function isWhole(cost: number): boolean {
  return cost < WHOLE + PLACE;
}
