import type { ɵReading } from 'ngc-omnibox';
import { BATCHES, LetterFilter, MAX_ITEMS, Probe, Sought } from './letter-filter';

type Passages = NonNullable<Parameters<ɵReading['cost']>[3]>;

/** A passage begins at every multiple of this, so there are about as many as the text would make names. */
const STRIDE = 32;
/** Only the first letters of a word are asked for, so that they fit in a passage. */
const MAX_CLUES = 8;
/** A passage runs on into the next by that many letters, and by those that typos may leave out. */
const OVERLAP = MAX_CLUES + 4;
/** More than a filter of items has, since nothing else can rule out a part of a long text. */
const PASSAGE_PAIR_BITS = 9;

/** Every block is asked about the same words. */
const probes = /* @__PURE__ */ new WeakMap<Sought, Probe>();

/**
 * A long text has every letter and nearly every pair, so the filter of items cannot rule it out.
 * This one filters its passages as if each were a short item.
 */
export class PassageFilter implements Passages {
  readonly #filters: LetterFilter[];
  /** The last answer, since a reading asks again after each passage of a batch. */
  #sought?: Sought;
  #probe?: Probe;
  #batch = 0;
  #candidates = 0;

  constructor(letters: Int32Array) {
    const count = Math.ceil(letters.length / STRIDE);
    this.#filters = Array.from(
      { length: Math.ceil(count / MAX_ITEMS) },
      () => new LetterFilter(PASSAGE_PAIR_BITS),
    );
    for (let passage = 0; passage < count; passage++) {
      const start = passage * STRIDE;
      const end = Math.min(start + STRIDE + OVERLAP, letters.length);
      this.#filterOf(passage).add(passage % MAX_ITEMS, letters, start, end);
    }
  }

  next(sought: Sought, at: number, end: number, step = 1): number {
    const to = at + step;
    const offset = to % STRIDE;
    if (offset >= step) return to;
    return Math.max(to, this.#firstCandidate(sought, (to - offset) / STRIDE, end));
  }

  /** Where the first passage from `from` on begins that may have what is sought. */
  #firstCandidate(sought: Sought, from: number, end: number): number {
    if (sought !== this.#sought) {
      this.#sought = sought;
      this.#probe = probeFor(sought);
      this.#batch = -1;
    }
    // The bits of one batch stand for 32 passages.
    for (let passage = from; passage * STRIDE < end; passage = (passage | 31) + 1) {
      if (passage >> 5 !== this.#batch) {
        this.#batch = passage >> 5;
        this.#candidates = this.#probe!.candidates(this.#filterOf(passage), this.#batch % BATCHES);
      }
      const bits = this.#candidates >>> (passage & 31);
      if (bits) return (passage + 31 - Math.clz32(bits & -bits)) * STRIDE;
    }
    return end;
  }

  #filterOf(passage: number): LetterFilter {
    return this.#filters[Math.floor(passage / MAX_ITEMS)];
  }
}

function probeFor(sought: Sought): Probe {
  let probe = probes.get(sought);
  if (!probe) {
    probe = new Probe(
      { clues: sought.clues.slice(0, MAX_CLUES), typos: sought.typos },
      PASSAGE_PAIR_BITS,
    );
    probes.set(sought, probe);
  }
  return probe;
}
