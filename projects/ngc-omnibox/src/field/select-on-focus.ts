import type { Core } from '../controller/core';
import type { FieldElement } from '../controller/points';
import { activeElement } from '../dom/elements';
import { listen } from '../dom/listen';

/** With `selectOnFocus`, selects the label in a focused field. Typed text is left as it is. */
export function selectLabel({ omnibox, state }: Core, field: FieldElement): void {
  const isDue = omnibox.selectOnFocus() && state.text.kind() === 'label';
  if (isDue && activeElement(field) === field) field.select();
}

/** Returns the function that stops listening. */
export function selectOnFocus(core: Core, field: FieldElement): () => void {
  let isFocusingPress = false;
  return listen(field, {
    focus: () => (isFocusingPress ? undefined : selectLabel(core, field)),
    blur: () => {
      isFocusingPress = false;
    },
    mousedown: () => {
      isFocusingPress = activeElement(field) !== field;
    },
    // A press would undo a selection made on focus, so it waits for the click. A drag keeps its own.
    click: () => {
      if (isFocusingPress && field.selectionStart === field.selectionEnd) selectLabel(core, field);
      isFocusingPress = false;
    },
  });
}
