import { signal } from '@angular/core';
import { EMPTY, of, Subject, throwError } from 'rxjs';
import {
  CATEGORY,
  cityBox,
  FIELD,
  heldSource,
  ITEM,
  LIMA,
  LISBON,
  LONDON,
  panel,
  PARIS,
  render,
  sleep,
} from '../../specs/render';

describe('searching', () => {
  it.each([
    ['an array', () => [LIMA]],
    ['a page', () => ({ suggestions: [LIMA] })],
    ['a promise', async () => [LIMA]],
    ['an observable', () => of([LIMA])],
  ])('takes %s', async (_, source) => {
    const { user } = await render(cityBox(), { source });
    await user.enterText('l');
    expect(await user.getOptionTexts()).toEqual(['Lima']);
  });

  it.each([[[]], [null], [undefined], [{ suggestions: null }], [EMPTY]])(
    'shows the empty slot for %j',
    async (result) => {
      const { user } = await render(cityBox(), { source: () => result });
      await user.enterText('l');
      expect(await user.getStatus()).toBe('empty');
    },
  );

  it('keeps old rows, aborts old requests and shows only the latest reply', async () => {
    const { source, requests } = heldSource();
    const { user, settle } = await render(cityBox(), { source });
    await user.enterText('l');
    requests[0].resolve([LIMA, LONDON]);
    await user.enterText('is');
    expect(await user.getOptionTexts()).toEqual(['Lima', 'London']);
    expect(requests[2].suggestions).toEqual([LIMA, LONDON]);
    requests[2].resolve([LISBON]);
    requests[1].resolve([PARIS]);
    await settle();
    expect(await user.getOptionTexts()).toEqual(['Lisbon']);
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  });

  it('follows an observable, keeping the highlight on its suggestion, until it closes', async () => {
    const replies = new Subject();
    const { user, press } = await render(cityBox('requireMatch'), { source: () => replies });
    await user.enterText('l');
    replies.next([LONDON]);
    replies.next([LIMA, LONDON]);
    expect([await user.getOptionTexts(), await user.getHighlightedText()]).toEqual([
      ['Lima', 'London'],
      'London',
    ]);
    await press('Escape');
    expect(replies.observed).toBe(false);
  });

  it('searches once after the debounce', async () => {
    const source = jest.fn(() => [LIMA]);
    const { box, field } = await render(cityBox('debounce="300"'), { source });
    jest.useFakeTimers();
    box.focus();
    for (const text of ['l', 'li']) {
      field.value = text;
      field.dispatchEvent(new Event('input'));
      jest.advanceTimersByTime(299);
    }
    expect(source).not.toHaveBeenCalled();
    jest.advanceTimersByTime(1);
    jest.useRealTimers();
    expect(source.mock.calls).toEqual([[expect.objectContaining({ query: 'li' })]]);
  });

  it.each([
    ['60000', null],
    ['1', 'loading'],
  ])('with a loadingDelay of %s shows %s', async (delay, status) => {
    const { user, box } = await render(cityBox(`loadingDelay="${delay}"`), heldSource());
    await user.enterText('l');
    await sleep(5);
    expect([box.isLoading(), await user.getStatus(), await user.getState()]).toEqual([
      true,
      status,
      'loading',
    ]);
  });

  it.each(['minQueryLength="2"', '[canShowSuggestions]="can"', 'off'])(
    'does not search with %s',
    async (attribute) => {
      const source = jest.fn();
      const { user, press } = await render(cityBox(attribute), {
        source,
        can: ({ query }) => query !== 'l',
      });
      await user.enterText('l');
      expect([await press('ArrowDown'), await user.isOpen(), source.mock.calls]).toEqual([
        false,
        false,
        [],
      ]);
    },
  );

  it('follows a source that refills one array', async () => {
    const found = [];
    const source = ({ query }) => (found.splice(0, Infinity, ...query.slice(1)), found);
    const { box, fill } = await render(cityBox(), { source });
    await fill('ab');
    expect(box.hasSuggestions()).toBe(true);
    await fill('a');
    expect(box.hasSuggestions()).toBe(false);
  });

  it('searches again when the source changes', async () => {
    const current = signal(() => [LIMA]);
    const { user } = await render(cityBox().replace('"source"', '"current()"'), { current });
    await user.enterText('l');
    current.set(() => [PARIS]);
    expect(await user.getOptionTexts()).toEqual(['Paris']);
  });

  const cyclic = { name: 'a', children: [] };
  cyclic.children.push(cyclic);
  const nest = (levels) => (levels ? [{ name: 'a', children: nest(levels - 1) }] : [LIMA]);

  it.each([
    ['a throw', () => JSON.parse('{'), /JSON/],
    ['a rejection', () => Promise.reject(new Error('down')), /down/],
    ['a rejection with nothing', () => Promise.reject(), /failed/],
    ['an erring observable', () => throwError(() => new Error('down')), /down/],
    ['a string', () => 'Lima', /gave a string/],
    ['an object of another shape', () => ({ items: [] }), /no "suggestions" array.*items/],
    ['a wrong hint', () => ({ suggestions: [], hint: 1 }), /"hint"/],
    ['cyclic categories', () => [cyclic], /cyclic/],
    ['categories nested too deep', () => nest(65), /64 levels/],
  ])('reports %s, keeps text and value, and recovers', async (_, fail, message) => {
    const source = ({ query }) => (query === 'bad' ? fail() : nest(64));
    const { user, box, fill, control, record } = await render(
      cityBox('', FIELD + panel(CATEGORY + ITEM)),
      { source },
    );
    const errors = record('sourceError');
    control.setValue(PARIS);
    await fill('good');
    await fill('bad');
    expect([await user.getStatus(), await user.getOptionTexts()]).toEqual(['error', []]);
    expect(errors).toEqual([{ error: box.error(), query: 'bad', omnibox: box }]);
    expect(errors[0].error.message).toMatch(message);
    expect([await user.getText(), control.value]).toEqual(['bad', PARIS]);
    await fill('good');
    expect([await user.getOptionTexts(), box.error()]).toEqual([['Lima'], null]);
  });

  it('says so when the source is no function', async () => {
    const { box, fill } = await render(cityBox(), { source: [LIMA] });
    await fill('l');
    expect(String(box.error())).toMatch(/\[source\] must be a function/);
  });

  it('reads only the rendered part of a long flat list', async () => {
    const read = new Set();
    const list = new Proxy(new Array(1_000_000), {
      get: (target, key) =>
        /^\d+$/.test(String(key)) ? (read.add(key), Number(key)) : target[key],
    });
    const { box, press, find } = await render(cityBox(), { source: () => list });
    await press('ArrowUp');
    expect([
      box.suggestions() === list,
      find('[data-highlighted]').getAttribute('aria-posinset'),
    ]).toEqual([true, '1000000']);
    expect(read.size).toBeLessThan(50);
  });
});

