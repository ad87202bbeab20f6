import type { Core } from '../controller/core';
import { PANEL } from '../controller/points';
import { takeRowOrText } from '../state/commands/confirming';
import { moveTo } from '../state/commands/moving';
import { labelOf } from '../state/identity';
import type { Row } from '../state/rows';
import type { End } from '../state/settings';
import { foldLetters } from '../text/fold';

/** Milliseconds of quiet that end a word. */
const PAUSE = 700;

/** A jump waits for no more late pages than this. Pages that come at once are not counted. */
const MAX_LATE_PAGES = 20;

/** What may stand before a label's first word, such as a flag. */
const ORNAMENT = /^[^\p{L}\p{N}]+/u;

/** One letter, typed again and again, cycles through its rows. */
interface ToPrefix {
  to: 'prefix';
  prefix: string;
  isCycling: boolean;
  /** The row at which the search began, once there are rows, and the first that it has not read. */
  scan?: { from: number; next: number };
}

/** Where the user has asked to go. */
type Jump = ({ to: End } | ToPrefix) & { pickedBy?: Event };

type Landing = { on: 'row' | 'barredRow'; row: Row } | { on: 'firstAction' | 'nothing' };

/** The long moves of a list with no field: to either end, and to the row that typed letters begin. */
export class Jumps {
  readonly #core: Core;
  #word = '';
  #typedAt = -Infinity;
  /** The first waits for rows, and each of the others starts where the one before it ends. */
  #queue: Jump[] = [];
  #latePagesBefore = 0;

  constructor(core: Core) {
    this.#core = core;
  }

  get isWaiting(): boolean {
    return this.#queue.length > 0 && this.#core.state.waits.has('move');
  }

  isInWord(now: number): boolean {
    return now - this.#typedAt < PAUSE;
  }

  /** Whether the word has reached its row, and no label has a further word after it. */
  isWordWhole(): boolean {
    const { highlight, search } = this.#core.state;
    const row = highlight.row();
    const prefix = this.#prefix();
    if (this.isWaiting || !row || this.#restOf(row, prefix) === undefined) return false;
    const rows = search.rows();
    for (let index = 0; index < rows.length; index++) {
      if (ORNAMENT.test(this.#restOf(rows.at(index), prefix) ?? '')) return false;
    }
    return true;
  }

  /** Has a key pick the row of a jump that is still waiting. Tells whether there is one. */
  pickOnArrival(cause: Event): boolean {
    if (!this.isWaiting) return false;
    this.#queue.at(-1)!.pickedBy = cause;
    this.#typedAt = -Infinity;
    return true;
  }

  /** Any other key calls a jump off, and ends the word. */
  end(): void {
    this.#typedAt = -Infinity;
    this.#queue = [];
  }

  toEdge(to: End): void {
    this.#add({ to });
  }

  toLetter(letter: string, now: number): void {
    this.#word = (this.isInWord(now) ? this.#word : '') + foldLetters(letter);
    this.#typedAt = now;
    const prefix = this.#prefix();
    this.#add({ to: 'prefix', prefix, isCycling: [...prefix].length === 1 });
  }

  /** One letter that is typed again and again stays one letter. Digits do not. */
  #prefix(): string {
    const letters = new Set(this.#word);
    return letters.size === 1 && !/\d/.test(this.#word) ? [...letters][0] : this.#word;
  }

  #add(jump: Jump): void {
    this.#queue = this.isWaiting ? [...this.#queue, jump] : [jump];
    this.#latePagesBefore = this.#core.state.search.reader?.latePages ?? 0;
    this.#pursue();
  }

  #pursue(): void {
    const { state } = this.#core;
    while (this.#queue.length && state.list.isOpen()) {
      const landing = this.#landingOf(this.#queue[0]);
      if (!landing) {
        state.waits.forRows('move', () => this.#pursue());
        return state.search.loadMore();
      }
      const { pickedBy } = this.#queue.shift()!;
      this.#land(landing);
      if (pickedBy && (landing.on === 'row' || landing.on === 'firstAction'))
        takeRowOrText(state, pickedBy);
    }
  }

  /** Enter must not take a row that the list highlighted by itself, in place of the one that was typed. */
  #land(landing: Landing): void {
    const { state } = this.#core;
    if (landing.on === 'row') moveTo(state, landing.row.index, 'key');
    else if (landing.on === 'firstAction') moveTo(state, 'first', 'key');
    else if (landing.on === 'barredRow') state.highlight.lose(landing.row, { isShifted: false });
    else if (state.highlight.placement().by === 'list') state.highlight.remove();
  }

  /** There is no landing yet while the row may be among those that are still to come. */
  #landingOf(jump: Jump): Landing | undefined {
    const { search } = this.#core.state;
    // Outdated rows are read like any others, but they leave no mark on the jump.
    const reading = search.isStale() ? { ...jump } : jump;
    const ahead = this.#ahead(reading);
    if (ahead.on === 'row' || ahead.on === 'firstAction') return ahead;
    const latePages = (search.reader?.latePages ?? 0) - this.#latePagesBefore;
    if (search.isStale() ? search.hasMore() : search.isLoading()) return undefined;
    if (search.reader?.canReadOn && latePages < MAX_LATE_PAGES) return undefined;
    const anywhere = this.#anywhere(reading);
    return search.isStale() && anywhere.on === 'nothing' ? undefined : anywhere;
  }

  /** The jump's row, if no further page could hold a better one. A prefix is sought in each row only once. */
  #ahead(jump: Jump): Landing {
    const { highlight, search, list } = this.#core.state;
    if (jump.to === 'last') return { on: 'nothing' };
    if (jump.to === 'first' && list.actions().some(({ end }) => end === 'first'))
      return { on: 'firstAction' };
    if (jump.to !== 'prefix') return this.#at(highlight.next('first', 1));
    const from = jump.scan?.from ?? this.#startOf(jump);
    const start = jump.scan?.next ?? from;
    jump.scan = { from, next: search.rows().length };
    return this.#find(jump.prefix, start);
  }

