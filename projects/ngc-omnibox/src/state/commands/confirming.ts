import type { Cause } from '../events';
import type { State } from '../state';
import { findAgain } from '../find-row';
import { hasUnmatchedText, matchOnSubmit } from './matching';
import { closeList, discardList } from './opening';
import { pickRow } from './picking';
import { commitText, isUncommitted } from './typing';

// The command of a key returns true when the key's default action must be prevented.

export function pressEnter(state: State, cause: Cause): boolean {
  const { settings, chips, text } = state;
  if (settings.isLocked()) return false;
  chips.leave();
  if (takeOrWait(state, cause)) return true;
  if (!settings.submitUnmatched() && hasUnmatchedText(state)) return true;

  const query = text.shown();
  if (!settings.requiresMatch()) {
    if (text.kind() === 'held' || text.kind() === 'waiting') text.mark('typing');
    commitText(state);
    discardList(state);
  }
  announceUse(state);
  if (query) state.events.emit('submitted', query);
  return false;
}

export function pressTab(state: State, cause: Cause): boolean {
  const { settings, list, search, highlight, choices } = state;
  // Among the ticks of a panel, Tab is the way to its other controls.
  if (settings.isDropdown() && settings.multiple()) return false;
  const isOutdated = search.isStale() && !highlight.isByUser;
  // Passing through must neither make something new nor choose everything.
  const takesAction = highlight.stop === 'last' && highlight.placement().by === 'key';
  const row = highlight.row();
  const takesRow = row && !(row.isCategory && settings.headerAction());
  if (!(takesRow || takesAction) || list.mode() !== 'choosing' || isOutdated) return false;
  const count = choices.count();
  takeRowOrText(state, cause);
  // The new value may enable the control to which the browser is about to move.
  announceUse(state);
  // A pick that only completed the text leaves the user in the middle of a query.
  return list.mode() === 'choosing' || (settings.multiple() && choices.count() !== count);
}

export function pressEscape(state: State): boolean {
  const { settings, list, search, text, chips, hint, highlight } = state;
  const requiresMatch = settings.requiresMatch();
  state.waits.callOff('action');
  if (chips.index() >= 0) {
    chips.leave();
  } else if (hint.text()) {
    hint.dismiss();
  } else if (!requiresMatch && highlight.stop !== -1) {
    highlight.remove();
  } else {
    const didSomething = list.isShown() || search.isPending() || (requiresMatch && !!text.query());
    if (requiresMatch) text.showLabel();
    closeList(state);
    return didSomething;
  }
  return true;
}

/** The form around the omnibox is being submitted, by whatever route. */
export function submitForm(state: State): void {
  const { text, settings, waits } = state;
  matchOnSubmit(state);
  // Where the value outlasts an emptied field, it must show again as it is submitted.
  const mustShow = !text.query() || settings.clearWhenEmptied() !== 'now';
  const hidesValue = mustShow && !!state.choices.single() && !settings.isDropdown();
  const isRefused = text.kind() === 'waiting' && !waits.has() && !settings.multiple();
  if (isRefused && hidesValue && !settings.submitUnmatched()) text.mark('typing');
  if (text.kind() === 'typing' && (!settings.requiresMatch() || hidesValue)) {
    commitText(state);
    discardList(state);
  }
  announceUse(state);
}

/** The form may be about to submit. Free text becomes the value, and the typing and the list go on. */
export function shareText(state: State): void {
  const { choices, text, edits } = state;
  if (isUncommitted(state)) {
    choices.setText(text.query());
    edits.note(choices.stored());
  }
  announceUse(state);
}

/** As `takeRowOrText`, but the list's own highlight on outdated rows first waits for the reply. */
export function takeOrWait(state: State, cause: Cause): boolean {
  const { settings, search, text, highlight, waits } = state;
  if (!wantsBestMatch(state)) return takeRowOrText(state, cause);
  const seen = search.hasRowsFor(text.sought()) ? highlight.row() : null;
  if (text.query().trim()) {
    // A search that has failed cannot tell that the text is new.
    const take = () => (search.error() === null || highlight.row()) && takeRowOrText(state, cause);
    waits.forRows('pick', take);
    state.events.emit('awaitingMatch', cause);
  } else if (seen) {
    // With nothing typed there is no best match, only the row that the user saw.
    waits.forRows(settings.multiple() && !settings.hideOnChosen() ? 'tick' : 'pick', () => {
      const index = findAgain(settings, search.rows(), seen);
      if (text.query() || !highlight.isSelectable(index)) return;
      pickRow(state, search.rows().at(index), 'list', { cause });
    });
  }
  search.flush();
  return true;
}

/** Picks the highlighted row or action row, or else offers the text for tags. Tells whether any applied. */
export function takeRowOrText(state: State, cause: Cause): boolean {
  const { highlight, settings } = state;
  const row = highlight.row();
  const action = highlight.action();
  if (row) pickRow(state, row, highlight.isByUser ? 'user' : 'list', { cause });
  else if (action) action.pick(cause);
  else {
    const isTaken = settings.actionRows().some((each) => each.takeText?.(cause));
    return isTaken || !!settings.textTaker()?.takeAll(cause);
  }
  return true;
}

function announceUse({ reporter, events }: State): void {
  reporter.report();
  events.emit('aboutToUse', undefined);
}

/** On outdated rows, a highlight that the user did not place stands for "the best match". */
function wantsBestMatch({ settings, list, search, highlight, text }: State): boolean {
  if (!list.isOpen() || !search.isStale() || text.isAllEnded()) return false;
  if (highlight.stop !== -1) return settings.autoHighlight() && !highlight.isByUser;
  // With a "Create" row, the matches decide what becomes of the text. Without one, a tag is made at once.
  if (settings.requiresMatch() && settings.actionRows().some(({ takeText }) => takeText))
    return true;
  return settings.autoHighlight() && !settings.textTaker();
}
