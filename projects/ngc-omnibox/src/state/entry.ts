import { OmniboxMissingValue } from './missing-value';
import type { Suggestion } from './rows';
import type { Lookup } from './settings';

/** One stored value: a known suggestion, free text, or an id whose suggestion is not known yet. */
export interface Entry {
  /** The app may replace it with an equal one. */
  value: unknown;
  kind: 'choice' | 'text' | 'unresolved';
  choice?: Suggestion;
  /** Set while `resolveValue` is followed for this value. */
  lookup?: Lookup;
  /** The other label that a row last had for it. */
  rowLabel?: string;
}

/** Whether the suggestion behind a value is known. */
export function isResolved(entry: Entry | undefined): boolean {
  return entry?.kind === 'choice' && !(entry.choice instanceof OmniboxMissingValue);
}
