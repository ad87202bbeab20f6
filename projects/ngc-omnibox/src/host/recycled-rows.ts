import { DestroyRef, inject, NgZone, PLATFORM_ID } from '@angular/core';
import type { Core } from '../controller/core';
import { activeElement } from '../dom/elements';
import { listen, listenToScrolls } from '../dom/listen';
import { leaveWidget } from '../state/commands/focusing';
import { closeList } from '../state/commands/opening';
import { resetTyping } from '../state/commands/writing';
import { injectCatchUp } from './catch-up';

/**
 * The CDK's virtual scroll gives the view of a row that has gone to another record, and tells
 * nothing in it. Whatever the user had begun there would be saved in that other record.
 */
export function guardAgainstRecycling(
  { omnibox, state }: Core,
  host: HTMLElement,
  isInUse: () => boolean,
): void {
  if (inject(PLATFORM_ID) === 'server') return;
  const zone = inject(NgZone);
  const catchUp = injectCatchUp();
  let stop: (() => void) | undefined;

  const run = (command: () => void) => zone.run(() => state.run(command));
  // No event tells of lost focus in a window that is not in front, nor of removal in some browsers.
  const leave = () => {
    if (omnibox.isFocused()) leaveWidget(state, new FocusEvent('focusout'), 'closeList');
  };

  const watch = (viewport: Element) => {
    // The CDK answers a scroll later in the same frame, so the text still reaches its own record.
    const leaveIfOutOfSight = () => {
      const scroller = viewport.closest('.cdk-virtual-scrollable');
      if (!omnibox.isFocused() || !isOutOfSight(host, scroller)) return;
      const active = activeElement(host) as HTMLElement | null;
      if (host.contains(active)) active!.blur();
      run(leave);
      catchUp();
    };
    const dropIfDetached = (records: MutationRecord[]) => {
      const removed = records.flatMap(({ removedNodes }) => Array.from(removedNodes));
      if (!removed.some((node) => node.contains(host))) return;
      run(() => {
        resetTyping(state);
        closeList(state);
        leave();
      });
    };
    const observer = new MutationObserver(dropIfDetached);
    observer.observe(viewport, { subtree: true, childList: true });
    // Chromium's blur comes before the removal, and would be acted on before the observer reports.
    const focusout = () => queueMicrotask(() => dropIfDetached(observer.takeRecords()));
    const stopFocusout = listen(host, { focusout }, true);
    const stopScrolls = listenToScrolls(host, leaveIfOutOfSight);
    return () => {
      observer.disconnect();
      stopFocusout();
      stopScrolls();
    };
  };

  const followUse = () => {
    if (isInUse() && !stop) {
      const viewport = host.closest('cdk-virtual-scroll-viewport');
      if (viewport) stop = zone.runOutsideAngular(() => watch(viewport));
    } else if (!isInUse() && stop) {
      stop();
      stop = undefined;
      // A binding must have seen a late choice, or it would take the next record's value for no change.
      queueMicrotask(catchUp);
    }
  };
  followUse();
  state.events.on('commandEnded', followUse);
  inject(DestroyRef).onDestroy(() => stop?.());
}

/** With no scroller, it is the window that scrolls the rows. */
function isOutOfSight(element: Element, scroller: Element | null): boolean {
  const box = element.getBoundingClientRect();
  const view = scroller?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth, innerHeight);
  return (
    box.bottom <= view.top ||
    box.top >= view.bottom ||
    box.right <= view.left ||
    box.left >= view.right
  );
}
