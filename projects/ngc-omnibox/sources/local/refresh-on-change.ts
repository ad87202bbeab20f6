import { effect, untracked } from '@angular/core';
import type { OmniboxRequest } from 'ngc-omnibox';

/** While a request lasts, searches again once `read` no longer gives the list that was searched. */
export function refreshOnChange<T>(
  { omnibox, signal }: OmniboxRequest<T>,
  read: () => unknown,
  searched: unknown,
): void {
  // A test may call a source with no real omnibox.
  const injector = omnibox?.ɵinjector;
  if (!injector || signal.aborted) return;

  const hasChanged = () => {
    try {
      return read() !== searched;
    } catch {
      // The new search meets the same error, and reports it as the source's.
      return true;
    }
  };
  const check = () => hasChanged() && untracked(() => omnibox.refresh());
  const watcher = untracked(() => effect(check, { injector }));
  signal.addEventListener('abort', () => watcher.destroy());
}
