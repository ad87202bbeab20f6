import type { ToRows } from '../state/rows';
import type { Status, TextTaker } from '../state/settings';
import type { Point } from './register';

// The points that the controller reads, and those that the host, the field and the panel share.

export type FieldElement = HTMLInputElement | HTMLTextAreaElement;

export interface FieldSlot {
  element(): FieldElement | null;
  /** Works as soon as the app's view has been built, even before the field has been adopted. */
  focus(options?: FocusOptions): void;
  /** Handles a key that was pressed elsewhere in the widget. */
  keydown(event: KeyboardEvent): void;
  /** Points `aria-activedescendant` at the highlighted option, once that is in the DOM. */
  showActive(): void;
}
export const FIELD: Point<FieldSlot> = { slot: 'ngc-omnibox-field' };

/** Hears each key that is pressed in the field, before the field acts on it. */
export const KEY_WATCHER: Point<(event: KeyboardEvent) => void> = {};

export interface PanelSlot {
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

/** What a form says of its control. Of several that know `isInvalid`, the last is believed. */
export interface ControlStatus {
  isDisabled?(): boolean;
  isRequired?(): boolean;
  isInvalid?(): boolean;
}
export const CONTROL_STATUS: Point<ControlStatus> = {};

/** Turns a reply into rows, in place of a flat list. */
export const ROW_MAKER: Point<ToRows> = {};

export const TEXT_TAKER: Point<TextTaker> = {};

/** Joined by whatever can serve an omnibox whose value is an array. */
export const ARRAY_SUPPORT: Point<true> = {};
