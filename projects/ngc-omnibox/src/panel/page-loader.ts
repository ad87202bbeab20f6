import type { NgZone } from '@angular/core';
import type { State } from '../state/state';

/** Returns the function that loads the next page if the end of the list is near. */
export function pageLoader(state: State, zone: NgZone): (isNearEnd: boolean) => void {
  const { search } = state;
  let wasNearEnd = false;
  return (isNearEnd) => {
    const rows = search.rows();
    const error = search.error();
    // A page that failed is tried again when the user comes back to the end, not over and over.
    const mayLoad = error === null || (!wasNearEnd && rows.length > 0);
    wasNearEnd = isNearEnd;
    if (!isNearEnd || !mayLoad || !search.hasMore() || search.isLoading()) return;
    // Not at once: a source that answers directly would keep this render going page after page.
    requestAnimationFrame(() => {
      const isStillDue = rows === search.rows() && error === search.error();
      if (isStillDue) zone.run(() => state.run(() => search.loadMore()));
    });
  };
}
