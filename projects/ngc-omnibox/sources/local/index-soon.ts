import { NgZone } from '@angular/core';
import type { OmniboxRequest } from 'ngc-omnibox';
import { inSlices, Work } from './in-slices';

/** Builds an index once the list has been drawn, for as long as its request lasts and there is a field to type in. */
export function indexSoon<T>(
  { omnibox, signal }: OmniboxRequest<T>,
  build: () => Work<void>,
): void {
  // A server has no frames, and a test may call a source with no real omnibox.
  if (typeof requestAnimationFrame === 'undefined' || !omnibox?.ɵinjector) return;
  const start = async () => {
    try {
      if (!signal.aborted && omnibox.fieldElement()) await inSlices(build(), signal);
    } catch {
      // The search that follows goes on with the work, meets any error in it again, and reports that.
    }
  };
  omnibox.ɵinjector
    .get(NgZone)
    .runOutsideAngular(() => requestAnimationFrame(() => setTimeout(start)));
}
