import { effect, EffectCleanupRegisterFn } from '@angular/core';
import type { Core } from '../controller/core';
import { outerPartAt, PANEL } from '../controller/points';
import { listen } from '../dom/listen';
import { clickField } from '../state/commands/focusing';
import { closeList } from '../state/commands/opening';
import { leaveText } from '../state/commands/typing';
import type { FirstUse } from './first-use';

const CLICKABLE = 'a[href],button,input,label,select,textarea,[data-omnibox-slot]';
const EDITABLE = 'input,textarea,select,[contenteditable]';

/** Returns the listeners for presses in the widget, which leave focus in the field. */
export function trackPresses(
  { omnibox, state, register }: Core,
  host: HTMLElement,
  firstUse: FirstUse,
) {
  const mousedown = (event: MouseEvent) => {
    const target = event.target as Element;
    const keepsFocus = omnibox.isFocused() || register.get(PANEL)?.element.contains(target);
    if (keepsFocus && !target.closest(EDITABLE)) event.preventDefault();
  };
  const click = (event: MouseEvent) => {
    // The host's own padding is part of the field.
    if (event.target === host) {
      omnibox.focus();
      if (omnibox.isFocused() && !state.settings.isDropdown()) state.run(() => clickField(state));
    }
    // By its path, since a chosen row may be gone already.
    const clicked = (event.composedPath() as Element[]).find((node) => node.matches?.(CLICKABLE));
    // A label around the omnibox would pass the click on to the field, or to a chip's button.
    if (clicked?.hasAttribute('data-omnibox-slot') && host.closest('label')) event.preventDefault();
    // A submit button inside the widget is pressed without leaving it.
    const button = clicked as HTMLButtonElement | undefined;
    if (button?.type === 'submit' && button.form && !button.closest('[data-omnibox-slot]')) {
      state.run(() => {
        leaveText(state, event);
        closeList(state);
      });
    }
  };

  // Pressing the field's label or its frame is not leaving, though the browser would blur the field.
  const keepFocusAround = (onCleanup: EffectCleanupRegisterFn) => {
    if (!omnibox.isFocused()) return;
    const labels: unknown[] = Array.from(omnibox.ɵcontrol()?.labels ?? []);
    const isAround = (node: unknown) =>
      labels.includes(node) || outerPartAt(register, node) === 'frame';
    const pressAround = (event: MouseEvent) => {
      if (event.composedPath().some(isAround)) mousedown(event);
    };
    onCleanup(listen(host.getRootNode(), { mousedown: pressAround }, true));
  };
  firstUse.defer(() => effect(keepFocusAround));
  return { mousedown, click };
}
