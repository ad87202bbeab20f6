import type { Wait } from '../list';
import type { Row } from '../rows';
import type { State } from '../state';
import { matchAutofill } from './autofill';
import { takeRowOrText } from './confirming';
import { moveBy, rowOf } from './moving';

/** The source has answered, and `apply` puts its rows in place. */
export function receiveRows(state: State, apply: () => void): void {
  const { search, highlight, choices, list } = state;
  const before = highlight.row();
  const isNewList = search.isStale() || !search.rows().length;
  apply();
  choices.learn(search.rows());
  if (isNewList) highlight.reset();
  else if (before) followSuggestion(state, before);

  const { wait } = list;
  list.stopWaiting();
  if (wait) resume(state, wait);
}

/** Keeps the highlight on its suggestion while the rows around it change. */
function followSuggestion(state: State, before: Row): void {
  const { highlight } = state;
  const rows = state.search.rows();
  const index = rowOf(state, before.suggestion, before.index);
  if (index === before.index) return;
  if (index >= 0) return highlight.place(index, highlight.placement().by);
  // An extended category is a new object, but it is still in its place.
  const stays = before.isCategory && before.index < rows.length && rows.at(before.index).isCategory;
  if (!stays) highlight.reset();
}

function resume(state: State, wait: Wait): void {
  switch (wait.for) {
    case 'move':
      return moveBy(state, wait.direction, -1);
    case 'bestMatch':
      return void takeRowOrText(state, wait.cause);
    case 'autofill':
      return matchAutofill(state, wait.text);
  }
}
