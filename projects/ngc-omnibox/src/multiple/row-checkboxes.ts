import { effect } from '@angular/core';
import type { Core } from '../controller/core';
import { PANEL } from '../controller/points';
import { listen } from '../dom/listen';

/**
 * A click ticks a checkbox in a row by itself, whatever becomes of the pick, and a binding whose
 * value has not changed leaves it so. This puts it right once the row has been drawn again.
 */
export function keepCheckboxesInStep({ omnibox, register }: Core): void {
  const click = ({ target }: Event) => {
    const box = target as HTMLInputElement;
    const row = box.type === 'checkbox' ? box.closest('[role=option]') : null;
    if (!row) return;
    setTimeout(() => {
      box.checked = row.hasAttribute('data-chosen');
      box.indeterminate = row.hasAttribute('data-mixed');
    });
  };
  effect((onCleanup) => {
    const panel = register.get(PANEL)?.element;
    if (panel && omnibox.toggleChosen()) onCleanup(listen(panel, { click }));
  });
}
