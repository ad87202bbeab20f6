import { OMNIBOX_COMPLETION, OmniboxSource, foldText, ɵchildrenOf, ɵcountItems } from 'ngc-omnibox';
import { Request, Source, mapAnswer, changeRequest } from './answer';
import { combineSources } from './combine/combine-sources';
import type { AnySource, SuggestionOf, Widened } from './inference';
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

interface Field {
  source: Source;
  /** The folded name and aliases. */
  keys: string[];
  suggestion: FieldSuggestion;
}

/** No field's name is longer, so a long paste is neither folded nor scanned for a colon. */
const MAX_NAME_LENGTH = 100;

/** Reads queries such as `country:fr`: suggests the fields, and asks the one named for values. */
export function fieldedSource<Options extends FieldedSourceOptions, Declared = never>(
  options: Options,
): OmniboxSource<Widened<FieldedSuggestion<Options>, Declared>>;
export function fieldedSource<T>(options: FieldedSourceOptions): OmniboxSource<T>;
export function fieldedSource(options: FieldedSourceOptions): AnySource {
  const fields = readFields(options?.fields);
  const otherwise =
    options.otherwise == null
      ? undefined
      : checkedSource(`fieldedSource's "otherwise"`, options.otherwise);

  const fieldsFor = ({ query }: Request) => {
    if (query.length > MAX_NAME_LENGTH || /[:：]/.test(query)) return [];
    const typed = foldText(query);
    // A blank query belongs to `otherwise`, if there is one.
    if (!typed && (otherwise || query.trim())) return [];
    return fields
      .filter(({ keys }) => keys.some((key) => key.startsWith(typed)))
      .map(({ suggestion }) => suggestion);
  };
  const fieldsFirst: Source = combineSources<unknown>([fieldsFor, otherwise ?? (() => [])]);

  return (request: Request) => {
    const { query } = request;
    // A colon inside quotes is plain text.
    const [lead = ''] = /^[^:："“”„«]*[:：]/.exec(query.slice(0, MAX_NAME_LENGTH + 1)) ?? [];
    const name = foldText(lead);
    const field = fields.find(({ keys }) => keys.includes(name));
    if (field) return askField(field, request, lead.length);
    return otherwise && !fieldsFor(request).length ? otherwise(request) : fieldsFirst(request);
  };
}

/** Asks a field's source for the text from `start` on, which may be in quotes. */
function askField({ source, suggestion: { field } }: Field, request: Request, start: number) {
  const { query, omnibox, signal } = request;
  const [opening, quote] = /^\s*(["“”„«])?/.exec(query.slice(start))!;
  const lead = query.slice(0, start + opening.length);
  const typed = query.slice(lead.length);

  // A value keeps its object between emissions, so the highlight stays on it. One that is already
  // chosen gets the object of its choice, so it shows as chosen and cannot be chosen twice.
  const values = new Map<unknown, unknown>();
  // A test that calls the source itself may have no omnibox to give.
  for (const choice of (omnibox?.choices?.() ?? []) as readonly (FieldValue | null)[]) {
    if (choice?.field === field) values.set(choice.value, choice);
  }
  const tag = (value: unknown): unknown => {
    if (!values.has(value)) {
      const children = ɵchildrenOf(value);
      const completion = (value as Partial<FieldSuggestion> | null)?.[OMNIBOX_COMPLETION];
      const tagged = children
        ? { ...value!, children: children.map(tag) }
        : completion == null
          ? { field, value }
          : { ...value!, [OMNIBOX_COMPLETION]: lead + completion };
      values.set(value, tagged);
    }
    return values.get(value);
  };

  const answer = source(
    changeRequest(request, { query: quote ? typed.replace(/["“”»]\s*$/, '') : typed }),
  );
  return mapAnswer(answer, signal, (page) => {
    // Throws on a tree that `tag` would follow without end.
    ɵcountItems(page.suggestions);
    return { ...page, suggestions: page.suggestions.map(tag), hint: page.hint && lead + page.hint };
  });
}

function readFields(given: FieldedSourceOptions['fields']): Field[] {
  if (!given || typeof given !== 'object') {
    throw misuse(`fieldedSource's "fields"`, 'an object of sources by name', given);
  }
  const named: [string, AnySource | FieldDefinition][] = Array.isArray(given)
    ? given.map((field) => [field?.name, field])
    : Object.entries(given);
  const owners = new Map<string, number>();

  return named.map(([field, definition], index) => {
    const { source, aliases = [] } = (
      typeof definition === 'function' ? { source: definition } : { ...definition }
    ) as FieldDefinition;
    if (!Array.isArray(aliases)) {
      throw misuse(`"aliases" of the field "${field}"`, 'an array of names', aliases);
    }
    const keys = [field, ...aliases].map((name: unknown) => {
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
      keys,
      suggestion: { field, text, [OMNIBOX_COMPLETION]: text },
    };
  });
}
