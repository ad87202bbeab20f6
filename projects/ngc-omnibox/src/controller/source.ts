import type { Observable } from 'rxjs';
import type { OmniboxController } from './controller';

/** What a source is asked. */
export interface OmniboxRequest<T> {
  query: string;
  /** The suggestions now shown. */
  suggestions: readonly T[];
  omnibox: OmniboxController<T>;
  /** Aborted once the reply is no longer wanted. */
  signal: AbortSignal;
  /** The previous page's `nextCursor`. */
  cursor?: unknown;
}

/** One page of suggestions, with what is known about the rest. */
export interface OmniboxPage<T> {
  suggestions: readonly T[] | null;
  /** The whole completed text, shown as a ghost after the query. */
  hint?: string;
  /** Anything but `null` and `undefined` means that a further page exists. */
  nextCursor?: unknown;
  /** The number of options on all pages together. */
  total?: number;
  /** How many typos the best match needed. With two or more, the suggestions are only guesses. */
  typos?: number;
  /** A failure that still left these suggestions to show. It is reported like any other. */
  error?: unknown;
}

/** What a source answers. */
export type OmniboxResult<T> = readonly T[] | OmniboxPage<T> | null | undefined;

/** Finds the suggestions for a query. Each emission of an Observable replaces that page. */
export type OmniboxSource<T> = (
  request: OmniboxRequest<T>,
) => OmniboxResult<T> | PromiseLike<OmniboxResult<T>> | Observable<OmniboxResult<T>>;
