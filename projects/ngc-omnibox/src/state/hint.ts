import { computed, linkedSignal } from '@angular/core';
import { completion } from '../text/completion';

/** Owns the hint: the source's completion of the query, until the user dismisses it. */
export class Hint {
  /** The part that is drawn after the query. */
  readonly ghost = computed(() => {
    const isOffered = this.#offered() && !this.#isDismissed();
    return isOffered ? completion(this.#query(), this.#offered()) : '';
  });
  /** The whole completed text, while there is a ghost. */
  readonly text = computed(() => (this.ghost() ? this.#offered() : null));

  readonly #isDismissed = linkedSignal({ source: () => this.#query(), computation: () => false });
  readonly #query: () => string;
  readonly #offered: () => string;

  constructor(query: () => string, offered: () => string) {
    this.#query = query;
    this.#offered = offered;
  }

  /** Until the query changes. */
  dismiss(): void {
    this.#isDismissed.set(true);
  }
}
