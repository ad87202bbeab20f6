import { computed, signal } from '@angular/core';
import type { Choices } from './choices';
import type { Direction, Suggestion } from './rows';

/** Owns which choice is highlighted. Past either end is the field. */
export class Chips {
  readonly #wanted = signal(-1);
  readonly index = computed(() => {
    const wanted = this.#wanted();
    return wanted >= 0 && wanted < this.#choices.list().length ? wanted : -1;
  });
  readonly choice = computed(() => this.#choices.list()[this.index()] ?? null);
  readonly #choices: Choices;

  constructor(choices: Choices) {
    this.#choices = choices;
  }

  indexOf(choice: Suggestion): number {
    return this.#choices.list().findIndex((each) => this.#choices.same(each, choice));
  }

  moveTo(index: number): void {
    this.#wanted.set(index < this.#choices.list().length ? index : -1);
  }

  /** From the field, forward is the first chip and back is the last. */
  move(direction: Direction, from = this.index()): void {
    const start = from < 0 && direction < 0 ? this.#choices.list().length : from;
    this.moveTo(start + direction);
  }

  leave(): void {
    this.#wanted.set(-1);
  }
}
