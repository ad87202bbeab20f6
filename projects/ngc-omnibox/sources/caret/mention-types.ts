import type { OmniboxItem, OmniboxSource } from 'ngc-omnibox';
import type { AnySource, SuggestionOf } from '../inference';
import type { PropertyOf } from '../local/properties';

type Text = string | number | null | undefined;

/** What one prefix offers, and how its terms are read and written. */
export interface PrefixOptions<T = unknown> {
  source: OmniboxSource<T>;
  /** An item's label. A `localSource` brings its own, and strings need none. */
  label?: PropertyOf<T, Text>;
  /** What a pick writes, in place of the prefix, the label and any closer. */
  insert?: PropertyOf<T, Text>;
  /** Whether a term goes on through spaces, as a full name does. */
  spaces?: boolean;
  /** In place of the omnibox's own. */
  minQueryLength?: number;
  /** With `start`, only blanks may come before the prefix. */
  at?: 'start' | 'anywhere';
  /** What ends a term, as `}}` does after `{{`. */
  close?: string;
}

/** A suggestion from a prefix's source. */
export interface MentionRow<T = unknown, Prefix extends string = string> {
  prefix: Prefix;
  value: T;
  label: string;
}

type Wrapped<T, Prefix extends string> = T extends { children: readonly (infer Child)[] }
  ? Omit<T, 'children'> & { children: readonly Wrapped<Child, Prefix>[] }
  : MentionRow<T, Prefix>;

type AnyOptions = { source: AnySource } & Partial<
  Record<Exclude<keyof PrefixOptions, 'source'>, unknown>
>;
export type Prefixes = Readonly<Record<string, AnySource | AnyOptions>>;

/** All that a mention source suggests. */
export type MentionSuggestion<Given> = {
  [Prefix in keyof Given & string]: Wrapped<
    SuggestionOf<Given[Prefix] extends { source: infer Source } ? Source : Given[Prefix]>,
    Prefix
  >;
}[keyof Given & string];

/** TypeScript types an arrow function before it has read a call beside it, such as that of `localSource`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type ItemOf<Source> = unknown extends Source ? any : OmniboxItem<SuggestionOf<Source>>;

/** Gives the options of each prefix the type of its items. */
export type TypedPrefixes<Sources> = {
  [Prefix in keyof Sources]:
    | CallableFunction
    | ({ source: Sources[Prefix] } & Omit<
        PrefixOptions<NoInfer<ItemOf<Sources[Prefix]>>>,
        'source'
      >);
};
