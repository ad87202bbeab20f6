import { afterEveryRender, effect } from '@angular/core';
import { activeElement, listen } from '../slots/dom';
import type { Combobox } from '../state/combobox';

/** A pointer that travels further than this, in pixels, is dragging and not tapping. */
const TAP_DISTANCE = 10;
const CLICKABLE = 'a[href],button,input,label,select,textarea,[data-omnibox-slot]';

/** Treats the host and the panel, wherever an overlay puts it, as one widget that has focus or not. */
export function trackFocus<T>(box: Combobox<T>, host: HTMLElement): void {
  const { list, omnibox } = box;
  const panel = () => box.slots.get('panel')?.element;
  const isInside = (node: EventTarget | null | undefined) =>
    node instanceof Node && (host.contains(node) || !!panel()?.contains(node));

  // Forms and apps focus a control through its host, and expect `blur()` to take effect at once.
  let isBlurAsked = false;
  afterEveryRender(() => {
    const field = box.field();
    if (!field || Object.hasOwn(field, 'blur')) return;
    host.focus = (options) => field.focus(options);
    field.blur = () => {
      isBlurAsked = true;
      HTMLElement.prototype.blur.call(field);
      isBlurAsked = false;
    };
  });

  const handlers = {
    focusin: (event: FocusEvent) => box.act(() => box.enter(event)),
    focusout: (event: FocusEvent) => {
      // When the window loses focus its active element stays: the user has not left.
      const next = event.relatedTarget ?? activeElement(host);
      if (isInside(next)) return;
      const leave = () => box.act(() => box.leave(event));
      // Chromium, which alone has this property, also blurs a field just before removing it.
      // A microtask later a removed omnibox is destroyed, and commits nothing.
      if ('sourceCapabilities' in event && !event.relatedTarget && !isBlurAsked)
        queueMicrotask(leave);
      else leave();
    },
    // Rows, chips and scrollbars never take focus from the field.
    mousedown: (event: MouseEvent) => {
      const editable = (event.target as Element).closest('input,textarea,select,[contenteditable]');
      if (!editable && (box.isFocused() || panel()?.contains(event.target as Node)))
        event.preventDefault();
    },
    click: (event: MouseEvent) => {
      // The host's own padding is part of the field.
      if (event.target === host) omnibox.focus();
      // By its path, since a chosen row may be gone already.
      const clicked = (event.composedPath() as Element[]).find((node) => node.matches?.(CLICKABLE));
      // A label around the omnibox would pass the click on to the field, or to a chip's button.
      if (clicked?.hasAttribute('data-omnibox-slot') && host.closest('label'))
        event.preventDefault();
      // A submit button inside the widget is pressed without leaving it.
      const button = clicked as HTMLButtonElement | undefined;
      if (button?.type === 'submit' && button.form && !button.closest('[data-omnibox-slot]')) {
        box.act(() => (box.commitText(), list.close()));
      }
    },
  };
  effect((onCleanup) => {
    for (const element of [host, panel()]) if (element) onCleanup(listen(element, handlers));
  });

  // Pressing the field's label is not leaving, though the browser would blur the field for a moment.
  effect((onCleanup) => {
    const labels = (box.isFocused() && box.field()?.labels) || [];
    labels.forEach((label) => onCleanup(listen(label, { mousedown: handlers.mousedown })));
  });

  // Browsers send no blur when the focused field is disabled or removed.
  effect(() => {
    const isGone = box.isDisabled() || !box.field();
    if (isGone && box.isFocused()) box.act(() => box.leave(new FocusEvent('focusout')));
  });

  // Nor does a tap on plain content blur a field on a phone.
  effect((onCleanup) => {
    if (!list.isOpen() || !omnibox.hideOnBlur()) return;
    let down: PointerEvent | undefined;
    const outside = {
      pointerdown: (event: PointerEvent) => {
        const path = event.composedPath();
        down = path.includes(host) || path.includes(panel()!) ? undefined : event;
      },
      pointerup: (up: PointerEvent) => {
        if (!down || (up.pointerType === 'mouse' && box.isFocused())) return;
        const isDrag =
          Math.hypot(up.screenX - down.screenX, up.screenY - down.screenY) > TAP_DISTANCE;
        if (!isDrag) omnibox.close();
      },
    };
    onCleanup(listen(host.ownerDocument, outside, true));
  });
}
