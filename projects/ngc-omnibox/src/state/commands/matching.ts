import { enteredRow, givesChoice } from '../entered-row';
import type { Cause } from '../events';
import { onlyRowWithLabel } from '../same-label';
import type { State } from '../state';
import { closeList, discardList, searchAgain, showsValue } from './opening';
import { addChoice } from './picking';
import { leaveText } from './typing';

/** Whether the field holds a text that asks for a suggestion, and has not got it. */
export function hasUnmatchedText(state: State): boolean {
  const { settings, text } = state;
  const isAsking = text.kind() === 'typing' && !!text.query().trim() && !showsValue(state);
  return isAsking && settings.requiresMatch();
}

/**
 * With `matchLabels`, the user who leaves gets the row whose label they typed, or after Enter the best
 * match. If the reply has yet to come, the text stays until it has.
 */
export function matchOnLeaving(state: State, cause: Cause, { isEntered = false }): void {
  const { settings, search, text, waits, choices, focus } = state;
  const isSingleField = !settings.multiple() && !settings.isDropdown();
  if (!settings.matchLabels() || !isSingleField || !hasUnmatchedText(state)) return;
  const typed = text.query();
  const dropTyped = () => text.query() === typed && text.showLabel();
  const match = () => {
    const row = isEntered ? enteredRow(state, typed) : onlyRowWithLabel(state, typed);
    if (row && givesChoice(state, row)) addChoice(state, row.suggestion, cause, dropTyped);
  };
  // A text that leaving makes a choice of cannot wait, since a submit may follow.
  const mayWait = isEntered || !settings.createOnBlur();
  if (!mayWait || !search.isStale() || !state.list.permits(typed)) return match();

  discardList(state);
  const onRows = () => {
    const before = choices.stored();
    match();
    if (focus.isInside() && choices.stored() === before) return;
    leaveText(state, cause);
    closeList(state);
  };
  waits.forRows('autofill', onRows, () => !focus.isInside() && dropTyped());
  searchAgain(state);
}
