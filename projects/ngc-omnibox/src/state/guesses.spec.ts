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
    ['requireMatch [createChoice]="create"', ITEM + CREATE, 'msmith@example.com'],
    ['multiple [createChoice]="create"', ITEM, ['msmith@example.com']],
    ['multiple [createChoice]="create"', ITEM + CREATE, ['msmith@example.com']],
  ])('is taken only where nothing can be created: %s, %s', async (attributes, rows, expected) => {
    const { fill, press, read } = await box(attributes, ['jsmith@example.com'], { rows });
    await fill('msmith@example.com');
    await press('Enter');
    expect(read()).toEqual(expected);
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
