import { computed, effect, inject, NgZone, signal, Signal } from '@angular/core';
import { ALL_MATCHES } from '../state/page';
import type { Share } from '../state/settings';
import type { State } from '../state/state';
import type { ChooseAll } from './choose-all';
import { isMatch } from './read-matches';

/** A keystroke waits for no more matches than this. The rest are read once the typing pauses. */
const AT_ONCE = 1000;
const PAUSE = 200;

/** Judges by all the matches of a local list. Of any other, it estimates the pages that are not loaded. */
export function shareChosen(
  state: State,
  all: ChooseAll,
): { shown: Signal<Share>; exactly(): Share } {
  const { search, choices, list, text } = state;
  const zone = inject(NgZone);
  /** The situation that has lasted through a pause, and whose matches may therefore all be read. */
  const settled = signal<object | undefined>(undefined);
  const situation = computed(() => ({ rows: search.rows(), stored: choices.stored() }));
  const total = () => (search.hasMore() ? (search.total() ?? Infinity) : search.rows().items);

  effect((onCleanup) => {
    if (!list.isShown() || total() <= AT_ONCE) return;
    const now = situation();
    const timer = zone.runOutsideAngular(() => setTimeout(() => settled.set(now), PAUSE));
    onCleanup(() => clearTimeout(timer));
  });

  const judge = (limit: number): Share => {
    if (!choices.count() || !list.isShown()) return 'none';
    const rows = search.rows();
    const local = total() <= limit && ALL_MATCHES.get(search.firstPage()?.suggestions ?? [])?.();
    const end = local ? local.length : Math.min(rows.length, limit);
    let share: Share | undefined;
    for (let index = 0; index < end; index++) {
      const row = local ? { suggestion: local[index], isCategory: false } : rows.at(index);
      if (!isMatch(state, row)) continue;
      const own = choices.has(row.suggestion) ? 'all' : 'none';
      if (share && share !== own) return 'some';
      share = own;
    }
    if (local || (end === rows.length && !search.hasMore())) return share ?? 'none';

    // Some matches are unread. With no query, any choice is taken to be among them.
    const known = all.result()?.chosen;
    if (known) return known;
    if (share !== 'all') return text.query() ? 'none' : 'some';
    return choices.count() >= total() ? 'all' : 'some';
  };
  return {
    shown: computed(() => judge(settled() === situation() ? Infinity : AT_ONCE)),
    exactly: () => judge(Infinity),
  };
}
