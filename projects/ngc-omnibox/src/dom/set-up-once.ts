import { inject, Injector, runInInjectionContext, untracked } from '@angular/core';

/** Returns the function to call again and again, which sets something up the first time that it is needed. */
export function setUpOnce(isNeeded: () => unknown, setUp: () => void): () => void {
  let injector: Injector | undefined = inject(Injector);
  return () => {
    if (!injector || !isNeeded()) return;
    const context = injector;
    injector = undefined;
    untracked(() => runInInjectionContext(context, setUp));
  };
}
