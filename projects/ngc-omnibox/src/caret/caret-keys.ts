import type { Core } from '../controller/core';
import type { KeyTable } from '../controller/key-table';
import { KEYS } from '../field/keys';
import { pressEnter } from '../state/commands/confirming';
import { moveBy } from '../state/commands/moving';
import { discardList } from '../state/commands/opening';
import { pickRow } from '../state/commands/picking';
import type { Cause } from '../state/events';
import type { Direction } from '../state/rows';
import type { State } from '../state/state';
import type { Terms } from './terms';

/** The keys of a field in which most of the text is no query. Each is the text's own, unless rows show. */
export function caretKeys(terms: Terms, submitsOnEnter: () => boolean): KeyTable {
  const open = ({ state }: Core) => {
    if (state.list.isShown()) return false;
    terms.follow('asking');
    return isActive(state);
  };
  const close = ({ state }: Core) => {
    if (!isActive(state)) return false;
    terms.dismiss();
    return true;
  };
  const arrow = (core: Core, direction: Direction) => {
    const { list } = core.state;
    if (!list.isShown() || !list.hasRows()) return !isTextarea(core) && open(core);
    moveBy(core.state, direction);
    return true;
  };

  const keys: KeyTable = {
    ArrowDown: (core) => arrow(core, 1),
    ArrowUp: (core) => arrow(core, -1),
    PageDown: KEYS['PageDown'],
    PageUp: KEYS['PageUp'],
    'Alt+ArrowDown': open,
    'Alt+ArrowUp': close,
    Escape: close,
    Tab: ({ state }, { event }) => {
      // A mouse that happens to lie over the list does not make Tab a pick.
      const isCrossed =
        state.highlight.placement().by === 'pointer' && !state.settings.autoHighlight();
      return !isCrossed && takeOrWait(state, terms, event);
    },
    Enter: (core, { event }) => {
      if (takeOrWait(core.state, terms, event)) return true;
      discardList(core.state);
      return (!isTextarea(core) || submitsOnEnter()) && pressEnter(core.state, event);
    },
  };
  // The browser tells of a moved caret late, and this key may have come first.
  const afterCaret = ([name, action]: [string, KeyTable[string]]): [string, KeyTable[string]] => [
    name,
    (core, press) => {
      terms.followCaret();
      return action!(core, press);
    },
  ];
  return Object.fromEntries(Object.entries(keys).map(afterCaret));
}

/** Picks the highlighted row. The list's own highlight on outdated rows stands for the best of the reply. */
function takeOrWait(state: State, terms: Terms, cause: Cause): boolean {
  const { highlight, search, waits } = state;
  const take = () => {
    const row = highlight.row();
    if (row) pickRow(state, row, 'list', { cause });
    // The user may have written on meanwhile.
    terms.follow('passing');
  };
  if (!highlight.row()) return false;
  if (search.isStale() && !highlight.isByUser) {
    waits.forRows('pick', take);
    search.flush();
  } else {
    take();
  }
  return true;
}

function isActive({ list, search }: State): boolean {
  return list.isShown() || (list.isOpen() && search.isPending());
}

function isTextarea({ omnibox }: Core): boolean {
  return omnibox.fieldElement()?.localName === 'textarea';
}
