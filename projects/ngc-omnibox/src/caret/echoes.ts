import { MAX_ECHOES } from '../state/edits';

/** Milliseconds after an edit for which the user counts as still typing. */
export const TYPING = 1000;

/** A `doubtful` echo is one only if the store goes on to a later text. */
export type Verdict = 'echo' | 'doubtful' | 'meant';

/** Tells a slow store's copy of an earlier text from a text that the app means. */
export class Echoes {
  /** What the app was told and may yet write back, oldest first. */
  #outstanding: string[] = [];
  /** How many of those are from before the box was cleared, overwritten or left. */
  #old = 0;
  /** How many came back while they were the present text. A slower store may still give them again. */
  #confirmed = 0;
  #isStoreSlow = false;
  #typedAt = -Infinity;
  #submitted?: string;
  #hasTypedOnPage = false;

  noteTyped(text: string): void {
    this.#typedAt = Date.now();
    this.#hasTypedOnPage = true;
    this.note(text);
  }

  note(text: string): void {
    if (this.#outstanding.push(text) > MAX_ECHOES) this.#giveUp(1);
  }

  /** An app may keep only what is submitted, as in a URL, and may tidy it. */
  noteSubmitted(text: string): void {
    this.#submitted = gistOf(text);
  }

  /** From here on, an app that writes one of the texts so far is more likely to be bringing it back. */
  turnPage(): void {
    this.#old = this.#outstanding.length;
    this.#submitted = undefined;
    this.#hasTypedOnPage = false;
  }

  /** A store may give back each text in turn, however late, or only some of them while the user types on. */
  judge(written: string, present: string): Verdict {
    const outstanding = this.#outstanding;
    const isNext = outstanding[this.#confirmed] === written;
    const isTyping = Date.now() - this.#typedAt < TYPING;
    const wasSubmitted = gistOf(written) === this.#submitted;
    if (wasSubmitted) this.#submitted = undefined;
    if (written === present) {
      this.#confirmed = isNext ? this.#confirmed + 1 : outstanding.length;
      return 'echo';
    }
    const index = isNext ? this.#confirmed : outstanding.indexOf(written);
    const isOld = index < this.#old;
    this.#giveUp(index + 1);
    if (wasSubmitted && isTyping) return 'echo';
    if (index < 0) return 'meant';

    // An app that empties the box means it, unless that is how the message before this one ended.
    const isLikely = written
      ? !isOld || this.#hasTypedOnPage
      : isOld && this.#hasTypedOnPage && this.#submitted === undefined;
    const isEcho = isTyping
      ? isNext || index === 0 || isLikely || this.#isStoreSlow
      : isNext && !!written && (!isOld || this.#isStoreSlow);
    this.#isStoreSlow = isEcho;
    return !isEcho ? 'meant' : isNext && !isOld ? 'echo' : 'doubtful';
  }

  #giveUp(count: number): void {
    this.#outstanding.splice(0, count);
    this.#old = Math.max(this.#old - count, 0);
    this.#confirmed = Math.max(this.#confirmed - count, 0);
  }
}

function gistOf(text: string): string {
  return text.replace(/[\s"]/g, '');
}
