import type { Point } from '../controller/register';

export const CHIPS: Point<object> = { slot: 'ngc-omnibox-choices' };

export interface ChipSlot {
  /** The root element of each chip, in the order of the choices. */
  elements(): (HTMLElement | undefined)[];
}
export const CHIP: Point<ChipSlot> = { slot: '*ngcOmniboxChoice' };
