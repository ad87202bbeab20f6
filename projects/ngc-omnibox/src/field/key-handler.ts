import type { Core } from '../controller/core';
import { FieldElement, KEY_WATCHER } from '../controller/points';
import { moveCaret } from '../state/commands/moving';
import { FEATURE_KEYS, KEYS, Press } from './keys';

/** The key code of every key that an input method has taken for itself. */
const COMPOSING = 229;
/** With or without modifiers. */
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** Returns the `keydown` listener that looks a key up in the tables, and consumes it if it did something. */
export function keyHandler(core: Core): (event: KeyboardEvent) => void {
  // While a consumed Enter or Escape is held, its repeats must not reach the form or the dialog.
  let consumed: string | undefined;

  return (event) => {
    const { key } = event;
    for (const watch of core.register.all(KEY_WATCHER)) watch(event);
    if (event.isComposing || event.keyCode === COMPOSING) {
      // Safari ends the composition first, and then sends the Enter that confirmed it.
      if (!event.isComposing && key === 'Enter') event.preventDefault();
      return;
    }
    if (CARET_KEYS.includes(key)) core.state.run(() => moveCaret(core.state));
    if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;

    const isHeld = event.repeat && key === consumed && (key === 'Enter' || key === 'Escape');
    const isConsumed = isHeld || runKey(core, event);
    consumed = isConsumed ? key : undefined;
    if (!isConsumed) return;
    event.preventDefault();
    // Dialogs close on any Escape that reaches them.
    if (key === 'Escape') event.stopPropagation();
  };
}

/** Tries each table's action for the key, until one does something. */
function runKey(core: Core, event: KeyboardEvent): boolean {
  const field = core.omnibox.fieldElement()!;
  const name = nameOf(event, field);
  return [KEYS, ...core.register.all(FEATURE_KEYS)].some((table) => {
    const action = table[name];
    return action !== undefined && core.state.run(() => action(core, toPress(event, field)));
  });
}

function nameOf({ key, altKey, shiftKey }: KeyboardEvent, field: FieldElement): string {
  const modifiers = (altKey ? 'Alt+' : '') + (shiftKey ? 'Shift+' : '');
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return modifiers + key;
  const forward = getComputedStyle(field).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  return modifiers + (key === forward ? 'Forward' : 'Back');
}

function toPress(event: KeyboardEvent, field: FieldElement): Press {
  const { value, selectionStart, selectionEnd } = field;
  if (selectionStart !== selectionEnd) return { event };
  // Some input types, such as email, keep their caret to themselves.
  const caret = selectionStart ?? value.length;
  return { event, before: value.slice(0, caret), after: value.slice(caret) };
}
