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

/** Where the user has asked to go. One letter, typed again and again, cycles through its rows. */
type Goal = { to: End } | { to: 'prefix'; prefix: string; isCycling: boolean };

/** How far the search for a prefix has got. It starts from the highlight, once there are rows. */
interface Scan {
  from: number;
  next: number;
}

type Jump = Goal & { latePages: number; scan?: Scan };

/** The long moves of a list with no field: to either end, and to the row that typed letters begin. */
export class Jumps {
  readonly #core: Core;
  #word = '';
  #typedAt = -Infinity;
  /** The first waits for rows, and each of the others starts where the one before it ends. */
  #waiting: Jump[] = [];
  #pickedBy?: Event;
  /** A page that comes at once is heard of within the pursuit that asked for it. */
  #isPursuing = false;

  constructor(core: Core) {
    this.#core = core;
    hear('hiding', () => this.end());
    hear('startedOver', () => this.end());
    hear('rowsReceived', () => {
      if (!this.isWaiting || this.#isPursuing) return;
      this.#waiting[0].latePages++;
      this.#pursueAll();
    });
  }

  isInWord(now: number): boolean {
    return now - this.#typedAt < PAUSE;
  }

  /** Has a key pick the row of a jump that is still waiting. Tells whether there is one. */
  pickOnArrival(cause: Event): boolean {
    if (this.isWaiting) this.#pickedBy = cause;
    return this.isWaiting;
  }

  get isWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  /** Any other key calls a jump off, and ends the word. */
  end(): void {
    this.#typedAt = -Infinity;
    this.#waiting = [];
    this.#pickedBy = undefined;
  }

  toEdge(to: End): void {
    this.#add({ to });
  }

  toLetter(letter: string, now: number): void {
    this.#word = (this.isInWord(now) ? this.#word : '') + foldLetters(letter);
    this.#typedAt = now;
    const letters = new Set(this.#word);
    const isCycling = letters.size === 1 && !/\d/.test(this.#word[1] ?? '');
    this.#add({ to: 'prefix', prefix: isCycling ? [...letters][0] : this.#word, isCycling });
  }

  #add(goal: Goal): void {
    this.#pickedBy = undefined;
    this.#waiting.push({ ...goal, latePages: 0 });
    this.#pursueAll();
  }

  #pursueAll(): void {
    const { state } = this.#core;
    let row: number | undefined;
    this.#isPursuing = true;
    while (this.isWaiting && (row = this.#pursue(this.#waiting[0])) !== undefined) {
      this.#waiting.shift();
      if (row >= 0) moveTo(state, row, 'key');
    }
    this.#isPursuing = false;
    if (row === undefined) return state.list.stopWaiting();
    const cause = this.#pickedBy;
    this.#pickedBy = undefined;
    if (cause && row >= 0) takeRowOrText(state, cause);
  }

  /** Loads pages for as long as the row may be on the next one. Gives the row, -1 for none, or undefined to wait. */
  #pursue(jump: Jump): number | undefined {
    const { search } = this.#core.state;
    for (let pages = 0; !search.isPending(); pages++) {
      const found = this.#amongLoaded(jump);
      const mayLoad =
        jump.latePages < MAX_LATE_PAGES && pages < MAX_PAGES && search.error() === null;
      if (found >= 0) return found;
      if (!search.hasMore() || !mayLoad) return this.#withNoMore(jump);
      search.loadMore();
    }
    // The rows of the last opening may already show the row, and a pick of it waits for the reply.
    const shown = search.isKept() ? this.#amongKept({ ...jump }) : -1;
    return shown < 0 ? undefined : shown;
  }

  #amongKept(jump: Jump): number {
    const found = this.#amongLoaded(jump);
    return found >= 0 || this.#core.state.search.hasMore() ? found : this.#withNoMore(jump);
  }

  /** The jump's row, or -1 if a further page may hold it. A prefix is sought in each row only once. */
  #amongLoaded(jump: Jump): number {
    const { highlight, search } = this.#core.state;
    if (jump.to === 'last') return -1;
    if (jump.to !== 'prefix') return rowOrNone(highlight.next('first', 1));
    const { from, next } = jump.scan ?? this.#startScan(jump.isCycling);
    jump.scan = { from, next: search.rows().length };
    return this.#find(jump.prefix, next, jump.scan.next);
  }

  #startScan(isCycling: boolean): Scan {
    const { highlight, choices } = this.#core.state;
    // The row that the list highlighted by itself is one that the letter may still ask for.
    const isFresh = !highlight.isByUser && !choices.single();
    const from = Math.max(highlight.index() + (isCycling && !isFresh ? 1 : 0), 0);
    return { from, next: from };
  }

  /** The jump's row once no further page will come: the last, or a match before the starting row. */
  #withNoMore(jump: Jump): number {
    const { highlight } = this.#core.state;
    return jump.to === 'prefix'
      ? this.#find(jump.prefix, 0, jump.scan?.from ?? 0)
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
