import type { FieldElement } from '../controller/points';
import { listen } from '../dom/listen';
import type { State } from '../state/state';
import type { Tags } from './tags';
import type { TypedTags } from './typed-tags';

/**
 * Catches a list on its way into the field, which would flatten its lines: from the clipboard, from
 * a drop, or from a phone's clipboard bar. Returns the function that stops it.
 */
export function listenForLists(
  state: State,
  field: FieldElement,
  tags: Tags,
  typed: TypedTags,
): () => void {
  const withSelectionReplaced = (text: string) => {
    const { value, selectionStart, selectionEnd } = field;
    const before = value.slice(0, selectionStart ?? value.length);
    return before + text + value.slice(selectionEnd ?? value.length);
  };
  const insert = (event: Event, text: string) => {
    if (!tags.isList(text)) return;
    event.preventDefault();
    if (field.selectionStart !== null) {
      state.run(() => tags.takeList(withSelectionReplaced(text), '', event));
    } else {
      // Some input types, such as email, keep their caret to themselves. Their text stays apart.
      const rest = field.value.replace(String(field.ownerDocument.getSelection()), '');
      state.run(() => tags.takeList(text, rest, event));
    }
  };

  return listen(field, {
    paste: (event) => insert(event, event.clipboardData?.getData('text/plain') ?? ''),
    drop: (event) => {
      const text = event.dataTransfer?.getData('text/plain') ?? '';
      if (!tags.isList(text)) return;
      event.preventDefault();
      state.run(() => {
        state.focus.returnToField();
        tags.takeList(text, state.text.query(), event);
      });
    },
    beforeinput: (event) => {
      const text = event.data ?? event.dataTransfer?.getData('text/plain') ?? '';
      // A key, or a word from an input method, is typing, even with a separator.
      const isTyped = event.isComposing ? !/[\r\n]/.test(text) : [...text].length < 2;
      const isList = !isTyped && tags.isList(text);
      typed.expectList(isList && !event.cancelable ? withSelectionReplaced(text) : undefined);
      if (isList && event.cancelable) insert(event, text);
    },
  });
}
