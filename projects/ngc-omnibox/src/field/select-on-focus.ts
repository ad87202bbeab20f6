import type { Core } from '../controller/core';
import type { FieldElement } from '../controller/points';
import { activeElement } from '../dom/elements';
import { listen } from '../dom/listen';
import { opensOnClick } from '../state/commands/focusing';

/** With `selectOnFocus`, selects the label in a focused field. Typed text is left as it is. */
export function selectLabel({ omnibox, state }: Core, field: FieldElement): void {
  const isDue = omnibox.selectOnFocus() && state.text.kind() === 'label';
  if (isDue && activeElement(field) === field) field.select();
}

/** Returns the function that stops listening. */
export function selectOnFocus(core: Core, field: FieldElement): () => void {
  let isFirstPress = false;
  // A press inside a selection would collapse it only after the click, and so undo ours.
  const collapse = () => {
    if (field.selectionStart !== null) field.selectionEnd = field.selectionStart;
  };
  return listen(field, {
    // Focus brings back the selection that the field had when it was left.
    focus: () => (isFirstPress ? collapse() : selectLabel(core, field)),
    blur: () => {
      isFirstPress = false;
    },
    mousedown: ({ button, shiftKey }) => {
      if (button !== 0 || shiftKey) return;
      const { omnibox, state } = core;
      // A click that opens the list again begins another choice, just as one that gives focus does.
      const reopens = opensOnClick(state);
      isFirstPress = omnibox.selectOnFocus() && (reopens || activeElement(field) !== field);
      if (isFirstPress) collapse();
    },
    // A press would undo a selection made on focus, so it waits for the click. A drag keeps its own.
    click: () => {
      if (isFirstPress && field.selectionStart === field.selectionEnd) selectLabel(core, field);
      isFirstPress = false;
    },
  });
}
