import { OMNIBOX_COMPLETION, OmniboxSource, ɵFoundTerm, ɵwithTraits } from 'ngc-omnibox';
import { changeRequest, mapAnswer, Request, Source } from '../answer';
import type { AnySource } from '../inference';
import { checkedCount, checkedSource, misuse } from '../misuse';
import { completionOf, rowWrapper } from '../wrap-rows';
import { ItemText, labelReader, optionalText } from './item-text';
import { replacementFor, TermInText } from './mention-replacement';
import { mentionAt, MentionTerm, narrowed, PrefixRules } from './mention-syntax';
import type {
  MentionRow,
  MentionSuggestion,
  Prefixes,
  PrefixOptions,
  TypedPrefixes,
} from './mention-types';

interface Prefix extends PrefixRules {
  readonly source: Source;
  readonly minQueryLength?: number;
  readonly label: ItemText;
  readonly insert: ItemText;
  /** The rows of the last request, by item. One that is given again keeps its view. */
  rows?: Map<unknown, unknown>;
}

const OPTIONS = ['source', 'label', 'insert', 'spaces', 'minQueryLength', 'at', 'close'];

/** After one of these, the user has rather ended a sentence than asked for a name. */
const ENDS_IN_PUNCTUATION = /[.,!?;:)\]}"”»…。、」،؛؟।]\s*$/;

/** The search ignores these marks, so `:-D` would find any name with a d. */
const SMILEY = /^[-=^'*()[\]|\\<>]/;

/** For `atCaret`: lists the items of a prefix's source, such as people after `@`. */
export function mentionSource<Given extends Prefixes, Sources>(
  prefixes: Given & TypedPrefixes<Sources>,
): OmniboxSource<MentionSuggestion<Given>>;
export function mentionSource(given: object): AnySource {
  const prefixes = readPrefixes(given);
  const termAt = (text: string, caret: number, rest?: { isApart: boolean }) => {
    const term = mentionAt(prefixes, text, caret);
    return term && toFoundTerm({ ...term, ...rest, text, caret });
  };
  const source = (request: Request) => {
    const term = mentionAt(prefixes, request.query, request.query.length);
    return term ? ask(term, request) : [];
  };
  const displayWith = (row: Partial<MentionRow> & { name?: string }) => row.label ?? row.name;
  return ɵwithTraits(source, { syntax: { termAt }, displayWith });
}

function ask({ rules, query }: MentionTerm<Prefix>, request: Request) {
  const { prefix, source } = rules;
  const earlier = rules.rows;
  rules.rows = new Map();
  const wrapRows = rowWrapper((value) => {
    const completion = completionOf(value);
    const label = rules.label(value) ?? completion ?? rules.insert(value);
    if (label === undefined) {
      throw new TypeError(
        `ngc-omnibox: an item of the prefix "${prefix}" has no text. Give that prefix a "label", as in {source, label: 'name'}.`,
      );
    }
    if (completion !== undefined)
      return { prefix, value, label, [OMNIBOX_COMPLETION]: prefix + completion };
    const row = earlier?.get(value) as MentionRow | undefined;
    return row?.label === label ? row : { prefix, value, label };
  }, rules.rows);
  return mapAnswer(source(changeRequest(request, { query })), request.signal, (page) => {
    // Further words that match nothing are the rest of the sentence, and no misspelt name.
    if ((page.typos ?? 0) >= 2 && /\s/.test(query)) return { suggestions: [] };
    return { ...wrapRows(page), hint: undefined };
  });
}

function toFoundTerm(term: MentionTerm<Prefix> & TermInText): ɵFoundTerm {
  const { rules, query, start, end } = term;
  return {
    term: { prefix: rules.prefix, query, start, end },
    sought: rules.prefix + query,
    minQueryLength: rules.minQueryLength,
    highlights: ![ENDS_IN_PUNCTUATION, SMILEY].some((pattern) => pattern.test(narrowed(query))),
    replacementFor: (row, _label, listing) =>
      replacementFor(row as MentionRow | null, term, listing),
  };
}

function readPrefixes(given: object): Prefix[] {
  if (!given || typeof given !== 'object' || Array.isArray(given)) {
    throw misuse("mentionSource's argument", 'an object of sources by prefix', given);
  }
  const prefixes = Object.entries(given).map(([prefix, each]): Prefix => {
    const options = (typeof each === 'function' ? { source: each } : { ...each }) as PrefixOptions;
    const { at, close, spaces, minQueryLength } = options;
    const subject = (name: string) => `"${name}" of the prefix "${prefix}"`;
    if (!/^\S+$/.test(prefix))
      throw new TypeError(
        `ngc-omnibox: "${prefix}" cannot be a prefix. Use one or more characters, with no space.`,
      );
    const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
    if (unknown && !Array.isArray(each))
      throw new TypeError(
        `ngc-omnibox: ${subject(unknown)} is no option. Use ${OPTIONS.join(', ')}.`,
      );
    if (at != null && at !== 'start' && at !== 'anywhere')
      throw misuse(subject('at'), "'start' or 'anywhere'", at);
    if (close != null && (typeof close !== 'string' || !close))
      throw misuse(subject('close'), 'a text', close);
    if (minQueryLength != null) checkedCount(subject('minQueryLength'), minQueryLength, 0);
    const source = checkedSource(subject('source'), options.source);
    const label = labelReader(subject('label'), options.label, source);
    const insert = optionalText(subject('insert'), options.insert);
    return { prefix, at, close: close ?? undefined, spaces, minQueryLength, source, label, insert };
  });
  return prefixes.sort((a, b) => b.prefix.length - a.prefix.length);
}
