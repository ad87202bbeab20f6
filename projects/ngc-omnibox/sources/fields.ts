import { OMNIBOX_COMPLETION, foldText } from 'ngc-omnibox';
import type { Request, Source } from './answer';
import { combineSources } from './combine/combine-sources';
import type { AnySource, SuggestionOf } from './inference';
import { checkedSource, misuse } from './misuse';

/** Offers a field. Picking it completes the query to `text`, such as `country:`. */
export interface FieldSuggestion<Name extends string = string> {
  field: Name;
  text: string;
  [OMNIBOX_COMPLETION]: string;
}

/** A suggestion from a field's source. */
export interface FieldValue<T = unknown, Name extends string = string> {
  field: Name;
  value: T;
  /** Set by `fieldedSource` where a minus stands before the field. */
  negated?: true;
}

export interface FieldDefinition {
  source: AnySource;
  /** Other names that may be typed for the field. */
  aliases?: readonly string[];
}

export interface FieldedSourceOptions {
  /** The fields by name, or a list of named fields. */
  fields:
    | Readonly<Record<string, AnySource | FieldDefinition>>
    | readonly (FieldDefinition & { name: string })[];
  /** Answers a query that names no field. */
  otherwise?: AnySource;
}

type Tagged<T, Name extends string> = T extends { [OMNIBOX_COMPLETION]: string }
  ? T
  : T extends { children: readonly (infer Child)[] }
    ? Omit<T, 'children'> & { children: readonly Tagged<Child, Name>[] }
    : FieldValue<T, Name>;

type OfField<Field, Name extends string> =
  FieldSuggestion<Name> | Tagged<SuggestionOf<Field extends { source: infer S } ? S : Field>, Name>;

type OfListed<Field> = Field extends { name: infer Name extends string }
  ? OfField<Field, Name>
  : never;

type OfFields<Fields> = Fields extends readonly (infer Field)[]
  ? OfListed<Field>
  : { [Name in keyof Fields & string]: OfField<Fields[Name], Name> }[keyof Fields & string];

/** All that a fielded source suggests: fields, their values, and the suggestions of `otherwise`. */
export type FieldedSuggestion<Options extends FieldedSourceOptions> =
  | OfFields<Options['fields']>
  | ('otherwise' extends keyof Options ? SuggestionOf<Options['otherwise']> : never);

export interface Field {
  source: Source;
  /** Its name and its aliases, as given and folded. */
  names: string[];
  keys: string[];
  suggestion: FieldSuggestion;
  definition: FieldDefinition;
}

/** No field's name is longer, so a long paste is neither folded nor scanned for a colon. */
export const MAX_NAME_LENGTH = 100;

/** Answers a query that names no field: with the fields that it begins, and then through `otherwise`. */
export function fieldsThenRest(
  fields: readonly Field[],
  otherwise: Source | undefined,
  offer: (field: Field, query: string) => FieldSuggestion,
): Source {
  const fieldsFor = ({ query }: Request) => {
    if (query.length > MAX_NAME_LENGTH || /[:：]/.test(query)) return [];
    const typed = foldText(query);
    // A blank query belongs to `otherwise`, if there is one.
    if (!typed && (otherwise || query.trim())) return [];
    return fields
      .filter(({ keys }) => keys.some((key) => key.startsWith(typed)))
      .map((field) => offer(field, query));
  };
  const fieldsFirst: Source = combineSources<unknown>([fieldsFor, otherwise ?? (() => [])]);
  return (request) =>
    otherwise && !fieldsFor(request).length ? otherwise(request) : fieldsFirst(request);
}

export function readOtherwise(caller: string, given: AnySource | undefined): Source | undefined {
  return given == null ? undefined : checkedSource(`${caller}'s "otherwise"`, given);
}

export function readFields(caller: string, given: FieldedSourceOptions['fields']): Field[] {
  if (!given || typeof given !== 'object') {
    throw misuse(`${caller}'s "fields"`, 'an object of sources by name', given);
  }
  const named: [string, AnySource | FieldDefinition][] = Array.isArray(given)
    ? given.map((field) => [field?.name, field])
    : Object.entries(given);
  const owners = new Map<string, number>();

  return named.map(([field, each], index) => {
    const definition = (
      typeof each === 'function' ? { source: each } : { ...each }
    ) as FieldDefinition;
    const { source, aliases = [] } = definition;
    if (!Array.isArray(aliases)) {
      throw misuse(`"aliases" of the field "${field}"`, 'an array of names', aliases);
    }
    const names = [field, ...aliases];
    const keys = names.map((name: unknown) => {
      if (typeof name !== 'string') throw misuse("a field's name or alias", 'a string', name);
      const key = foldText(name);
      if (!key || name.length > MAX_NAME_LENGTH || /[:：]/.test(name)) {
        throw new TypeError(
          `ngc-omnibox: "${name}" cannot name a field. ` +
            `Use up to ${MAX_NAME_LENGTH} characters, with a letter or digit and no colon.`,
        );
      }
      if ((owners.get(key) ?? index) !== index) {
        throw new TypeError(`ngc-omnibox: two fields answer to "${name}". Rename one of them.`);
      }
      owners.set(key, index);
      return key;
    });
    const text = `${field}:`;
    return {
      source: checkedSource(`the source of the field "${field}"`, source),
      names,
      keys,
      definition,
      suggestion: { field, text, [OMNIBOX_COMPLETION]: text },
    };
  });
}
