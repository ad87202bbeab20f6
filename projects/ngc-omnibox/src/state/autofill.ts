import { foldLetters } from '../text/fold';
import { requiresMatch } from './choices';
import type { Combobox } from './combobox';

/** Browsers fill fields in without the user: text is committed at once, or matched to a suggestion. */
export function autofill<T>(box: Combobox<T>, text: string): void {
  const { list, choices, draft } = box;
  if (box.isLocked()) return;
  list.close(true);
  draft.set(text);
  if (!requiresMatch(box.omnibox) || !text) return box.commitText();

  const folded = foldLetters(text.trim());
  const choose = () => {
    const rows = list.search.rows();
    const find = (test: (label: string) => boolean) =>
      rows.find((suggestion) => test(choices.label(suggestion)), true);
    const exact = find((label) => label === text);
    const row = exact < 0 ? find((label) => foldLetters(label) === folded) : exact;
    const isMatch = list.highlight.isSelectable(row);
    if (isMatch) box.picker.choose(rows.at(row).suggestion, false);
    if (isMatch || !box.isFocused()) box.commitText();
  };
  list.onceAnswered = box.pendingAutofill = choose;
  list.update(false);
  if (!list.isPending() && !box.isFocused()) box.commitText();
}
