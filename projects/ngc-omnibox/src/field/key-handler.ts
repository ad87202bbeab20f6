import type { Core } from '../controller/core';
import type { Press } from '../controller/key-table';
import type { FieldElement } from '../controller/points';
import { moveCaret } from '../state/commands/moving';
import { nameOfKey, runKey } from './keys';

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
    if (event.isComposing || event.keyCode === COMPOSING) {
      // Safari ends the composition first, and then sends the Enter that confirmed it.
      if (!event.isComposing && key === 'Enter') event.preventDefault();
      return;
    }
    if (CARET_KEYS.includes(key)) core.state.run(() => moveCaret(core.state));
    if (event.defaultPrevented) return;

    const isHeld = event.repeat && key === consumed && (key === 'Enter' || key === 'Escape');
    const isConsumed = isHeld || runInField(core, event);
    consumed = isConsumed ? key : undefined;
    if (!isConsumed) return;
    event.preventDefault();
    // Dialogs close on any Escape that reaches them.
    if (key === 'Escape') event.stopPropagation();
  };
}

function runInField(core: Core, event: KeyboardEvent): boolean {
  const field = core.omnibox.fieldElement()!;
  return runKey(core, nameOfKey(event, field), () => toPress(event, field));
}

function toPress(event: KeyboardEvent, field: FieldElement): Press {
  const { value, selectionStart, selectionEnd } = field;
  if (selectionStart !== selectionEnd) return { event };
  // Some input types, such as email, keep their caret to themselves.
  const caret = selectionStart ?? value.length;
  return { event, before: value.slice(0, caret), after: value.slice(caret) };
}
