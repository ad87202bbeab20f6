import { foldText, ɵFoundTerm, ɵMark, ɵReplacement } from 'ngc-omnibox';
import { completionOf } from '../wrap-rows';
import { gapAt } from './gap';
import {
  endOfBareValue,
  inOpenQuote,
  ScannedTerm,
  ScannedValue,
  scanValue,
  spell,
} from './query-syntax';

/** What the caret is in. Between two terms, that is a free word with no letters yet. */
export interface Place {
  term: ScannedTerm;
  /** `null` also within a field's name. */
  field: string | null;
  /** Absent within a field's name. */
  value?: ScannedValue;
  /** What stands before the caret, without its quotes. */
  query: string;
  caret: number;
  /** Another term follows the caret at once, and has been cut from the text. */
  isApart?: boolean;
}

export function placeAt(terms: readonly ScannedTerm[], text: string, caret: number): Place {
  const blank: ScannedValue = { text: '', start: caret, end: caret, quote: 'none' };
  const term = terms.find(({ start, end }) => start < caret && caret <= end) ?? {
    field: null,
    negated: false,
    values: [blank],
    start: caret,
    end: caret,
  };
  const value = term.values.find(({ start, end }) => start <= caret && caret <= end);
  const typed = text.slice(value?.start ?? afterMinus(term), caret);
  return { term, field: value ? term.field : null, value, query: scanValue(typed, 0).text, caret };
}

/** `textOf` gives what a field's row writes, if that is not its label. */
export function toFoundTerm(
  place: Place,
  terms: readonly ScannedTerm[],
  text: string,
  textOf: (row: unknown) => string | undefined,
): ɵFoundTerm {
  const { term, field, query } = place;
  return {
    term: { field, query, start: term.start, end: term.end },
    sought: soughtAt(place, terms),
    highlights: false,
    replacementFor: (row, label) => {
      const completion = completionOf(row);
      if (completion !== undefined) return completed(place, text, completion);
      const written = field ? (textOf(row) ?? (label || undefined)) : label || undefined;
      if (written === undefined) return undefined;
      return field ? withValue(place, text, written) : withWords(place, terms, text, written);
    },
  };
}

export function marksOf({ field, negated, values, start, end }: ScannedTerm): ɵMark[] {
  const valuesStart = field ? values[0].start : end;
  const marks: ɵMark[] = [
    { kind: negated ? 'negated' : 'field', start, end: valuesStart },
    { kind: 'value', start: valuesStart, end },
  ];
  return field || negated ? marks.filter((mark) => mark.end > mark.start) : [];
}

/** The shortest query that has the same rows. A blank stands for the room beside other terms. */
function soughtAt({ term, field, value, query }: Place, terms: readonly ScannedTerm[]): string {
  const isQuoted = !!value && value.quote !== 'none';
  const typed = isQuoted ? inOpenQuote(query) : query;
  if (field) return `${field}:${typed}`;
  return (term.negated ? '-' : '') + typed || (terms.length ? ' ' : '');
}

/** A field takes the place of a name, or of the letters before the caret. It does not run into what follows. */
function completed(place: Place, text: string, completion: string): ɵReplacement {
  const { term, field, value, caret } = place;
  const written = { text: completion, goesOn: true, gap: '' };
  if (field) return { ...written, start: value!.start, end: endOfValue(place, text) };
  if (!value) return { ...written, start: afterMinus(term), end: term.values[0].start };
  const end = endOfWord(place, completion);
  return {
    ...written,
    start: value.start,
    end,
    gap: place.isApart || (end === caret && /\S/.test(text.charAt(end))) ? ' ' : '',
  };
}

function withValue(place: Place, text: string, value: string): ɵReplacement {
  const end = endOfValue(place, text);
  const ending = /[,，]/.test(text.charAt(end)) ? { end, gap: '' } : gapAt(text, end);
  return { start: place.value!.start, ...ending, text: spell(value, { isFree: false }) };
}

/** Free words are written as they are, over any of them that were typed just before. After a minus or a quote, they are one phrase. */
function withWords(
  place: Place,
  terms: readonly ScannedTerm[],
  text: string,
  words: string,
): ɵReplacement {
  const { term, value, caret } = place;
  const isQuoted = !!value && value.quote !== 'none';
  const ending = gapAt(text, isQuoted ? endOfValue(place, text) : endOfWord(place, words));
  if (isQuoted || term.negated)
    return { start: afterMinus(term), ...ending, text: spell(words, { isFree: true }) };
  const folded = foldText(words);
  const isBegunAt = ({ start }: ScannedTerm) =>
    start < term.start &&
    caret - start <= words.length &&
    folded.startsWith(foldText(text.slice(start, caret)) || ' ');
  return { start: (terms.find(isBegunAt) ?? term).start, ...ending, text: words };
}

/** A quote that is still open holds the later terms too, and those must stay. */
function endOfValue({ value, caret }: Place, text: string): number {
  return value!.quote === 'open' ? endOfBareValue(text, caret) : value!.end;
}

/** The letters after the caret go only if the pick spells them too. */
function endOfWord({ value, caret }: Place, written: string): number {
  return value && foldText(written).startsWith(foldText(value.text)) ? value.end : caret;
}

function afterMinus({ start, negated }: ScannedTerm): number {
  return negated ? start + 1 : start;
}
