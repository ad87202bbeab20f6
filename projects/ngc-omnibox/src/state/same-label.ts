import { computed } from '@angular/core';
import type { Choices } from './choices';
import type { FieldText } from './field-text';
import type { Highlight } from './highlight';
import { labelOf } from './identity';
import type { Row, Suggestion } from './rows';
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

/** Case and spacing make no new label. Accents do. */
export function labelKey(label: string): string {
  return label.trim().replace(/\s+/g, ' ').normalize().toLowerCase();
}

export function labelKeyOf(settings: Settings, suggestion: Suggestion): string {
  return labelKey(labelOf(settings, suggestion));
}

/** Returns the test of whether a choice has the label with this key. */
export function chosenLabelTest({ settings, choices }: Parts): (key: string) => boolean {
  const keys = computed(() => new Set(choices.list().map((each) => labelKeyOf(settings, each))));
  return (key) => keys().has(key);
}

/** The row whose label a text is. One that can be selected goes first. */
export function rowWithLabel(
  { settings, search, highlight }: Parts,
  text: string,
  from = 0,
): Row | undefined {
  const key = labelKey(text);
  const rows = search.rows();
  let barred: Row | undefined;
  for (let index = from; index < Math.min(rows.length, ROWS_TO_COMPARE); index++) {
    const row = rows.at(index);
    if (row.isCategory || labelKeyOf(settings, row.suggestion) !== key) continue;
    if (highlight.allows(row)) return row;
    barred ??= row;
  }
  return barred;
}

/** The row whose label a text is, unless another has that label too. */
export function onlyRowWithLabel(parts: Parts, text: string): Row | undefined {
  const row = rowWithLabel(parts, text);
  return row && !rowWithLabel(parts, text, row.index + 1) ? row : undefined;
}