  /** The jump's row once no further page will come: the last, or a match from the top on. */
  #anywhere(jump: Jump): Landing {
    const { highlight } = this.#core.state;
    return jump.to === 'prefix' ? this.#find(jump.prefix, 0) : this.#at(highlight.next('last', -1));
  }

  #startOf({ isCycling }: ToPrefix): number {
    const { highlight, choices } = this.#core.state;
    // The row that the list highlighted by itself is one that the letter may still ask for.
    const isFresh = !highlight.isByUser && !choices.single();
    return Math.max(highlight.index() + (isCycling && !isFresh ? 1 : 0), 0);
  }

  #at(stop: number | End): Landing {
    if (typeof stop !== 'number' || stop < 0) return { on: 'nothing' };
    return { on: 'row', row: this.#core.state.search.rows().at(stop) };
  }

  #find(prefix: string, start: number): Landing {
    const { state } = this.#core;
    const rows = state.search.rows();
    let barred: Row | undefined;
    for (let index = start; index < rows.length; index++) {
      const row = rows.at(index);
      if (this.#restOf(row, prefix) === undefined) continue;
      if (state.highlight.allows(row)) return { on: 'row', row };
      barred ??= row;
    }
    return barred ? { on: 'barredRow', row: barred } : { on: 'nothing' };
  }

  /** What follows a prefix in the label of an option that begins with it. */
  #restOf({ index, suggestion, isCategory }: Row, prefix: string): string | undefined {
    const { state, register } = this.#core;
    if (isCategory && !state.list.headersAreOptions()) return undefined;
    const own = isCategory ? '' : labelOf(state.settings, suggestion);
    const label = foldLetters((own || (register.get(PANEL)?.labelAt(index) ?? '')).trimStart());
    const begun = [label, label.replace(ORNAMENT, '')].find((text) => text.startsWith(prefix));
    return begun?.slice(prefix.length);
  }
}
