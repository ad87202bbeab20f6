import { cachedSource, combineSources } from 'ngc-omnibox/sources';
import { BehaviorSubject } from 'rxjs';
import {
  allPages,
  failingSource,
  found,
  pagedSource,
  search,
  slowSource,
} from '../specs/searching';

describe('combineSources', () => {
  const down = new Error('down');

  it('lists the parts in order, under their categories, in one emission', () => {
    const source = combineSources([
      () => ['plain'],
      { source: () => [1, 2], category: 'Numbers' },
      { source: () => [], category: 'Nothing' },
      { source: () => ({ suggestions: ['x'], hint: 'hint' }), category: { id: 7 } },
    ]);
    const suggestions = [
      'plain',
      { name: 'Numbers', children: [1, 2] },
      { id: 7, children: ['x'] },
    ];
    expect(search(source, 'q').pages).toEqual([{ suggestions, hint: 'hint', total: 4 }]);
  });

  it('asks only the active parts', () => {
    const source = combineSources([
      { source: () => ['recent'], active: ({ query }) => !query },
      { source: failingSource(down), active: false },
    ]);
    expect(found(source, '')).toEqual(['recent']);
    expect(search(source, 'q').page).toEqual({ suggestions: [], total: 0 });
  });

  it('shows each part as it answers, in its place, and keeps the objects of the others', async () => {
    const slow = slowSource();
    const live = new BehaviorSubject(['a']);
    const request = search(
      combineSources([slow.source, { source: () => live, category: 'L' }]),
      '',
    );
    const [category] = request.page.suggestions;
    await slow.calls[0].resolve(['late']);
    expect(request.page.suggestions[1]).toBe(category);
    live.next(['b']);
    expect(request.page.suggestions).toEqual(['late', { name: 'L', children: ['b'] }]);
  });

  it('is not empty until every part has answered', async () => {
    const slow = slowSource();
    const request = search(combineSources([() => [], slow.source]), 'q');
    expect(request.pages).toEqual([]);
    await slow.calls[0].resolve([]);
    expect(request.page.suggestions).toEqual([]);
  });

  it('aborts and unsubscribes from the parts', () => {
    const slow = slowSource();
    const live = new BehaviorSubject(['a']);
    search(combineSources([slow.source, () => live]), 'q').abort();
    expect(slow.calls[0].signal.aborted).toBe(true);
    expect(live.observed).toBe(false);
  });

  describe('failures', () => {
    it('reports a failed part beside the others', () => {
      const { page } = search(combineSources([failingSource(down), () => ['up']]), 'q');
      expect(page).toMatchObject({ suggestions: ['up'], error: down });
    });

    it('keeps what a part showed before it failed', () => {
      const live = new BehaviorSubject(['a']);
      const request = search(combineSources([() => live]), 'q');
      live.error(down);
      expect(request.page).toMatchObject({ suggestions: ['a'], error: down });
    });

    it('reports several as one error, which stays the same object', () => {
      const other = new Error('other');
      const live = new BehaviorSubject(['a']);
      const source = combineSources([failingSource(down), failingSource(other), () => live]);
      const { pages } = search(source, 'q');
      live.next(['b']);
      expect((pages[0].error as AggregateError).errors).toEqual([down, other]);
      expect(pages[1].error).toBe(pages[0].error);
    });

    it('fails outright when every part does', async () => {
      const request = search(combineSources([failingSource(down), () => Promise.reject(down)]), '');
      await request.done;
      expect(request).toMatchObject({ pages: [], errors: [down] });
    });

    it('names a bad part', () => {
      expect(() => combineSources({} as never)).toThrow(/an array of parts/);
      expect(() => combineSources([null as never])).toThrow(/"source" of combineSources' part 0/);
      for (const option of ['limit', 'active', 'category']) {
        expect(() => combineSources([{ source: () => [], [option]: 0.5 }])).toThrow(option);
      }
    });
  });

  describe('paging', () => {
    const letters = pagedSource(...'abcde');
    const digits = pagedSource(...'123');
    const joined = (pages: (readonly string[])[]) => pages.map((page) => page.join(''));

    it('goes on with the last part, then with the others, also from a cache', async () => {
      const source = cachedSource(combineSources([letters, digits]));
      expect(search(source, 'q').page.total).toBe(8);
      expect(joined(await allPages(source, 'q'))).toEqual(['ab12', '3', 'cd', 'e']);
      expect(joined(await allPages(source, 'q'))).toEqual(['ab12', '3', 'cd', 'e']);
    });

    it('holds a part to its limit over all pages', async () => {
      const source = combineSources([
        { source: digits, limit: 1 },
        { source: letters, limit: 3 },
      ]);
      expect(search(source, 'q').page.total).toBe(4);
      expect(joined(await allPages(source, 'q'))).toEqual(['1ab', 'c']);
    });

    it('gives no total when a part with more pages has none', () => {
      const source = combineSources([letters, () => ({ suggestions: ['x'], nextCursor: 1 })]);
      expect(search(source, 'q').page.total).toBeUndefined();
    });

    it('ends a part whose cursor does not move on', async () => {
      const source = combineSources([() => ({ suggestions: ['x'], nextCursor: 1 })]);
      expect(await allPages(source, 'q')).toEqual([['x'], ['x']]);
    });

    it('pages one part while another is slow, and reaches the pages of that one too', async () => {
      const slow = slowSource();
      const source = combineSources([slow.source, digits]);
      const second = search(source, 'q', search(source, 'q').page.nextCursor);
      expect(second.page.suggestions).toEqual(['3']);
      const third = search(source, 'q', second.page.nextCursor);
      await slow.calls[0].resolve({ suggestions: ['a'], nextCursor: 'more' });
      expect(slow.calls[1].cursor).toBe('more');
      await slow.calls[1].resolve(['b']);
      expect(third.page).toEqual({ suggestions: ['b'], nextCursor: null });
    });

    it('passes over a part whose further page fails, unless it is the last one left', async () => {
      const flaky = ({ cursor }: { cursor?: unknown }) =>
        cursor ? Promise.reject(down) : { suggestions: ['x'], nextCursor: 1 };
      const pages = await allPages(combineSources([digits, flaky]), 'q');
      expect(joined(pages)).toEqual(['12x', '', '3']);
      await expect(allPages(combineSources([flaky]), 'q')).rejects.toBe(down);
    });
  });
});
