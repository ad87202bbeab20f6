import { untracked } from '@angular/core';
import type { Subscribable } from 'rxjs';

interface Follower {
  next(value: unknown): void;
  error(reason: unknown): void;
  /** No other value will follow. */
  complete?(): void;
}

/**
 * Calls `ask` and passes on its answer, whether that is direct, promised or observed, until the
 * signal aborts. An Observable that completes without a value answers `null`. Only `ask` itself
 * is tracked: the signals that an interceptor reads on subscription are none of our business.
 */
export function follow(ask: () => unknown, signal: AbortSignal, follower: Follower): void {
  let answered = false;
  const next = (value: unknown) => {
    answered = true;
    if (!signal.aborted) untracked(() => follower.next(value));
  };
  const error = (reason: unknown) => {
    if (signal.aborted) return;
    untracked(() => follower.error(reason ?? new Error('ngc-omnibox: the request failed.')));
  };

  const complete = () => {
    if (!answered) next(null);
    if (!signal.aborted) untracked(() => follower.complete?.());
  };
  const last = (value: unknown) => {
    next(value);
    complete();
  };

  let answer: unknown;
  try {
    answer = ask();
  } catch (reason) {
    return error(reason);
  }
  if (isObserved(answer)) {
    const subscription = untracked(() => answer.subscribe({ next, error, complete }));
    // A synchronous emission may already have led to the abort.
    if (signal.aborted) subscription.unsubscribe();
    else signal.addEventListener('abort', () => subscription.unsubscribe());
  } else if (isPromised(answer)) {
    answer.then(last, error);
  } else {
    last(answer);
  }
}

export function isObserved(answer: unknown): answer is Subscribable<unknown> {
  return typeof (answer as Partial<Subscribable<unknown>> | null)?.subscribe === 'function';
}

export function isPromised(answer: unknown): answer is PromiseLike<unknown> {
  return typeof (answer as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}
