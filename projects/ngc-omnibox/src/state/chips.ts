import { computed, signal } from '@angular/core';
import type { Choices } from './choices';

/** Which choice is highlighted. Past either end is the field. */
export class Chips<T> {
  readonly wanted = signal(-1);
  readonly index = computed(() =>
    this.wanted() >= 0 && this.wanted() < this.#choices.list().length ? this.wanted() : -1,
  );
  readonly choice = computed(() => this.#choices.list()[this.index()] ?? null);
  readonly #choices: Choices<T>;

  constructor(choices: Choices<T>) {
    this.#choices = choices;
  }

  indexOf(choice: T): number {
    return this.#choices.list().findIndex((each) => this.#choices.same(each, choice));
  }

  /** From the field, forward is the first chip and back is the last. */
  move(direction: 1 | -1, from = this.index()): void {
    const { length } = this.#choices.list();
    const index = (from < 0 && direction < 0 ? length : from) + direction;
    this.wanted.set(index < length ? index : -1);
  }
}
