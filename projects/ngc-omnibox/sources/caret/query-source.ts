import { OmniboxSource, ɵfoldLetters, ɵTermSyntax, ɵwithTraits } from 'ngc-omnibox';
import { changeRequest, mapAnswer, Page, Request } from '../answer';
import {
  Field,
  FieldDefinition,
  FieldedSourceOptions,
  FieldedSuggestion,
  FieldSuggestion,
  fieldsThenRest,
  FieldValue,
  readFields,
  readOtherwise,
} from '../fields';
import type { AnySource, Widened } from '../inference';
import { misuse } from '../misuse';
import { completionOf, rowWrapper } from '../wrap-rows';
import { ItemText, labelReader, optionalText } from './item-text';
import { QueryTerm, scan, spell, toTerm } from './query-syntax';
import { marksOf, placeAt, toFoundTerm } from './query-term';

type TextOfItem = string | ((item: never) => string | number | null | undefined);

export interface QueryField extends FieldDefinition {
  /** An item's label. A `localSource` brings its own, and strings need none. */
  label?: TextOfItem;
  /** The value that a pick writes, if that is not the label. */
  insert?: TextOfItem;
}

export interface QuerySourceOptions extends FieldedSourceOptions {
  fields:
    Readonly<Record<string, AnySource | QueryField>> | readonly (QueryField & { name: string })[];
}

export type QuerySource<T, Name extends string = string> = OmniboxSource<T> & {
  /** The terms of a text. It reads any text, and never throws. */
  parse(text: string | null | undefined): QueryTerm<Name>[];
  /** The text of some terms, which `parse` reads back. */
  format(
    terms: readonly { field: string | null; values: readonly string[]; negated?: boolean }[],
  ): string;
};

type NamesOf<Fields> = Fields extends readonly { name: infer Name extends string }[]
  ? Name
  : keyof Fields & string;

/** For `atCaret`: completes the terms of a query such as `is:open -label:"help wanted",bug some words`. */
export function querySource<Options extends QuerySourceOptions, Declared = never>(
  options: Options,
): QuerySource<Widened<FieldedSuggestion<Options>, Declared>, NamesOf<Options['fields']>>;
export function querySource<T>(options: QuerySourceOptions): QuerySource<T>;
export function querySource(options: QuerySourceOptions): AnySource {
  const fields = readFields('querySource', options?.fields);
  const otherwise = readOtherwise('querySource', options.otherwise);
  const unfielded = fieldsThenRest(fields, otherwise, ({ suggestion }) => suggestion);
  const byName = indexByName(fields);
  const fieldNamed = (name: string) => byName.get(ɵfoldLetters(name));
  const read = (text: string) => scan(text, (name) => fieldNamed(name)?.suggestion.field);
  const { labelOf, textOf } = rowTexts(fields, labelReader('querySource', undefined, otherwise));

  const source = (request: Request) => {
    const { query: sought, signal } = request;
    const { field, value, query } = placeAt(read(sought), sought, sought.length);
    const inner = changeRequest(request, { query });
    // A hint would stand for the whole text.
    const withoutHint = (page: Page) => ({ ...page, hint: undefined });
    if (field) {
      const wrapRows = rowWrapper((each) =>
        completionOf(each) === undefined ? { field, value: each } : each,
      );
      return mapAnswer(fieldNamed(field)!.source(inner), signal, (page) =>
        withoutHint(wrapRows(page)),
      );
    }
    const isPhrase = value?.quote !== 'none';
    if (sought && !query && !isPhrase) return fields.map(({ suggestion }) => suggestion);
    return mapAnswer((isPhrase ? otherwise : unfielded)?.(inner), signal, withoutHint);
  };
  const termAt: ɵTermSyntax['termAt'] = (whole, caret, rest) => {
    const isApart = rest?.isApart && placeAt(read(whole), whole, caret).value?.quote !== 'closed';
    const text = isApart ? whole.slice(0, caret) : whole;
    const terms = read(text);
    return toFoundTerm({ ...placeAt(terms, text, caret), isApart }, terms, text, textOf);
  };
  const parse: QuerySource<unknown>['parse'] = (text) => read(String(text ?? '')).map(toTerm);
  const format: QuerySource<unknown>['format'] = (terms) =>
    terms
      .flatMap(({ field, values, negated }) => {
        const minus = negated ? '-' : '';
        if (!Array.isArray(values)) throw misuse('"values" of a term', 'an array of texts', values);
        const spelt = values.map((value) => spell(String(value), { isFree: field == null }));
        if (field == null) return spelt.length ? spelt.map((word) => minus + word) : minus || [];
        if (!fieldNamed(field))
          throw new TypeError(`ngc-omnibox: "${field}" is none of querySource's fields.`);
        return `${minus}${field}:${spelt.join(',')}`;
      })
      .join(' ');

  const syntax = { termAt, marksIn: (text: string) => read(text).flatMap(marksOf) };
  return ɵwithTraits(Object.assign(source, { parse, format }), { syntax, displayWith: labelOf });
}

function indexByName(fields: readonly Field[]): Map<string, Field> {
  const entries = fields.flatMap((field) =>
    field.names.map((name): [string, Field] => {
      if (/^[-－−]|[\s"“”„«]/.test(name)) {
        throw new TypeError(
          `ngc-omnibox: "${name}" cannot name a field of querySource. Use no space or quote, and do not begin with a minus.`,
        );
      }
      return [ɵfoldLetters(name), field];
    }),
  );
  return new Map(entries);
}

/** The label of any row, and the value that a field's row writes. */
function rowTexts(
  fields: readonly Field[],
  labelOfOther: ItemText,
): Record<'labelOf' | 'textOf', ItemText> {
  const readers = new Map(
    fields.map(({ suggestion: { field }, definition, source }) => {
      const { label, insert } = definition as QueryField;
      const subject = (name: string) => `"${name}" of the field "${field}"`;
      return [
        field,
        {
          label: labelReader(subject('label'), label, source),
          insert: optionalText(subject('insert'), insert),
        },
      ];
    }),
  );
  const readersOf = (row: unknown) =>
    Object(row) === row && 'value' in (row as object)
      ? readers.get((row as FieldValue).field)
      : undefined;
  const valueOf = (row: unknown) => (row as FieldValue).value;
  return {
    labelOf: (row) => {
      if (completionOf(row) !== undefined)
        return (row as Partial<FieldSuggestion>).text ?? completionOf(row);
      return readersOf(row) ? readersOf(row)!.label(valueOf(row)) : labelOfOther(row);
    },
    textOf: (row) => readersOf(row)?.insert(valueOf(row)) ?? readersOf(row)?.label(valueOf(row)),
  };
}
