import { effect, untracked } from '@angular/core';
import type { OmniboxRequest } from 'ngc-omnibox';
import { currentOwner } from '../owner';

/**
 * Gives a function that, while a request lasts, searches again once `read` no longer gives the list
 * that was searched. Watching a signal takes an injector, so without one there is no such function.
 */
export function refreshOnChange<T>(read: () => unknown) {
  const owner = currentOwner();
  if (!owner) return undefined;

  const differsFrom = (searched: unknown) => {
    try {
      return read() !== searched;
    } catch {
      // The new search meets the same error, and reports it as the source's.
      return true;
    }
  };
  return ({ omnibox, signal }: OmniboxRequest<T>, searched: unknown) => {
    if (signal.aborted || owner.destroyRef.destroyed) return;
    const check = () => differsFrom(searched) && untracked(() => omnibox.refresh());
    const watcher = untracked(() => effect(check, { injector: owner.injector }));
    signal.addEventListener('abort', () => watcher.destroy());
  };
}
