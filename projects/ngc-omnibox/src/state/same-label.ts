import { computed } from '@angular/core';
import { foldLetters, foldText } from '../text/fold';
import type { Choices } from './choices';
import type { FieldText } from './field-text';
import type { Highlight } from './highlight';
import { labelOf } from './identity';
import type { Row, Rows, Suggestion } from './rows';
import type { Search } from './search';
import type { Settings } from './settings';

/** The parts of the state that are read here. */
export interface Parts {
  settings: Settings;
  search: Search;
  choices: Choices;
  highlight: Highlight;
  text: FieldText;
}

/** An equal label is among the best matches, so a very long page is not read to its end on each key. */
export const ROWS_TO_COMPARE = 10_000;

/**
 * Ways in which a label may be written where no new one can be meant. The last ignores punctuation,
 * except in numbers: "St Louis" is "St. Louis", but "25 mg" is not "2.5 mg".
 */
export const LOOSE_READINGS: ((text: string) => string)[] = [
  (text) => foldLetters(text.trim()),
  (text) => `${foldText(text)} ${text.match(/(^-)?[.,]?\d+/g)}`,
];

function tidy(label: string): string {
  return label.trim().replace(/\s+/g, ' ').normalize();
}

/** Case and spacing make no new label. Accents do. */
export function labelKey(label: string): string {
  return tidy(label).toLowerCase();
}

export function labelKeyOf(settings: Settings, suggestion: Suggestion): string {
  return labelKey(labelOf(settings, suggestion));
}

/** Returns the test of whether a choice has the label with this key. */
export function chosenLabelTest({ settings, choices }: Parts): (key: string) => boolean {
  const keys = computed(() => new Set(choices.list().map((each) => labelKeyOf(settings, each))));
  return (key) => keys().has(key);
}

/** The first rows, without headers. */
function rowsToCompare(rows: Rows): Row[] {
  const count = Math.min(rows.length, ROWS_TO_COMPARE);
  const first = Array.from({ length: count }, (_, index) => rows.at(index));
  return first.filter(({ isCategory }) => !isCategory);
}

export function itemsToCompare(rows: Rows): Suggestion[] {
  return rowsToCompare(rows).map(({ suggestion }) => suggestion);
}

/** Of suggestions with the same key, those that are written just as the text is, if any: MW and not mW. */
export function closestTo(
  settings: Settings,
  text: string,
  named: readonly Suggestion[],
): readonly Suggestion[] {
  const exact = named.filter((each) => tidy(labelOf(settings, each)) === tidy(text));
  return exact.length ? exact : named;
}

/** The row whose label a text is. One that can be selected goes first. */
export function rowWithLabel(
  { settings, search, highlight }: Parts,
  text: string,
): Row | undefined {
  const key = labelKey(text);
  const rows = search.rows();
  let barred: Row | undefined;
  for (let index = 0; index < Math.min(rows.length, ROWS_TO_COMPARE); index++) {
    const row = rows.at(index);
    if (row.isCategory || labelKeyOf(settings, row.suggestion) !== key) continue;
    if (highlight.allows(row)) return row;
    barred ??= row;
  }
  return barred;
}

/** The rows whose label a text is, by the strictest of the readings that finds any. */
export function rowsWithLabel(
  { settings, search }: Parts,
  text: string,
  { isLoose }: { isLoose: boolean },
): Row[] {
  const rows = rowsToCompare(search.rows());
  for (const read of isLoose ? [tidy, labelKey, ...LOOSE_READINGS] : [tidy, labelKey]) {
    const wanted = read(text);
    const found = rows.filter((row) => read(labelOf(settings, row.suggestion)) === wanted);
    if (found.length) return found;
  }
  return [];
}
