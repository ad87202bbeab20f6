import { effect } from '@angular/core';
import type { Core } from '../controller/core';
import { PANEL } from '../controller/points';
import { listen } from '../dom/listen';
import { closeList } from '../state/commands/opening';
import { commitText } from '../state/commands/typing';

/** A pointer that travels further than this, in pixels, is dragging and not tapping. */
const TAP_DISTANCE = 10;
const CLICKABLE = 'a[href],button,input,label,select,textarea,[data-omnibox-slot]';
const EDITABLE = 'input,textarea,select,[contenteditable]';

/** Decides what a press in or around the widget does to its focus and its list. */
export function trackPresses({ omnibox, state, register }: Core, host: HTMLElement): void {
  const panel = () => register.get(PANEL)?.element;

  // Rows, chips and scrollbars never take focus from the field.
  const mousedown = (event: MouseEvent) => {
    const target = event.target as Element;
    const keepsFocus = omnibox.isFocused() || panel()?.contains(target);
    if (keepsFocus && !target.closest(EDITABLE)) event.preventDefault();
  };
  const click = (event: MouseEvent) => {
    // The host's own padding is part of the field.
    if (event.target === host) omnibox.focus();
    // By its path, since a chosen row may be gone already.
    const clicked = (event.composedPath() as Element[]).find((node) => node.matches?.(CLICKABLE));
    // A label around the omnibox would pass the click on to the field, or to a chip's button.
    if (clicked?.hasAttribute('data-omnibox-slot') && host.closest('label')) event.preventDefault();
    // A submit button inside the widget is pressed without leaving it.
    const button = clicked as HTMLButtonElement | undefined;
    if (button?.type === 'submit' && button.form && !button.closest('[data-omnibox-slot]')) {
      state.run(() => {
        commitText(state);
        closeList(state);
      });
    }
  };
  effect((onCleanup) => {
    for (const element of [host, panel()]) {
      if (element) onCleanup(listen(element, { mousedown, click }));
    }
  });

  // Pressing the field's label is not leaving, though the browser would blur the field for a moment.
  effect((onCleanup) => {
    if (!omnibox.isFocused()) return;
    omnibox.fieldElement()?.labels?.forEach((label) => onCleanup(listen(label, { mousedown })));
  });

  // On a phone, a tap on plain content does not blur the field.
  effect((onCleanup) => {
    if (!state.list.isOpen() || !omnibox.hideOnBlur()) return;
    let down: PointerEvent | undefined;
    const outside = {
      pointerdown: (event: PointerEvent) => {
        const isInside = event.composedPath().some((node) => node === host || node === panel());
        down = isInside ? undefined : event;
      },
      pointerup: (up: PointerEvent) => {
        if (!down || (up.pointerType === 'mouse' && omnibox.isFocused())) return;
        const distance = Math.hypot(up.screenX - down.screenX, up.screenY - down.screenY);
        const isDrag = distance > TAP_DISTANCE;
        if (!isDrag) omnibox.close();
      },
    };
    onCleanup(listen(host.ownerDocument, outside, true));
  });
}