describe('the hint', () => {
  it.each([
    ['new y', 'New York', 'ork'],
    ['sao', 'São Paulo', ' Paulo'],
    ['strass', 'Straße', 'e'],
    ['कि', 'किताब', 'ताब'],
    ['क', 'किताब', ''],
    ['stras', 'Straße', ''],
    ['york', 'New York', ''],
    ['new york', 'New York', ''],
  ])('for %s with %s is "%s"', async (query, hint, ghost) => {
    const { user, fill } = await render(cityBox(), { source: () => ({ suggestions: null, hint }) });
    await fill(query);
    expect([await user.getHint(), await user.getText()]).toEqual([ghost, query]);
  });

  it('is taken by Right at the end of the text alone, and searched for', async () => {
    const source = jest.fn(() => ({ suggestions: [], hint: 'New York' }));
    const { user, fill, press, field, values } = await render(cityBox(), { source });
    await fill('new y');
    field.setSelectionRange(2, 2);
    expect(await press('ArrowRight')).toBe(false);
    field.setSelectionRange(5, 5);
    expect(await press('ArrowRight')).toBe(true);
    expect([await user.getText(), values]).toEqual(['New York', []]);
    expect(source).toHaveBeenLastCalledWith(expect.objectContaining({ query: 'New York' }));
  });
});

