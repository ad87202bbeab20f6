/** One term of a query, such as `-label:"help wanted",bug`. */
export interface QueryTerm<Name extends string = string> {
  /** `null` for a free word, or a phrase in quotes. */
  field: Name | null;
  /** Empty while none has been typed. */
  values: string[];
  negated: boolean;
  start: number;
  end: number;
}

/** A value with the place of all that spells it. */
export interface ScannedValue {
  text: string;
  start: number;
  end: number;
  /** A quote is `open` if nothing closes it, or only the opening quote of a later term does. */
  quote: 'none' | 'open' | 'closed';
}

export interface ScannedTerm extends Omit<QueryTerm, 'values'> {
  /** There is one for each place where a value may stand, even if none does. */
  values: ScannedValue[];
}

/** Gives the field that a name stands for, if any. */
export type FieldNamed = (name: string) => string | undefined;

const NEXT_TERM = /\S/g;
const MINUS = /[-－−]/;
const NAME = /([^\s:："“”„«]{1,100})[:：]/y;
const REST_OF_WORD = /\S*/y;
const REST_OF_VALUE = /[^\s,，]*/y;
const COMMA = /[,，]/;

/** Phones and word processors make curly quotes of straight ones. */
const CLOSERS: Record<string, string | undefined> = {
  '"': '"',
  '“': '”“"',
  '”': '”"',
  '„': '“”"',
  '«': '»',
};

/** Reads any text, in one pass. */
export function scan(text: string, fieldNamed: FieldNamed): ScannedTerm[] {
  const terms: ScannedTerm[] = [];
  for (
    let next = matchAt(NEXT_TERM, text, 0);
    next;
    next = matchAt(NEXT_TERM, text, terms.at(-1)!.end)
  ) {
    terms.push(scanTerm(text, next.index, fieldNamed));
  }
  return terms;
}

export function toTerm({ field, values, negated, start, end }: ScannedTerm): QueryTerm {
  const given = values.filter(({ text, quote }) => text || quote === 'closed');
  return { field, values: given.map(({ text }) => text), negated, start, end };
}

function scanTerm(text: string, start: number, fieldNamed: FieldNamed): ScannedTerm {
  const negated = MINUS.test(text[start]);
  const afterMinus = negated ? start + 1 : start;
  const [lead = '', name] = matchAt(NAME, text, afterMinus) ?? [];
  const field = (name && fieldNamed(name)) || null;
  const values = [
    field
      ? scanValue(text, afterMinus + lead.length, REST_OF_VALUE)
      : scanValue(text, afterMinus, REST_OF_WORD),
  ];
  while (field && COMMA.test(text.charAt(values.at(-1)!.end))) {
    values.push(scanValue(text, values.at(-1)!.end + 1, REST_OF_VALUE));
  }
  return { field, values, negated, start, end: values.at(-1)!.end };
}

/** Only a quote at its start makes a value quoted. Within quotes, a backslash keeps a quote or a backslash. */
export function scanValue(text: string, start: number, rest = REST_OF_WORD): ScannedValue {
  const closers = CLOSERS[text.charAt(start)];
  let quoted = '';
  let at = start;
  if (closers) {
    for (at++; at < text.length && !closers.includes(text[at]); at++) {
      if (text[at] === '\\' && at + 1 < text.length && `\\${closers}`.includes(text[at + 1])) at++;
      quoted += text[at];
    }
    if (at === text.length) return { text: quoted, start, end: at, quote: 'open' };
    at++;
  }
  const [bare] = matchAt(rest, text, at)!;
  const quote = !closers ? 'none' : bare ? 'open' : 'closed';
  return { text: quoted + bare, start, end: at + bare.length, quote };
}

/** Where the value that goes on at a place would end, were it not in quotes. */
export function endOfBareValue(text: string, at: number): number {
  return at + matchAt(REST_OF_VALUE, text, at)![0].length;
}

/** A value as it must be written to be read back. */
export function spell(value: string, { isFree }: { isFree: boolean }): string {
  const isPlain = /^[^\s,，"“”„«]+$/.test(value) && !(isFree && /^[-－−]|[:：]/.test(value));
  return isPlain ? value : `${inOpenQuote(value)}"`;
}

/** A value after an opening quote, with its own quotes and backslashes escaped. */
export function inOpenQuote(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&')}`;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
