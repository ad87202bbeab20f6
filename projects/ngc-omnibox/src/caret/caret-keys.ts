import type { Core } from '../controller/core';
import type { KeyTable, Press } from '../controller/key-table';
import { KEYS } from '../field/keys';
import { pressEnter } from '../state/commands/confirming';
import { moveBy } from '../state/commands/moving';
import { discardList } from '../state/commands/opening';
import { pickRow } from '../state/commands/picking';
import type { Cause } from '../state/events';
import type { Direction } from '../state/rows';
import type { State } from '../state/state';
import type { HeldKeys, LateKey } from './held-keys';
import type { Terms } from './terms';
import type { Writer } from './writer';

interface Parts {
  terms: Terms;
  writer: Writer;
  held: HeldKeys;
}

/** The keys of a field in which most of the text is no query. Each is the text's own, unless rows show. */
export function caretKeys(parts: Parts, submitsOnEnter: () => boolean): KeyTable {
  const { terms, writer, held } = parts;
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
    if (held.holdArrow(() => void (list.isShown() && moveBy(core.state, direction)))) return true;
    if (!list.isShown() || !list.hasRows()) return !isTextarea(core) && open(core);
    moveBy(core.state, direction);
    return true;
  };
  const page = (core: Core, press: Press, key: string) => {
    const move = () => KEYS[key]!(core, press);
    return held.holdArrow(() => void move()) || move();
  };
  const submits = (core: Core) => !isTextarea(core) || submitsOnEnter();
  // The browser's own part in a held key is long past, so a line and a form's submit are made here.
  const lateEnter = (core: Core, cause: Cause): ReturnType<LateKey> => {
    if (takeRow(core.state, cause)) return undefined;
    discardList(core.state);
    if (!submits(core)) {
      writer.insert('\n');
      return undefined;
    }
    pressEnter(core.state, cause);
    if (!isTextarea(core)) submitFormOf(core);
    return 'sent';
  };

  const keys: KeyTable = {
    ArrowDown: (core) => arrow(core, 1),
    ArrowUp: (core) => arrow(core, -1),
    PageDown: (core, press) => page(core, press, 'PageDown'),
    PageUp: (core, press) => page(core, press, 'PageUp'),
    Backspace: () => held.holdBackspace(),
    'Alt+ArrowDown': open,
    'Alt+ArrowUp': close,
    Escape: close,
    Tab: ({ state }, { event }) => {
      if (held.hold(() => void takeRow(state, event))) return true;
      // A mouse that happens to lie over the list does not make Tab a pick.
      const isCrossed =
        state.highlight.placement().by === 'pointer' && !state.settings.autoHighlight();
      return !isCrossed && takeOrWait(state, parts, event);
    },
    Enter: (core, { event }) => {
      if (held.hold(() => lateEnter(core, event))) return true;
      if (takeOrWait(core.state, parts, event)) return true;
      discardList(core.state);
      return submits(core) && pressEnter(core.state, event);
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
function takeOrWait(state: State, { terms, held }: Parts, cause: Cause): boolean {
  const { highlight, search } = state;
  const row = highlight.row();
  if (!row) return false;
  if (search.isStale() && !highlight.isByUser) {
    held.waitToPick(row.suggestion, () => void takeRow(state, cause));
  } else {
    takeRow(state, cause);
    terms.follow('passing');
  }
  return true;
}

/** Picks the highlighted row, and tells whether there is one. */
function takeRow(state: State, cause: Cause): boolean {
  const row = state.highlight.row();
  if (row) pickRow(state, row, 'list', { cause });
  return !!row;
}

/** As Enter in an input does: through the form's first submit button, which may be disabled. */
function submitFormOf({ omnibox }: Core): void {
  const form = omnibox.fieldElement()?.form;
  const controls = Array.from(form?.elements ?? []) as HTMLButtonElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) button.click();
  else form?.requestSubmit();
}

function isActive({ list, search }: State): boolean {
  return list.isShown() || (list.isOpen() && search.isPending());
}

function isTextarea({ omnibox }: Core): boolean {
  return omnibox.fieldElement()?.localName === 'textarea';
}
