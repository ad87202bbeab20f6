import type { Span } from '../controller/term';
import { allMoved, moved, TextChange } from './text-change';

/** The places in the text that the user has given a meaning, each kept by its first letter as the text changes. */
export class Places {
  #dismissed: Span[] = [];
  /** A word in front of which the user has begun to type. */
  #pushed?: Span;

  /** Escape has shut the list of the term that starts here. */
  dismiss(start: number): void {
    this.#dismissed.push({ start, end: start + 1 });
  }

  allow(start: number): void {
    this.#dismissed = this.#dismissed.filter((each) => each.start !== start);
  }

  isDismissed(start: number): boolean {
    return this.#dismissed.some((each) => each.start === start);
  }

  /** Whether a word starts here that is no part of what is typed before it, though no space divides them. */
  isPushed(start: number): boolean {
    return this.#pushed?.start === start;
  }

  shift(change: TextChange, old: string): void {
    const { start, end } = change;
    const isBeforeWord = /\S/.test(old.charAt(end)) && !/\S/.test(old.charAt(start - 1));
    const pushed = isBeforeWord ? { start: end, end: end + 1 } : this.#pushed;
    this.#pushed = pushed && moved(pushed, change);
    this.#dismissed = allMoved(this.#dismissed, change);
  }

  /** The whole text is another. */
  forget(): void {
    this.#dismissed = [];
    this.#pushed = undefined;
  }
}
