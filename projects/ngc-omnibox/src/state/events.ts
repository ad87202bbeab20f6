import type { Emitter } from './emitter';
import type { Suggestion } from './rows';

/** The DOM event behind a command. The state only hands it on. */
export type Cause = object | undefined;

/** What the omnibox is doing. Also the host's `data-state`. */
export type OmniboxState = 'off' | 'idle' | 'focused' | 'loading' | 'open' | 'chosen';

/** A change to the choices that the app may hold back, and let through later. */
export interface Proposal {
  readonly kind: 'choose' | 'unchoose';
  readonly choice: Suggestion;
  readonly cause: Cause;
  isHeldBack: boolean;
  perform(): void;
}

/** Everything that the state reports. */
export interface StateEvents {
  /** Comes first, so that the view is up to date by the time that the app hears of a change. */
  commandEnded: void;
  valueChanged: unknown;
  queryChanged: string;
  shownChanged: boolean;
  summaryChanged: OmniboxState;

  /** The list is being closed. */
  hiding: void;
  entered: Cause;
  /** The user is going on to something else. Text that is not marked as waiting is then committed or dropped. */
  leavingText: Cause;
  touched: void;
  left: Cause;
  /** The value is about to be used, so the app's view must show it first. */
  aboutToUse: void;
  submitted: string;
  failed: { error: unknown; query: string; of: 'source' | 'resolveValue' };
  /** The app has written a value, changed or not. */
  written: void;

  /** Enter has begun to wait for the best match of the text. */
  awaitingMatch: Cause;
  /** The mouse has reached a row, and is about to take the highlight. */
  pointing: void;
  /** The user has picked a row. Comes before anything has changed. */
  picking: { suggestion: Suggestion; cause: Cause };
  /** Comes before the app hears of it, since the app's answer may destroy the omnibox. */
  proposing: Proposal;
  proposed: Proposal;
  added: Suggestion;
  /** Comes just before the choice goes, while its chip can still be read. */
  removing: Suggestion;
  /** A pick was refused because of the limit on choices. */
  full: void;
}

export type Events = Emitter<StateEvents>;
