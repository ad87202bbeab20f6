import { OMNIBOX_COMPLETION, OmniboxSource, foldText } from 'ngc-omnibox';
import { Request, mapAnswer, changeRequest } from './answer';
import {
  Field,
  FieldedSourceOptions,
  FieldedSuggestion,
  FieldSuggestion,
  fieldsThenRest,
  FieldValue,
  MAX_NAME_LENGTH,
  readFields,
  readOtherwise,
} from './fields';
import type { AnySource, Widened } from './inference';
import { completionOf, rowWrapper } from './wrap-rows';

const NEGATED = /^\s*[-－−]/;

/** Reads queries such as `country:fr`: suggests the fields, and asks the one named for values. */
export function fieldedSource<Options extends FieldedSourceOptions, Declared = never>(
  options: Options,
): OmniboxSource<Widened<FieldedSuggestion<Options>, Declared>>;
export function fieldedSource<T>(options: FieldedSourceOptions): OmniboxSource<T>;
export function fieldedSource(options: FieldedSourceOptions): AnySource {
  const fields = readFields('fieldedSource', options?.fields);
  const unfielded = fieldsThenRest(
    fields,
    readOtherwise('fieldedSource', options.otherwise),
    offer,
  );

  return (request: Request) => {
    const { query } = request;
    // A colon inside quotes is plain text.
    const [lead = ''] = /^[^:："“”„«]*[:：]/.exec(query.slice(0, MAX_NAME_LENGTH + 1)) ?? [];
    const name = foldText(lead);
    const field = fields.find(({ keys }) => keys.includes(name));
    return field ? askField(field, request, lead.length) : unfielded(request);
  };
}

function offer({ suggestion }: Field, query: string): FieldSuggestion {
  if (!isNegated(query, suggestion.field)) return suggestion;
  const text = `-${suggestion.text}`;
  return { ...suggestion, text, [OMNIBOX_COMPLETION]: text };
}

/** A field's own name may begin with a hyphen. */
function isNegated(query: string, field: string): boolean {
  return NEGATED.test(query) && !NEGATED.test(field);
}

/** Asks a field's source for the text from `start` on, which may be in quotes. */
function askField({ source, suggestion: { field } }: Field, request: Request, start: number) {
  const { query, omnibox, signal } = request;
  const [opening, quote] = /^\s*(["“”„«])?/.exec(query.slice(start))!;
  const lead = query.slice(0, start + opening.length);
  const typed = query.slice(lead.length);
  const negated = isNegated(query, field);

  // A value that is already chosen gets the object of its choice, so it shows as chosen and cannot be chosen twice.
  const chosen = new Map<unknown, unknown>();
  // A test that calls the source itself may have no omnibox to give.
  for (const choice of (omnibox?.choices?.() ?? []) as readonly (FieldValue | null)[]) {
    if (choice?.field === field && !!choice.negated === negated) chosen.set(choice.value, choice);
  }
  const wrapRows = rowWrapper((value) => {
    const completion = completionOf(value);
    if (completion !== undefined) return { ...value!, [OMNIBOX_COMPLETION]: lead + completion };
    return negated ? { field, value, negated } : { field, value };
  }, chosen);

  const answer = source(
    changeRequest(request, { query: quote ? typed.replace(/["“”»]\s*$/, '') : typed }),
  );
  return mapAnswer(answer, signal, (page) => ({
    ...wrapRows(page),
    hint: page.hint && lead + page.hint,
  }));
}
