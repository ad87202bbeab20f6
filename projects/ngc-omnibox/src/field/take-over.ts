import type { Core } from '../controller/core';
import type { FieldElement } from '../controller/points';
import { activeElement } from '../dom/elements';
import { autofill } from '../state/commands/autofill';
import { enterWidget } from '../state/commands/focusing';
import { clear, dropText, leaveText, typeText } from '../state/commands/typing';
import { selectLabel } from './select-on-focus';

/** The user may have focused the server's page, and typed in it, before the app started. */
export function takeOver(core: Core, field: FieldElement, { isFirst }: { isFirst: boolean }): void {
  const { omnibox, state } = core;
  const early = field.value;
  const isEdited = isFirst && early !== field.defaultValue;
  const isFocused = activeElement(field) === field;
  if (isEdited) state.run(() => state.text.type(early));
  if (!isEdited && !isFocused) return;

  const catchUp = () => {
    const event = new FocusEvent('focusin');
    if (isFocused) enterWidget(state, 'field', event);
    if (!isEdited) selectLabel(core, field);
    else if (isFocused) typeText(state, early);
    else if (!early && !omnibox.multiple()) clear(state);
    else if (early === state.choices.label()) dropText(state);
    else if (omnibox.createOnBlur()) leaveText(state, event);
    // Text that matches nothing stays for the user to mend, unless it would hide a value.
    else autofill(state, early, { keepsText: !state.choices.single() });
  };
  // Afterwards, because the app hears nothing until the omnibox has been set up.
  queueMicrotask(() => state.run(catchUp));
}
