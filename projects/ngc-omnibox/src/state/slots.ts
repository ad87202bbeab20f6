import { signal } from '@angular/core';

export const SLOT_NAMES = {
  field: 'ngc-omnibox-field',
  panel: 'ngc-omnibox-suggestions',
  item: '*ngcOmniboxItem',
  category: '*ngcOmniboxCategory',
  loading: 'ngc-omnibox-suggestions-loading',
  empty: 'ngc-omnibox-suggestions-empty',
  error: 'ngc-omnibox-suggestions-error',
  choices: 'ngc-omnibox-choices',
  choice: '*ngcOmniboxChoice',
};
export type SlotName = keyof typeof SLOT_NAMES;

/** The slots that an omnibox has at the moment. They come and go with the app's `@if` blocks. */
export class Slots {
  /** Stays true, or a panel inside `@if (box.shouldShowSuggestions())` would switch itself on and off. */
  readonly everHadPanel = signal(false);
  readonly #all = signal<readonly [SlotName, object][]>([]);
  #checked?: unknown;

  /** Returns the function that takes the slot out again. */
  add(name: SlotName, slot: object): () => void {
    if (name === 'panel') this.everHadPanel.set(true);
    this.#all.update((all) => [...all, [name, slot]]);
    return () => this.#all.update((all) => all.filter((entry) => entry[1] !== slot));
  }

  get<Slot extends object>(name: SlotName): Slot | undefined {
    return this.#all().find((entry) => entry[0] === name)?.[1] as Slot | undefined;
  }

  /** Called once rendering is over: while it runs, a slot may overlap with its replacement. */
  assertNoneDoubled(): void {
    const all = this.#all();
    if (all === this.#checked) return;
    this.#checked = all;
    const doubled = all.find(([name, slot]) => this.get(name) !== slot);
    if (doubled) {
      throw new Error(`ngc-omnibox: found more than one ${SLOT_NAMES[doubled[0]]}. Keep only one.`);
    }
  }
}
