import { afterNextRender, effect, inject, Injector, NgZone, untracked } from '@angular/core';
import { Core, hear, join, misplaced } from '../controller/core';
import { ACTION_ROW, controlIn, PANEL } from '../controller/points';
import { afterRenderWhen } from '../dom/after-render-when';
import { setAttribute, textOf } from '../dom/elements';
import { listen } from '../dom/listen';
import { stuckHeightIn } from '../dom/sticky';
import { moveTo } from '../state/commands/moving';
import type { ActionRow } from '../state/settings';
import { scrollersOf, Viewport } from '../window/viewport';
import { mouseMoveTest } from './pointer';
import { COVER, coveredIn } from './reveal-highlight';
import { NgcOmniboxSuggestions } from './suggestions';

interface ActionRowSlot extends Omit<ActionRow, 'id' | 'label'> {
  /** How the app writes the slot. */
  name: string;
  element(): HTMLElement | undefined;
}

/**
 * Makes an element of the app's an option at one end of the list. Returns the function that tells
 * whether it is highlighted.
 */
export function joinActionRow(core: Core, slot: ActionRowSlot): () => boolean {
  const { state, register } = core;
  const { highlight, list } = state;
  const { name, end, element, isOffered, pick } = slot;
  if (ngDevMode && !inject(NgcOmniboxSuggestions, { optional: true })) {
    throw misplaced(name, 'an ngc-omnibox-suggestions');
  }
  const injector = inject(Injector);
  const zone = inject(NgZone);
  const row: ActionRow = {
    end,
    get id() {
      return element()?.id || `${core.id}-${end}`;
    },
    isOffered,
    pick,
    takeText: slot.takeText,
    declines: slot.declines,
    label: () => textOf(element()),
  };
  const isHighlighted = () => highlight.action() === row;
  join(ACTION_ROW, row);
  join(COVER, (scroller) => stuckHeightIn(scroller, element()));

  effect(() => {
    const option = element();
    if (!option) return;
    const size = list.sizeWithActions();
    const lastPosition = size < 0 ? null : size;
    setAttribute(option, 'id', row.id);
    setAttribute(option, 'role', 'option');
    setAttribute(option, 'aria-posinset', end === 'first' ? 1 : lastPosition);
    setAttribute(option, 'aria-setsize', size);
    if (option.localName === 'button') setAttribute(option, 'type', 'button');
    if (option.matches('button,a')) setAttribute(option, 'tabindex', -1);
  });

  const markHighlight = () => {
    const option = element();
    if (option) setAttribute(option, 'data-highlighted', isHighlighted() ? '' : null);
  };
  // At once, as the other rows are, or two would be highlighted until the next render.
  hear('commandEnded', markHighlight);
  effect(() => {
    const option = element();
    if (!option) return;
    markHighlight();
    const isDue = isHighlighted() && highlight.placement().by === 'key';
    untracked(() => {
      controlIn(register)?.showActive();
      if (isDue) afterNextRender(() => reveal(core, option), { injector });
    });
  });

  effect((onCleanup) => {
    const option = element();
    if (!option) return;
    const run = (command: () => void) => zone.run(() => state.run(command));
    const hasMoved = mouseMoveTest();
    const handlers = {
      click: (event: MouseEvent) => {
        // A label would pass the click on to its checkbox, and so click twice.
        if ((event.target as Element).closest('label')) event.preventDefault();
        if (isOffered()) run(() => pick(event));
      },
      mousemove: (event: MouseEvent) => {
        if (hasMoved(event) && !isHighlighted()) run(() => moveTo(state, end, 'pointer'));
      },
    };
    onCleanup(zone.runOutsideAngular(() => listen(option, handlers)));
  });

  if (ngDevMode) checkInListbox(core, slot);
  return isHighlighted;
}

function reveal({ omnibox, register }: Core, option: HTMLElement): void {
  const panel = register.get(PANEL)?.element;
  if (!panel || !option.isConnected || !omnibox.shouldScrollIntoView()) return;
  for (const scroller of scrollersOf(option, panel)) {
    const view = new Viewport(scroller);
    const covered = stuckHeightIn(scroller, option) ? 0 : coveredIn(register, scroller);
    view.scrollBy(view.distanceTo(option, false, covered));
  }
}

/** An option outside the listbox is lost to a screen reader. */
function checkInListbox({ state }: Core, { name, element, isOffered }: ActionRowSlot): void {
  const check = () => {
    const option = element();
    if (!option || !state.list.isShown() || !isOffered() || option.closest('[role=listbox]'))
      return;
    throw new Error(
      `ngc-omnibox: ${name} is outside the list. Move it into the element that holds *ngcOmniboxItem.`,
    );
  };
  afterRenderWhen(() => state.list.isShown() && isOffered(), check);
}
