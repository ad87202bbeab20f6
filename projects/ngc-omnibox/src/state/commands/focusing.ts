import type { Cause } from '../events';
import type { State } from '../state';
import { matchOnLeaving } from './matching';
import { moveCaret } from './moving';
import { closeList, openList, searchAgain } from './opening';
import { leaveText } from './typing';

/** Focus has come to the field, or to something else in the widget. */
export function enterWidget(state: State, at: 'field' | 'elsewhere', cause: Cause): void {
  const { focus, settings, events } = state;
  if (at === 'field' && !focus.isReturning) state.chips.leave();
  if (focus.isInside()) return;
  focus.enter();
  if (state.text.kind() === 'waiting') state.text.mark('typing');
  events.emit('entered', cause);
  if (settings.openOnFocus() && at === 'field' && !focus.isReturning) openList(state);
}

/** With `keepList`, the list stands still until the press that took the focus has ended. */
export function leaveWidget(state: State, cause: Cause, withList: 'closeList' | 'keepList'): void {
  const { focus, settings, events, chips, waits } = state;
  const wasInside = focus.isInside();
  focus.leave();
  chips.leave();
  const isEntered = waits.has('pick');
  waits.callOff('leaving');
  if (!waits.has('autofill')) matchOnLeaving(state, cause, { isEntered });
  // Text that waits for its match stays until that is known.
  if (!waits.has('autofill')) {
    leaveText(state, cause);
    if (!state.list.isOpen()) closeList(state);
    else if (withList === 'keepList') state.search.stop();
    else if (settings.hideOnBlur()) closeList(state);
    else if (showsDroppedQuery(state)) searchAgain(state);
  }
  // The value goes first: a control that updates on blur takes it when it is touched.
  state.reporter.report();
  events.emit('touched', undefined);
  if (wasInside) events.emit('left', cause);
}

export function clickField(state: State): void {
  state.chips.leave();
  moveCaret(state);
  if (opensOnClick(state)) openList(state);
}

export function opensOnClick({ settings, list }: State): boolean {
  return (settings.openOnFocus() || settings.openOnClick()) && !list.isOpen();
}

/** Free text stays in the field, and so do its rows. Any other text has gone. */
function showsDroppedQuery({ settings, search, text }: State): boolean {
  return settings.requiresMatch() && search.query() !== text.sought();
}
