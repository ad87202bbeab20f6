import type { Combobox } from '../state/combobox';
import { KEYS } from './keys';

/** The key code of every key that an input method has taken for itself. */
const COMPOSING = 229;

/** Returns the `keydown` listener that looks a key up in the tables, and consumes it if it did something. */
export function keyHandler<T>(box: Combobox<T>): (event: KeyboardEvent) => void {
  // While a consumed Enter or Escape is held, its repeats must not reach the form or the dialog.
  let consumed: string | undefined;

  return (event) => {
    const field = box.field()!;
    let { key } = event;
    if (event.isComposing || event.keyCode === COMPOSING) {
      // Safari ends the composition first, and then sends the Enter that confirmed it.
      if (!event.isComposing && key === 'Enter') event.preventDefault();
      return;
    }
    if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;

    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const isRightToLeft = getComputedStyle(field).direction === 'rtl';
      key = (key === 'ArrowLeft') === isRightToLeft ? 'Forward' : 'Back';
    }
    const name = (event.altKey ? 'Alt+' : '') + (event.shiftKey ? 'Shift+' : '') + key;
    const { value, selectionStart, selectionEnd } = field;
    // Some input types, such as email, keep their caret to themselves.
    const caret = selectionStart ?? value.length;
    const press =
      selectionStart === selectionEnd
        ? { event, before: value.slice(0, caret), after: value.slice(caret) }
        : { event };
    const actions = [KEYS[name], box.chipKeys?.[name]];
    const isHeld = event.repeat && key === consumed && (key === 'Enter' || key === 'Escape');
    const isConsumed =
      isHeld || actions.some((action) => action && box.act(() => action(box, press)));
    consumed = isConsumed ? key : undefined;
    if (!isConsumed) return;
    event.preventDefault();
    // Dialogs close on any Escape that reaches them.
    if (key === 'Escape') event.stopPropagation();
  };
}
