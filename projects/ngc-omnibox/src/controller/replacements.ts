import { afterNextRender, ChangeDetectorRef, inject, Injector } from '@angular/core';
import { warnOfUnstableInput } from './warnings';

/** A function that differs on this many checks in a row is made anew by each check. */
const UNSTABLE = 4;

/**
 * Tells when the app replaces a function that it has bound. A binding such as `search.bind(this)`
 * gives a new function on every check, and answering that would cause the next check, without end.
 * So a change counts only once a further check has found the function the same.
 *
 * Returns the function to call on each check of the view.
 */
export function watchReplacement(
  name: string,
  read: () => unknown,
  onReplaced: () => void,
): () => void {
  const injector = inject(Injector);
  const view = inject(ChangeDetectorRef);
  let last: { bound: unknown } | undefined;
  let changesInRow = 0;

  return () => {
    const bound = read();
    const isChanged = last && last.bound !== bound;
    last = { bound };
    if (isChanged) {
      changesInRow++;
      if (changesInRow < UNSTABLE) afterNextRender(() => view.markForCheck(), { injector });
      else if (ngDevMode && changesInRow === UNSTABLE) warnOfUnstableInput(name);
    } else if (changesInRow > 0) {
      changesInRow = 0;
      onReplaced();
    }
  };
}
