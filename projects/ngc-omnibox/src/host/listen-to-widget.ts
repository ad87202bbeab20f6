import { DestroyRef, effect, inject } from '@angular/core';
import type { Core } from '../controller/core';
import { outerPartAt, PANEL } from '../controller/points';
import { listen } from '../dom/listen';
import { closeList } from '../state/commands/opening';
import type { FirstUse } from './first-use';
import { closeOnOutsidePress } from './outside-press';
import { guardAgainstRecycling } from './recycled-rows';
import { trackFocus } from './track-focus';
import { trackPresses } from './track-presses';

/** Listens to the host, and to the panel, which an overlay may have moved out of it. */
export function listenToWidget(core: Core, host: HTMLElement, firstUse: FirstUse): void {
  const { omnibox, state, register } = core;
  const panel = () => register.get(PANEL)?.element;
  let isPressedOutside = () => false;
  firstUse.defer(() => {
    const isInside = (node: unknown) =>
      node === host || node === panel() || !!outerPartAt(register, node);
    isPressedOutside = closeOnOutsidePress(core, isInside);
    guardAgainstRecycling(core, host, firstUse.isInUse);
  });
  const { focusin, focusout } = trackFocus(core, host, firstUse, () => isPressedOutside());
  // Escape also closes the list while a control of the app's in the widget has focus.
  const keydown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || event.target === omnibox.fieldElement()) return;
    if (event.defaultPrevented || event.isComposing || !state.list.isShown()) return;
    event.preventDefault();
    // Dialogs close on any Escape that reaches them.
    event.stopPropagation();
    state.run(() => {
      closeList(state);
      state.focus.returnToField();
    });
  };
  const { mousedown, click } = trackPresses(core, host, firstUse);
  // In a window without focus the browser sends no focus events, and a test harness fakes only these.
  const faked = {
    focus: (event: FocusEvent) =>
      event.isTrusted || omnibox.isFocused() ? undefined : focusin(event),
    blur: (event: FocusEvent) => (event.isTrusted ? undefined : focusout(event)),
  };
  const listenTo = (element: Element) => {
    const stop = listen(element, { focusin, focusout, keydown, mousedown, click });
    const stopFaked = listen(element, faked, true);
    return () => (stop(), stopFaked());
  };
  inject(DestroyRef).onDestroy(listenTo(host));
  firstUse.defer(() =>
    effect((onCleanup) => {
      const element = panel();
      if (element) onCleanup(listenTo(element));
    }),
  );
}
