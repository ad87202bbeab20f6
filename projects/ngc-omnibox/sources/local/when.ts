import { effect, untracked } from '@angular/core';
import type { OmniboxRequest } from 'ngc-omnibox';

/**
 * Calls back when a condition that reads signals comes true while a request lasts. A condition that
 * throws counts as true, since the search that follows meets the same error, and reports it.
 */
export function when<T>(
  { omnibox, signal }: OmniboxRequest<T>,
  condition: () => boolean,
  callback: () => void,
): void {
  // A test may call a source with no real omnibox.
  const injector = omnibox?.ɵinjector;
  if (!injector || signal.aborted) return;

  const holds = () => {
    try {
      return condition();
    } catch {
      return true;
    }
  };
  const check = () => {
    if (!holds()) return;
    watcher.destroy();
    untracked(callback);
  };
  const watcher = untracked(() => effect(check, { injector }));
  signal.addEventListener('abort', () => watcher.destroy());
}
