import type { FieldElement } from '../controller/points';
import { activeElement } from '../dom/elements';
import { enterWidget } from '../state/commands/focusing';
import { commitText, typeText } from '../state/commands/typing';
import type { State } from '../state/state';

/** The user may have focused the server's page, and typed in it, before the app started. */
export function takeOver(
  state: State,
  field: FieldElement,
  { isFirst }: { isFirst: boolean },
): void {
  const early = isFirst && field.value !== field.defaultValue ? field.value : '';
  const isFocused = activeElement(field) === field;
  if (early) state.run(() => state.text.type(early));
  if (!early && !isFocused) return;

  const catchUp = () => {
    if (isFocused) enterWidget(state, 'field', new FocusEvent('focusin'));
    if (early && isFocused) typeText(state, early);
    else if (early && !state.settings.requiresMatch()) commitText(state);
  };
  // Afterwards, because the app hears nothing until the omnibox has been set up.
  queueMicrotask(() => state.run(catchUp));
}
