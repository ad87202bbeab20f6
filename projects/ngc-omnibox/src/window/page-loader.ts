import type { NgZone } from '@angular/core';
import type { OmniboxController } from '../omnibox/controller';

/** Returns the function that loads the next page if the end of the list is near. */
export function pageLoader<T>(
  omnibox: OmniboxController<T>,
  zone: NgZone,
): (isNearEnd: boolean) => void {
  let wasNearEnd = false;
  return (isNearEnd) => {
    // A page that failed is tried again when the user comes back to the end, not over and over.
    const mayLoad = omnibox.error() === null || (!wasNearEnd && omnibox.hasSuggestions());
    wasNearEnd = isNearEnd;
    if (!isNearEnd || !mayLoad || !omnibox.hasMore() || omnibox.isLoading()) return;
    // Not at once: a source that answers directly would keep this render going page after page.
    const [rows, error] = [omnibox.suggestions(), omnibox.error()];
    const isStillDue = () => rows === omnibox.suggestions() && error === omnibox.error();
    requestAnimationFrame(() => isStillDue() && zone.run(() => omnibox.loadMore()));
  };
}
