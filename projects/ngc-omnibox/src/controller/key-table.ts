import type { Core } from './core';
import type { Point } from './register';

/** A key press, and where the caret stood. */
export interface Press {
  event: KeyboardEvent;
  /** The text on either side of the caret; undefined while some is selected. */
  before?: string;
  after?: string;
}

/**
 * An action returns true when the key did something, and so is consumed. `Back` and `Forward` are
 * Left and Right, or the reverse in right-to-left text. `Ctrl` stands for Command too.
 */
export type KeyTable = Record<string, ((core: Core, press: Press) => boolean) | undefined>;

/** Further tables, for the keys that the field's own table leaves alone. A trigger tries only their shortcuts. */
export const FEATURE_KEYS: Point<KeyTable> = {};

/** Gives a table in place of the field's own. */
export const OWN_KEYS: Point<() => KeyTable | undefined> = {};
