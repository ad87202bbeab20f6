import type { FieldElement } from '../controller/points';
import type { Span } from '../controller/term';
import { activeElement } from '../dom/elements';
import { listen } from '../dom/listen';

/** Replaces a span as the user would, so that it is one step of the browser's undo and sends `input`. */
export function replaceText(field: FieldElement, { start, end }: Span, text: string): void {
  field.setSelectionRange(start, end);
  // Only this command keeps the undo steps. It writes into whatever has focus, and a unit test's DOM lacks it.
  const hasFocus = activeElement(field) === field;
  if (hasFocus && field.ownerDocument.execCommand?.('insertText', false, text)) return;
  field.setRangeText(text, start, end, 'end');
  field.dispatchEvent(
    new InputEvent('input', { bubbles: true, inputType: 'insertText', data: text }),
  );
}

/**
 * Has an input method let go of what it is composing, which it would otherwise write again after a pick.
 * Only a change of focus tells it, of which nobody else hears. A keyboard on screen follows the text by
 * itself, and must not close.
 */
export function endComposition(field: FieldElement): void {
  if (globalThis.matchMedia?.('(pointer: coarse)').matches) return;
  const hide = (event: Event) => event.stopImmediatePropagation();
  const stop = listen(
    field.ownerDocument.defaultView!,
    { blur: hide, focusout: hide, focus: hide, focusin: hide, change: hide },
    true,
  );
  field.blur();
  field.focus({ preventScroll: true });
  stop();
}

/** Chromium joins the next letters to the last undo step unless the selection has moved. */
export function placeCaret(field: FieldElement, { start, end }: Span): void {
  field.setSelectionRange(0, end ? 0 : 1);
  field.setSelectionRange(start, end);
}

/** How many letters `maxlength` leaves for a span. The browser would cut a longer text short. */
export function roomFor(field: FieldElement, { start, end }: Span): number {
  const limit =
    field.hasAttribute('maxlength') && field.maxLength >= 0 ? field.maxLength : Infinity;
  return limit - field.value.length + end - start;
}
