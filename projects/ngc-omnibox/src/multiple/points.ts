import type { Point } from '../controller/register';
import type { Suggestion } from '../state/rows';

export interface ChipSlot {
  /** The root element of a choice's chip. */
  elementOf(choice: Suggestion): HTMLElement | undefined;
  /** The choice whose chip holds a node. */
  find(node: Node): { choice: Suggestion } | undefined;
}
export const CHIP: Point<ChipSlot> = { slot: '*ngcOmniboxChoice' };
