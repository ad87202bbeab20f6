import { autofill } from '../state/autofill';
import type { Combobox, Field } from '../state/combobox';
import { activeElement, listen } from './dom';

/** Passes on each way in which a field's text changes: typing, composition, paste, autofill and reset. */
export function listenToInput<T>(
  box: Combobox<T>,
  field: Field,
  writeText: () => void,
): () => void {
  const { draft, list } = box;
  // The text may be the same as before and the field's not, as after a lone separator.
  const act = (change: () => unknown) => {
    box.act(change);
    writeText();
  };
  let wasTyped = true;
  let isEscaping = false;
  // A form empties its fields after this event, whatever becomes of the value.
  const stopReset = listen(field.form ?? field.ownerDocument, {
    reset: () => setTimeout(writeText),
  });
  const stop = listen(field, {
    keydown: (event) =>
      (isEscaping = event.key === 'Escape' && !event.defaultPrevented && field.type === 'search'),
    keyup: () => (isEscaping = false),
    input: (event) => {
      const { inputType, isComposing } = event as InputEvent;
      const isFilled = activeElement(field) !== field;
      wasTyped = isFilled || (!!inputType && inputType !== 'insertReplacementText');
      act(() => {
        if (isFilled) autofill(box, field.value);
        else box.type(field.value, event, isComposing);
        // Escape empties a search field, which must not open the list again.
        if (isEscaping && !field.value) list.close();
      });
    },
    // In a focused field, autofill shows as an input that no key made, followed by a change.
    change: () => {
      if (!wasTyped && draft.isUncommitted) act(() => autofill(box, field.value));
      wasTyped = true;
    },
    compositionstart: () => (draft.isComposing = true),
    compositionend: (event) => {
      if (!draft.isComposing) return;
      draft.isComposing = false;
      const { value } = field;
      act(() =>
        value === box.text() ? box.tags?.takeEnded(value, event) : box.type(value, event),
      );
    },
    paste: (event) => act(() => box.tags?.takePasted(event, field)),
    click: () =>
      box.act(() => {
        box.chips.wanted.set(-1);
        if (box.omnibox.openOnFocus() && !list.isOpen()) list.open();
      }),
  });
  return () => (stop(), stopReset());
}
