import { fallbackSource } from 'ngc-omnibox/sources';
import { BehaviorSubject, EMPTY, throwError } from 'rxjs';
import { allPages, failingSource, found, pagedSource, search, slowSource } from './specs/searching';

describe('fallbackSource', () => {
  const down = new Error('down');

  it('leaves the second alone when the first has suggestions', () => {
    const second = jest.fn();
    const page = { suggestions: ['Oslo'], hint: 'Oslo', nextCursor: 2 };
    expect(
      search(
        fallbackSource(() => page, second),
        'o',
      ).page,
    ).toEqual(page);
    expect(second).not.toHaveBeenCalled();
  });

  it.each([
    ['is empty', () => [], 0],
    ['gives null', () => null, 0],
    ['never emits', () => EMPTY, 0],
    ['throws', failingSource(down), 1],
    ['rejects', () => Promise.reject(down), 1],
    ['errors', () => throwError(() => down), 1],
    ['gives only an error', () => ({ suggestions: [], error: down }), 1],
    ['gives the wrong shape', () => 'text', 1],
  ])('asks the second when the first %s', async (_, first, errors) => {
    const onError = jest.fn();
    const source = fallbackSource(first, () => ['second'], { onError });
    expect(await allPages(source, 'q')).toEqual([['second']]);
    expect(onError).toHaveBeenCalledTimes(errors);
  });

  it('fails when the second does', () => {
    const source = fallbackSource(failingSource(new Error('first')), failingSource(down));
    expect(search(source, 'q').errors).toEqual([down]);
  });

  it('does not take an abort for a failure', async () => {
    const { source, calls } = slowSource();
    const second = jest.fn();
    search(fallbackSource(source, second), 'q').abort();
    await calls[0].reject(calls[0].signal.reason);
    expect(second).not.toHaveBeenCalled();
  });

  it('pages the source that answered, at any depth', async () => {
    const [paged, other] = [pagedSource('a', 'b', 'c'), pagedSource('x', 'y', 'z')];
    const none = () => [];
    for (const source of [
      fallbackSource(paged, other),
      fallbackSource(fallbackSource(none, paged), other),
      fallbackSource(none, fallbackSource(none, paged)),
    ]) {
      expect(await allPages(source, 'q')).toEqual([['a', 'b'], ['c']]);
    }
  });

  it('returns to a live first source once that has something', () => {
    const first = new BehaviorSubject<string[]>([]);
    const request = search(
      fallbackSource(
        () => first,
        () => ['second'],
      ),
      'q',
    );
    first.next([]);
    first.next(['first']);
    expect(request.pages.map((page) => page.suggestions)).toEqual([['second'], ['first']]);
  });

  it('names a missing source', () => {
    expect(() =>
      found(
        fallbackSource(() => [], undefined as never),
        '',
      ),
    ).toThrow(/second source/);
  });
});
