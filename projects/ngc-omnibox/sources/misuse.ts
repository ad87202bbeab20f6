import type { OmniboxSource } from 'ngc-omnibox';

/** The error for an argument that breaks a rule. `subject` names the function and the argument. */
export function misuse(subject: string, rule: string, given: unknown): TypeError {
  const kind = Array.isArray(given) ? 'an array' : `a value of type ${typeof given}`;
  const shown = given == null || typeof given === 'number' ? given : given === '' ? 'empty' : kind;
  return new TypeError(`ngc-omnibox: ${subject} must be ${rule}, but is ${shown}.`);
}

export function checkedSource(subject: string, source: unknown): OmniboxSource<unknown> {
  if (typeof source !== 'function') throw misuse(subject, 'a source function', source);
  return source as OmniboxSource<unknown>;
}

export function checkedCount(subject: string, count: number, least = 1): number {
  if (count === Infinity || (Number.isInteger(count) && count >= least)) return count;
  throw misuse(subject, `a whole number from ${least}`, count);
}
