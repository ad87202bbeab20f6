import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { OmniboxSource } from 'ngc-omnibox';
import { cachedSource, LocalGroup, localSource } from 'ngc-omnibox/sources';
import { CATEGORY, CHIPS, FIELD, ITEM, panel, render } from '../../specs/render';

const COUNTRIES = [
  { code: 'FR', name: 'France', region: 'Europe' },
  { code: 'GH', name: 'Ghana', region: 'Africa' },
  { code: 'DE', name: 'Germany', region: 'Europe' },
  { code: 'GA', name: 'Gabon', region: 'Africa' },
  { code: 'FJ', name: 'Fiji', region: 'Oceania' },
];
const byCode = { label: 'name', value: 'code' } as const;
const numbered = (length) =>
  Array.from({ length }, (_, code) => ({ code, name: `Town ${code}`, region: `R${code % 700}` }));

const select = (source, value = null, attributes = 'requireMatch', rows = ITEM, state = {}) =>
  render(
    `<ngc-omnibox [formControl]="control" [source]="source()" ${attributes}>
      ${CHIPS}${FIELD}${panel(rows)}
    </ngc-omnibox>`,
    { source: signal(source), control: new FormControl(value), ...state },
  );
const ask = (source, query, cursor?) =>
  source({ query, cursor, suggestions: [], signal: new AbortController().signal });

describe('label and value', () => {
  it('show a stored code, search the label and store the code', async () => {
    const { user, control, box } = await select(localSource(COUNTRIES, byCode), 'DE');
    expect([await user.getText(), box.label()]).toEqual(['Germany', 'Germany']);
    await user.clear();
    await user.enterText('gh');
    await user.selectOption({ text: 'Ghana' });
    expect([control.value, await user.getText()]).toEqual(['GH', 'Ghana']);
  });

  it('label each of several codes, falsy ones too', async () => {
    const source = localSource(numbered(9), {
      label: (each) => each.name,
      value: (each) => each.code,
    });
    const { user, box } = await select(source, [0, 8, 1, 2, 3, 4, 99], 'multiple');
    expect(await user.getChipTexts()).toHaveLength(6);
    expect(box.label()).toBe('Town 0, Town 8, Town 1, Town 2, Town 3, Town 4');
  });

  it('give way to inputs that are bound, and resolve what the bound valueWith stores', async () => {
    const { user } = await select(
      localSource(COUNTRIES, byCode),
      'Fiji',
      'requireMatch [displayWith]="region" [valueWith]="name"',
      ITEM,
      { region: (each) => each.region },
    );
    expect(await user.getText()).toBe('Oceania');
  });

  it('follow a list that loads late, and a source that is replaced', async () => {
    const items = signal<typeof COUNTRIES>(undefined);
    const { user, app, settle, control } = await select(localSource(items, byCode), 'FR');
    items.set(COUNTRIES);
    await settle();
    expect(await user.getText()).toBe('France');
    app.source['set'](localSource([{ code: 'FR', name: 'Frankreich' }], byCode));
    await settle();
    expect([await user.getText(), control.value, control.dirty]).toEqual([
      'Frankreich',
      'FR',
      false,
    ]);
  });

  it('pass through a cache', async () => {
    const { user } = await select(cachedSource(localSource(COUNTRIES, byCode)), 'GA');
    expect(await user.getText()).toBe('Gabon');
  });

  it.each([
    ['flat', {}, ITEM],
    ['grouped', { groupBy: 'region' }, CATEGORY + ITEM],
  ])('open a %s list of 135,000 on the chosen row', async (_, more, rows) => {
    const source = localSource(numbered(135_000), { ...byCode, ...more });
    const { user, box, settle } = await select(source, 134_321, 'requireMatch openOnFocus', rows);
    await user.focus();
    while (box.isLoading()) await new Promise((resolve) => setTimeout(resolve));
    await settle();
    expect(await user.getHighlightedText()).toBe('Town 134321');
  });

  it('name the option that is no function or property', () => {
    expect(() => localSource(COUNTRIES, { value: 3 as never })).toThrow(
      /"value" must be a function/,
    );
  });
});

describe('groupBy', () => {
  const names = ({ suggestions }) =>
    suggestions.map(({ name, children }) => `${name}: ${children.map((each) => each.code)}`);

  it('orders groups by their best match', () => {
    const source: OmniboxSource<LocalGroup<(typeof COUNTRIES)[number]>> = localSource(COUNTRIES, {
      ...byCode,
      groupBy: 'region',
    });
    expect(names(ask(source, ''))).toEqual(['Europe: FR,DE', 'Africa: GH,GA', 'Oceania: FJ']);
    expect(names(ask(source, 'g'))).toEqual(['Africa: GH,GA', 'Europe: DE']);
  });

  it('never splits a group over pages, and counts items', () => {
    const source = localSource(COUNTRIES, { ...byCode, groupBy: 'region', pageSize: 3 });
    const first = ask(source, '');
    const second = ask(source, '', first.nextCursor);
    expect([names(first), first.total]).toEqual([['Europe: FR,DE', 'Africa: GH,GA'], 5]);
    expect([names(second), second.nextCursor]).toEqual([['Oceania: FJ'], undefined]);
  });
});
