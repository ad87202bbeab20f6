import type { Point, Register } from './register';

export function missingSlot({ slot }: Point<unknown>, parentName: string): Error {
  return new Error(`ngc-omnibox: ${slot} is missing. Add it to ${parentName}.`);
}

/** Whether a slot is absent from `parent`, with no `@if` there that may yet bring it. */
export function isMissing(register: Register, point: Point<unknown>, parent: Element): boolean {
  return !register.get(point) && !hasBlock(parent);
}

/** Angular marks the place of each block with a comment. Other slots' blocks do not count. */
function hasBlock(parent: Node): boolean {
  return Array.from(parent.childNodes).some((node) => {
    if (node.nodeType === node.COMMENT_NODE) return true;
    const isElement = node.nodeType === node.ELEMENT_NODE;
    return isElement && !(node as Element).hasAttribute('data-omnibox-slot') && hasBlock(node);
  });
}
