import { cachedSource } from 'ngc-omnibox/sources';
import { Subject, of } from 'rxjs';
import { allPages, found, pagedSource, search, slowSource } from './specs/searching';

describe('cachedSource', () => {
  const echo = () => jest.fn(({ query }: { query: string }) => [query]);
  afterEach(() => jest.restoreAllMocks());

  it('answers a repeated query at once, with its hint', async () => {
    const { source, calls } = slowSource();
    const cached = cachedSource(source);
    search(cached, 'o');
    await calls[0].resolve({ suggestions: ['Oslo'], hint: 'Oslo' });
    expect(search(cached, 'o').page).toEqual({ suggestions: ['Oslo'], hint: 'Oslo' });
    expect(calls).toHaveLength(1);
  });

  it('keeps each page', async () => {
    const source = jest.fn(pagedSource('a', 'b', 'c'));
    const cached = cachedSource(source);
    await allPages(cached, 'q');
    expect(await allPages(cached, 'q')).toEqual([['a', 'b'], ['c']]);
    expect(source).toHaveBeenCalledTimes(2);
  });

  it('drops the least recently used page', () => {
    const source = echo();
    const cached = cachedSource(source, { size: 2 });
    for (const query of 'abacab') found(cached, query);
    expect(source.mock.calls.map(([{ query }]) => query).join('')).toBe('abcb');
  });

  it('asks again once a page has expired, however often it was used', () => {
    const now = jest.spyOn(Date, 'now');
    const source = echo();
    const cached = cachedSource(source, { ttl: 100 });
    const callsAt = (time: number) => {
      now.mockReturnValue(time);
      found(cached, 'a');
      return source.mock.calls.length;
    };
    expect([0, 99, 100].map(callsAt)).toEqual([1, 1, 2]);
  });

  it('keeps no failure, partial failure, aborted request or reply from before clear', async () => {
    const { source, calls } = slowSource();
    const cached = cachedSource(source);
    search(cached, 'a');
    await calls[0].reject(new Error('down'));
    search(cached, 'a');
    await calls[1].resolve({ suggestions: ['some'], error: new Error('partly down') });
    search(cached, 'a').abort();
    await calls[2].resolve([]);
    search(cached, 'a');
    cached.clear();
    await calls[3].resolve(['old']);
    expect(search(cached, 'a').pages).toEqual([]);
    expect(calls.map((call) => call.signal.aborted)).toEqual([false, false, true, false, false]);
  });

  it('keeps the last emission of an Observable, once that has completed', () => {
    const live = new Subject<string[]>();
    const source = jest
      .fn()
      .mockReturnValueOnce(live)
      .mockReturnValueOnce(of(['a'], ['a', 'b']));
    const cached = cachedSource<string>(source);
    const unfinished = search(cached, 'q');
    live.next(['partial']);
    unfinished.abort();
    expect(live.observed).toBe(false);
    expect(search(cached, 'q').pages).toHaveLength(2);
    expect(search(cached, 'q').pages).toEqual([{ suggestions: ['a', 'b'] }]);
  });

  it('names a bad argument', () => {
    expect(() => cachedSource([] as never)).toThrow(/must be a source function, but is an array/);
    expect(() => cachedSource(echo(), { size: -1 })).toThrow(/"size"/);
    expect(() => cachedSource(echo(), { ttl: NaN })).toThrow(/"ttl"/);
  });
});
