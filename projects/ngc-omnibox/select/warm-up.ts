import { afterNextRender, inject, InjectionToken, Signal, signal } from '@angular/core';

const WARM_UP = /* @__PURE__ */ new InjectionToken('ngc-select', {
  factory: () => ({ isTaken: false }),
});

/**
 * The first panel of an app takes several times as long to build as any other, since all its code is new
 * to the browser. So one select builds its own while the page is idle. Tells when that is due, for that one.
 */
export function injectWarmUp(): Signal<boolean> | undefined {
  const app = inject(WARM_UP);
  if (app.isTaken || typeof requestIdleCallback === 'undefined') return undefined;
  app.isTaken = true;
  const isDue = signal(false);
  afterNextRender(() => requestIdleCallback(() => isDue.set(true)));
  return isDue;
}
