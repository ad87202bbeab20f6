import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type OmniboxMessages, provideOmnibox } from 'ngc-omnibox';
import * as locales from 'ngc-omnibox/locales';
import ts from 'typescript';
import { SELECT_MESSAGES } from '../select/messages';
import { cityBox, nextSpoken, render } from '../specs/render';
import { LIST_MESSAGES } from '../src/controller/messages';

type Messages = Required<OmniboxMessages>;

const NAMES = 'ar de es fr hi it ja ko nl pl pt ru tr uk zhHans zhHant'.split(' ');

/** The labels have no letters, so every word in a text is the message's own. */
const LABEL = '§§';
const labels = (length: number) => Array<string>(length).fill(LABEL);

/** The arguments that take each message down each of its branches, for a given number. */
const callsWith = (count: number) => ({
  tooShort: [[count]],
  count: [
    [count, false],
    [count, true],
  ],
  option: [
    [LABEL, count, count, LABEL],
    [LABEL, count, -1, ''],
  ],
  hint: [
    [LABEL, 'Right'],
    [LABEL, 'Left'],
  ],
  choices: [[labels(count)]],
  choice: [[LABEL, count, count]],
  added: [[labels(count)]],
  removed: [[labels(count)]],
  full: [[count]],
  refused: [[labels(count)]],
  creating: [[labels(count)]],
  tooLong: [[LABEL]],
  list: [[labels(3)]],
  create: [[LABEL]],
  remove: [[LABEL]],
  more: [[count]],
});

function textsOf(messages: Messages, count: number): { key: string; text: string }[] {
  const calls = callsWith(count);
  return Object.entries(messages as object).flatMap(([key, message]) =>
    typeof message === 'string'
      ? [{ key, text: message }]
      : calls[key].map((values) => ({ key, text: message(...values) })),
  );
}

/** The keys whose text lacks a form, with the fallback to `other` put out of action. */
function keysLacking(category: string, messages: Messages, count: number): string[] {
  // A form that is missing is inherited instead, and so shows in the text.
  const missing = { value: '<missing>', configurable: true, writable: true };
  Object.defineProperty(Object.prototype, category, missing);
  try {
    return textsOf(messages, count)
      .filter(({ text }) => text.includes(missing.value))
      .map(({ key }) => key);
  } finally {
    delete Object.prototype[category];
  }
}

/** The least and the greatest sample of a category, since labels are counted only above ten. */
function samplesOf(rules: Intl.PluralRules, category: string): number[] {
  const whole = [...Array(125).keys(), 1_000_000];
  const samples = whole.filter((each) => rules.select(each) === category);
  return samples.length ? [samples[0], samples[samples.length - 1]] : [];
}

/** Types are gone when a spec runs, so the interface is read from its source. */
function interfaceKeys(): string[] {
  const path = join(__dirname, '../src/controller/messages.ts');
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  const { members } = file.statements
    .filter(ts.isInterfaceDeclaration)
    .find(({ name }) => name.text === 'OmniboxMessages')!;
  return members.map(({ name }) => name!.getText(file));
}

/** Words of the English messages that none of the languages shares. */
const ENGLISH =
  /(?<!\p{L})(the|of|or|more|no(?= (exact|more|match|sugg))|loading|search|failed|match|matches|type|least|characters?|right|left|arrow|chosen|choose|choices|entries|add(ed|ing)|remove[ds]?|not|nothing|room|show|clear|select|all|create|already)(?!\p{L})/iu;

afterEach(() => jest.restoreAllMocks());

it('exports the languages and nothing else', () => {
  expect(Object.keys(locales).sort()).toEqual(NAMES);
});

