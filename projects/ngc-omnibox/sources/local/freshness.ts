import { computed, untracked } from '@angular/core';

/** Knows whether a signal has changed that the app's functions read for an index, such as the language. */
export class Freshness {
  readonly #checks: (() => boolean)[] = [];

  /** Does some work once, and notes the signals that it reads. */
  readonly track = <Result>(work: () => Result): Result => {
    let done: { result: Result } | undefined;
    const isUnchanged = computed(() => {
      if (done) return false;
      done = { result: work() };
      return true;
    });
    untracked(isUnchanged);
    this.#checks.push(isUnchanged);
    return done!.result;
  };

  isFresh(): boolean {
    return this.#checks.every((isUnchanged) => isUnchanged());
  }
}
