import { misuse } from '../misuse';

/** Reads something of an item: a function, or the name of a property of the right type. */
export type PropertyOf<T, Value> =
  | ((item: T) => Value)
  | { [Key in keyof T & string]-?: T[Key] extends Value ? Key : never }[keyof T & string];

export function propertyReader<T>(subject: string, property: unknown): (item: T) => unknown {
  if (typeof property === 'function') return property as (item: T) => unknown;
  if (typeof property === 'string') return (item) => item?.[property as keyof T];
  throw misuse(subject, 'a function or a property name', property);
}
