import type { Cause } from '../state/events';
import type { ToRows } from '../state/rows';
import type { ActionRow, Status, TextTaker } from '../state/settings';
import type { Point, Register } from './register';

// The points that the controller reads, and those that the host, the field and the panel share.

export type FieldElement = HTMLInputElement | HTMLTextAreaElement;

/** What stands for the omnibox in the page: it has the label, the form and the focus. */
interface ControlSlot {
  element(): FieldElement | HTMLButtonElement | null;
  /** Works as soon as the app's view has been built, even before the field has been adopted. */
  focus(options?: FocusOptions): void;
  /** Points `aria-activedescendant` at the highlighted option, once that is in the DOM. */
  showActive(): void;
}

interface FieldSlot extends ControlSlot {
  element(): FieldElement | null;
  /** Handles a key that was pressed elsewhere in the widget. */
  keydown(event: KeyboardEvent): void;
}
export const FIELD: Point<FieldSlot> = { slot: 'ngc-omnibox-field' };

/** A button that is the control in place of the field. It makes the omnibox a dropdown. */
export const CONTROL_BUTTON: Point<ControlSlot> = { slot: 'ngc-omnibox-trigger' };

export function controlIn(register: Register): ControlSlot | undefined {
  return register.get(CONTROL_BUTTON) ?? register.get(FIELD);
}

/** Hears each key that is pressed in the field or on the button, before that acts on it. */
export const KEY_WATCHER: Point<(event: KeyboardEvent) => void> = {};

interface PanelSlot {
  element: HTMLElement;
  listboxId(): string;
  /** The id of the highlighted option. */
  activeId(): string | undefined;
  /** The text of a row that is rendered. */
  labelAt(index: number): string;
  rowsPerPage(): number | undefined;
}
export const PANEL: Point<PanelSlot> = { slot: 'ngc-omnibox-suggestions' };

export const STATUS: Record<Status, Point<{ isInPanel: boolean }>> = {
  loading: { slot: 'ngc-omnibox-suggestions-loading' },
  empty: { slot: 'ngc-omnibox-suggestions-empty' },
  error: { slot: 'ngc-omnibox-suggestions-error' },
};

/** Joined by the first panel, and never left. */
export const HAS_HAD_PANEL: Point<true> = {};

/** Gives the element that the app has drawn around the field. A press on it counts as inside. */
export const FRAME: Point<() => Element | undefined> = {};

/** Tells of further elements in which focus or a press has not left the widget. */
export const ALSO_INSIDE: Point<(target: unknown) => boolean> = {};

/** Tells whether a change that the user asked for is still on its way, which a reset must call off. */
export const UNDER_WAY: Point<() => boolean> = {};

/** What a form says of its control. Of several that know `isInvalid`, the last is believed. */
interface ControlStatus {
  isDisabled?(): boolean;
  isRequired?(): boolean;
  isInvalid?(): boolean;
}
export const CONTROL_STATUS: Point<ControlStatus> = {};

/** Turns a reply into rows, in place of a flat list. */
export const ROW_MAKER: Point<ToRows> = {};

/** Makes choices of text as it is typed. */
export const TEXT_TAKER: Point<TextTaker> = {};

/** An option at one end of the list that is no suggestion. Join it through `joinActionRow`. */
export const ACTION_ROW: Point<ActionRow> = {};

/** Gives the most choices that may have a chip. */
export const CHIP_LIMIT: Point<() => number | undefined> = {};

/** Makes a choice of the field's text when it is asked to. The first that is on serves. */
export interface Creator {
  isOn(): boolean;
  /** Whether the app has yet to answer for the text. */
  isBusy(): boolean;
  /** With `retries`, the app is asked again for text that it has refused or held back. */
  create(cause: Cause, options: { retries: boolean }): void;
}
export const CREATOR: Point<Creator> = {};

export function creatorIn(register: Register): Creator | undefined {
  return register.all(CREATOR).find((creator) => creator.isOn());
}

/** Joined by whatever can serve an omnibox whose value is an array. */
export const ARRAY_SUPPORT: Point<{ chooseAll(): void; unchooseAll(): void }> = {};
