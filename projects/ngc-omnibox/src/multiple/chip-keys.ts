import type { Core } from '../controller/core';
import type { KeyTable, Press } from '../controller/key-table';
import { unchoose } from '../state/commands/picking';
import type { Direction } from '../state/rows';
import { CHIP } from './points';

/** The keys that reach and remove chips. */
export const CHIP_KEYS: KeyTable = {
  Back: (core, { before, event }) => move(core, -1, { mayEnter: before === '' && !event.repeat }),
  Forward: (core, { after, event }) => move(core, 1, { mayEnter: after === '' && !event.repeat }),
  Backspace: (core, press) => erase(core, press, -1),
  Delete: (core, press) => erase(core, press, 1),
};

function move(core: Core, direction: Direction, { mayEnter }: { mayEnter: boolean }): boolean {
  const { omnibox, state, register } = core;
  // With no template for chips, the app may draw its own, though not beside a field in the panel.
  const drawsOwn = omnibox.multiple() && !state.settings.isDropdown();
  const hasChips = state.chips.shown().length > 0 && (drawsOwn || !!register.get(CHIP));
  if (state.chips.index() < 0 && !(hasChips && mayEnter)) return false;
  state.waits.callOff('action');
  state.chips.move(direction);
  return true;
}

function erase(core: Core, { event }: Press, direction: Direction): boolean {
  const { state } = core;
  const { chips } = state;
  const index = chips.index();
  // A key held down to empty the field must not run on through the chips.
  if (event.repeat) return index >= 0;
  if (index < 0) return move(core, direction, { mayEnter: !state.text.shown() });
  const then = () => chips.moveTo(direction < 0 ? index - 1 : index);
  unchoose(state, chips.choice(), { cause: event, then });
  return true;
}
