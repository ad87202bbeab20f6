import type { NgZone } from '@angular/core';
import { listen } from '../dom/listen';
import { movePointerAway, moveTo } from '../state/commands/moving';
import { choose } from '../state/commands/picking';
import type { State } from '../state/state';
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
  let lastPosition = '';

  // Outside the zone, or each pixel that the mouse moves would have the whole app checked.
  return zone.runOutsideAngular(() =>
    listen(panel, {
      click: (event) => {
        const row = optionAt(event);
        if (row) run(() => choose(state, row.suggestion, { cause: event }));
      },
      mousemove: (event) => {
        // Some browsers report a move when rows pass under a mouse at rest.
        const position = `${event.clientX} ${event.clientY}`;
        if (position === lastPosition && event.isTrusted) return;
        lastPosition = position;
        const row = optionAt(event);
        if (row && !row.highlighted) run(() => moveTo(state, row.index, 'pointer'));
      },
      mouseleave: () => run(() => movePointerAway(state)),
    }),
  );
}
