import { computed, signal } from '@angular/core';
import type { Choices } from './choices';
import type { Direction, Suggestion } from './rows';
import type { Settings } from './settings';

/** Owns which choice is highlighted. Past either end is the field. */
export class Chips {
  /** By its value and not its place, so that the highlight never passes to another choice. */
  readonly #wanted = signal<{ value: unknown } | undefined>(undefined);
  /** The choices that have a chip. No other can be highlighted. */
  readonly shown = computed(() => this.#choices.known().slice(0, this.#settings.maxChips()));
  readonly index = computed(() => {
    const wanted = this.#wanted();
    return wanted ? this.shown().indexOf(this.#choices.find(wanted.value)!) : -1;
  });
  readonly choice = computed(() => this.shown()[this.index()]?.choice ?? null);
  readonly #choices: Choices;
  readonly #settings: Settings;

  constructor(choices: Choices, settings: Settings) {
    this.#settings = settings;
    this.#choices = choices;
  }

  moveToChoice(choice: Suggestion): void {
    this.#wanted.set(this.#choices.entryOf(choice));
  }

  moveTo(index: number): void {
    this.#wanted.set(this.shown()[index]);
  }

  /** From the field, forward is the first chip and back is the last. */
  move(direction: Direction): void {
    const from = this.index() < 0 && direction < 0 ? this.shown().length : this.index();
    this.moveTo(from + direction);
  }

  leave(): void {
    this.#wanted.set(undefined);
  }
}
