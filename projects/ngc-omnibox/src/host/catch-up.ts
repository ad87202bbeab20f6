import { ApplicationRef, ErrorHandler, inject, NgZone } from '@angular/core';

/** The code of Angular's error for a render within a render. */
const ALREADY_RENDERING = 101;

/**
 * Returns the function that renders the app at once. A binding notices only what differs from the
 * last render: were "milk" committed and then cleared by the app before one, it would see no change.
 */
export function injectCatchUp(): () => void {
  const app = inject(ApplicationRef);
  const zone = inject(NgZone);
  const errors = inject(ErrorHandler);
  return () => {
    try {
      zone.run(() => app.tick());
    } catch (error) {
      if ((error as { code?: number }).code !== ALREADY_RENDERING) errors.handleError(error);
    }
  };
}
