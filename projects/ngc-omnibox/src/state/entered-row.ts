import { Highlight } from './highlight';
import { NO_VALUE, valueOf } from './identity';
import type { List } from './list';
import type { Row } from './rows';
import { Parts, rowWithLabel } from './same-label';
import { isStandIn } from './stand-in';

/** The row that Enter on a text comes to in a list that nobody sees: its own highlight, or else that label's. */
export function enteredRow(parts: Parts & { list: List }, text: string): Row | undefined {
  const { settings, search, list } = parts;
  const highlight = new Highlight(
    settings,
    search.rows,
    () => !list.isGuess(),
    (row) => isStandIn(parts, row),
  );
  if (settings.autoHighlight()) highlight.place(0, 'list');
  return highlight.row() ?? rowWithLabel(parts, text);
}

/** Whether a pick of the row would give a choice. It may be barred, lack a value or only complete the text. */
export function givesChoice({ settings, highlight }: Parts, row: Row): boolean {
  const { suggestion } = row;
  const completes = settings.completionOf(suggestion) !== undefined;
  return !completes && valueOf(settings, suggestion) !== NO_VALUE && highlight.allows(row);
}
