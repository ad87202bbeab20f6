import type { Combobox } from '../state/combobox';
import type { Direction } from '../state/highlight';
import { requiresMatch } from '../state/choices';

/** A key press, and where the caret stood. */
export interface Press {
  event: KeyboardEvent;
  /** The text on either side of the caret; undefined while some is selected. */
  before?: string;
  after?: string;
  isTextarea: boolean;
  /** How many rows the list shows at once. */
  pageSize(): number;
}

/** Returns true when the key did something, and so is consumed. */
type Action = <T>(box: Combobox<T>, press: Press) => boolean | void;

/** `Back` and `Forward` are Left and Right, or the reverse in right-to-left text. */
export const KEYS: Record<string, Action | undefined> = {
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
  PageDown: (box, press) => page(box, press.pageSize()),
  PageUp: (box, press) => page(box, -press.pageSize()),
  Back: (box, { before, event }) => moveAmongChips(box, -1, before === '' && !event.repeat),
  Forward: (box, { after, event }) => {
    const hint = box.draft.hint();
    if (!hint || after !== '' || box.chips.index() >= 0) {
      return moveAmongChips(box, 1, after === '' && !event.repeat);
    }
    box.type(hint, event);
    return true;
  },
  Backspace: (box, press) => erase(box, press, -1),
  Delete: (box, press) => erase(box, press, 1),
  Enter: enter,
  Tab: tab,
  'Shift+Tab': tab,
  Escape: escape,
};

function arrow<T>(box: Combobox<T>, press: Press, direction: Direction): boolean {
  const { list, chips } = box;
  chips.wanted.set(-1);
  if (press.isTextarea && list.highlight.index() < 0) {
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

function page<T>({ list }: Combobox<T>, distance: number): boolean {
  const row = list.isShown() ? list.highlight.ahead(distance) : -1;
  if (row >= 0) list.moveTo(row);
  return row >= 0;
}

function moveAmongChips<T>(box: Combobox<T>, direction: Direction, isAtEdge: boolean): boolean {
  const hasChips = box.choices.list().length && (box.omnibox.multiple() || box.slots.get('choice'));
  if (box.chips.index() < 0 && !(hasChips && isAtEdge)) return false;
  box.list.onceAnswered = undefined;
  box.chips.move(direction);
  return true;
}

function erase<T>(box: Combobox<T>, { event }: Press, direction: Direction): boolean {
  const { chips } = box;
  const index = chips.index();
  // A key held down to empty the field must not run on through the chips.
  if (event.repeat) return index >= 0;
  if (index < 0) return moveAmongChips(box, direction, !box.text());
  box.picker.unchoose(box.choices.list()[index], true, event, () =>
    chips.wanted.set(direction < 0 ? index - 1 : index < box.choices.list().length ? index : -1),
  );
  return true;
}

function enter<T>(box: Combobox<T>, { event }: Press): boolean {
  const { list, picker, omnibox } = box;
  if (box.isLocked()) return false;
  box.chips.wanted.set(-1);
  const chooseOrTag = () => {
    const row = list.highlight.row();
    const makesTag = picker.makesTags && !!box.draft.query().trim();
    if (row) picker.choose(row.suggestion, true, event);
    else if (makesTag) picker.addTags(picker.split(box.draft.query()), '', event);
    return !!row || makesTag;
  };

  // A highlight that the user did not place on outdated rows stands for "the best match".
  const awaitsMatch = list.highlight.row() ? !list.hasMoved : !picker.makesTags;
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
