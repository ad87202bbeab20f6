import { foldLetters } from '../../text/fold';
import type { State } from '../state';
import { discardList, searchAgain } from './opening';
import { choose } from './picking';
import { commitText } from './typing';

/** Browsers fill fields in without the user: text is committed at once, or matched to a suggestion. */
export function autofill(state: State, filled: string): void {
  const { settings, text, list, search, focus } = state;
  if (settings.isLocked()) return;
  discardList(state);
  text.type(filled);
  if (!settings.requiresMatch() || !filled) return commitText(state);

  list.waitFor({ for: 'autofill', text: filled });
  searchAgain(state);
  if (!search.isPending() && !focus.isInside()) commitText(state);
}

/** Chooses the row whose label was filled in. */
export function matchAutofill(state: State, filled: string): void {
  const { search, choices, highlight, focus } = state;
  const rows = search.rows();
  const find = (test: (label: string) => boolean) =>
    rows.find((suggestion) => test(choices.label(suggestion)), 'items');
  const folded = foldLetters(filled.trim());
  const exact = find((label) => label === filled);
  const index = exact < 0 ? find((label) => foldLetters(label) === folded) : exact;
  const isMatch = highlight.isSelectable(index);
  if (isMatch) choose(state, rows.at(index).suggestion, { shouldFocus: false });
  if (isMatch || !focus.isInside()) commitText(state);
}
