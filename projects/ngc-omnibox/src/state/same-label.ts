import { computed } from '@angular/core';
import type { Choices } from './choices';
import type { Highlight } from './highlight';
import { labelOf } from './identity';
import type { Row, Suggestion } from './rows';
import type { Search } from './search';
import type { Settings } from './settings';

/** The parts of the state that are read here. */
interface Parts {
  settings: Settings;
  search: Search;
  choices: Choices;
  highlight: Highlight;
}

/** An equal label is among the best matches, so a very long page is not read to its end on each key. */
const ROWS_TO_COMPARE = 10_000;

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

/**
 * Returns the test of whether a row only stands in for what the query names: a barred row above it, or a
 * choice that is hidden. Enter on `Niger` must not take Nigeria.
 */
export function standInTest(state: Parts): (index: number) => boolean {
  const { settings, search } = state;
  const isChosenLabel = chosenLabelTest(state);
  return (index) => {
    const { rows, query } = search.reply();
    if (!query || (index === 0 && !settings.hideChosen())) return false;
    const key = labelKey(query);
    const isNamed = ({ isCategory, suggestion }: Row) =>
      !isCategory && labelKeyOf(settings, suggestion) === key;
    if (!key || isNamed(rows.at(index))) return false;
    for (let above = 0; above < index; above++) if (isNamed(rows.at(above))) return true;
    return settings.hideChosen() && isChosenLabel(key);
  };
}
