import type { Core } from '../controller/core';
import { closeList } from '../state/commands/opening';

/** Widgets that move focus among their items on the arrow keys. */
const COMPOSITES = ['menu', 'menubar', 'toolbar', 'tablist', 'tree', 'treegrid', 'grid', 'listbox'];

/** Returns the listener for keys that bubble up to the host or to the panel. */
export function widgetKeys(
  { omnibox, state }: Core,
  host: HTMLElement,
): (event: KeyboardEvent) => void {
  return (event) => {
    const { key, defaultPrevented } = event;
    if (event.target === omnibox.fieldElement()) {
      const composite = host.closest(COMPOSITES.map((role) => `[role=${role}]`).join());
      // A menu also jumps to an item on a letter, and closes or moves on the caret's keys.
      const isForText =
        !/^(Tab|Escape|Enter|ArrowUp|ArrowDown)$/.test(key) && !event.ctrlKey && !event.metaKey;
      const isInMenu = composite?.getAttribute('role') === 'menu';
      if (composite && (defaultPrevented || (isInMenu && isForText))) event.stopPropagation();
    } else if (key === 'Escape' && !defaultPrevented && state.list.isShown()) {
      event.preventDefault();
      event.stopPropagation();
      state.run(() => {
        closeList(state);
        state.focus.returnToField();
      });
    }
  };
}
