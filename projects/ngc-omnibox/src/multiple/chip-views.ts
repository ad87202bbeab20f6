import type { EmbeddedViewRef, TemplateRef, ViewContainerRef } from '@angular/core';
import type { OmniboxChoiceContext } from '../controller/context';
import type { Core } from '../controller/core';
import { activeElement, firstElement, setAttribute } from '../dom/elements';
import type { Entry } from '../state/entry';
import type { Suggestion } from '../state/rows';
import type { ChipSlot } from './points';

export type ChipContext = OmniboxChoiceContext<unknown, Suggestion>;

interface Chip {
  readonly view: EmbeddedViewRef<ChipContext>;
  /** Never given to another chip, since one that is animating away still has it. */
  readonly id: string;
  element?: HTMLElement;
}

/** The rendered chips. Each keeps its view while its value stays, so focus and animations survive. */
export class ChipViews implements ChipSlot {
  readonly #core: Core;
  readonly #template: TemplateRef<ChipContext>;
  readonly #container: ViewContainerRef;
  /** In the order of the container. */
  #chips = new Map<Entry, Chip>();
  #byChoice = new Map<Suggestion, Chip>();
  #nextId = 0;

  constructor(core: Core, template: TemplateRef<ChipContext>, container: ViewContainerRef) {
    this.#core = core;
    this.#template = template;
    this.#container = container;
  }

  elementOf(choice: Suggestion): HTMLElement | undefined {
    return firstElement(this.#byChoice.get(choice)?.view.rootNodes ?? []);
  }

  find(node: Node): ChipContext | undefined {
    const holds = ({ view }: Chip) => firstElement(view.rootNodes)?.contains(node);
    return [...this.#chips.values()].find(holds)?.view.context;
  }

  render(entries: readonly Entry[], highlightedIndex: number): void {
    const old = this.#chips;
    const wanted = new Set(entries);
    // From the end, so that the container has nothing to shift.
    [...old.keys()].reverse().forEach((entry, fromEnd) => {
      if (!wanted.has(entry)) this.#container.remove(old.size - 1 - fromEnd);
    });

    this.#chips = new Map();
    this.#byChoice = new Map();
    const ids = new Set<string>();
    entries.forEach((entry, index) => {
      const chip = this.#show(old.get(entry), entry.choice, index, index === highlightedIndex);
      this.#chips.set(entry, chip);
      this.#byChoice.set(entry.choice, chip);
      if (!chip.element) return;
      // A template with a fixed id would have every chip answer to the first one's.
      if (ids.has(chip.element.id)) chip.element.id = chip.id;
      ids.add(chip.element.id);
    });
  }

  /** An element loses focus when it is moved. */
  #move(view: EmbeddedViewRef<ChipContext>, index: number): void {
    const element = firstElement(view.rootNodes);
    const active = element && (activeElement(element) as HTMLElement | null);
    this.#container.move(view, index);
    if (active && element.contains(active)) active.focus({ preventScroll: true });
  }

  #show(kept: Chip | undefined, choice: Suggestion, index: number, highlighted: boolean): Chip {
    const container = this.#container;
    const { id, omnibox } = this.#core;
    const context = { $implicit: choice, choice, omnibox, index, highlighted };
    const chip: Chip = kept ?? {
      view: container.createEmbeddedView(this.#template, context, index),
      id: `${id}-chip-${this.#nextId++}`,
    };
    const { view } = chip;
    if (container.get(index) !== view) this.#move(view, index);
    const shown = view.context;
    const isSame = shown.choice === choice && shown.index === index;
    if (kept && isSame && shown.highlighted === highlighted) return chip;

    Object.assign(shown, context);
    view.detectChanges();
    const element = firstElement(view.rootNodes);
    if (element) {
      element.id ||= chip.id;
      chip.element = element;
      setAttribute(element, 'data-omnibox-slot', 'choice');
      setAttribute(element, 'data-highlighted', highlighted ? '' : null);
    }
    return chip;
  }
}
