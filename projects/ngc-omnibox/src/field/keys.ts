import type { Core } from '../controller/core';
import { PANEL } from '../controller/points';
import type { Point } from '../controller/register';
import { pressEnter, pressEscape, pressTab } from '../state/commands/confirming';
import { pressArrow, pressPageKey } from '../state/commands/moving';
import { closeList, openList } from '../state/commands/opening';
import { typeText } from '../state/commands/typing';
import type { Direction } from '../state/rows';

/** How far a page key moves in a list that cannot be measured. */
const ROWS_PER_PAGE = 10;

/** A key press, and where the caret stood. */
export interface Press {
  event: KeyboardEvent;
  /** The text on either side of the caret; undefined while some is selected. */
  before?: string;
  after?: string;
}

/**
 * An action returns true when the key did something, and so is consumed. `Back` and `Forward` are
 * Left and Right, or the reverse in right-to-left text.
 */
export type KeyTable = Record<string, ((core: Core, press: Press) => boolean) | undefined>;

/** Further tables, for the keys that the field's own table leaves alone. */
export const FEATURE_KEYS: Point<KeyTable> = {};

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
