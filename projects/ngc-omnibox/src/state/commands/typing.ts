import type { Cause } from '../events';
import type { State } from '../state';
import { discardList, resetHighlight, searchAndShow, showsValue } from './opening';

/** The user has changed the field's text. */
export function typeText(state: State, typed: string, cause?: Cause): void {
  if (state.settings.isLocked()) return;
  state.chips.leave();
  if (!state.settings.textTaker()?.takeEnded(typed, cause)) edit(state, typed, cause);
}

/** An input method has changed the text, and has not finished with it. */
export function composeText(state: State, typed: string): void {
  if (state.settings.isLocked()) return;
  state.chips.leave();
  edit(state, typed);
  state.text.startComposing();
}

export function endComposition(state: State, typed: string, cause: Cause): void {
  const { text, settings } = state;
  if (!text.isComposing()) return;
  text.endComposing();
  if (typed === text.shown()) settings.textTaker()?.takeEnded(typed, cause);
  else typeText(state, typed, cause);
}

/** Undo or redo has changed the text. Where that brings a label back, its value comes back too. */
export function undoText(state: State, typed: string, cause: Cause): void {
  const { choices, edits } = state;
  const before = edits.returnsTo(typed);
  if (!before) return typeText(state, typed, cause);
  if (choices.single() !== before) choices.add(before.choice);
  dropText(state);
}

/** Shows a text as the query, and searches for it. */
export function searchFor(state: State, query: string): void {
  state.text.type(query);
  state.waits.callOff('action');
  searchAndShow(state, state.settings.debounce());
  if (query.trim()) state.list.startChoosing();
  else state.list.stopChoosing();
}

/** Ends the typing: free text becomes the value, and any other is dropped. */
export function commitText(state: State): void {
  const { text, settings, choices, edits } = state;
  if (text.kind() === 'waiting') return;
  const original = edits.returnsTo(text.query());
  // Text that was shared on the way does not outlast a return to the label.
  const returns = original && choices.single()?.kind === 'text' && !settings.updateOnInput();
  if (returns) choices.add(original.choice);
  if (isUncommitted(state)) choices.setText(text.query());
  edits.end();
  text.showLabel();
}

/** Whether the field's text is to become the value: it is free text, or the field has been emptied. */
export function isUncommitted(state: State): boolean {
  const { text, settings } = state;
  const isChanged = text.kind() === 'typing' && !showsValue(state);
  const counts = text.query() ? !settings.requiresMatch() : settings.clearWhenEmptied() !== 'never';
  return isChanged && counts && !settings.isLocked() && holdsValue(state);
}

/** The user goes on to something else. A feature may first make a choice of the text. */
export function leaveText(state: State, cause: Cause): void {
  state.events.emit('leavingText', cause);
  commitText(state);
}

/** Shows the value's label again, and closes the list. */
export function dropText(state: State): void {
  state.edits.end();
  state.text.showLabel();
  discardList(state);
}

export function clear(state: State): void {
  if (state.settings.isLocked()) return;
  state.waits.callOff('startOver');
  if (state.settings.updateOnInput() && state.text.query()) state.reporter.repeatValue();
  state.choices.clear();
  dropText(state);
}

function edit(state: State, typed: string, cause?: Cause): void {
  const { settings, choices, text, edits } = state;
  const reader = settings.termReader();
  if (reader) return reader.follow(typed, cause);
  const stored = choices.stored();
  if (text.kind() === 'label' && holdsValue(state)) edits.begin(choices.single(), choices.label());
  if (!typed && holdsValue(state) && settings.clearWhenEmptied() === 'now') choices.clear();
  else if (typed && settings.updateOnInput()) choices.setText(typed);
  const isShared = settings.updateOnInput() && typed !== text.shown() && typed === choices.label();
  if (isShared) state.reporter.repeatValue();
  if (isShared || choices.stored() !== stored) edits.note(choices.stored());
  searchFor(state, typed);
  // An emptied field has the same query as before, but no longer a value to rest on.
  if (!typed) resetHighlight(state);
}

/** Whether the field's text stands for the value. Otherwise it is only ever a query. */
function holdsValue({ settings }: State): boolean {
  return !settings.multiple() && !settings.isDropdown();
}
