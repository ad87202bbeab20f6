import { contentOf, isSame, labelOf } from './identity';
import type { Row, Rows, Suggestion } from './rows';
import type { Settings } from './settings';

const NEARBY = 50;

type Test = (suggestion: Suggestion) => boolean;

/** The row of a suggestion, or -1. The very object goes first, since a list may hold a value twice. */
export function findRow(settings: Settings, rows: Rows, wanted: Suggestion, near: number): number {
  const index = findNear(rows, near, 'all', (each) => Object.is(each, wanted));
  if (index >= 0 || !hasEquality(settings)) return index;
  const among = settings.selectableCategories() ? 'all' : 'items';
  return findNear(rows, near, among, (each) => isSame(settings, each, wanted));
}

/**
 * Where a row of an earlier reply is now, or -1. A server sends new objects each time. If the app
 * has not said what makes two the same, the user's place goes by their content, or else their label.
 */
export function findAgain(settings: Settings, rows: Rows, row: Row): number {
  const { suggestion, index: near, isCategory } = row;
  const index = findRow(settings, rows, suggestion, near);
  if (index >= 0) return index;
  // An extended category is a new object, but it still has its label.
  if (isCategory) {
    const header = near < rows.length ? rows.at(near) : undefined;
    const stays =
      header?.isCategory && labelOf(settings, header.suggestion) === labelOf(settings, suggestion);
    return stays ? near : -1;
  }
  const labelIfAny = (each: Suggestion) => (hasEquality(settings) ? '' : labelOf(settings, each));
  for (const lookOf of [contentOf, labelIfAny]) {
    const look = lookOf(suggestion);
    const found = look ? findNear(rows, near, 'items', (each) => lookOf(each) === look) : -1;
    if (found >= 0) return found;
  }
  return -1;
}

function hasEquality(settings: Settings): boolean {
  return !!(settings.valueWith() || settings.compareWith());
}

/** The rows around the likely one are tried first. That spares a scan, and tells apart two rows of one value. */
function findNear(rows: Rows, near: number, among: 'items' | 'all', test: Test): number {
  for (let distance = 0; near >= 0 && distance <= NEARBY; distance++) {
    for (const index of new Set([near + distance, near - distance])) {
      const row = index >= 0 && index < rows.length ? rows.at(index) : undefined;
      if (row && (among === 'all' || !row.isCategory) && test(row.suggestion)) return index;
    }
  }
  return rows.find(test, among);
}
