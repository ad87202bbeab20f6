import { effect, inject, PLATFORM_ID } from '@angular/core';
import { Core, hear, join } from '../controller/core';
import { OUTER_PART, PANEL } from '../controller/points';
import { activeElement } from '../dom/elements';
import { listen } from '../dom/listen';
import { isInWidget } from '../host/track-focus';
import { leaveWidget } from '../state/commands/focusing';

const POPUP =
  '[popover],dialog,[role=dialog],[role=alertdialog],[role=menu],[role=listbox],' +
  '.cdk-overlay-pane,.cdk-overlay-backdrop';

/**
 * A control in the panel may open a menu or a dialog, which lies elsewhere in the page. Going there
 * is not leaving. A popup counts as ours if it has appeared since the panel opened, or if a control
 * in the panel names it in `aria-controls`.
 */
export function followOwnPopups(
  { omnibox, state, register }: Core,
  button: HTMLButtonElement,
): void {
  if (inject(PLATFORM_ID) === 'server') return;
  let earlier = new Set<Element>();
  hear('shownChanged', (isShown) => {
    const popups = isShown ? Array.from(button.ownerDocument.querySelectorAll(POPUP)) : [];
    earlier = new Set(popups.filter((popup) => popup.getClientRects().length > 0));
  });

  const isControlled = (element: Element) => {
    const controls = register.get(PANEL)?.element.querySelectorAll('[aria-controls]') ?? [];
    const root = button.getRootNode() as Document;
    return Array.from(controls).some((control) =>
      root.getElementById?.(control.getAttribute('aria-controls')!)?.contains(element),
    );
  };
  const isOwn = (target: unknown) => {
    if (!(target instanceof Element) || !state.list.isOpen()) return false;
    // A click on the label is passed on to the button, which then closes the list.
    if (Array.from<Element>(button.labels ?? []).includes(target)) return true;
    const popup = target.closest(POPUP);
    const isNew = !!popup && !earlier.has(popup) && !popup.contains(button);
    // Another omnibox's panel opens when that is used, and is never ours.
    return (isNew && !popup.closest('ngc-omnibox,[data-omnibox-slot]')) || isControlled(target);
  };
  join(OUTER_PART, (node) => (isOwn(node) ? 'popup' : undefined));

  // No event of the widget's tells of focus that goes on from such a popup, or is lost with it.
  effect((onCleanup) => {
    if (!omnibox.isFocused()) return;
    const focusin = (event: FocusEvent) => {
      const host = button.closest('ngc-omnibox') ?? button;
      if (!omnibox.isFocused()) return;
      if (event.composedPath().some((node) => isInWidget(register, host, node))) return;
      state.run(() => leaveWidget(state, event, 'closeList'));
    };
    onCleanup(listen(button.ownerDocument, { focusin }));
  });
  hear('hiding', () => {
    const active = activeElement(button);
    const isLost = !active || active === button.ownerDocument.body;
    if (omnibox.isFocused() && isLost) state.focus.returnToField();
  });
}
