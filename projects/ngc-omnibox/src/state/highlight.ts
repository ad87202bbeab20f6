import { computed, signal } from '@angular/core';
import type { OmniboxController } from '../omnibox/controller';
import type { OmniboxItem } from '../omnibox/suggestion';
import { requiresMatch } from './choices';
import type { Row, Rows } from './rows';

export type Direction = 1 | -1;

/** Which row is highlighted. It is always one that can be selected. */
export class Highlight<T> {
  /** Set when the row is to be scrolled to. Each request is a new object, so asking twice scrolls twice. */
  toReveal?: object;
  /** Whether a list's first row is highlighted unasked, and the arrows wrap without a gap. */
  readonly isAutomatic = computed(
    () => this.#omnibox.autoHighlight() ?? requiresMatch(this.#omnibox),
  );

  readonly #wanted = signal(-1);
  readonly index = computed(() => {
    const wanted = this.#wanted();
    if (wanted < 0 || !this.#isActive()) return -1;
    if (this.isSelectable(wanted)) return wanted;
    if (!this.isAutomatic()) return -1;
    const next = this.seek(wanted, 1);
    return next < 0 ? this.seek(wanted, -1) : next;
  });
  readonly row = computed(() => (this.index() < 0 ? null : this.#rows().at(this.index())));

  readonly #omnibox: OmniboxController<T>;
  readonly #rows: () => Rows<T>;
  readonly #isActive: () => boolean;

  constructor(omnibox: OmniboxController<T>, rows: () => Rows<T>, isActive: () => boolean) {
    this.#omnibox = omnibox;
    this.#rows = rows;
    this.#isActive = isActive;
  }

  isSelectable(index: number): boolean {
    const rows = this.#rows();
    return index >= 0 && index < rows.length && this.allows(rows.at(index));
  }

  allows({ isCategory, suggestion }: Row<T>): boolean {
    const omnibox = this.#omnibox;
    if (isCategory && !omnibox.selectableCategories()) return false;
    const test = omnibox.isSelectable();
    return !test || !!test({ suggestion: suggestion as T & OmniboxItem<T>, omnibox });
  }

  /** The first selectable row from `index` on in a direction, or -1. */
  seek(index: number, direction: Direction): number {
    const { length } = this.#rows();
    if (direction < 0) index = Math.min(index, length - 1);
    for (; index >= 0 && index < length; index += direction) {
      if (this.isSelectable(index)) return index;
    }
    return -1;
  }

  set(index: number, reveal = false): void {
    this.#wanted.set(index);
    this.toReveal = reveal && index >= 0 ? {} : undefined;
  }

  /** As for a list that the user has not moved in. */
  reset(): void {
    this.set(this.isAutomatic() ? 0 : -1);
  }

  /** The row one step on from `from`, or -1 for the gap at the ends of a free-text list. */
  next(from: number, direction: Direction): number {
    const next = from < 0 ? -1 : this.seek(from + direction, direction);
    if (next >= 0 || (from >= 0 && !this.isAutomatic())) return next;
    return this.seek(direction > 0 ? 0 : Infinity, direction);
  }

  /** The row about `distance` rows on, stopping at the ends. */
  ahead(distance: number): number {
    const direction = distance > 0 ? 1 : -1;
    const target = Math.max(0, Math.min(this.index() + distance, this.#rows().length - 1));
    const found = this.seek(target, direction);
    return found < 0 ? this.seek(target, -direction as Direction) : found;
  }
}
