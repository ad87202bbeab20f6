import { effect } from '@angular/core';
import type { Core } from '../controller/core';
import { listen } from '../dom/listen';

/** A pointer that travels further than this, in pixels, is dragging and not tapping. */
const TAP_DISTANCE = 10;
/** Milliseconds within which a tap's click follows it, if one does. */
const CLICK_DELAY = 350;

/**
 * Closes the list when a press outside the widget has ended. Were it to close as the press begins,
 * a button under a list in the page's flow would jump up, and the click would miss it.
 *
 * Returns the function that tells whether such a press is under way.
 */
export function closeOnOutsidePress(
  { omnibox, state }: Core,
  isInside: (node: EventTarget) => boolean,
): () => boolean {
  let down: PointerEvent | undefined;

  effect((onCleanup) => {
    if (!state.list.isOpen() || !omnibox.hideOnBlur()) return;
    let timer: ReturnType<typeof setTimeout>;
    let hadFocus = false;
    // A drag closes the list only by taking focus. A tap closes it anyway: on a phone, a tap on
    // plain content does not blur the field.
    const end = (press: 'tap' | 'click' | 'drag') => {
      const isLeft = !omnibox.isFocused() && (hadFocus || press === 'click');
      const closes = down && (press === 'tap' || isLeft);
      down = undefined;
      // Leaving may have closed it already, and what waits for the reply since must go on.
      if (closes && state.list.isOpen()) omnibox.close();
    };
    const handlers = {
      pointerdown: (event: PointerEvent) => {
        clearTimeout(timer);
        hadFocus = omnibox.isFocused();
        down = event.button || event.composedPath().some(isInside) ? undefined : event;
      },
      pointerup: (up: PointerEvent) => {
        if (!down) return;
        const distance = Math.hypot(up.screenX - down.screenX, up.screenY - down.screenY);
        if (distance > TAP_DISTANCE) end('drag');
        else if (up.pointerType === 'mouse') end('click');
        else timer = setTimeout(() => end('tap'), CLICK_DELAY);
      },
      click: () => end('tap'),
      pointercancel: () => end('drag'),
      // A native menu, such as a select's, keeps the release to itself.
      pointermove: ({ buttons }: PointerEvent) => {
        if (!buttons) end('drag');
      },
    };
    const stop = listen(omnibox.ɵcontrol()?.ownerDocument ?? document, handlers, true);
    onCleanup(() => {
      stop();
      clearTimeout(timer);
      down = undefined;
    });
  });
  return () => down !== undefined;
}
