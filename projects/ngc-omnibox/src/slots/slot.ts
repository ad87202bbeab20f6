import { DestroyRef, inject, untracked } from '@angular/core';
import { OmniboxController } from '../omnibox/controller';
import type { Combobox } from '../state/combobox';
import { SLOT_NAMES, SlotName, SlotTypes } from '../state/slots';

export function misplaced(name: string, parent: string): never {
  throw new Error(`ngc-omnibox: ${name} is outside ${parent}. Move it inside one.`);
}

export function injectOmnibox<T>(name: string): OmniboxController<T> {
  return inject(OmniboxController, { optional: true }) ?? misplaced(name, 'an <ngc-omnibox>');
}

/** Joins a slot to the omnibox around it, until the slot is destroyed. */
export function injectBox<T>(name: SlotName, slot: SlotTypes[SlotName]): Combobox<T> {
  const box = injectOmnibox<T>(SLOT_NAMES[name]).ɵbox;
  const remove = untracked(() => box.slots.add(name, slot));
  inject(DestroyRef).onDestroy(() => untracked(remove));
  return box;
}

/** Throws if a required slot is missing from `parent`, unless an `@if` there may yet bring it. */
export function assertSlot<T>(
  box: Combobox<T>,
  name: SlotName,
  parent: Element,
  parentName: string,
  now = false,
): void {
  if (box.slots.get(name) || (!now && hasBlock(parent))) return;
  throw new Error(`ngc-omnibox: ${SLOT_NAMES[name]} is missing. Add it to ${parentName}.`);
}

/** Angular marks the place of each block with a comment. Other slots' blocks do not count. */
function hasBlock(parent: Node): boolean {
  return Array.from(parent.childNodes).some(
    (node) =>
      node.nodeType === 8 ||
      (node.nodeType === 1 &&
        !(node as Element).hasAttribute('data-omnibox-slot') &&
        hasBlock(node)),
  );
}
