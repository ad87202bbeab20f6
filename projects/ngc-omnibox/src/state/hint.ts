import { computed, signal } from '@angular/core';
import { completion } from '../text/completion';

/** Owns the hint: the source's completion of the query, until the user dismisses it. */
export class Hint {
  /** The part that is drawn after the query. */
  readonly ghost = computed(() => {
    const isOffered = this.#offered() && this.#dismissed() !== this.#edit();
    return isOffered ? completion(this.#edit().query, this.#offered()) : '';
  });
  /** The whole completed text, while there is a ghost. */
  readonly text = computed(() => (this.ghost() ? this.#offered() : null));

  /** A new object for each change of the query. */
  readonly #edit: () => { query: string };
  readonly #dismissed = signal<object | undefined>(undefined);
  readonly #offered: () => string;

  constructor(query: () => string, offered: () => string) {
    this.#edit = computed(() => ({ query: query() }));
    this.#offered = offered;
  }

  /** Until the query changes. */
  dismiss(): void {
    this.#dismissed.set(this.#edit());
  }
}
