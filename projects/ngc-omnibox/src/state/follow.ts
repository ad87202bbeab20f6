import type { Subscribable } from 'rxjs';

/**
 * Calls `ask` and passes on its answer, whether that is direct, promised or observed, until the
 * signal aborts. An Observable that completes without a value answers `null`.
 */
export function follow(
  ask: () => unknown,
  signal: AbortSignal,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void,
): void {
  let answered = false;
  const next = (value: unknown) => {
    answered = true;
    if (!signal.aborted) onValue(value);
  };
  const error = (reason: unknown) => {
    if (!signal.aborted) onError(reason ?? new Error('ngc-omnibox: the request failed.'));
  };

  let answer: Partial<Subscribable<unknown> & PromiseLike<unknown>> | undefined;
  try {
    answer = ask() as typeof answer;
  } catch (reason) {
    return error(reason);
  }
  if (typeof answer?.subscribe === 'function') {
    const subscription = answer.subscribe({ next, error, complete: () => answered || next(null) });
    // A synchronous emission may already have led to the abort.
    if (signal.aborted) subscription.unsubscribe();
    else signal.addEventListener('abort', () => subscription.unsubscribe());
  } else if (typeof answer?.then === 'function') {
    answer.then(next, error);
  } else {
    next(answer);
  }
}
