import {
  afterNextRender,
  DestroyRef,
  inject,
  InjectionToken,
  Injector,
  untracked,
} from '@angular/core';

const SHARED_HOOK = /* @__PURE__ */ new InjectionToken('ngc-omnibox', {
  factory: () => {
    const injector = inject(Injector);
    const callbacks: (() => void)[] = [];
    const runAll = () => callbacks.splice(0).forEach((callback) => callback());
    return (callback: () => void) => {
      if (callbacks.push(callback) === 1) untracked(() => afterNextRender(runAll, { injector }));
    };
  },
});

/**
 * Returns the function with which a directive that is being checked asks to be called after that
 * render, in a browser. All of them share one of Angular's hooks, which are slow to make by the thousand.
 */
export function injectAfterThisRender(): (callback: () => void) => void {
  const schedule = inject(SHARED_HOOK);
  const lifetime = inject(DestroyRef);
  return (callback) => schedule(() => lifetime.destroyed || callback());
}
