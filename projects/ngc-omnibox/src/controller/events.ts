import type { OmniboxController } from './controller';
import type { OmniboxItem } from './suggestion';

/** A choice about to be made or removed. */
export interface OmniboxChoiceEvent<T> {
  readonly choice: OmniboxItem<T>;
  readonly omnibox: OmniboxController<T>;
  /** The key press, click or paste behind it, if any. */
  readonly sourceEvent: Event | undefined;
  readonly isDefaultPrevented: boolean;
  /** Holds the change back. */
  preventDefault(): void;
  /** Makes a change that was held back, once. */
  performDefault(): void;
}

/** Focus has entered or left the widget as a whole. */
export interface OmniboxFocusEvent<T> {
  readonly event: FocusEvent;
  readonly omnibox: OmniboxController<T>;
}

/** The panel has opened or closed. */
export interface OmniboxSuggestionsEvent<T> {
  readonly suggestions: readonly T[];
  readonly omnibox: OmniboxController<T>;
}

/** A query: one that was submitted, or one that is about to be searched. */
export interface OmniboxQueryEvent<T> {
  readonly query: string;
  readonly omnibox: OmniboxController<T>;
}

/** The source, or `resolveValue`, has failed. */
export interface OmniboxErrorEvent<T> extends OmniboxQueryEvent<T> {
  readonly error: unknown;
}
