import { mapSource } from 'ngc-omnibox/sources';
import { Subject } from 'rxjs';
import { allPages, found, pagedSource, search, slowSource } from './specs/searching';

const shout = (words: readonly string[]) => words.map((word) => word.toUpperCase());

describe('mapSource', () => {
  it('changes every page, at once if the source answers at once', async () => {
    const source = mapSource(pagedSource(...'abc'), (children, name) => [{ name, children }]);
    expect(found(source, 'q')).toEqual([{ name: 'q', children: ['a', 'b'] }]);
    expect((await allPages(source, 'q'))[1]).toEqual([{ name: 'q', children: ['c'] }]);
  });

  it('passes on a promised page’s hint and total, and the abort', async () => {
    const { source, calls } = slowSource();
    const request = search(mapSource(source, shout), 'o');
    await calls[0].resolve({ suggestions: ['oslo'], hint: 'oslo', total: 9 });
    expect(request.page).toEqual({ suggestions: ['OSLO'], hint: 'oslo', total: 9 });
    request.abort();
    expect(calls[0].signal.aborted).toBe(true);
  });

  it('changes each emission, and reads null as no suggestions', () => {
    const live = new Subject<string[] | null>();
    const request = search(
      mapSource<string, string>(() => live, shout),
      '',
    );
    live.next(null);
    live.next(['a']);
    expect(request.pages.map((page) => page.suggestions)).toEqual([[], ['A']]);
  });

  it('names an argument that is no function', () => {
    expect(() => mapSource([] as never, shout)).toThrow("mapSource's source must be");
    expect(() => mapSource(pagedSource(), 'name' as never)).toThrow("mapSource's change must be");
  });
});
