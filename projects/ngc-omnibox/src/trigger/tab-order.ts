import { effect } from '@angular/core';
import type { Core } from '../controller/core';
import { PANEL } from '../controller/points';
import { isDisabledOrHidden } from '../dom/elements';
import { listen } from '../dom/listen';

/** With no popovers, an overlay is at the end of the page. Tab must leave it as if it were beside the button. */
export function keepTabOrder({ register }: Core, button: HTMLElement): void {
  effect((onCleanup) => {
    const panel = register.get(PANEL)?.element;
    if (!panel) return;
    const keydown = (event: KeyboardEvent) => {
      const isMoved = !button.closest('ngc-omnibox')?.contains(panel);
      if (event.key !== 'Tab' || event.defaultPrevented || !isMoved) return;
      if (event.target !== tabStopsIn(panel).at(event.shiftKey ? 0 : -1)) return;
      button.focus();
      if (event.shiftKey) event.preventDefault();
    };
    onCleanup(listen(panel, { keydown }));
  });
}

export function tabStopsIn(panel: HTMLElement): HTMLElement[] {
  return Array.from(panel.querySelectorAll<HTMLElement>('*')).filter(
    (element) => element.tabIndex >= 0 && !isDisabledOrHidden(element),
  );
}
