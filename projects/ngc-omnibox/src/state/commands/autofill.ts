import { labelOf } from '../identity';
import { LOOSE_READINGS } from '../same-label';
import type { State } from '../state';
import { discardList, searchAgain } from './opening';
import { choose } from './picking';
import { commitText, typeText } from './typing';

/** Browsers fill fields in without the user: text is committed at once, or matched to a suggestion. */
export function autofill(state: State, filled: string, { keepsText = false } = {}): void {
  const { settings, text, waits, search, focus } = state;
  if (settings.isLocked()) return;
  if (settings.isDropdown()) return typeText(state, filled);
  discardList(state);
  text.type(filled);
  if (!settings.requiresMatch() || !filled) return commitText(state);

  if (keepsText) text.mark('waiting');
  waits.forRows('autofill', () => matchAutofill(state, filled));
  searchAgain(state);
  if (!search.isPending() && !focus.isInside()) commitText(state);
}

/** Chooses the row whose label was filled in. */
function matchAutofill(state: State, filled: string): void {
  const { search, settings, highlight, focus } = state;
  const rows = search.rows();
  let index = -1;
  for (const read of [(text: string) => text, ...LOOSE_READINGS]) {
    const wanted = read(filled);
    if (index < 0) index = rows.find((each) => read(labelOf(settings, each)) === wanted, 'items');
  }
  const isMatch = highlight.isSelectable(index);
  if (isMatch) choose(state, rows.at(index).suggestion, { shouldFocus: false });
  if (isMatch || !focus.isInside()) commitText(state);
}
