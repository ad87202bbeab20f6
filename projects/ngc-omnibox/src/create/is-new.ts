import { computed } from '@angular/core';
import { labelOf } from '../state/identity';
import type { State } from '../state/state';

/** An equal label is among the best matches, so a very long page is not read to its end on each key. */
const ROWS_TO_COMPARE = 10_000;

/** Case and spacing make no new label. Accents do. */
const keyOf = (label: string) => label.trim().replace(/\s+/g, ' ').normalize().toLowerCase();

/** Returns the function that tells whether a text is the label of no row and of no choice. */
export function newLabelTest({ settings, choices, search }: State): (text: string) => boolean {
  const chosen = computed(
    () => new Set(choices.list().map((choice) => keyOf(labelOf(settings, choice)))),
  );
  return (text) => {
    const key = keyOf(text);
    const rows = search.rows();
    for (let index = 0; index < Math.min(rows.length, ROWS_TO_COMPARE); index++) {
      const { suggestion, isCategory } = rows.at(index);
      if (!isCategory && keyOf(labelOf(settings, suggestion)) === key) return false;
    }
    return !chosen().has(key);
  };
}
