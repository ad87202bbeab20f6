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
    focus: () => selectLabel(core, field),
    mousedown: () => {
      isFocusingPress = activeElement(field) !== field;
    },
    // The press puts the caret where it points, after the focus. A drag keeps its own selection.
    click: () => {
      if (isFocusingPress && field.selectionStart === field.selectionEnd) selectLabel(core, field);
      isFocusingPress = false;
    },
  });
}
