import { signal } from '@angular/core';

type Name = 'label' | 'labelledby' | 'describedby';
type Inputs = Record<Name, () => string | null | undefined>;

/**
 * The ARIA attributes that an app writes on the select, which belong on the control inside it. They
 * come as inputs, or by `[attr.aria-label]`, which only the element itself hears of.
 */
export class HandedOnAria {
  readonly #host: Element;
  readonly #taken = signal<Partial<Record<Name, string>>>({});
  readonly #inputs: Inputs;

  constructor(host: Element, inputs: Inputs) {
    this.#host = host;
    this.#inputs = inputs;
  }

  get(name: Name): string | undefined {
    return (this.#inputs[name]() ?? this.#taken()[name]) || undefined;
  }

  /** Call this on each check. The select's own element has no role, and so may have no name. */
  take(): void {
    for (const name of ['label', 'labelledby', 'describedby'] as const) {
      const value = this.#host.getAttribute(`aria-${name}`);
      if (value === null) continue;
      this.#taken.update((taken) => ({ ...taken, [name]: value }));
      this.#host.removeAttribute(`aria-${name}`);
    }
  }
}
