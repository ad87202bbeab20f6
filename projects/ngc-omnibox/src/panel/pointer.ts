import type { NgZone } from '@angular/core';
import { activeElement } from '../dom/elements';
import { listen } from '../dom/listen';
import { movePointerAway, moveTo } from '../state/commands/moving';
import { pickRow } from '../state/commands/picking';
import { isSame } from '../state/identity';
import type { Suggestion } from '../state/rows';
import type { State } from '../state/state';
import { guardDoubleClicks } from './double-click';
import { barLink, isNoPick } from './link-rows';
import type { RowViews } from './row-views';

/** Lets the pointer highlight and choose rows. Returns the function that stops it. */
export function listenToPointer(
  state: State,
  panel: HTMLElement,
  views: RowViews,
  zone: NgZone,
): () => void {
  const run = (command: () => void) => zone.run(() => state.run(command));
  const optionAt = ({ target }: Event) => {
    const row = views.find(target as Node)?.state;
    return row?.isOption && !row.isDisabled ? row : undefined;
  };
  const pressAt = (event: Event) => ({ suggestion: optionAt(event)?.suggestion });
  /** What lay under the pointer when it went down. New rows may come before it is released. */
  let press: { suggestion: Suggestion } | undefined;
  /** The control to which a clicked label is about to pass the click. */
  let labelled: Element | null | undefined;
  const hasMoved = mouseMoveTest();

  const click = (event: MouseEvent) => {
    const target = event.target as Element;
    const pressed = press;
    const isPassedOn = target === labelled;
    press = undefined;
    labelled = isPassedOn ? undefined : target.closest('label')?.control;
    if (labelled === target) labelled = undefined;
    // The label has also given its control the focus.
    if (isPassedOn && views.find(target)) return run(() => state.focus.returnToField());
    const row = optionAt(event);
    if (!row || (pressed && !isSame(state.settings, pressed.suggestion, row.suggestion))) return;
    if (isNoPick(event, views.byIndex.get(row.index))) return;
    run(() => {
      pickRow(state, row, 'user', { cause: event });
      // A checkbox in the row has taken the focus, also where the pick was refused.
      if (activeElement(panel) === target) state.focus.returnToField();
    });
  };

  const bar = (event: MouseEvent) => barLink(event, views.find(event.target as Node));

  // Outside the zone, or each pixel that the mouse moves would have the whole app checked.
  const stops = zone.runOutsideAngular(() => [
    listen(panel, { click: bar, auxclick: bar, contextmenu: bar, dragstart: bar }, true),
    guardDoubleClicks(panel),
    listen(panel, { touchstart: keepFromDrag }, { passive: true }),
    listen(panel, {
      pointerdown: (event) => {
        press = pressAt(event);
        labelled = undefined;
      },
      // After a touch this comes only on release, too late to tell what was pressed.
      mousedown: (event) => {
        press ??= pressAt(event);
        keepFromDrag(event);
      },
      pointercancel: () => {
        press = undefined;
      },
      click,
      mousemove: (event) => {
        if (!hasMoved(event)) return;
        const row = optionAt(event);
        if (row && !row.highlighted) run(() => moveTo(state, row.index, 'pointer'));
      },
      mouseleave: () => {
        press = undefined;
        run(() => movePointerAway(state));
      },
    }),
  ]);
  return () => stops.forEach((stop) => stop());
}

/** A `cdkDrag` around the omnibox would take a swipe, or a click that slips, for the start of a drag. */
function keepFromDrag(event: Event): void {
  const path = event.composedPath() as Partial<Element>[];
  if (path.some((node) => node.classList?.contains('cdk-drag'))) event.stopPropagation();
}

/** Returns a test for each `mousemove`, which some browsers also send when rows pass under a mouse at rest. */
export function mouseMoveTest(): (event: MouseEvent) => boolean {
  let last = '';
  return ({ clientX, clientY, isTrusted }) => {
    const before = last;
    last = `${clientX} ${clientY}`;
    return last !== before || !isTrusted;
  };
}
