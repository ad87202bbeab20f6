// The program is compiled and never run. It spells out the types of 1.0 in place of the library's
// aliases, because an alias would change together with the thing that it is meant to pin.

/** Compiles only if the value fits the type, as in `pin<string>(omnibox.query())`. */
export declare function pin<T>(value: T): void;

/** Stands for every value of a type, so a parameter that takes it cannot be narrowed. */
export declare function every<T>(): T;

/** Is `true` only if each type fits the other. */
export type Same<A, B> = [A, B] extends [B, A] ? true : false;

export type Maybe<T> = T | null | undefined;

export type State = 'off' | 'idle' | 'focused' | 'loading' | 'open' | 'chosen';

export interface City {
  id: number;
  name: string;
}

export interface Country {
  code: string;
  children: City[];
}
