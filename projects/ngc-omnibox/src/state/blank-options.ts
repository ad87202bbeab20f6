import { signal } from '@angular/core';
import type { Entry } from './entry';
import { isBlank, labelOf, valueOf } from './identity';
import type { Suggestion } from './rows';
import type { Settings } from './settings';

type Found = { suggestion: Suggestion };

/** Knows the options, such as "Any", whose value is `''` or `null`. */
export class BlankOptions {
  /** Those that a source with no list at hand has shown. */
  readonly #seen = signal<ReadonlyMap<unknown, Found>>(new Map());
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  find(blank: unknown): Found | undefined {
    const listed = this.#settings.listed();
    return listed ? listed(blank) : this.#seen().get(blank);
  }

  /** What a value stands for, if it is blank and an option has it. */
  entryFor(value: unknown): Entry | undefined {
    const settings = this.#settings;
    const option = isBlank(value) ? this.find(value) : undefined;
    if (!option) return undefined;
    const choice = option.suggestion;
    // With no label, a `null` in the list is only a way to choose nothing.
    if (choice == null && !labelOf(settings, choice)) return undefined;
    return { kind: 'choice', choice, value: valueOf(settings, choice) };
  }

  noteIfBlank(value: unknown, suggestion: Suggestion): void {
    if (!isBlank(value) || value === undefined) return;
    this.#seen.update((options) => new Map(options).set(value, { suggestion }));
  }

  /** They were another source's. */
  forget(): void {
    if (this.#seen().size) this.#seen.set(new Map());
  }
}
