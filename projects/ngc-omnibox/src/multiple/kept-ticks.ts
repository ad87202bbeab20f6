import { DestroyRef, inject } from '@angular/core';
import { Core, hear, join } from '../controller/core';
import { UNDER_WAY } from '../controller/points';
import { addChoice, pickConfirmed } from '../state/commands/picking';
import type { KeptPick } from '../state/events';
import { findKeptRow } from '../state/find-row';
import { isSame } from '../state/identity';
import type { Suggestion } from '../state/rows';
import { Search } from '../state/search';
import type { State } from '../state/state';

interface Tick extends KeptPick {
  readonly query: string;
  /** The search whose reply is to confirm it: the list's, or one that was made for it. */
  search: Search;
}

/**
 * Holds the ticks on kept rows until the source has confirmed them. The list's own reply usually
 * does. If the user types on or closes the list first, the question is asked again, unseen.
 */
export class KeptTicks {
  readonly #state: State;
  #ticks: Tick[] = [];

  constructor({ state }: Core) {
    const { settings, search } = state;
    this.#state = state;
    // What is done with a row since then comes later, and stands.
    const forget = (choice: Suggestion) =>
      this.#drop(({ suggestion }) => isSame(settings, suggestion, choice));

    join(UNDER_WAY, () => this.#ticks.length > 0);
    hear('keptRowTicked', (pick) => {
      forget(pick.suggestion);
      this.#ticks.push({ ...pick, query: search.query(), search });
    });
    hear('rowsReceived', () => this.#confirmBy(search));
    hear('commandEnded', () => this.#askForAbandoned());
    hear('added', forget);
    hear('removing', forget);
    hear('startedOver', () => this.callOff());
    hear('sourceReplaced', () => {
      for (const tick of this.#ticks) {
        if (tick.search !== search) this.#askSoon(tick.search, tick.query);
      }
    });
    inject(DestroyRef).onDestroy(() => this.callOff());
  }

  /** Drops the ticks among the matches of a query. Those of the empty query are all of them. */
  callOff(query = ''): void {
    this.#drop((tick) => !query || tick.query === query);
  }

  #confirmBy(search: Search): void {
    const state = this.#state;
    const isAnswered = (tick: Tick) => tick.search === search && tick.query === search.query();
    // All are found first, since a pick may discard the list's rows.
    const rows = search.rows();
    const found = this.#ticks
      .filter(isAnswered)
      .map((tick) => ({ tick, index: findKeptRow(state.settings, rows, tick.suggestion) }))
      .filter(({ index }) => index >= 0);
    const isFound = (tick: Tick) => found.some((each) => each.tick === tick);
    this.#drop(
      (tick) => isAnswered(tick) && (isFound(tick) || !search.expectsMore(tick.pageCount)),
    );

    for (const { tick, index } of found) {
      const row = rows.at(index);
      if (!state.highlight.allows(row)) continue;
      if (search === state.search) pickConfirmed(state, row.suggestion, tick.cause);
      // The text and the list belong to what the user has gone on to.
      else if (state.settings.completionOf(row.suggestion) === undefined)
        addChoice(state, row.suggestion, tick.cause, () => undefined);
    }
    if (this.#ticks.some(isAnswered)) search.loadMore();
  }

  #askForAbandoned(): void {
    if (!this.#ticks.length) return;
    const state = this.#state;
    const { settings, list, events } = state;
    this.#drop(({ query }) => !settings.multiple() || !list.permits(query));
    // Each command is followed by this check, so the list's ticks are all of one query.
    const ticks = this.#ticks.filter(({ search }) => search === state.search);
    if (!ticks.length || (list.isOpen() && ticks[0].query === state.search.query())) return;

    const search: Search = new Search(settings, events, (apply) =>
      state.run(() => {
        apply();
        this.#confirmBy(search);
      }),
    );
    for (const tick of ticks) tick.search = search;
    this.#askSoon(search, ticks[0].query);
  }

  /** Soon, since a source that answers at once would do so within the app's own command. */
  #askSoon(search: Search, query: string): void {
    search.stop();
    queueMicrotask(() => {
      const isWanted = this.#ticks.some((tick) => tick.search === search);
      if (isWanted && !search.isLoading()) search.start(query);
    });
  }

  /** A search that was made for ticks ends with the last of them. */
  #drop(test: (tick: Tick) => boolean): void {
    const dropped = this.#ticks.filter(test);
    this.#ticks = this.#ticks.filter((tick) => !dropped.includes(tick));
    for (const { search } of dropped) {
      const isWanted =
        search === this.#state.search || this.#ticks.some((tick) => tick.search === search);
      // Soon, since a search that has been stopped would not report the failure that it has just had.
      if (!isWanted) queueMicrotask(() => search.stop());
    }
  }
}
