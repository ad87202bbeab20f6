import { goesOn, Stop } from '../highlight';
import type { Direction } from '../rows';
import type { State } from '../state';
import { openList, resetHighlight, showsValue } from './opening';

/** The highlight loads the next page when it comes this near the end. */
const ROWS_BEFORE_NEXT_PAGE = 5;

export function moveTo(state: State, stop: Stop, by: 'key' | 'pointer'): void {
  const { list, search, highlight, chips } = state;
  if (by === 'pointer') state.events.emit('pointing', undefined);
  if (stop !== -1) chips.leave();
  highlight.place(stop, by);
  // A mouse that happens to lie over the list does not make Tab a pick.
  if (by === 'key') list.startChoosing();
  state.waits.callOff('action');
  const { index } = highlight.placement();
  const isNearEnd = index >= 0 && index >= search.rows().length - ROWS_BEFORE_NEXT_PAGE;
  if (by === 'key' && isNearEnd) search.loadMore();
}

export function moveBy(
  state: State,
  direction: Direction,
  from = state.highlight.origin(direction),
): void {
  const next = state.highlight.next(from, direction);
  // The last row loaded is not the end of the list, so Down waits there for the next page.
  const isAtEnd = from !== 'last' && (next === 'last' || !goesOn(from, next, direction));
  if (direction > 0 && isAtEnd && state.search.hasMore()) {
    moveTo(state, from, 'key');
    state.search.loadMore();
  } else {
    moveTo(state, next, 'key');
  }
}

/** Moves in a list that shows, or else opens it and moves in. Tells whether anything happened. */
export function pressArrow(state: State, direction: Direction): boolean {
  const { list, search, highlight } = state;
  if (list.isShown() && list.hasRows()) {
    moveBy(state, direction);
    return true;
  }
  openList(state);
  if (list.hasRows()) moveIntoList(state, direction);
  else if (search.isPending()) state.waits.forRows('move', () => moveIntoList(state, direction));
  return search.isPending() || highlight.stop !== -1 || highlight.placement().by === 'value';
}

/** The arrow that opens a list moves to its first or last row, unless it opens on the value. */
function moveIntoList(state: State, direction: Direction): void {
  if (state.highlight.placement().by === 'value') return;
  moveBy(state, direction, direction > 0 ? 'first' : 'last');
}

/** Moves by about `distance` rows, and tells whether there was a row to move to. */
export function pressPageKey(state: State, distance: number): boolean {
  const index = state.list.isShown() ? state.highlight.ahead(distance) : -1;
  if (index >= 0) moveTo(state, index, 'key');
  return index >= 0;
}

/** Enter must not take a row that the mouse merely crossed, in place of free text or of the value. */
export function movePointerAway(state: State): void {
  const { highlight, settings } = state;
  if (highlight.placement().by !== 'pointer') return;
  if (!settings.autoHighlight() || state.list.isGuess()) return highlight.remove();
  if (!showsValue(state)) return;
  resetHighlight(state);
  // As the list's own doing, since the list must not scroll back under the user.
  highlight.place(highlight.index(), 'list');
}

/** The user's attention has gone back to the text, which Enter then takes if it can. */
export function moveCaret({ highlight, settings, waits }: State): void {
  if (settings.requiresMatch() && settings.autoHighlight()) return;
  if (highlight.isByUser) highlight.remove();
  waits.callOff('caret');
}
