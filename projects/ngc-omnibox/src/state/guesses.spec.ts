import {
  cachedSource,
  combineSources,
  fallbackSource,
  fieldedSource,
  groupedSource,
  localSource,
  mapSource,
} from 'ngc-omnibox/sources';
import { renderBound } from '../../specs/bindings';
import { CHIPS, FIELD, ITEM, nextSpoken, panel } from '../../specs/render';

const CREATE = '<div *ngcOmniboxCreate="let text">Create {{ text }}</div>';
const box = (attributes, items, { rows = ITEM, ...state } = {}) =>
  renderBound('reactive', attributes, {
    source: localSource(items),
    create: (text) => text,
    content: CHIPS + FIELD + panel(rows),
    ...state,
  });

describe('two typos or more', () => {
  it.each([
    ['hydralazine', 'hydroxyzine', 'Enter'],
    ['south korea', 'North Korea', 'Tab'],
    ['Thai baht', 'Baht (THB)', 'Enter'],
  ])('list a guess for %s, %s, which %s does not take', async (text, item, key) => {
    const { fill, press, user, find, read } = await box('requireMatch', [item]);
    await fill(text);
    expect([await user.getOptionTexts(), await user.getHighlightedText()]).toEqual([[item], null]);
    expect(find('[data-omnibox-slot=suggestions][data-guess]')).not.toBe(null);
    await press(key);
    expect(read()).toBe(null);
  });

  it('are said to match nothing exactly, and are taken when the user moves to them', async () => {
    const view = await box('requireMatch', ['North Korea']);
    await view.fill('south korea');
    expect(await nextSpoken(view)).toBe('No exact match. 1 suggestion.');
    await view.press('ArrowDown', 'Enter');
    expect(view.read()).toBe('North Korea');
  });

  it('are not taken by an Enter that waited for them', async () => {
    let reply;
    const source = () => new Promise((resolve) => (reply = resolve));
    const { fill, press, settle, read } = await box('requireMatch', [], { source });
    await fill('hydralazine');
    await press('Enter');
    reply({ suggestions: ['hydroxyzine'], typos: 2 });
    await settle();
    expect(read()).toBe(null);
  });

  it('are not taken because the mouse crossed them', async () => {
    const { fill, press, find, read } = await box('requireMatch', ['North Korea']);
    await fill('south korea');
    find('[role=option]').dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
    find('[role=listbox]').dispatchEvent(new MouseEvent('mouseleave'));
    await press('Enter');
    expect(read()).toBe(null);
  });

  it.each([
    ['cachedSource', (source) => cachedSource(source), ''],
    ['mapSource', (source) => mapSource(source, (all) => [...all]), ''],
    ['groupedSource', (source) => groupedSource(source, () => ''), ''],
    ['fallbackSource', (source) => fallbackSource(() => [], source), ''],
    ['combineSources', (source) => combineSources([() => [], source, () => ['Help']]), ''],
    ['fieldedSource', (source) => fieldedSource({ fields: { in: source } }), 'in:'],
  ])('are passed on by %s', async (_, wrap, lead) => {
    const { fill, box: omnibox } = await box('requireMatch', [], {
      source: wrap(localSource(['North Korea'])),
    });
    await fill(`${lead}south korea`);
    expect([omnibox.hasSuggestions(), omnibox.highlightedSuggestion()]).toEqual([true, null]);
  });
});

describe('one typo', () => {
  it.each([
    ['requireMatch', ITEM, 'jsmith@example.com'],
    ['requireMatch [createChoice]="create"', ITEM, 'jsmith@example.com'],
    ['requireMatch [createChoice]="create"', ITEM + CREATE, 'jsmiht@example.com'],
    ['multiple [createChoice]="create"', ITEM, ['jsmiht@example.com']],
    ['multiple [createChoice]="create"', ITEM + CREATE, ['jsmiht@example.com']],
  ])('is taken only where nothing can be created: %s, %s', async (attributes, rows, expected) => {
    const { fill, press, read } = await box(attributes, ['jsmith@example.com'], { rows });
    await fill('jsmiht@example.com');
    await press('Enter');
    expect(read()).toEqual(expected);
  });

  it.each([
    ['requireMatch', null],
    ['multiple [createChoice]="create"', ['msmith@example.com']],
  ])('never makes an address that of someone else: %s', async (attributes, expected) => {
    const { fill, press, read } = await box(attributes, ['jsmith@example.com'], { rows: ITEM });
    await fill('msmith@example.com');
    await press('Enter');
    expect(read()).toEqual(expected);
  });
});

