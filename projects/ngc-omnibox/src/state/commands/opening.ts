import { isSame } from '../identity';
import type { State } from '../state';

/** Opens the list and searches for the query as it now stands, after `delay`. */
export function searchAndShow(state: State, delay = 0): void {
  const search = prepareSearch(state, delay);
  if (search || state.list.showsWhenEmpty()) state.list.open();
  search?.();
}

/** Searches for the query, and leaves the list open or closed as it is. */
export function searchAgain(state: State, delay = 0): void {
  prepareSearch(state, delay)?.();
}

export function openList(state: State): void {
  const { list, search } = state;
  const isOnItsWay = list.isOpen() && search.isPending();
  if (!list.isShown() && !isOnItsWay) searchAndShow(state);
}

/** The rows stay for a reopening, but not once the user has left: that is when other fields change. */
export function closeList(state: State): void {
  const { list, highlight, search, events, settings, text, focus } = state;
  state.waits.callOff('closing');
  if (list.isOpen()) events.emit('hiding', undefined);
  list.close();
  highlight.remove();
  if (settings.isDropdown()) text.showLabel();
  if (search.isStale() || !focus.isInside()) search.reset();
  else search.stop();
}

/** Closes the list, and forgets its rows. */
export function discardList(state: State): void {
  closeList(state);
  state.search.reset();
}

/** The app has given another source. The rows of the old one must not be picked any more. */
export function replaceSource(state: State): void {
  const { list, search, waits, choices, highlight } = state;
  waits.callOff('newSource');
  choices.blankOptions.forget();
  if (!list.isOpen()) return discardList(state);
  searchAgain(state);
  if (!search.isPending()) return;
  const row = highlight.row();
  if (row && highlight.isByUser) highlight.lose(row);
  search.dropRows();
}

/** As for a list that the user has not moved in: on the chosen row, the first row or none. */
export function resetHighlight(state: State): void {
  const { settings, highlight, choices, search } = state;
  // A further Enter must not add a row that nobody asked for.
  const isIdle = (state.list.isAfterPick && !state.text.query()) || state.text.isAllEnded();
  if (!settings.autoHighlight() || isIdle) return highlight.remove();
  // An emptied field asks for no other value, and may still have one.
  const restsOnValue = showsValue(state) || (choices.single() && !state.text.query());
  if (!restsOnValue) return highlight.place(0, 'list');
  const among = settings.selectableCategories() ? 'all' : 'items';
  const index = search.rows().find((suggestion) => choices.has(suggestion), among);
  highlight.place(index, 'value');
}

/** Whether there is a single value, and the text asks for no other: it is untyped, or its label again. */
export function showsValue({ choices, text, edits, settings }: State): boolean {
  const entry = choices.single();
  if (!entry) return false;
  if (settings.isDropdown()) return !text.query();
  return text.kind() === 'label' || edits.returnsTo(text.query()) === entry;
}

/** Drops what does not belong to the query. Gives the way to search for it, unless that is barred. */
function prepareSearch(state: State, delay: number): (() => void) | undefined {
  const { list, search, text } = state;
  const query = text.sought();
  if (!list.permits(query)) {
    if (list.showsWhenEmpty()) search.reset();
    else discardList(state);
    return undefined;
  }
  const hasRows = search.hasRowsFor(query) && search.query() === query;
  if (list.isOpen() && hasRows && !search.isStale() && !delay) return () => refresh(state);
  if (!list.isOpen()) {
    if (hasRows) search.rewind();
    else search.reset();
  }
  if (!list.isOpen() || search.query() !== query) resetHighlight(state);
  return () => search.start(query, delay);
}

function refresh({ search, highlight, settings }: State): void {
  const row = highlight.isByUser ? highlight.row() : null;
  search.refresh(row ? (each) => isSame(settings, each, row.suggestion) : undefined);
}