describe('paging', () => {
  async function paged(first, content = FIELD + panel(CATEGORY + ITEM)) {
    const { source, requests } = heldSource();
    const view = await render(cityBox('requireMatch', content), { source });
    await view.fill('a');
    const reply = async (index, page) => {
      requests[index].resolve(page);
      await view.settle();
    };
    await reply(0, first);
    return { ...view, requests, reply };
  }

  it('loads one page at a time as the highlight nears the end, and waits there', async () => {
    const { user, press, requests, reply, box, find } = await paged({
      suggestions: ['a', 'b'],
      nextCursor: 0,
      total: 3,
    });
    expect(find('[role=option]').getAttribute('aria-setsize')).toBe('3');
    await press('ArrowDown', 'ArrowDown', 'ArrowDown');
    expect([requests.map(({ cursor }) => cursor), await user.getStatus()]).toEqual([
      [undefined, 0],
      'loading',
    ]);
    await reply(1, ['c']);
    expect([await user.getOptionTexts(), await user.getHighlightedText(), box.hasMore()]).toEqual([
      ['a', 'b', 'c'],
      'b',
      false,
    ]);
  });

  it('keeps the rows when a page fails, and tries it again', async () => {
    const { user, box, requests, reply, settle } = await paged({
      suggestions: ['a'],
      nextCursor: 'x',
    });
    box.loadMore();
    requests[1].reject(new Error('down'));
    await settle();
    expect([await user.getOptionTexts(), await user.getStatus()]).toEqual([['a'], 'error']);
    box.loadMore();
    await reply(2, ['b']);
    expect([requests[2].cursor, await user.getOptionTexts(), await user.getStatus()]).toEqual([
      'x',
      ['a', 'b'],
      null,
    ]);
  });

  it('drops a page of the previous query', async () => {
    const { user, box, fill, reply, requests } = await paged({ suggestions: ['a'], nextCursor: 1 });
    box.loadMore();
    await fill('b');
    box.loadMore();
    await reply(1, ['late']);
    await reply(2, ['b']);
    expect([await user.getOptionTexts(), requests.length, requests[2].cursor]).toEqual([
      ['b'],
      3,
      undefined,
    ]);
  });

  it('extends the last category, at any depth, without changing the data', async () => {
    const group = (name, ...children) => Object.freeze({ name, children: Object.freeze(children) });
    const { box, reply } = await paged({
      suggestions: [group('EU', group('FR', 'a'))],
      nextCursor: 1,
    });
    box.loadMore();
    await reply(1, { suggestions: [group('EU', group('FR', 'b'))], nextCursor: 2 });
    box.loadMore();
    await reply(2, [group('EU', group('DE', 'c')), group('US', 'd')]);
    expect(box.suggestions()).toEqual([
      group('EU', group('FR', 'a', 'b'), group('DE', 'c')),
      group('US', 'd'),
    ]);
  });

  it.each([
    ['flat', (page) => page, FIELD + panel()],
    ['grouped', (children) => [{ id: 1, children }], FIELD + panel(CATEGORY + ITEM)],
  ])('does not read earlier pages again for a further one: %s', async (_, wrap, content) => {
    let reads = 0;
    const first = new Proxy([...Array(5000).keys()], {
      get: (target, key) => (reads++, target[key]),
    });
    const { box, reply } = await paged({ suggestions: wrap(first), nextCursor: 1 }, content);
    reads = 0;
    box.loadMore();
    await reply(1, wrap(['a']));
    box.highlightPreviousSuggestion();
    expect(box.highlightedSuggestion()).toBe('a');
    expect(reads).toBeLessThan(500);
  });

  it('ends at a cursor that does not move on', async () => {
    const { box, reply } = await paged({ suggestions: ['a'], nextCursor: 1 });
    box.loadMore();
    await reply(1, { suggestions: [], nextCursor: 1 });
    expect(box.hasMore()).toBe(false);
  });
});
