import { computed, signal } from '@angular/core';
import type { Direction, Row, Rows } from './rows';
import type { ActionRow, End, Settings } from './settings';

/**
 * Who put the highlight where it is: the `list` on its first row, the `value` on the chosen row, or
 * the user. The controller's methods count as keys.
 */
export type Placer = 'list' | 'value' | 'key' | 'pointer';

/** Where the highlight can rest: a row's index, the action row at an end, or -1 for nowhere. */
export type Stop = number | End;

/** Each placement is a new object, so that placing the highlight on one row twice scrolls twice. */
export interface Placement {
  readonly index: number;
  readonly end?: End;
  readonly by: Placer;
  /** The row that the user is at has gone or is barred. Nothing is highlighted, and keys go on from its place. */
  readonly lost?: Row;
  /** New rows have shifted it, and nobody has moved it. */
  readonly isShifted?: boolean;
}

/** Owns which row is highlighted. It is always one that can be selected. */
export class Highlight {
  readonly #placement = signal<Placement>({ index: -1, by: 'list' });
  readonly placement = this.#placement.asReadonly();
  readonly index = computed(() => {
    const { index, by, lost } = this.#placement();
    if (index < 0 || lost || !this.#isActive(by)) return -1;
    // Enter on the list's own highlight takes the best match, and never a whole group.
    const isAimed = by !== 'list' || !this.#settings.headerAction();
    const suits = (row: number) =>
      this.isSelectable(row) && (isAimed || !this.#rows().at(row).isCategory);
    const movesOn = this.#settings.autoHighlight() && by !== 'value';
    const found = suits(index) ? index : movesOn ? this.#nearest(index, 1, suits) : -1;
    return by === 'list' && found >= 0 && this.#isStandIn(found) ? -1 : found;
  });
  readonly row = computed(() => (this.index() < 0 ? null : this.#rows().at(this.index())));
  /** The highlighted action row. A list with no row to highlight by itself falls back on the last. */
  readonly action = computed(() => {
    // Without this, what reads it would run again on every arrow key.
    if (!this.#settings.actionRows().length) return undefined;
    const { index, end, by } = this.#placement();
    if (!this.#isActive(by)) return undefined;
    const fallsBack = by === 'list' && index >= 0 && this.index() < 0;
    return this.#actionAt(fallsBack ? 'last' : end);
  });

  readonly #settings: Settings;
  readonly #rows: () => Rows;
  readonly #isActive: (by: Placer) => boolean;
  readonly #isStandIn: (index: number) => boolean;

  constructor(
    settings: Settings,
    rows: () => Rows,
    isActive: (by: Placer) => boolean,
    isStandIn: (index: number) => boolean,
  ) {
    this.#isStandIn = isStandIn;
    this.#settings = settings;
    this.#rows = rows;
    this.#isActive = isActive;
  }

  get isByUser(): boolean {
    const { by } = this.#placement();
    return by === 'key' || by === 'pointer';
  }

  get stop(): Stop {
    return this.action()?.end ?? this.index();
  }

  /** The stop from which a key moves on. */
  origin(direction: Direction): Stop {
    const { index, by, lost } = this.#placement();
    const restsBetweenRows = this.stop === -1 && index >= 0 && (lost || by === 'value');
    if (!restsBetweenRows) return this.stop;
    return direction > 0 ? index - 1 : index;
  }

  place(stop: Stop, by: Placer): void {
    this.#placement.set(
      typeof stop === 'number' ? { index: stop, by } : { index: -1, end: stop, by },
    );
  }

  /** The highlighted suggestion is now at this row. */
  follow(index: number): void {
    const { index: before, by, lost } = this.#placement();
    if (lost || index !== before) this.#placement.set({ index, by, isShifted: true });
  }

  lose(row: Row, { isShifted = true } = {}): void {
    this.#placement.set({ index: row.index, by: 'key', lost: row, isShifted });
  }

  remove(): void {
    this.place(-1, 'list');
  }

  isSelectable(index: number): boolean {
    const rows = this.#rows();
    return index >= 0 && index < rows.length && this.allows(rows.at(index));
  }

  allows(row: Row): boolean {
    const { isCategory, suggestion } = row;
    const action = isCategory && this.#settings.headerAction();
    if (action) return action.shareOf(row) !== undefined;
    if (isCategory && !this.#settings.selectableCategories()) return false;
    return this.#settings.isSelectable(suggestion);
  }

  /** The stop one step on from `from`, or -1 for the gap at the ends of a free-text list. */
  next(from: Stop, direction: Direction): Stop {
    const [entry, exit]: End[] = direction > 0 ? ['first', 'last'] : ['last', 'first'];
    const onward = (after: Stop): Stop => {
      if (after === exit) return -1;
      const edge = direction > 0 ? 0 : Infinity;
      const row = this.#seek(typeof after === 'number' ? after + direction : edge, direction);
      return row < 0 && this.#actionAt(exit) ? exit : row;
    };
    if (typeof from !== 'number' || from >= 0) {
      const next = onward(from);
      if (next !== -1 || !this.#settings.autoHighlight()) return next;
    }
    return this.#actionAt(entry) ? entry : onward(entry);
  }

  /** The row about `distance` rows on, stopping at the ends. */
  ahead(distance: number): number {
    const target = Math.max(0, Math.min(this.index() + distance, this.#rows().length - 1));
    return this.#nearest(target, distance > 0 ? 1 : -1);
  }

  #actionAt(end: End | undefined): ActionRow | undefined {
    return this.#settings.actionRows().find((action) => action.end === end && action.isOffered());
  }

  /** The first selectable row from `index` on in a direction, or else in the other. */
  #nearest(index: number, direction: Direction, suits?: (row: number) => boolean): number {
    const found = this.#seek(index, direction, suits);
    return found < 0 ? this.#seek(index, -direction as Direction, suits) : found;
  }

  #seek(
    from: number,
    direction: Direction,
    suits = (row: number) => this.isSelectable(row),
  ): number {
    const { length } = this.#rows();
    const start = direction < 0 ? Math.min(from, length - 1) : from;
    for (let index = start; index >= 0 && index < length; index += direction) {
      if (suits(index)) return index;
    }
    return -1;
  }
}

/** Whether a move from one stop to another goes in a direction, and not round the end of the list. */
export function goesOn(from: Stop, to: Stop, direction: Direction): boolean {
  const placeOf = (stop: Stop) => (stop === 'first' ? -1 : stop === 'last' ? Infinity : stop);
  return to !== -1 && (from === -1 || (placeOf(to) - placeOf(from)) * direction > 0);
}
