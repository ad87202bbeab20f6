import { findAgain } from '../find-row';
import type { Row } from '../rows';
import type { State } from '../state';
import { resetHighlight } from './opening';

/** The source has answered, and `apply` puts its rows in place. */
export function receiveRows(state: State, apply: () => void): void {
  const { search, highlight, choices, waits } = state;
  const { lost } = highlight.placement();
  const before = highlight.row() ?? lost;
  // The user's own place holds in a reopened list too, and through a reply that failed or was empty.
  const hadRows = search.hasRowsFor(search.query());
  const isSameList = !!lost || (hadRows && (!search.isStale() || highlight.isByUser));
  apply();
  choices.learn(search.reply());
  // The chosen row may come with a later part of the first page. Further pages move nothing.
  const { by, index } = highlight.placement();
  const seeksValue = !before && by === 'value' && index < 0 && search.pageCount() === 1;
  if (!isSameList || seeksValue) resetHighlight(state);
  else if (before) followRow(state, before);
  if (!search.isStale()) waits.resume();
}

/** Keeps the highlight on its suggestion while the rows around it change. */
function followRow(state: State, before: Row): void {
  const { highlight, search, settings, choices } = state;
  const index = findAgain(settings, search.rows(), before);
  if (highlight.isSelectable(index)) highlight.follow(index);
  // A row that was hidden for being chosen hands the highlight to the next.
  else if (settings.hideChosen() && choices.has(before.suggestion)) highlight.follow(before.index);
  // Enter must not take another row in place of the one that the user had moved to.
  else if (highlight.isByUser) highlight.lose(before);
  else resetHighlight(state);
}
