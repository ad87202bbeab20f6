import { afterNextRender, DestroyRef, inject } from '@angular/core';
import { afterRenderWhen } from '../dom/after-render-when';
import type { Point, Register } from './register';

// These run in development only.

/** How often each slot stands in an omnibox, by the slot's name. */
const slotCounts = /* @__PURE__ */ new WeakMap<Register, Map<string, number>>();

function missingSlot({ slot }: Point<unknown>, parentName: string): Error {
  return new Error(`ngc-omnibox: ${slot} is missing. Add it to ${parentName}.`);
}

/** Throws if a slot is absent from `parent`, with no `@if` there that may yet bring it. */
export function assertPresent(
  register: Register,
  point: Point<unknown>,
  parent: Element,
  parentName: string,
): void {
  if (!register.get(point) && !hasBlock(parent)) throw missingSlot(point, parentName);
}

export function assertNoneDoubled(register: Register): void {
  for (const [name, count] of slotCounts.get(register) ?? []) {
    if (count > 1) throw new Error(`ngc-omnibox: found more than one ${name}. Keep only one.`);
  }
}

/** Looks once rendering is over: while it runs, a slot may overlap with its replacement. */
export function checkOnlyOne(register: Register, name: string): void {
  const counts = slotCounts.get(register) ?? new Map<string, number>();
  const add = (change: number) => counts.set(name, (counts.get(name) ?? 0) + change);
  slotCounts.set(register, add(1));
  inject(DestroyRef).onDestroy(() => add(-1));
  if (counts.get(name)! > 1) afterNextRender(() => assertNoneDoubled(register));
}

/** Throws once there are rows to show and still no template for them. */
export function checkTemplateArrives(
  register: Register,
  point: Point<unknown>,
  parentName: string,
  hasRows: () => boolean,
): void {
  const isLacking = () => hasRows() && !register.get(point);
  afterRenderWhen(isLacking, () => {
    if (isLacking()) throw missingSlot(point, parentName);
  });
}

/** Angular marks the place of each block with a comment. Other slots' blocks do not count. */
function hasBlock(parent: Node): boolean {
  return Array.from(parent.childNodes).some((node) => {
    if (node.nodeType === node.COMMENT_NODE) return true;
    const isElement = node.nodeType === node.ELEMENT_NODE;
    return isElement && !(node as Element).hasAttribute('data-omnibox-slot') && hasBlock(node);
  });
}
