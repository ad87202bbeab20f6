import { afterEveryRender, computed, effect, inject, Injector, untracked } from '@angular/core';

/**
 * Calls back after each render while a condition holds. Angular runs a render hook after any render
 * in the app, so one that stayed would make every keystroke pay for every omnibox on the page.
 */
export function afterRenderWhile(
  condition: () => unknown,
  callback: () => void,
  onEnd?: () => void,
): void {
  const injector = inject(Injector);
  const holds = computed(() => !!condition());
  effect((onCleanup) => {
    if (!holds()) return;
    const hook = untracked(() => afterEveryRender(callback, { injector }));
    onCleanup(() => {
      hook.destroy();
      onEnd?.();
    });
  });
}
