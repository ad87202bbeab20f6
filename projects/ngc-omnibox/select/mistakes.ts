import { afterNextRender, afterRenderEffect, effect } from '@angular/core';
import { OmniboxController, OmniboxMissingValue } from 'ngc-omnibox';

// This runs in development only.

interface Inputs {
  items(): unknown;
  source(): unknown;
  itemLabel(): unknown;
  search(): string;
  createChoice(): unknown;
  compareWith(): unknown;
  readonly omnibox: OmniboxController;
}

/** Says what is wrong with a select's inputs, and how to mend it. Each thing is said once. */
export function warnOfMistakes(
  select: Inputs,
  { host, hasItems, hasOptions }: { host: HTMLElement; hasItems(): boolean; hasOptions(): boolean },
): void {
  const said = new Set<string>();
  const warn = (message: string) => {
    if (!said.has(message)) console.warn(`ngc-select: ${message}`);
    said.add(message);
  };

  effect(() => {
    const items = select.items();
    if (items != null && !Array.isArray(items))
      warn(`[items] must be an array. ${adviceFor(items)}`);
    if (select.source() && (hasItems() || hasOptions())) {
      warn('it has both a [source] and items, and uses only the source. Remove one of them.');
    } else if (hasItems() && hasOptions()) {
      warn('it has both [items] and <ngc-option>s, and uses only [items]. Remove one of them.');
    }
    if (Array.isArray(items))
      checkLabel(
        items.find((item) => item != null),
        select.itemLabel(),
        warn,
      );
    if (!['field', 'panel', 'none'].includes(select.search())) {
      warn(`search="${select.search()}" is unknown. Write "field", "panel" or "none".`);
    }
    if (select.search() === 'none' && select.createChoice()) {
      warn(
        'search="none" has no field to type in, so [createChoice] is never called. Write "panel".',
      );
    }
  });

  afterRenderEffect(() => {
    const isStrange = (choice: unknown) =>
      choice instanceof OmniboxMissingValue && Object(choice.value) === choice.value;
    const isLeft = () => !select.omnibox.multiple() && select.omnibox.choices().some(isLeftOver);
    const advice =
      'its value is an array, but it is not "multiple". Write a single value when you switch that off.';
    // ngModel writes a microtask after the render.
    if (isLeft()) return queueMicrotask(() => isLeft() && warn(advice));
    if (select.compareWith() || select.createChoice() || !select.omnibox.choices().some(isStrange))
      return;
    warn(
      'its value is an object that is none of its items. If it is a copy of one, bind [compareWith], or store ids with itemValue.',
    );
  });

  afterNextRender(() => {
    const box = host.firstElementChild!;
    // Where nothing is laid out, as in a unit test, no look is missed.
    if (!box.getClientRects().length || getComputedStyle(box).getPropertyValue('--_radius')) return;
    warn(
      'it has no look, since the theme is missing. Add "ngc-omnibox/theme.css" to the styles in angular.json.',
    );
  });
}

function isLeftOver(choice: unknown): boolean {
  return choice instanceof OmniboxMissingValue && Array.isArray(choice.value);
}

function adviceFor(items: object): string {
  if ('subscribe' in Object(items) || 'then' in Object(items))
    return 'Write [items]="items$ | async".';
  return typeof items === 'function'
    ? 'If it is a signal, call it: [items]="items()".'
    : 'Make one of it.';
}

function checkLabel(item: unknown, itemLabel: unknown, warn: (message: string) => void): void {
  if (typeof item !== 'object' || item === null) return;
  if (itemLabel == null) {
    warn(
      'its items are objects, and nothing gives their text. Add itemLabel, as in itemLabel="name".',
    );
  } else if (typeof itemLabel === 'string' && !(itemLabel in item)) {
    warn(
      `its items have no property "${itemLabel}". For a nested one, bind a function to [itemLabel].`,
    );
  }
}
