import type { ɵReading } from 'ngc-omnibox';
import { BATCHES, LetterFilter, MAX_ITEMS, Probe, Sought } from './letter-filter';
import { rowsOfRuns, StretchFilter } from './stretch-filter';

type Passages = NonNullable<Parameters<ɵReading['cost']>[3]>;

/** A passage begins at every multiple of this, so there are about as many as the text would make names. */
const STRIDE = 32;
const STRIDE_BITS = 5;
/** Only the first letters of a word are asked for, so that they fit in a passage. */
const MAX_CLUES = 12;
/** A passage runs on into the next by that many letters, and by those that typos may leave out. */
const OVERLAP = MAX_CLUES + 4;
/** More than a filter of items has, since nothing else can rule out a part of a long text. */
const PASSAGE_PAIR_BITS = 9;
/** The letters of one batch of 32 passages. */
const STRETCH = 32 * STRIDE;

/** The filters of 32 stretches in a row. */
interface Section {
  readonly stretches: StretchFilter;
  readonly passages: LetterFilter;
}

/** What those two are asked about something that is sought. */
interface Question {
  readonly runs: readonly number[];
  readonly probe: Probe;
}

/** Every block is asked about the same words. */
const questions = /* @__PURE__ */ new WeakMap<Sought, Question>();

/**
 * A long text has every letter and nearly every pair, so the filter of items cannot rule it out.
 * This one rules out whole stretches, and filters the passages of the rest as if each were a short item.
 */
export class PassageFilter implements Passages {
  readonly #sections: Section[] = [];
  /** The last answers, since a reading asks again at each letter. */
  #sought?: Sought;
  #probe?: Probe;
  readonly #stretches: number[] = [];
  #batch = 0;
  #candidates = 0;
  #passage = 0;

  constructor(letters: Int32Array) {
    for (let start = 0; start < letters.length; start += BATCHES * STRETCH) {
      this.#sections.push(sectionOf(letters.subarray(start)));
    }
  }

  from(sought: Sought, at: number, end: number): number {
    if (sought !== this.#sought) this.#ask(sought);
    const passage = at >> STRIDE_BITS;
    if (passage === this.#passage) return at;
    return Math.max(at, this.#firstCandidate(passage, end));
  }

  /** Where the first passage from `from` on begins that may have what is sought. */
  #firstCandidate(from: number, end: number): number {
    for (let passage = from; passage * STRIDE < end; passage = (passage | 31) + 1) {
      const batch = passage >> 5;
      if (!(this.#stretches[batch >> 5] & (1 << batch))) continue;
      if (batch !== this.#batch) {
        this.#batch = batch;
        this.#candidates = this.#probe!.candidates(this.#sections[batch >> 5].passages, batch & 31);
      }
      const bits = this.#candidates >>> (passage & 31);
      if (!bits) continue;
      this.#passage = passage + 31 - Math.clz32(bits & -bits);
      return this.#passage * STRIDE;
    }
    return end;
  }

  #ask(sought: Sought): void {
    const { runs, probe } = questionFor(sought);
    this.#sought = sought;
    this.#probe = probe;
    for (let at = 0; at < this.#sections.length; at++) {
      this.#stretches[at] = this.#sections[at].stretches.candidates(runs);
    }
    this.#batch = this.#passage = -1;
  }
}

/** The section with which these letters begin. */
function sectionOf(letters: Int32Array): Section {
  const stretches = new StretchFilter();
  const passages = new LetterFilter(PASSAGE_PAIR_BITS);
  for (let passage = 0; passage < MAX_ITEMS && passage * STRIDE < letters.length; passage++) {
    const start = passage * STRIDE;
    passages.add(passage, letters, start, Math.min(start + STRIDE + OVERLAP, letters.length));
    if (start % STRETCH === 0) stretches.add(start / STRETCH, letters, start, start + STRETCH);
  }
  return { stretches, passages };
}

function questionFor(sought: Sought): Question {
  let question = questions.get(sought);
  if (!question) {
    const { clues, typos } = sought;
    question = {
      // A typo may spoil any run.
      runs: typos ? [] : rowsOfRuns(clues),
      probe: new Probe({ clues: clues.slice(0, MAX_CLUES), typos }, PASSAGE_PAIR_BITS),
    };
    questions.set(sought, question);
  }
  return question;
}
