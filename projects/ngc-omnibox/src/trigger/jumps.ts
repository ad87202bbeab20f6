import { Core, hear } from '../controller/core';
import { PANEL } from '../controller/points';
import { takeRowOrText } from '../state/commands/confirming';
import { moveTo } from '../state/commands/moving';
import { labelOf } from '../state/identity';
import type { End } from '../state/settings';
import { foldLetters } from '../text/fold';

/** Milliseconds of quiet that end a word. */
const PAUSE = 700;

/** A jump waits for no more late pages than this. Pages that come at once are not counted. */
const MAX_LATE_PAGES = 20;
const MAX_PAGES = 10_000;

/** Where the user has asked to go, and how far that has got. */
type Jump = { latePages: number; pickedBy?: Event } & (
  { to: End } | { to: 'prefix'; prefix: string; from: number; next: number }
);

/** The long moves of a list with no field: to either end, and to the row that typed letters begin. */
export class Jumps {
  readonly #core: Core;
  #word = '';
  #typedAt = -Infinity;
  #waiting?: Jump;

  constructor(core: Core) {
    this.#core = core;
    hear('hiding', () => this.end());
    hear('startedOver', () => this.end());
    hear('rowsReceived', () => {
      const jump = this.#waiting;
      if (!jump) return;
      jump.latePages++;
      this.#pursue(jump);
    });
  }

  isInWord(now: number): boolean {
    return now - this.#typedAt < PAUSE;
  }

  /** Has a key pick the row of a jump that is still waiting. Tells whether there is one. */
  pickOnArrival(cause: Event): boolean {
    if (this.#waiting) this.#waiting.pickedBy = cause;
    return this.isWaiting;
  }

  get isWaiting(): boolean {
    return this.#waiting !== undefined;
  }

  /** Any other key calls a jump off, and ends the word. */
  end(): void {
    this.#typedAt = -Infinity;
    this.#waiting = undefined;
  }

  toEdge(to: End): void {
    this.#pursue({ to, latePages: 0 });
  }

  /** One letter, typed again and again, goes through the rows that begin with it. */
  toLetter(letter: string, now: number): void {
    const { highlight, choices } = this.#core.state;
    this.#word = (this.isInWord(now) ? this.#word : '') + foldLetters(letter);
    this.#typedAt = now;
    const letters = new Set(this.#word);
    const isCycling = letters.size === 1 && !/\d/.test(this.#word[1] ?? '');
    // The row that the list highlighted by itself is one that the letter may still ask for.
    const isFresh = !highlight.isByUser && !choices.single();
    const from = Math.max(highlight.index() + (isCycling && !isFresh ? 1 : 0), 0);
    const prefix = isCycling ? [...letters][0] : this.#word;
    this.#pursue({ to: 'prefix', prefix, from, next: from, latePages: 0 });
  }

  /** Loads pages for as long as the row may be on the next one. */
  #pursue(jump: Jump): void {
    const { state } = this.#core;
    const { search } = state;
    this.#waiting = undefined;
    for (let pages = 0; !search.isPending(); pages++) {
      const found = this.#amongLoaded(jump);
      const mayLoad =
        jump.latePages < MAX_LATE_PAGES && pages < MAX_PAGES && search.error() === null;
      if (found < 0 && search.hasMore() && mayLoad) {
        search.loadMore();
        continue;
      }
      const row = found < 0 ? this.#withNoMore(jump) : found;
      if (row < 0) return;
      moveTo(state, row, 'key');
      if (jump.pickedBy) takeRowOrText(state, jump.pickedBy);
      return;
    }
    // The rows of the last opening may already show the row, and a pick of it waits for the reply.
    const shown = search.isKept() ? this.#amongKept(jump) : -1;
    if (shown >= 0) return moveTo(state, shown, 'key');
    if (!state.settings.multiple()) state.list.stopWaiting();
    this.#waiting = jump;
  }

  #amongKept(jump: Jump): number {
    const found = this.#amongLoaded({ ...jump });
    return found >= 0 || this.#core.state.search.hasMore() ? found : this.#withNoMore(jump);
  }

  /** The jump's row, or -1 if a further page may hold it. A prefix is sought in each row only once. */
  #amongLoaded(jump: Jump): number {
    const { highlight, search } = this.#core.state;
    if (jump.to === 'last') return -1;
    if (jump.to !== 'prefix') return rowOrNone(highlight.next('first', 1));
    const start = jump.next;
    jump.next = search.rows().length;
    return this.#find(jump.prefix, start, jump.next);
  }

  /** The jump's row once no further page will come: the last, or a match before the starting row. */
  #withNoMore(jump: Jump): number {
    const { highlight } = this.#core.state;
    return jump.to === 'prefix'
      ? this.#find(jump.prefix, 0, jump.from)
      : rowOrNone(highlight.next('last', -1));
  }

  #find(prefix: string, start: number, end: number): number {
    const { state, register } = this.#core;
    const rows = state.search.rows();
    for (let index = start; index < Math.min(end, rows.length); index++) {
      const row = rows.at(index);
      const label =
        (row.isCategory ? '' : labelOf(state.settings, row.suggestion)) ||
        register.get(PANEL)?.labelAt(index);
      if (label && foldLetters(label.trimStart()).startsWith(prefix) && state.highlight.allows(row))
        return index;
    }
    return -1;
  }
}

function rowOrNone(stop: number | End): number {
  return typeof stop === 'number' ? stop : -1;
}
