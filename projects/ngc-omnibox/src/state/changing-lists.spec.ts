import { signal } from '@angular/core';
import { combineSources, localSource } from 'ngc-omnibox/sources';
import { Subject } from 'rxjs';
import { renderBound } from '../../specs/bindings';
import { CHIPS, FIELD, ITEM, panel, sleep } from '../../specs/render';

const ALL = '<div ngc-omnibox-suggestions-all>All</div>';
const CREATE = '<div *ngcOmniboxCreate="let text">Create {{ text }}</div>';
const range = (length, nameOf = (id) => `Item ${id}`) =>
  Array.from({ length }, (_, id) => ({ id, name: nameOf(id) }));
const byId = (items, options = {}) =>
  localSource<{ id; name }>(items, { label: 'name', value: 'id', ...options });

/** Loads pages until the list has the row, and moves to it. */
async function moveTo({ box, settle }, index) {
  while (box.suggestions().length <= index) {
    box.loadMore();
    if (box.isLoading()) await sleep(0);
  }
  box.highlightSuggestion(box.suggestions()[index]);
  await settle();
}

describe('new data for the same query', () => {
  const added = range(300).map(({ id }) => ({ id: -1 - id, name: `Item new ${id}` }));

  it.each([
    ['a copy', '', () => range(250), 180],
    ['a copy, searched', 'item', () => range(250), 180],
    ['many items before it', '', () => [...added, ...range(250)], 180],
    ['no such item', '', () => range(250).filter(({ id }) => id !== 180), null],
  ])('leaves Enter with the user’s own row, or none: %s', async (_, text, next, expected) => {
    const items = signal(range(250));
    const view = await renderBound('reactive', 'requireMatch', { source: byId(items) });
    await (text ? view.fill(text) : view.user.open());
    await moveTo(view, 180);
    items.set(next());
    await view.settle();
    await view.press('Enter');
    expect(view.read()).toBe(expected);
  });

  it.each([
    ['ArrowDown', 'Item 3'],
    ['ArrowUp', 'Item 1'],
  ])('has %s go on from the place of a row that has gone', async (key, expected) => {
    const items = signal(range(5));
    const view = await renderBound('reactive', 'requireMatch', { source: byId(items) });
    await view.user.open();
    await moveTo(view, 2);
    items.update((all) => all.filter(({ id }) => id !== 2));
    expect(await view.user.getHighlightedText()).toBe(null);
    await view.press(key);
    expect(await view.user.getHighlightedText()).toBe(expected);
  });

  it('reads each item once or twice, however many pages the list had', async () => {
    const items = signal(range(5000));
    const text = jest.fn(({ name }) => name);
    const view = await renderBound('reactive', 'requireMatch', { source: byId(items, { text }) });
    await view.fill('item');
    while (view.box.isLoading()) await sleep(0);
    await moveTo(view, 4500);
    text.mockClear();
    items.set(range(5000));
    await view.settle();
    while (view.box.isLoading()) await sleep(0);
    expect(view.box.highlightedSuggestion().id).toBe(4500);
    expect(text.mock.calls.length).toBeLessThanOrEqual(10_000);
  });

  it('reloads as many pages of a server as the list had, and shows the old ones meanwhile', async () => {
    let score = 0;
    const source = jest.fn(async ({ cursor = 0 }) => ({
      suggestions: range(100)
        .slice(cursor, cursor + 10)
        .map((item) => ({ ...item, score })),
      nextCursor: cursor + 10,
    }));
    const view = await renderBound('reactive', 'requireMatch [displayWith]="name"', { source });
    await view.user.open();
    await moveTo(view, 22);
    source.mockClear();
    score++;
    view.box.refresh();
    await Promise.resolve();
    expect(view.box.suggestions().length).toBe(30);
    await sleep(0);
    expect([source.mock.calls.length, view.box.highlightedSuggestion()]).toEqual([
      3,
      { id: 22, name: 'Item 22', score: 1 },
    ]);
  });

  it('keeps the rows of a slow part until it has answered again', async () => {
    const slow = new Subject();
    const view = await renderBound('reactive', 'requireMatch', {
      source: combineSources([() => ['Home'], () => slow]),
    });
    await view.user.open();
    slow.next(['Lima', 'Oslo']);
    await moveTo(view, 2);
    view.box.refresh();
    expect(await view.user.getHighlightedText()).toBe('Oslo');
    slow.next(['Oslo']);
    expect([await view.user.getOptionTexts(), await view.user.getHighlightedText()]).toEqual([
      ['Home', 'Oslo'],
      'Oslo',
    ]);
  });
});

