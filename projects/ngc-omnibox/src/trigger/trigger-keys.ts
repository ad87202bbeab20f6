import type { Core } from '../controller/core';
import type { KeyTable } from '../controller/key-table';
import { FIELD, PANEL } from '../controller/points';
import { isApple } from '../dom/is-apple';
import { listen } from '../dom/listen';
import { keepFromComposite } from '../field/composite-widgets';
import { KEYS, nameOfKey, runKey } from '../field/keys';
import { injectCatchUp } from '../host/catch-up';
import { pressEnter, pressTab, takeOrWait, takeRowOrText } from '../state/commands/confirming';
import { moveBy } from '../state/commands/moving';
import { closeList } from '../state/commands/opening';
import { pickRow } from '../state/commands/picking';
import { typeText } from '../state/commands/typing';
import { goesOn } from '../state/highlight';
import type { Direction } from '../state/rows';
import type { State } from '../state/state';
import type { DropdownFocus } from './dropdown-focus';
import { Jumps } from './jumps';
import { tabStopsIn } from './tab-order';

/** These keys come between the letters of a word, and do not end it. */
const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock', 'Dead'];

/** Listens for the keys of a select on its button. Returns the function that stops it. */
export function listenToTriggerKeys(
  core: Core,
  button: HTMLElement,
  focus: DropdownFocus,
): () => void {
  const { omnibox, state, register } = core;
  const jumps = new Jumps(core);
  const catchUp = injectCatchUp();

  const type = (letter: string, event: KeyboardEvent) => {
    if (!register.get(FIELD)) return jumps.toLetter(letter, event.timeStamp);
    // The key was pressed on the button, so the field does not get it.
    typeText(state, state.text.query() + letter, event);
    omnibox.fieldElement()?.focus({ preventScroll: true });
  };

  const opens = ({ key, altKey }: KeyboardEvent): boolean => {
    if (key === 'Home' || key === 'End') return !register.get(FIELD);
    return ['ArrowDown', 'Enter', ' '].includes(key) || (key === 'ArrowUp' && !altKey);
  };

  /** Among ticks, Space is a letter only where the typed letters may go on with one. */
  const continuesWord = ({ timeStamp }: KeyboardEvent): boolean => {
    if (!state.list.isOpen()) return false;
    if (state.text.query()) return true;
    return jumps.isInWord(timeStamp) && !(state.settings.multiple() && jumps.isWordWhole());
  };

  const whileOpen = (event: KeyboardEvent): boolean => {
    const { key, altKey } = event;
    const row = state.highlight.row();
    const field = omnibox.fieldElement();
    if (field && /^(Arrow|Page)(Up|Down)$/.test(key) && !altKey)
      field.focus({ preventScroll: true });
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        if (!altKey) step(state, key === 'ArrowDown' ? 1 : -1);
        else if (key === 'ArrowUp') takeAndClose(state, event);
        return true;
      case 'Home':
      case 'End':
        jumps.toEdge(key === 'Home' ? 'first' : 'last');
        return true;
      case 'PageUp':
      case 'PageDown':
        KEYS[key]!(core, { event });
        return true;
      case 'Enter':
      case ' ':
        // Space ticks and unticks, as on a checkbox, wherever the highlight came from.
        if (key === ' ' && row) pickRow(state, row, 'user', { cause: event });
        else if (state.text.query()) pressEnter(state, event);
        else if (!takeOrWait(state, event) && !state.search.isPending()) closeList(state);
        return true;
      case 'Tab':
        if (field) return false;
        if (!event.shiftKey && focusControlInPanel(core)) return true;
        takeAndClose(state, event);
        return false;
      case 'Escape':
        closeList(state);
        return true;
      default:
        return false;
    }
  };

  const keydown = (event: KeyboardEvent) => {
    const { key } = event;
    if (event.target !== button || event.defaultPrevented || state.settings.isLocked()) return;
    if (isShortcut(event)) {
      if (runKey(core, nameOfKey(event, button), () => ({ event }))) event.preventDefault();
      return;
    }

    const isLetter = [...key].length === 1 && (key !== ' ' || continuesWord(event));
    // A held key would open and pick in turn, also one that was pressed in the field.
    const isHeld = event.repeat && (key === 'Enter' || key === ' ');
    const isOpening = !state.list.isOpen() && !isHeld && (isLetter || opens(event));
    if (isOpening) {
      jumps.end();
      focus.open();
    }
    const isConsumed = state.run(() => {
      if (isLetter) type(key, event);
      if (isLetter || isHeld) return true;
      // The highlight is not yet on the row that the user has asked for.
      if ((key === 'Enter' || key === ' ') && jumps.pickOnArrival(event)) return true;
      if (key === 'Tab' && jumps.isWaiting) closeList(state);
      if (!MODIFIERS.includes(key)) jumps.end();
      // The key that has opened the list does no more, unless it names an end of it.
      if (isOpening && key !== 'Home' && key !== 'End') return true;
      return state.list.isOpen() && whileOpen(event);
    });
    // The browser is about to seek the next stop. Closing the panel has changed which there are.
    if (key === 'Tab') catchUp();
    if (!isConsumed) return;
    event.preventDefault();
    // Dialogs close on any Escape that reaches them.
    if (key === 'Escape') event.stopPropagation();
    keepFromComposite(event, button);
  };

  return listen(button, {
    keydown,
    // Some browsers click a button when Space is released, whatever became of the press.
    keyup: (event) => (event.key === ' ' ? event.preventDefault() : undefined),
  });
}

/** Ctrl and Alt together are AltGr, which types a character. So does Alt alone on Apple's keyboards. */
function isShortcut({ key, ctrlKey, altKey, metaKey, view }: KeyboardEvent): boolean {
  if (metaKey || (ctrlKey && !altKey)) return true;
  const isAltLetter = altKey && !ctrlKey && [...key].length === 1;
  return isAltLetter && (!isApple(view) || /[a-z\d ]/i.test(key));
}

/** The keys that a trigger adds to the field in its panel. */
export const PANEL_FIELD_KEYS: KeyTable = {
  // A search that finds nothing is no reason to submit the form.
  Enter: () => true,
  // No search begins with a blank. So in an empty field, or over a used and selected search, Space acts as it does on the button.
  ' ': ({ state }, { event, before }) => {
    const isSpent = state.text.kind() === 'used' && before === undefined;
    if (state.text.query() && !isSpent) return false;
    if (state.highlight.placement().by === 'key' && !event.repeat) takeRowOrText(state, event);
    return true;
  },
};

/** The arrows of a select stop at the ends of its list. */
function step(state: State, direction: Direction): void {
  const { highlight, search, list } = state;
  const from = highlight.origin(direction);
  if (!list.hasRows()) return;
  const waitsForPage = direction > 0 && search.hasMore();
  if (waitsForPage || goesOn(from, highlight.next(from, direction), direction))
    moveBy(state, direction);
}

/** With no field, Tab is the only way to a control beside the rows. Taking a single value comes first. */
function focusControlInPanel({ state, register }: Core): boolean {
  const panel = register.get(PANEL)?.element;
  if (!panel || (!state.settings.multiple() && state.list.mode() === 'choosing')) return false;
  const control = tabStopsIn(panel).find((each) => !each.closest('[role=option],[role=listbox]'));
  control?.focus();
  return !!control?.matches(':focus');
}

/** A row that the user has moved to becomes a single value. */
function takeAndClose(state: State, cause: Event): void {
  pressTab(state, cause);
  closeList(state);
}
