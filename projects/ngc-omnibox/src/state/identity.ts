import { OmniboxMissingValue } from './missing-value';
import type { Suggestion } from './rows';
import type { Settings } from './settings';

/** What the settings' `valueWith` gives when the app's has thrown. It is never stored. */
export const NO_VALUE = /* @__PURE__ */ Symbol();

/** Whether a value means that nothing is chosen, unless an option has it. */
export function isBlank(value: unknown): boolean {
  return value == null || value === '';
}

export function labelOf(settings: Settings, suggestion: Suggestion): string {
  if (suggestion instanceof OmniboxMissingValue) {
    const { value } = suggestion;
    if (Array.isArray(value))
      return value.map((each) => labelOf(settings, new OmniboxMissingValue(each))).join(', ');
    return Object(value) === value ? labelOf(settings, value) : String(value);
  }
  if (suggestion == null) return suggestion === null ? settings.labelOfNull() : '';
  const displayWith = settings.displayWith();
  if (displayWith) return String(displayWith(suggestion) ?? '');
  return Object(suggestion) === suggestion ? '' : String(suggestion);
}

/** What the form stores for a suggestion. */
export function valueOf(settings: Settings, suggestion: Suggestion): unknown {
  if (suggestion instanceof OmniboxMissingValue) return suggestion.value;
  const valueWith = settings.valueWith();
  return valueWith && suggestion != null ? valueWith(suggestion) : suggestion;
}

/**
 * The one test of whether two things are the same, for rows, ticks, chips, writes and changes.
 * `compareWith` is written for the app's own values, so it is spared blanks and free text.
 */
export function isSameValue(settings: Settings, a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return a !== NO_VALUE;
  const mayBeText = typeof a !== typeof b && !settings.requiresMatch();
  if (isBlank(a) || isBlank(b) || mayBeText) return false;
  return !!settings.compareWith()?.(a, b);
}

/** Whether two suggestions stand for the same value. One that has no value is only itself. */
export function isSame(settings: Settings, a: Suggestion, b: Suggestion): boolean {
  if (Object.is(a, b)) return true;
  const value = valueOf(settings, a);
  return value !== undefined && isSameValue(settings, value, valueOf(settings, b));
}

/** A server sends new objects each time, which only their content tells to be the same. */
export function contentOf(suggestion: Suggestion): string | undefined {
  try {
    const content = JSON.stringify(suggestion);
    return content === '{}' ? undefined : content;
  } catch {
    // Cyclic data cannot have come from a server.
    return undefined;
  }
}
