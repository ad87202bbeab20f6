import { signal } from '@angular/core';
import type { Nesting } from '../categories/category';
import type { FieldSlot } from '../slots/field';
import type { PanelSlot } from '../slots/suggestions';
import type { RowTemplate } from '../window/row-view';
import type { Status } from './list';

/** What each slot hands to its omnibox. */
export interface SlotTypes extends Record<Status, { inPanel: boolean }> {
  field: FieldSlot;
  panel: PanelSlot;
  item: RowTemplate;
  category: RowTemplate & Nesting;
  choices: object;
  /** The root element of each chip, in the order of the choices. */
  choice: { elements(): (HTMLElement | undefined)[] };
}
export type SlotName = keyof SlotTypes;

export const SLOT_NAMES: Record<SlotName, string> = {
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

  get<Name extends SlotName>(name: Name): SlotTypes[Name] | undefined {
    return this.#all().find((entry) => entry[0] === name)?.[1] as SlotTypes[Name] | undefined;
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
