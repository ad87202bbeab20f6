import { DestroyRef, inject } from '@angular/core';
import { Core, hear, join } from '../controller/core';
import { UNDER_WAY } from '../controller/points';
import { addChoice, pickConfirmed } from '../state/commands/picking';
import type { KeptPick } from '../state/events';
import { findKeptRow } from '../state/find-row';
import { isSame } from '../state/identity';
import { flatRows, Suggestion } from '../state/rows';
import type { State } from '../state/state';
import { readMatches } from './read-matches';

interface Tick extends KeptPick {
  readonly query: string;
  /** Set while the tick has pages read for it, apart from the list. */
  reading?: AbortController;
}

/**
 * Holds the ticks on kept rows until the source has confirmed them. The list's own reply usually
 * does. If the user types on or closes the list first, or the row lies further on, it is read for.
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
      this.#ticks.push({ ...pick, query: search.query() });
    });
    hear('rowsReceived', () => this.#confirmByList());
    hear('commandEnded', () => this.#readForTheRest());
    hear('added', forget);
    hear('removing', forget);
    hear('startedOver', () => this.callOff());
    hear('sourceReplaced', () => {
      for (const tick of this.#ticks) {
        tick.reading?.abort();
        tick.reading = undefined;
      }
    });
    inject(DestroyRef).onDestroy(() => this.callOff());
  }

  /** Drops the ticks among the matches of a query. Those of the empty query are all of them. */
  callOff(query = ''): void {
    this.#drop((tick) => !query || tick.query === query);
  }

  #confirmByList(): void {
    const { settings, search, highlight } = this.#state;
    const rows = search.rows();
    const isAnswered = (tick: Tick) => !tick.reading && tick.query === search.query();
    const answered = this.#ticks.filter(isAnswered);
    // The list has reported the failure, and asking again would only repeat it.
    if (search.error() !== null) this.#drop(isAnswered);
    for (const tick of answered) {
      const index = findKeptRow(settings, rows, tick.suggestion);
      if (index < 0) continue;
      this.#drop((each) => each === tick);
      const row = rows.at(index);
      if (highlight.allows(row)) pickConfirmed(this.#state, row.suggestion, tick.cause);
    }
  }

  #readForTheRest(): void {
    if (!this.#ticks.length) return;
    const { settings, list, search } = this.#state;
    this.#drop(({ query }) => !settings.multiple() || !list.permits(query));
    for (const { query, reading } of this.#ticks) {
      const isAwaited = query === search.query() && search.isKept() && search.isPending();
      if (!reading && !isAwaited) void this.#read(query);
    }
  }

  /** Changes the choices alone. The text and the list belong to what the user has gone on to. */
  async #read(query: string): Promise<void> {
    const state = this.#state;
    const reading = new AbortController();
    const ticks = this.#ticks.filter((tick) => tick.query === query && !tick.reading);
    if (!ticks.length) return;
    for (const tick of ticks) tick.reading = reading;

    const found = new Map<Tick, Suggestion>();
    let pagesLeft = Math.max(...ticks.map(({ pageCount }) => pageCount));
    const visit = (matches: Suggestion[]) => {
      for (const tick of ticks) {
        const index = findKeptRow(state.settings, flatRows(matches), tick.suggestion);
        if (index >= 0) found.set(tick, matches[index]);
      }
      return found.size === ticks.length || --pagesLeft <= 0;
    };
    const conclude = (change: () => void) =>
      state.run(() => {
        if (reading.signal.aborted) return;
        change();
        this.#drop((tick) => tick.reading === reading);
      });
    try {
      // Not within the command that has just ended.
      await Promise.resolve();
      if (!reading.signal.aborted) await readMatches(state, query, reading.signal, visit);
    } catch (error) {
      return conclude(() => state.events.emit('failed', { error, query, of: 'source' }));
    }
    conclude(() => {
      for (const tick of ticks) {
        const stands = found.has(tick) && this.#ticks.includes(tick);
        if (stands) addChoice(state, found.get(tick), tick.cause, () => undefined);
      }
    });
  }

  /** A reading ends with the last of its ticks. */
  #drop(test: (tick: Tick) => boolean): void {
    const dropped = this.#ticks.filter(test);
    this.#ticks = this.#ticks.filter((tick) => !dropped.includes(tick));
    for (const { reading } of dropped) {
      if (!this.#ticks.some((tick) => tick.reading === reading)) reading?.abort();
    }
  }
}
