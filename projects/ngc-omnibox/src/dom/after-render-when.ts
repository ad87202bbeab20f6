import { afterNextRender, effect, inject, Injector, untracked } from '@angular/core';

/** Calls back after the render that follows each change of what `isDue` reads, unless that gives `false`. */
export function afterRenderWhen(isDue: () => unknown, callback: () => void): void {
  const injector = inject(Injector);
  effect(() => {
    if (isDue() !== false) untracked(() => afterNextRender(callback, { injector }));
  });
}
