import type { Cause } from '../state/events';
import type { ToRows } from '../state/rows';
import type {
  ActionRow,
  HeaderAction,
  Settings,
  Status,
  TermReader,
  TextTaker,
} from '../state/settings';
import type { Point, Register } from './register';
import type { OmniboxTerm } from './term';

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
export const CONTROL_BUTTON: Point<ControlSlot & { selectsQuery(): boolean }> = {
  slot: 'ngc-omnibox-trigger',
};

export function controlIn(register: Register): ControlSlot | undefined {
  return register.get(CONTROL_BUTTON) ?? register.get(FIELD);
}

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

/** A slot that shows while the list has a status. */
export const STATUS: Point<{ status: Status; isInPanel: boolean }> = {};

/**
 * Says what a node outside the host is to the widget, if anything. A press on either kind closes
 * nothing. One on a `frame` around the control moves no focus, and focus in a `popup` has not left.
 */
export const OUTER_PART: Point<(node: unknown) => OuterPart | undefined> = {};
type OuterPart = 'frame' | 'popup';

export function outerPartAt(register: Register, node: unknown): OuterPart | undefined {
  return register
    .all(OUTER_PART)
    .map((partAt) => partAt(node))
    .find(Boolean);
}

/** What a form says of its control. Of several that know `isInvalid`, the last is believed. */
interface ControlStatus {
  isDisabled?(): boolean;
  isRequired?(): boolean;
  isInvalid?(): boolean;
}
export const CONTROL_STATUS: Point<ControlStatus> = {};

/** The template of rows that hold other rows. The panel knows more of it than the controller does. */
export const GROUP: Point<{ toRows: ToRows; filter: Settings['filterPage'] }> = {
  slot: '*ngcOmniboxCategory',
};

/** Makes each header an option that does something, in place of being a choice. */
export const HEADER_ACTION: Point<HeaderAction> = {};

/** An option at one end of the list that is no suggestion. Join it through `joinActionRow`. */
export const ACTION_ROW: Point<ActionRow> = {};

/** Holds the chips, and knows the most choices that may have one. */
export const CHIPS: Point<{ maxShown(): number | undefined }> = { slot: 'ngc-omnibox-choices' };

/** Makes a choice of the field's text when it is asked to. The first that is on serves. */
export interface Creator {
  isOn(): boolean;
  /** Set where text also becomes choices as it is typed. */
  readonly textTaker?: TextTaker;
  /** Whether the app has yet to answer for the text. */
  isBusy(): boolean;
  /** With `retries`, the app is asked again for text that it has refused or held back. */
  create(cause: Cause, options: { retries: boolean }): void;
}
export const CREATOR: Point<Creator> = {};

export function creatorIn(register: Register): Creator | undefined {
  return register.all(CREATOR).find((creator) => creator.isOn());
}

/** Has the list serve the term at the caret, for as long as it gives a reader. */
export interface CaretReader extends TermReader {
  term(): OmniboxTerm | null;
  insertText(text: string): void;
  /** Where on screen the panel begins, if not at the field. */
  anchor(): DOMRect | undefined;
}
export const TERM_READER: Point<() => CaretReader | undefined> = {};

export function termReaderIn(register: Register): CaretReader | undefined {
  return register.get(TERM_READER)?.();
}

/** Joined by whatever can serve an omnibox whose value is an array. */
export const ARRAY_SUPPORT: Point<{ run(goal: 'choose' | 'unchoose'): void }> = {};