describe.each(NAMES)('%s', (name) => {
  const messages: Messages = locales[name];
  const locale = name.replace('zh', 'zh-');
  const rules = new Intl.PluralRules(locale);

  it('has every message of the interface and of the English defaults', () => {
    expect(Object.keys(messages).sort()).toEqual(interfaceKeys().sort());
    for (const [key, english] of Object.entries({ ...LIST_MESSAGES, ...SELECT_MESSAGES }))
      expect([key, typeof messages[key]]).toEqual([key, typeof english]);
  });

  it.each(rules.resolvedOptions().pluralCategories)('has a form for "%s"', (category) => {
    const samples = samplesOf(rules, category);
    if (!samples.length) {
      // In the Slavic languages only fractions are `other`, and no list has such a length.
      expect(rules.select(1.5)).toBe(category);
      jest.spyOn(Intl.PluralRules.prototype, 'select').mockReturnValue(category);
      samples.push(11);
    }
    for (const count of samples) expect(keysLacking(category, messages, count)).toEqual([]);
  });

  it.each([1, 2, 5, 11, 100])('leaves nothing blank, unfilled or in English for %i', (count) => {
    const english = [LIST_MESSAGES, SELECT_MESSAGES].flatMap((defaults) =>
      textsOf(defaults as Messages, count).map(({ text }) => text),
    );
    const faults = textsOf(messages, count).filter(({ key, text }) => {
      if (!text || /undefined|NaN|null\b|object|#|-1/.test(text) || ENGLISH.test(text)) return true;
      // French spells this word as English does.
      if (name === 'fr' && (key === 'suggestions' || key === 'count')) return false;
      return /\p{L}/u.test(text) && english.includes(text);
    });
    expect(faults).toEqual([]);
  });

  it.each(['choices', 'added', 'removed', 'refused', 'creating'])(
    'reads out ten labels in %s, and counts eleven',
    (key) => {
      expect(messages[key](labels(10))).toContain(new Intl.ListFormat(locale).format(labels(10)));
      expect(messages[key](labels(11))).not.toContain(LABEL);
      expect(messages[key](labels(11))).toContain((11).toLocaleString(locale));
    },
  );

  it('writes numbers as the language does', () => {
    const without = textsOf(messages, 12_345)
      .filter(({ text }) => /\p{Nd}/u.test(text))
      .filter(({ text }) => !text.includes((12_345).toLocaleString(locale)));
    expect(without).toEqual([]);
  });

  it('names the group and the total only where there is one', () => {
    const [three, seven] = [3, 7].map((each) => each.toLocaleString(locale));
    for (const part of ['Lima', 'Peru', three, seven])
      expect(messages.option('Lima', 3, 7, 'Peru')).toContain(part);
    expect(messages.option('Lima', 3, -1, '')).toMatch(
      new RegExp(`^Lima\\p{P}[\\p{L} ]*${three}[\\p{L} ]*\\p{P}$`, 'u'),
    );
  });

  it('tells the arrows apart, and an exact count from an open one', () => {
    expect(messages.hint(LABEL, 'Right')).not.toBe(messages.hint(LABEL, 'Left'));
    expect(messages.count(5, true)).not.toBe(messages.count(5, false));
  });

  it('leaves a label as it is', () => {
    const label = 'C# $& #1';
    for (const key of ['choices', 'added', 'removed', 'refused', 'creating', 'list'])
      expect(messages[key]([label])).toContain(label);
    for (const key of ['hint', 'tooLong', 'create', 'remove'])
      expect(messages[key](label, 'Right')).toContain(label);
  });
});

it.each([
  ['ar', 2, 'اقتراحان.'],
  ['de', 1, '1 Vorschlag.'],
  ['es', 1_000_000, '1.000.000 de sugerencias.'],
  ['pl', 1, '1 podpowiedź.'],
  ['ru', 11, '11 вариантов.'],
  ['ru', 21, '21 вариант.'],
  ['uk', 22, '22 варіанти.'],
])('picks the form in %s for %i', (name, count, text) => {
  expect(locales[name].count(count, false)).toBe(text);
});

it('falls back to "other" for a category that a later browser adds', () => {
  jest.spyOn(Intl.PluralRules.prototype, 'select').mockReturnValue('two');
  expect(locales.de.count(2, false)).toBe('2 Vorschläge.');
  // The fallback does not hide a missing form from the specs above.
  expect(keysLacking('two', locales.de, 2)).toContain('count');
});

it('names the list and speaks in the language that provideOmnibox is given', async () => {
  const providers = [provideOmnibox({ messages: locales.de })];
  const view = await render(cityBox(), {}, { providers });
  await view.fill('Li');
  expect(view.find('[role=listbox]').getAttribute('aria-label')).toBe('Vorschläge');
  expect(await nextSpoken(view)).toMatch(/\d Vorschläge\./);
});
