import type { KeyTable, Press } from '../keyboard/keys';
import type { Combobox } from '../state/combobox';
import type { Direction } from '../state/highlight';

/** The keys that reach and remove chips. */
export const CHIP_KEYS: KeyTable = {
  Back: (box, { before, event }) => move(box, -1, before === '' && !event.repeat),
  Forward: (box, { after, event }) => move(box, 1, after === '' && !event.repeat),
  Backspace: (box, press) => erase(box, press, -1),
  Delete: (box, press) => erase(box, press, 1),
};

function move<T>(box: Combobox<T>, direction: Direction, isAtEdge: boolean): boolean {
  const hasChips = box.omnibox.hasChoices() && (box.omnibox.multiple() || box.slots.get('choice'));
  if (box.chips.index() < 0 && !(hasChips && isAtEdge)) return false;
  box.list.onceAnswered = undefined;
  box.chips.move(direction);
  return true;
}

function erase<T>(box: Combobox<T>, { event }: Press, direction: Direction): boolean {
  const { chips, choices } = box;
  const index = chips.index();
  // A key held down to empty the field must not run on through the chips.
  if (event.repeat) return index >= 0;
  if (index < 0) return move(box, direction, !box.text());
  box.picker.unchoose(choices.list()[index], true, event, () =>
    chips.wanted.set(direction < 0 ? index - 1 : index < choices.list().length ? index : -1),
  );
  return true;
}
