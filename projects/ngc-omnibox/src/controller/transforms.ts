import { booleanAttribute, numberAttribute } from '@angular/core';

// A wrapper passes `undefined` for an input that its own user left out, which means the default.

export function toBoolean(fallback: boolean): (value: unknown) => boolean {
  return fallback ? trueByDefault : booleanAttribute;
}

function trueByDefault(value: unknown): boolean {
  return value === undefined || booleanAttribute(value);
}

export function toNumber(fallback: number): (value: unknown) => number {
  return (value) => numberAttribute(value, fallback);
}

/** A single string lists characters. */
export function toList(
  fallback: readonly string[],
): (value: string | readonly string[] | null | undefined) => readonly string[] {
  return (value = fallback) => [...(value ?? [])];
}

export function optionalBoolean(value: unknown): boolean | undefined {
  return value == null ? undefined : booleanAttribute(value);
}

export function optionalNumber(value: unknown): number | undefined {
  const number = numberAttribute(value);
  return Number.isNaN(number) ? undefined : number;
}
