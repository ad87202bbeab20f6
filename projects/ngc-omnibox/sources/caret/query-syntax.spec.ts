import fc from 'fast-check';
import { querySource } from 'ngc-omnibox/sources';
import { BAR } from '../../specs/caret';

const { parse, format } = BAR;
const withoutPlaces = (terms) =>
  terms.map(({ field, values, negated }) => ({ field, values, negated }));
const term = (field, values, negated = false) => ({ field, values, negated });

it('reads fields, values, a minus and free words, with their places', () => {
  expect(parse(' is:open  -label:"help wanted",bug some')).toEqual([
    { ...term('is', ['open']), start: 1, end: 8 },
    { ...term('label', ['help wanted', 'bug'], true), start: 10, end: 34 },
    { ...term(null, ['some']), start: 35, end: 39 },
  ]);
});

it.each([
  [null, []],
  ['label:', [term('label', [])]],
  ['label:"', [term('label', [])]],
  ['label:,a,,', [term('label', ['a'])]],
  ['label: bug', [term('label', []), term(null, ['bug'])]],
  ['author:"Hopper, Grace"', [term('author', ['Hopper, Grace'])]],
  ['Tag：“a b”，c\u3000d', [term('label', ['a b', 'c']), term(null, ['d'])]],
  ['label:"C:\\dir" is:5"', [term('label', ['C:\\dir']), term('is', ['5"'])]],
  ['is:>=2020-01-01T10:00', [term('is', ['>=2020-01-01T10:00'])]],
  [
    'http://a,b "is:open" -"a b"',
    [term(null, ['http://a,b']), term(null, ['is:open']), term(null, ['a b'], true)],
  ],
  ['constructor:x -', [term(null, ['constructor:x']), term(null, [], true)]],
])('reads %j', (text, terms) => {
  expect(withoutPlaces(parse(text))).toEqual(terms);
});

const PIECES = [
  'is',
  'label',
  'a',
  ':',
  '：',
  '-',
  '−',
  ',',
  '，',
  '"',
  '“',
  '”',
  '„',
  '«',
  '»',
  '\\',
  ' ',
  '\n',
  '\u3000',
  '🙂',
  '\ud83d',
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30 });
const options = { seed: 22, numRuns: 3000 };

it('reads any text into terms that are in order, and leave only blanks between them', () => {
  const check = (given) => {
    let end = 0;
    for (const each of parse(given)) {
      expect([
        given.slice(end, each.start).trim(),
        each.start >= end,
        each.end > each.start,
      ]).toEqual(['', true, true]);
      end = each.end;
    }
    expect(given.slice(end).trim()).toBe('');
  };
  fc.assert(fc.property(fc.oneof(text, fc.string({ unit: 'binary' })), check), options);
});

it('reads back any terms that it has written', () => {
  const terms = fc.array(
    fc.oneof(
      fc.record({
        field: fc.constantFrom('is', 'label'),
        values: fc.array(text, { maxLength: 3 }),
        negated: fc.boolean(),
      }),
      fc.record({ field: fc.constant(null), values: fc.tuple(text), negated: fc.boolean() }),
    ),
    { maxLength: 4 },
  );
  const check = (given) => void expect(withoutPlaces(parse(format(given)))).toEqual(given);
  fc.assert(fc.property(terms, check), options);
});

it('does work in step with the length of any text', () => {
  // Work is the letters that patterns pass over, and their calls. A failed search may have read to its limit.
  const workFor = (given) => {
    const { exec } = RegExp.prototype;
    let work = 0;
    RegExp.prototype.exec = function (subject) {
      const from = this.sticky || this.global ? this.lastIndex : 0;
      const match = exec.call(this, subject);
      const rest = subject.length - from;
      work +=
        1 +
        (match ? match.index + match[0].length - from : this.sticky ? Math.min(rest, 101) : rest);
      return match;
    };
    try {
      parse(given);
    } finally {
      RegExp.prototype.exec = exec;
    }
    return work;
  };
  const check = (piece) =>
    void expect(workFor(piece.repeat(2000))).toBeLessThanOrEqual(
      11 * workFor(piece.repeat(200)) + 10_000,
    );
  fc.assert(fc.property(text, check), { seed: 22, numRuns: 60 });
  expect(parse(`label:"${'\\"'.repeat(1e6)}`)[0].values[0]).toHaveLength(1e6);
});

it.each([
  [() => format([term('state', ['open'])]), /"state" is none of/],
  [() => format([term('is', 'open')]), /"values" of a term/],
  [() => querySource({ fields: { 'due date': () => [] } }), /"due date" cannot name a field/],
  [() => querySource({} as never), /querySource's "fields"/],
])('names a misuse: %#', (misuse, message) => {
  expect(misuse).toThrow(message);
});
