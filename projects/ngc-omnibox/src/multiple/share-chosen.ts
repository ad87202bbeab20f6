import { computed, effect, inject, NgZone, signal, Signal } from '@angular/core';
import type { State } from '../state/state';
import type { ChooseAll } from './choose-all';
import { isMatch } from './read-matches';

/** How many of the query's matches are chosen. */
type Share = 'none' | 'some' | 'all';

/** A keystroke waits for no more rows than this. The rest are read once the typing pauses. */
const ROWS_AT_ONCE = 200;
const PAUSE = 200;

/** Judges by the rows that are loaded, and for the other pages by what else is known. */
export function shareChosen(state: State, all: ChooseAll): Signal<Share> {
  const { search, choices, list, text } = state;
  const zone = inject(NgZone);
  /** The situation that has lasted through a pause, and whose rows may therefore all be read. */
  const readWhole = signal<object | undefined>(undefined);
  const situation = computed(() => ({ rows: search.rows(), stored: choices.stored() }));

  effect((onCleanup) => {
    if (!list.isShown() || search.rows().length <= ROWS_AT_ONCE) return;
    const now = situation();
    const timer = zone.runOutsideAngular(() => setTimeout(() => readWhole.set(now), PAUSE));
    onCleanup(() => clearTimeout(timer));
  });

  return computed(() => {
    if (!choices.count() || !list.isShown()) return 'none';
    const { rows } = situation();
    const end = readWhole() === situation() ? rows.length : Math.min(rows.length, ROWS_AT_ONCE);
    let share: Share | undefined;
    for (let index = 0; index < end; index++) {
      const row = rows.at(index);
      if (!isMatch(state, row)) continue;
      const own = choices.has(row.suggestion) ? 'all' : 'none';
      if (share && share !== own) return 'some';
      share = own;
    }
    if (end === rows.length && !search.hasMore()) return share ?? 'none';

    // Some rows are unread. With no query, any choice is taken to be among them.
    const known = all.result()?.chosen;
    if (known) return known;
    if (share !== 'all') return text.query() ? 'none' : 'some';
    const total = search.hasMore() ? (search.total() ?? Infinity) : rows.items;
    return choices.count() >= total ? 'all' : 'some';
  });
}
