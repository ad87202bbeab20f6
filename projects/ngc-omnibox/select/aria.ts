import { signal, Signal, computed } from '@angular/core';

type Name = 'label' | 'labelledby' | 'describedby';

/**
 * The ARIA attributes that an app writes on the select, which belong on the control inside it. They
 * come as inputs, or by `[attr.aria-label]`, which only the element itself hears of.
 */
export class HandedOnAria {
  readonly #host: Element;
  readonly #taken = signal<Partial<Record<Name, string>>>({});
  readonly label: Signal<string | undefined>;
  readonly labelledby: Signal<string | undefined>;
  readonly describedby: Signal<string | undefined>;

  constructor(host: Element, inputs: Record<Name, () => string | null | undefined>) {
    const read = (name: Name) =>
      computed(() => (inputs[name]() ?? this.#taken()[name]) || undefined);
    this.#host = host;
    this.label = read('label');
    this.labelledby = read('labelledby');
    this.describedby = read('describedby');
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
