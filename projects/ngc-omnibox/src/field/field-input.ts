import type { FieldElement } from '../controller/points';
import { activeElement } from '../dom/elements';
import { listen } from '../dom/listen';
import { autofill } from '../state/commands/autofill';
import { clickField } from '../state/commands/focusing';
import { closeList } from '../state/commands/opening';
import { composeText, endComposition, typeText, undoText } from '../state/commands/typing';
import { resetTyping } from '../state/commands/writing';
import type { State } from '../state/state';
import type { OnceHeld } from './once-held';

/** Passes on each way in which a field's text changes: typing, composition, undo, autofill and reset. */
export function listenToInput(
  state: State,
  field: FieldElement,
  onceHeld: OnceHeld,
  writeText: () => void,
): () => void {
  // The text may be the same as before and the field's not, as after a lone separator.
  const run = (command: () => unknown) => {
    state.run(command);
    writeText();
  };
  let wasTyped = true;
  let isEscaping = false;
  const stopReset = listen(field.form ?? field.ownerDocument, {
    reset: (event) => {
      if (event.target !== field.form) return;
      if (!event.defaultPrevented) state.run(() => resetTyping(state));
      // A form empties its fields after this event, whatever becomes of the value.
      setTimeout(writeText);
    },
  });
  const noteEscape = (event: KeyboardEvent) => {
    isEscaping = event.type === 'keydown' && event.key === 'Escape' && !event.defaultPrevented;
  };
  const stopKeys = listen(
    field,
    field.type === 'search' ? { keydown: noteEscape, keyup: noteEscape } : {},
  );
  const stopInput = listen(field, {
    input: (event) => {
      const { inputType, isComposing } = event as InputEvent;
      const isUndo = inputType === 'historyUndo' || inputType === 'historyRedo';
      if (isUndo && !onceHeld.has(field.value)) return writeText();
      const isFilled = activeElement(field) !== field;
      wasTyped = isFilled || (!!inputType && inputType !== 'insertReplacementText');
      run(() => {
        if (isFilled) autofill(state, field.value);
        else if (isUndo) undoText(state, field.value, event);
        else if (isComposing) composeText(state, field.value);
        else typeText(state, field.value, event);
        // Escape empties a search field, which must not open the list again.
        if (isEscaping && !field.value) closeList(state);
      });
    },
    // In a focused field, autofill shows as an input that no key made, followed by a change.
    change: () => {
      if (!wasTyped && state.text.kind() === 'typing') run(() => autofill(state, field.value));
      wasTyped = true;
    },
    compositionstart: () => state.run(() => state.text.startComposing()),
    compositionend: (event) => run(() => endComposition(state, field.value, event)),
    click: () => state.run(() => clickField(state)),
  });
  return () => {
    stopKeys();
    stopInput();
    stopReset();
  };
}
