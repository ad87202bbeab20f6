import type { State } from '../state';

/** Opens the list and searches for the query as it now stands, after `delay`. */
export function searchAndShow(state: State, delay = 0): void {
  const maySearch = prepareSearch(state);
  if (maySearch || state.list.showsWhenEmpty()) state.list.open();
  if (maySearch) ask(state, delay);
}

/** Searches for the query, and leaves the list open or closed as it is. */
export function searchAgain(state: State, delay = 0): void {
  if (prepareSearch(state)) ask(state, delay);
}

export function openList(state: State): void {
  const { list, search } = state;
  const isOnItsWay = list.isOpen() && search.isPending();
  if (!list.isShown() && !isOnItsWay) searchAndShow(state);
}

/** The rows are kept for reopening, unless they are outdated. */
export function closeList(state: State): void {
  const { list, highlight, search, events, settings, text } = state;
  if (list.isOpen()) events.emit('hiding', undefined);
  list.close();
  highlight.remove();
  if (settings.isDropdown()) text.showLabel();
  // The search runs on, unseen, to confirm the row that was picked.
  if (list.wait?.for === 'keptRow') return;
  if (search.isStale()) search.reset();
  else search.stop();
}

/** Closes the list, and forgets its rows. */
export function discardList(state: State): void {
  state.list.stopWaiting();
  closeList(state);
  state.search.reset();
}

/** The app has given another source, or another way to read its replies. */
export function replaceSource(state: State): void {
  const { list, search, events } = state;
  events.emit('sourceReplaced', undefined);
  if (!list.isOpen()) return discardList(state);
  if (!list.permits(state.text.sought())) return;
  search.keep();
  search.start(search.query());
}

/** As for a list that the user has not moved in: on the chosen row, the first row or none. */
export function resetHighlight(state: State): void {
  const { settings, highlight, choices, search } = state;
  if (!settings.autoHighlight()) return highlight.remove();
  if (!showsValue(state)) return highlight.place(0, 'list');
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

/** Drops what does not belong to the query, and tells whether it may be searched for. */
function prepareSearch(state: State): boolean {
  const { list, search, text } = state;
  if (!list.permits(text.sought())) {
    if (list.showsWhenEmpty()) search.reset();
    else discardList(state);
    return false;
  }
  const isSame = hasRowsForQuery(state);
  if (!list.isOpen()) {
    if (isSame) search.keep();
    else search.reset();
  }
  if (!list.isOpen() || !isSame) resetHighlight(state);
  return true;
}

function ask(state: State, delay: number): void {
  if (hasRowsForQuery(state) && !delay) state.search.refresh();
  else state.search.start(state.text.sought(), delay);
}

function hasRowsForQuery({ search, text }: State): boolean {
  return text.sought() === search.query() && !search.isStale() && search.rows().length > 0;
}