describe('the "all" row of a list with several pages', () => {
  const items = range(400, (id) => `${id < 150 ? 'Bank' : 'Shop'} ${id}`);
  const ids = items.map(({ id }) => id);
  const local = byId(items);
  // A copy of each page hides that the list is local.
  const server = async (request) => {
    const page = (await local(request)) as { suggestions: unknown[] };
    return { ...page, suggestions: [...page.suggestions] };
  };
  const ticks = (source, start, attributes = '') =>
    renderBound(
      'reactive',
      `multiple toggleChosen [hideOnChosen]="false" [valueWith]="id" ${attributes}`,
      {
        source,
        start,
        can: ({ suggestion }) => suggestion.id !== 140,
        content: FIELD + panel(ALL + ITEM),
      },
    );

  it.each([
    ['a local list', local, 'some'],
    ['a server', server, expect.anything()],
  ])('adds the one match that is missing on a later page of %s', async (_, source, state) => {
    const { user, fill, read } = await ticks(
      source,
      ids.filter((id) => id !== 140),
    );
    await fill('bank');
    await sleep(0);
    expect(await user.getAllState()).toEqual(state);
    await user.toggleAll();
    expect(read().length).toBe(400);
  });

  it('removes every match of a local list when the only other one is barred', async () => {
    const { user, read } = await ticks(
      local,
      ids.filter((id) => id !== 140),
      '[isSelectable]="can"',
    );
    await user.open();
    expect(await user.getAllState()).toBe('all');
    await user.toggleAll();
    expect(read()).toEqual([]);
  });
});

describe('a local list', () => {
  it('is searched in the language that its labels now have, also while it is open', async () => {
    const language = signal(0);
    const label = (names) => names[language()];
    const { user, fill } = await renderBound('reactive', 'requireMatch', {
      source: localSource(
        [
          ['Germany', 'Deutschland'],
          ['Denmark', 'Dänemark'],
        ],
        { label },
      ),
    });
    await fill('deu');
    await fill('germ');
    expect((await user.getOptions()).length).toBe(1);
    language.set(1);
    expect(await user.getStatus()).toBe('empty');
    await fill('deut');
    expect((await user.getOptions()).length).toBe(1);
  });

  it.each([undefined, null])(
    'is loading while its signal is %s, and Enter waits for it',
    async (nothing) => {
      const items = signal(nothing);
      const create = jest.fn();
      const { user, fill, press, read } = await renderBound(
        'reactive',
        'multiple loadingDelay="0" [createChoice]="create"',
        {
          source: byId(items),
          create,
          content: CHIPS + FIELD + panel(ITEM + CREATE),
        },
      );
      await fill('Item 1');
      await press('Enter');
      expect(await user.getStatus()).toBe('loading');
      items.set(range(3));
      await sleep(10);
      expect([await user.getChipTexts(), read(), create.mock.calls]).toEqual([['Item 1'], [1], []]);
    },
  );
});

describe('rows that blink out', () => {
  const FRUIT = ['Apple', 'Banana', 'Cherry'];

  it.each([
    ['a refresh that fails', () => Promise.reject(new Error('down')), FRUIT, 'Cherry'],
    ['an empty reply', () => [], FRUIT, 'Cherry'],
    ['an empty reply, and then another row', () => [], ['Fig'], null],
  ])('leave Tab with the user’s own row, or none, after %s', async (_, blink, after, expected) => {
    let answer: () => unknown = () => FRUIT;
    const view = await renderBound('reactive', 'requireMatch', { source: () => answer() });
    await view.user.open();
    await moveTo(view, 2);
    for (answer of [blink, () => after]) {
      view.box.refresh();
      await sleep(0);
    }
    await view.press('Tab');
    expect(view.read()).toBe(expected);
  });

  it('do so too when another source gives them', async () => {
    const current = signal(async () => FRUIT);
    const view = await renderBound('reactive', '', {
      current,
      markup: (bound) =>
        `<ngc-omnibox requireMatch ${bound} [source]="current()">${FIELD + panel()}</ngc-omnibox>`,
    });
    await view.user.open();
    await moveTo(view, 2);
    current.set(async () => [...FRUIT]);
    await sleep(10);
    await view.press('Tab');
    expect(view.read()).toBe('Cherry');
  });
});

it('keeps the user on the nearer of two rows with one value', async () => {
  let rows = ['Date', 'Apple', 'Banana', 'Cherry', 'Date', 'Elder'];
  const view = await renderBound('reactive', 'requireMatch', { source: () => rows });
  await view.press('ArrowDown', 'ArrowUp', 'ArrowUp');
  rows = ['Fig', ...rows];
  view.box.refresh();
  await view.press('ArrowDown', 'Enter');
  expect(view.read()).toBe('Elder');
});

it('has "all" read the pages again when the total changes between them', async () => {
  let ids = range(120).map(({ id }) => id);
  const source = async ({ cursor = 0 }) => ({
    suggestions: ids.slice(cursor, cursor + 50),
    total: ids.length,
    nextCursor: cursor + 50 < ids.length ? cursor + 50 : null,
  });
  const { user, read } = await renderBound('reactive', 'multiple', {
    source,
    content: FIELD + panel(ALL + ITEM),
  });
  await user.open();
  ids = ids.slice(1);
  await user.toggleAll();
  expect(read()).toEqual(ids);
});
