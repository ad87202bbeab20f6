import type { Direction, Suggestion } from '../rows';
import type { State } from '../state';
import { openList } from './opening';

/** The highlight loads the next page when it comes this near the end. */
const ROWS_BEFORE_NEXT_PAGE = 5;

export function moveTo(state: State, index: number, by: 'key' | 'pointer'): void {
  const { list, search, highlight, chips } = state;
  if (index >= 0) chips.leave();
  highlight.place(index, by);
  list.startChoosing();
  list.stopWaiting();
  const isNearEnd = index >= 0 && index >= search.rows().length - ROWS_BEFORE_NEXT_PAGE;
  if (by === 'key' && isNearEnd) search.loadMore();
}

export function moveBy(state: State, direction: Direction, from = state.highlight.index()): void {
  const next = state.highlight.next(from, direction);
  // The last row loaded is not the end of the list, so Down waits there for the next page.
  if (direction > 0 && next <= from && state.search.hasMore()) {
    moveTo(state, from, 'key');
    state.search.loadMore();
  } else {
    moveTo(state, next, 'key');
  }
}

/** Moves in a list that shows, or else opens it and moves in. Tells whether anything happened. */
export function pressArrow(state: State, direction: Direction): boolean {
  const { list, search, highlight } = state;
  if (list.isShown() && search.rows().length) {
    moveBy(state, direction);
    return true;
  }
  openList(state);
  if (search.rows().length) moveBy(state, direction, -1);
  else if (search.isPending()) list.waitFor({ for: 'move', direction });
  return search.isPending() || highlight.index() >= 0;
}

/** Moves by about `distance` rows, and tells whether there was a row to move to. */
export function pressPageKey(state: State, distance: number): boolean {
  const index = state.list.isShown() ? state.highlight.ahead(distance) : -1;
  if (index >= 0) moveTo(state, index, 'key');
  return index >= 0;
}

/** In free text, Enter must not choose a row that the mouse merely crossed. */
export function movePointerAway({ highlight, settings }: State): void {
  if (highlight.placement().by === 'pointer' && !settings.autoHighlight()) highlight.remove();
}

/** The row of a suggestion: the very object if it is there, or else an equal one. */
export function rowOf(
  state: State,
  suggestion: Suggestion,
  near = state.highlight.index(),
): number {
  const { settings, choices } = state;
  const rows = state.search.rows();
  const isNear = near >= 0 && near < rows.length && Object.is(rows.at(near).suggestion, suggestion);
  if (isNear) return near;
  const index = rows.find((each) => Object.is(each, suggestion), 'all');
  if (index >= 0 || !(settings.valueWith() || settings.compareWith())) return index;
  return rows.find((each) => choices.same(each, suggestion), 'items');
}
