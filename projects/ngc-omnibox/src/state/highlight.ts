import { computed, signal } from '@angular/core';
import type { Direction, Row, Rows } from './rows';
import type { Settings } from './settings';

/**
 * Who put the highlight where it is: the `list` on its first row, the `value` on the chosen row, or
 * the user. The controller's methods count as keys.
 */
export type Placer = 'list' | 'value' | 'key' | 'pointer';

/** Each placement is a new object, so that placing the highlight on one row twice scrolls twice. */
export interface Placement {
  readonly index: number;
  readonly by: Placer;
}

/** Owns which row is highlighted. It is always one that can be selected. */
export class Highlight {
  readonly #placement = signal<Placement>({ index: -1, by: 'list' });
  readonly placement = this.#placement.asReadonly();
  readonly index = computed(() => {
    const { index, by } = this.#placement();
    if (index < 0 || !this.#isActive()) return -1;
    if (this.isSelectable(index)) return index;
    return this.#settings.autoHighlight() && by !== 'value' ? this.#nearest(index, 1) : -1;
  });
  readonly row = computed(() => (this.index() < 0 ? null : this.#rows().at(this.index())));

  readonly #settings: Settings;
  readonly #rows: () => Rows;
  readonly #isActive: () => boolean;

  constructor(settings: Settings, rows: () => Rows, isActive: () => boolean) {
    this.#settings = settings;
    this.#rows = rows;
    this.#isActive = isActive;
  }

  get isByUser(): boolean {
    const { by } = this.#placement();
    return by === 'key' || by === 'pointer';
  }

  place(index: number, by: Placer): void {
    this.#placement.set({ index, by });
  }

  remove(): void {
    this.place(-1, 'list');
  }

  isSelectable(index: number): boolean {
    const rows = this.#rows();
    return index >= 0 && index < rows.length && this.allows(rows.at(index));
  }

  allows({ isCategory, suggestion }: Row): boolean {
    if (isCategory && !this.#settings.selectableCategories()) return false;
    return this.#settings.isSelectable(suggestion);
  }

  /** The row one step on from `from`, or -1 for the gap at the ends of a free-text list. */
  next(from: number, direction: Direction): number {
    if (from >= 0) {
      const next = this.#seek(from + direction, direction);
      if (next >= 0 || !this.#settings.autoHighlight()) return next;
    }
    return this.#seek(direction > 0 ? 0 : Infinity, direction);
  }

  /** The row about `distance` rows on, stopping at the ends. */
  ahead(distance: number): number {
    const target = Math.max(0, Math.min(this.index() + distance, this.#rows().length - 1));
    return this.#nearest(target, distance > 0 ? 1 : -1);
  }

  /** The first selectable row from `index` on in a direction, or else in the other. */
  #nearest(index: number, direction: Direction): number {
    const found = this.#seek(index, direction);
    return found < 0 ? this.#seek(index, -direction as Direction) : found;
  }

  #seek(from: number, direction: Direction): number {
    const { length } = this.#rows();
    const start = direction < 0 ? Math.min(from, length - 1) : from;
    for (let index = start; index >= 0 && index < length; index += direction) {
      if (this.isSelectable(index)) return index;
    }
    return -1;
  }
}
