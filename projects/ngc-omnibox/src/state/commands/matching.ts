import { enteredRow, givesChoice } from '../entered-row';
import type { Cause } from '../events';
import type { Row } from '../rows';
import { rowsWithLabel } from '../same-label';
import type { State } from '../state';
import { closeList, discardList, searchAgain, showsValue } from './opening';
import { addChoice } from './picking';
import { dropText, leaveText } from './typing';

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
  if (!mayMatch(state)) return;
  const typed = text.query();
  const dropTyped = () => text.query() === typed && text.showLabel();
  const match = () => {
    const row = isEntered ? enteredRow(state, typed) : onlyRowWithLabel(state);
    if (row && givesChoice(state, row)) addChoice(state, row.suggestion, cause, dropTyped);
  };
  // Where leaving makes a choice of the text, that asks the source itself.
  const mayWait = isEntered || !settings.createOnBlur() || !settings.canCreate();
  if (search.isAnswered() || !state.list.permits(typed)) return match();
  if (!mayWait) return;

  discardList(state);
  const wait = () => waits.forRows('autofill', onRows, () => !focus.isInside() && dropTyped());
  const onRows = (): void => {
    if (!search.isAnswered()) return wait();
    const before = choices.stored();
    match();
    if (focus.isInside() && choices.stored() === before) return;
    leaveText(state, cause);
    closeList(state);
  };
  wait();
  searchAgain(state);
}

/** A submit cannot wait, so it takes the row whose label was typed only if that has come. */
export function matchOnSubmit(state: State): void {
  const row = mayMatch(state) && !state.search.isStale() && onlyRowWithLabel(state);
  if (row && givesChoice(state, row))
    addChoice(state, row.suggestion, undefined, () => dropText(state));
}

function mayMatch(state: State): boolean {
  const { settings } = state;
  const isSingleField = !settings.multiple() && !settings.isDropdown();
  return settings.matchLabels() && isSingleField && hasUnmatchedText(state);
}

function onlyRowWithLabel(state: State): Row | undefined {
  const { settings, text, highlight } = state;
  const rows = rowsWithLabel(state, text.query(), { isLoose: !settings.canCreate() });
  const [first, second] = rows.filter((row) => highlight.allows(row));
  return second ? undefined : first;
}
