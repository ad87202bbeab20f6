import { afterNextRender, effect, inject, Injector, untracked } from '@angular/core';
import type { Point, Register } from './register';

// These run in development only.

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
  for (const point of register.points()) assertNotDoubled(register, point);
}

/** Looks once rendering is over: while it runs, a slot may overlap with its replacement. */
export function checkNotDoubled(register: Register, point: Point<unknown>): void {
  if (untracked(() => register.all(point)).length < 2) return;
  afterNextRender(() => assertNotDoubled(register, point));
}

/** Throws once there are rows to show and still no template for them. */
export function checkTemplateArrives(
  register: Register,
  point: Point<unknown>,
  parentName: string,
  hasRows: () => boolean,
): void {
  const injector = inject(Injector);
  const isLacking = () => hasRows() && !register.get(point);
  const assertThere = () => {
    if (isLacking()) throw missingSlot(point, parentName);
  };
  effect(() => {
    if (!isLacking()) return;
    untracked(() => afterNextRender(assertThere, { injector }));
  });
}

function assertNotDoubled(register: Register, point: Point<unknown>): void {
  if (!point.slot || register.all(point).length < 2) return;
  throw new Error(`ngc-omnibox: found more than one ${point.slot}. Keep only one.`);
}

/** Angular marks the place of each block with a comment. Other slots' blocks do not count. */
function hasBlock(parent: Node): boolean {
  return Array.from(parent.childNodes).some((node) => {
    if (node.nodeType === node.COMMENT_NODE) return true;
    const isElement = node.nodeType === node.ELEMENT_NODE;
    return isElement && !(node as Element).hasAttribute('data-omnibox-slot') && hasBlock(node);
  });
}
