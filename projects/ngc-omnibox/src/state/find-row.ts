import { contentOf, isSame } from './identity';
import type { Rows, Suggestion } from './rows';
import type { Settings } from './settings';

/** The row of a suggestion: the very object if it is there, or else an equal one. Otherwise -1. */
export function findRow(settings: Settings, rows: Rows, suggestion: Suggestion): number {
  const index = rows.find((each) => Object.is(each, suggestion), 'all');
  if (index >= 0 || !(settings.valueWith() || settings.compareWith())) return index;
  return rows.find((each) => isSame(settings, each, suggestion), 'items');
}

/** The row of a suggestion of an earlier reply. Where the app's equality finds none, the content decides. */
export function findKeptRow(settings: Settings, rows: Rows, kept: Suggestion): number {
  const index = findRow(settings, rows, kept);
  const content = index < 0 ? contentOf(kept) : undefined;
  if (content === undefined) return index;
  return rows.find((each) => contentOf(each) === content, 'items');
}
