import { computed, signal } from '@angular/core';
import type { Choices } from './choices';
import type { Direction, Suggestion } from './rows';

/** Owns which choice is highlighted. Past either end is the field. */
export class Chips {
  /** By its value and not its place, so that the highlight never passes to another choice. */
  readonly #wanted = signal<{ value: unknown } | undefined>(undefined);
  readonly index = computed(() => {
    const wanted = this.#wanted();
    return wanted ? this.#choices.known().indexOf(this.#choices.find(wanted.value)!) : -1;
  });
  readonly choice = computed(() => this.#choices.list()[this.index()] ?? null);
  readonly #choices: Choices;

  constructor(choices: Choices) {
    this.#choices = choices;
  }

  moveToChoice(choice: Suggestion): void {
    this.#wanted.set(this.#choices.entryOf(choice));
  }

  moveTo(index: number): void {
    this.#wanted.set(this.#choices.known()[index]);
  }

  /** From the field, forward is the first chip and back is the last. */
  move(direction: Direction): void {
    const from = this.index() < 0 && direction < 0 ? this.#choices.known().length : this.index();
    this.moveTo(from + direction);
  }

  leave(): void {
    this.#wanted.set(undefined);
  }
}
