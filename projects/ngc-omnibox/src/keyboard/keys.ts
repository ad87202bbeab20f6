import type { Combobox } from '../state/combobox';
import type { Direction } from '../state/highlight';
import { requiresMatch } from '../state/choices';

/** A key press, and where the caret stood. */
export interface Press {
  event: KeyboardEvent;
  /** The text on either side of the caret; undefined while some is selected. */
  before?: string;
  after?: string;
}

/** Returns true when the key did something, and so is consumed. */
type Action = <T>(box: Combobox<T>, press: Press) => boolean | void;

export type KeyTable = Record<string, Action | undefined>;

/** `Back` and `Forward` are Left and Right, or the reverse in right-to-left text. */
export const KEYS: KeyTable = {
  ArrowDown: (box, press) => arrow(box, press, 1),
  ArrowUp: (box, press) => arrow(box, press, -1),
  'Alt+ArrowDown': ({ list }) => {
    if (list.isShown()) return false;
    list.open();
    return list.isShown() || list.isPending();
  },
  'Alt+ArrowUp': ({ list }) => {
    const wasActive = list.isShown() || list.isPending();
    list.close();
    return wasActive;
  },
  PageDown: (box) => page(box, 1),
  PageUp: (box) => page(box, -1),
  Forward: (box, { after, event }) => {
    const hint = after === '' && box.chips.index() < 0 && box.draft.hint();
    if (hint) box.type(hint, event);
    return !!hint;
  },
  Enter: enter,
  Tab: tab,
  'Shift+Tab': tab,
  Escape: escape,
};

function arrow<T>(box: Combobox<T>, press: Press, direction: Direction): boolean {
  const { list, chips } = box;
  chips.wanted.set(-1);
  if (box.field()?.tagName === 'TEXTAREA' && list.highlight.index() < 0) {
    // The caret has the key while it has lines to cross.
    const rest = direction > 0 ? press.after : press.before;
    if (list.isShown() ? rest?.includes('\n') : rest !== '') return false;
  }
  if (list.isShown() && list.search.rows().length) {
    list.move(direction);
    return true;
  }
  list.open();
  const enterList = () => list.move(direction, -1);
  if (list.search.rows().length) enterList();
  else if (list.isPending()) list.onceAnswered = enterList;
  return list.isPending() || list.highlight.index() >= 0;
}

function page<T>({ list, slots }: Combobox<T>, direction: Direction): boolean {
  const distance = direction * (slots.get('panel')?.rows.pageSize ?? 10);
  const row = list.isShown() ? list.highlight.ahead(distance) : -1;
  if (row >= 0) list.moveTo(row);
  return row >= 0;
}

function enter<T>(box: Combobox<T>, { event }: Press): boolean {
  const { list, picker, omnibox } = box;
  if (box.isLocked()) return false;
  box.chips.wanted.set(-1);
  const chooseOrTag = () => {
    const row = list.highlight.row();
    if (row) picker.choose(row.suggestion, true, event);
    return !!row || box.tags?.takeQuery(event);
  };

  // A highlight that the user did not place on outdated rows stands for "the best match".
  const awaitsMatch = list.highlight.row() ? !list.hasMoved : !box.tags?.isOn;
  if (list.isOpen() && list.search.isStale() && list.highlight.isAutomatic() && awaitsMatch) {
    list.onceAnswered = chooseOrTag;
    list.search.flush();
    return true;
  }
  if (chooseOrTag()) return true;

  const query = box.text();
  if (!requiresMatch(omnibox)) {
    box.commitText();
    list.close(true);
    box.tell();
  }
  if (query) box.emit(omnibox.submitted, { query, omnibox });
  return false;
}

function tab<T>(box: Combobox<T>, { event }: Press): boolean {
  const { list, choices, omnibox } = box;
  const row = list.highlight.row();
  if (!row || !list.isEngaged || (list.search.isStale() && !list.hasMoved)) return false;
  const count = choices.count();
  box.picker.choose(row.suggestion, true, event);
  // A pick that only completed the text leaves the user in the middle of a query.
  return list.isEngaged || (omnibox.multiple() && choices.count() > count);
}

function escape<T>(box: Combobox<T>): boolean {
  const { list, draft, chips } = box;
  const needsMatch = requiresMatch(box.omnibox);
  list.onceAnswered = undefined;
  if (chips.index() >= 0) chips.wanted.set(-1);
  else if (draft.hint()) draft.isHintDismissed.set(true);
  else if (!needsMatch && list.highlight.row()) list.highlight.set(-1);
  else {
    const didSomething = list.isShown() || list.isPending() || (needsMatch && !!draft.query());
    if (needsMatch) draft.set(null);
    list.close();
    return didSomething;
  }
  return true;
}
