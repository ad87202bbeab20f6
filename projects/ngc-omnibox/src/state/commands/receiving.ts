import type { KeptPick } from '../events';
import { findKeptRow } from '../find-row';
import type { Wait } from '../list';
import type { Row } from '../rows';
import type { State } from '../state';
import { matchAutofill } from './autofill';
import { takeRowOrText } from './confirming';
import { moveIntoList, rowOf } from './moving';
import { resetHighlight } from './opening';
import { pickConfirmed } from './picking';

/** The source has answered, and `apply` puts its rows in place. */
export function receiveRows(state: State, apply: () => void): void {
  const { search, highlight, choices, list } = state;
  const before = highlight.row();
  const isNewList = search.isStale() || !search.rows().length;
  apply();
  choices.learn(search.rows());
  // The chosen row may come with a later part of the first page. Further pages move nothing.
  const seeksValue = !before && highlight.placement().by === 'value' && search.pageCount() === 1;
  if (isNewList || seeksValue) resetHighlight(state);
  else if (before) followSuggestion(state, before);

  const { wait } = list;
  list.stopWaiting();
  if (wait) resume(state, wait);
  state.events.emit('rowsReceived', undefined);
}

/** Keeps the highlight on its suggestion while the rows around it change. */
function followSuggestion(state: State, before: Row): void {
  const { highlight } = state;
  const rows = state.search.rows();
  const same = rowOf(state, before.suggestion, before.index);
  const index =
    same < 0 && highlight.isByUser ? findKeptRow(state.settings, rows, before.suggestion) : same;
  if (index === before.index) return;
  if (index >= 0) return highlight.place(index, highlight.placement().by);
  // An extended category is a new object, but it is still in its place.
  const stays = before.isCategory && before.index < rows.length && rows.at(before.index).isCategory;
  if (!stays) resetHighlight(state);
}

function resume(state: State, wait: Wait): void {
  switch (wait.for) {
    case 'move':
      return moveIntoList(state, wait.direction);
    case 'bestMatch':
      return void takeRowOrText(state, wait.cause);
    case 'keptRow':
      return confirmOrReadOn(state, wait);
    case 'autofill':
      return matchAutofill(state, wait.text);
  }
}

function confirmOrReadOn(state: State, pick: KeptPick): void {
  const { settings, search, list } = state;
  const rows = search.rows();
  const index = findKeptRow(settings, rows, pick.suggestion);
  if (state.highlight.isSelectable(index)) {
    pickConfirmed(state, rows.at(index).suggestion, pick.cause);
  } else if (search.expectsMore(pick.pageCount)) {
    list.waitFor({ ...pick, for: 'keptRow' });
    search.loadMore();
  }
}