describe('a better match in another source', () => {
  const of = (...items) => localSource(items);
  const server = (rows) => () => Promise.resolve(rows);

  it.each([
    ['gambia', combineSources([of('Zambia'), of('The Gambia')]), ['The Gambia']],
    ['gambia', combineSources([of('Zambia'), server(['Gambia'])]), ['Gambia']],
    ['hydralazine', combineSources([of('hydroxyzine'), of('hydralazine')]), ['hydralazine']],
    [
      'lodnon',
      combineSources([of('London'), () => ['Search for lodnon']]),
      ['London', 'Search for lodnon'],
    ],
    ['gambia', fallbackSource(of('Zambia'), server(['Gambia'])), ['Gambia']],
    ['south korea', fallbackSource(of('North Korea'), server(['Korea, South'])), ['Korea, South']],
    ['lodnon', fallbackSource(of('London'), server(['Lodz'])), ['London']],
    ['lodnon', fallbackSource(of('London'), server([])), ['London']],
  ])('leaves no room for typos, and nothing else does: %s, case %#', async (text, source, rows) => {
    const { fill, press, user, read } = await box('requireMatch', [], { source });
    await fill(text);
    expect(await user.getOptionTexts()).toEqual(rows);
    await press('Enter');
    expect(read()).toBe(rows[0]);
  });

  it('that cannot be asked leaves the rows with typos', async () => {
    const source = fallbackSource(of('London'), () => Promise.reject(new Error('offline')));
    const onError = jest.fn();
    jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    const { fill, user } = await box('requireMatch (sourceError)="onError()"', [], {
      source,
      onError,
    });
    await fill('lodnon');
    expect([await user.getOptionTexts(), onError.mock.calls.length]).toEqual([['London'], 1]);
  });
});

describe('the label of something that cannot be taken', () => {
  it('leaves no other row for Enter when it is barred', async () => {
    const { fill, press, read } = await box(
      'requireMatch [isSelectable]="allows"',
      ['Niger', 'Nigeria'],
      {
        allows: ({ suggestion }) => suggestion !== 'Niger',
      },
    );
    await fill('niger');
    await press('Enter');
    expect(read()).toBe(null);
    await fill('nig');
    await press('Enter');
    expect(read()).toBe('Nigeria');
  });

  it('leaves none when it is a hidden choice, until the user moves', async () => {
    const { fill, press, read } = await box('multiple hideChosen', ['Niger', 'Nigeria']);
    for (let time = 0; time < 2; time++) {
      await fill('niger');
      await press('Enter');
    }
    expect(read()).toEqual(['Niger']);
    await press('ArrowDown', 'Enter');
    expect(read()).toEqual(['Niger', 'Nigeria']);
  });
});

describe('the "all" row', () => {
  it('is not offered for guesses', async () => {
    const rows = `<div ngc-omnibox-suggestions-all>All</div>${ITEM}`;
    const { fill, find } = await box('multiple', ['Vitamin A', 'Vitamin C'], { rows });
    await fill('vitamin');
    expect(find('[data-omnibox-slot=all]').hidden).toBe(false);
    await fill('vitamin d');
    expect(find('[data-omnibox-slot=all]').hidden).toBe(true);
  });
});

describe('localSource', () => {
  const { signal } = new AbortController();
  const search = (query, item, typos?) =>
    localSource([item], { typos })({ query, signal } as never) as { typos?; total };

  it.each([
    ['newyorkcity', 'New York City', 0],
    ['mue', 'München', 0],
    ['utc+1', '(UTC+01:00)', 0],
    ['lodnon', 'London', 1],
    ['tomatoes', 'Tomato', 1],
    ['Grace M. Hopper', 'Hopper, Grace', 2],
    ['hepatitis c vaccine', 'Hepatitis B vaccine', 2],
    ['vitamin d', 'Vitamin C', 2],
    ['inv 234', 'INV-10234', 2],
    ['597f', 'TN2597F', 2],
    ['warfarin 5 mg', 'Warfarin 0.05 mg', 2],
    ['warfarin 5', 'Warfarin 15 mg', 2],
    ['levothyroxine 25 mcg', 'Levothyroxine 125 mcg', 2],
    ['d3 5000 iu', 'D3 25000 IU', 2],
    ['factor viii', 'Factor VII', 2],
    ['hydralazine', 'hydroxyzine', 3],
  ])('finds %s in %s with %i typos, and not with fewer', (query, item, typos) => {
    expect(search(query, item).typos ?? 0).toBe(typos);
    expect([0, 1, 2, 3].map((cap) => search(query, item, cap).total)).toEqual(
      [0, 1, 2, 3].map((cap) => Number(cap >= typos)),
    );
  });

  it.each([4, -1, 1.5, '2'])('refuses typos: %j', (typos) => {
    expect(() => search('a', 'a', typos)).toThrow(/"typos" must be 0, 1, 2 or 3/);
  });
});
