import type { Core } from '../controller/core';
import { FEATURE_KEYS, KeyTable, OWN_KEYS, Press } from '../controller/key-table';
import { PANEL } from '../controller/points';
import { pressEnter, pressEscape, pressTab } from '../state/commands/confirming';
import { pressArrow, pressPageKey } from '../state/commands/moving';
import { closeList, openList } from '../state/commands/opening';
import { typeText } from '../state/commands/typing';
import type { Direction } from '../state/rows';

/** How far a page key moves in a list that cannot be measured. */
const ROWS_PER_PAGE = 10;

export const KEYS: KeyTable = {
  ArrowDown: (core, press) => arrow(core, press, 1),
  ArrowUp: (core, press) => arrow(core, press, -1),
  'Alt+ArrowDown': ({ state }) => {
    if (state.list.isShown()) return false;
    openList(state);
    return state.list.isShown() || state.search.isPending();
  },
  'Alt+ArrowUp': ({ state }) => {
    const wasActive = state.list.isShown() || state.search.isPending();
    closeList(state);
    return wasActive;
  },
  PageDown: (core) => page(core, 1),
  PageUp: (core) => page(core, -1),
  Forward: ({ state }, { after, event }) => {
    const hint = state.hint.text();
    if (hint === null || after !== '' || state.chips.index() >= 0) return false;
    typeText(state, hint, event);
    return true;
  },
  Enter: ({ omnibox, state }, { event }) => {
    const text = state.text.shown();
    if (pressEnter(state, event)) return true;
    // The app has answered `submitted` with another text, to which no line must be added.
    return omnibox.fieldElement()?.tagName === 'TEXTAREA' && state.text.shown() !== text;
  },
  Tab: ({ state }, { event }) => pressTab(state, event),
  'Shift+Tab': ({ state }, { event }) => pressTab(state, event),
  Escape: ({ state }) => pressEscape(state),
};

/** Tries each table's action for a key, until one does something. */
export function runKey(core: Core, name: string, press: () => Press): boolean {
  return [core.register.get(OWN_KEYS)?.() ?? KEYS, ...core.register.all(FEATURE_KEYS)].some(
    (table) => {
      const action = table[name];
      return action !== undefined && core.state.run(() => action(core, press()));
    },
  );
}

/** The name that a key has in the tables. */
export function nameOfKey(event: KeyboardEvent, target: Element): string {
  const { key, altKey, shiftKey } = event;
  const hasCtrl = event.ctrlKey || event.metaKey;
  const modifiers = (hasCtrl ? 'Ctrl+' : '') + (altKey ? 'Alt+' : '') + (shiftKey ? 'Shift+' : '');
  // A shortcut is known by its place where the layout has no Latin letters.
  const letter = /^[a-z]$/i.test(key) ? key : /^Key(.)$/.exec(event.code)?.[1];
  if (hasCtrl && letter) return modifiers + letter.toLowerCase();
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return modifiers + key;
  const forward = getComputedStyle(target).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  return modifiers + (key === forward ? 'Forward' : 'Back');
}

function arrow({ omnibox, state }: Core, press: Press, direction: Direction): boolean {
  state.chips.leave();
  if (omnibox.fieldElement()?.tagName === 'TEXTAREA' && state.highlight.index() < 0) {
    // The caret has the key while it has lines to cross.
    const rest = direction > 0 ? press.after : press.before;
    const isCaretsKey = state.list.isShown() ? rest?.includes('\n') : rest !== '';
    if (isCaretsKey) return false;
  }
  return pressArrow(state, direction);
}

function page({ state, register }: Core, direction: Direction): boolean {
  return pressPageKey(state, direction * (register.get(PANEL)?.rowsPerPage() ?? ROWS_PER_PAGE));
}
