import { autofill } from '../state/autofill';
import type { Combobox, Field } from '../state/combobox';
import { activeElement, listen } from './dom';

/** Passes on each way in which a field's text changes: typing, composition, paste and autofill. */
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
  return listen(field, {
    input: (event) => {
      const { inputType, isComposing } = event as InputEvent;
      const isFilled = activeElement(field) !== field;
      wasTyped = isFilled || (!!inputType && inputType !== 'insertReplacementText');
      act(() =>
        isFilled ? autofill(box, field.value) : box.type(field.value, event, isComposing),
      );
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
}
