import { Injector, effect, runInInjectionContext } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RecentQueries, RecentQueriesChange, RecentQueriesOptions } from 'ngc-omnibox/sources';
import { readFileSync } from 'node:fs';
import { found, nextTask, search } from '../specs/searching';

const key = 'searches';
const open = (options?: Partial<RecentQueriesOptions>) =>
  TestBed.runInInjectionContext(() => new RecentQueries({ key, ...options }));
const tellTabs = () => dispatchEvent(new StorageEvent('storage', { key }));
const addAll = (recent: RecentQueries, ...texts: string[]) => texts.forEach((t) => recent.add(t));

describe('RecentQueries', () => {
  afterEach(() => {
    jest.restoreAllMocks();
    localStorage.clear();
  });

  it('keeps the newest first, one entry per text, and no blanks or stray pastes', () => {
    const recent = open();
    addAll(recent, 'new york', '3.5', '  ', '35', 'x'.repeat(2001), ' New  York ');
    expect(recent.entries()).toEqual(['New  York', '35', '3.5']);
    expect(open().entries()).toEqual(recent.entries());
    expect(open({ key: 'other' }).entries()).toEqual([]);
  });

  it('keeps 20 entries, or the limit', () => {
    const recent = open();
    addAll(recent, ...'abcdefghijklmnopqrstuvwxyz');
    expect(recent.entries()).toHaveLength(20);
    expect(open({ limit: 2 }).entries()).toEqual(['z', 'y']);
  });

  it('tells of each change, and of nothing else', () => {
    const recent = open();
    const changes: RecentQueriesChange[] = [];
    recent.changes.subscribe((change) => changes.push(change));
    addAll(recent, 'a', 'a');
    open().add('b');
    tellTabs();
    recent.remove('a');
    recent.remove('absent');
    recent.clear();
    expect(changes).toEqual([
      { type: 'add', text: 'a', entries: ['a'] },
      { type: 'load', entries: ['b', 'a'] },
      { type: 'remove', text: 'a', entries: ['b'] },
      { type: 'clear', entries: [] },
    ]);
  });

  it('suggests the matching entries, and again when they change', () => {
    const recent = open();
    addAll(recent, 'São Paulo', 'Oslo', 'Paulo Afonso');
    expect(found(recent.source, '')).toHaveLength(3);
    expect(found(recent.source, 'paulo sao')).toEqual(['São Paulo']);
    const request = search(recent.source, 'paulo');
    recent.remove('São Paulo');
    expect(request.page.suggestions).toEqual(['Paulo Afonso']);
  });

  it('does not make an effect that adds depend on the entries', () => {
    const recent = open();
    TestBed.runInInjectionContext(() => effect(() => recent.add('from the URL')));
    TestBed.tick();
    expect(recent.entries()).toEqual(['from the URL']);
    recent.clear();
    TestBed.tick();
    expect(recent.entries()).toEqual([]);
  });

  it('stops listening with its owner, or when destroyed', () => {
    const injector = Injector.create({ providers: [] });
    const owned = runInInjectionContext(injector, () => new RecentQueries(key));
    const free = new RecentQueries(key);
    injector.destroy();
    free.destroy();
    open().add('a');
    tellTabs();
    expect([owned.entries(), free.entries()]).toEqual([[], []]);
  });

  it('names a bad argument', () => {
    expect(() => open({ key: '' })).toThrow(/"key" must be a string, but is empty/);
    expect(() => open({ limit: 0 })).toThrow(/"limit"/);
    expect(() => open({ store: {} as never })).toThrow(/getItem and setItem/);
    expect(() => open().add(null as never)).toThrow(/RecentQueries.add must be a string/);
  });

  describe('in two tabs', () => {
    it("loses none of the other's entries, and brings back none that it removed", () => {
      const [one, other] = [open(), open()];
      addAll(one, 'a', 'b');
      other.add('c');
      other.remove('a');
      one.add('d');
      expect(open().entries()).toEqual(['d', 'c', 'b']);
    });

    it('repairs an edit that a simultaneous write replaced', () => {
      const [one, other] = [open(), open()];
      one.add('a');
      const outdated = localStorage.getItem(key);
      one.add('b');
      const read = jest.spyOn(Storage.prototype, 'getItem');
      read.mockReturnValueOnce(outdated).mockReturnValueOnce(outdated);
      other.add('c');
      expect(other.entries()).toEqual(['c', 'a']);
      tellTabs();
      expect(open().entries()).toEqual(['b', 'c', 'a']);
    });

    it('lets the app clear the storage', () => {
      const recent = open();
      recent.add('a');
      localStorage.clear();
      dispatchEvent(new StorageEvent('storage', { key: null }));
      expect(recent.entries()).toEqual([]);
      expect(localStorage).toHaveLength(0);
    });
  });

  describe('stored data', () => {
    it('opens the sample of version 1, and writes that format', () => {
      const sample = readFileSync(`${__dirname}/stored-queries.v1.json`, 'utf8');
      localStorage.setItem(key, sample);
      const recent = open();
      const queries = ['São Paulo', 'country:"New Zealand"', '東京', 'c++ <b> \\ 🙂'];
      expect(recent.entries()).toEqual(queries);
      recent.add('new');
      expect(JSON.parse(localStorage.getItem(key)!)).toEqual({
        version: 1,
        queries: ['new', ...queries],
        writers: [[expect.any(String), 1], ...JSON.parse(sample).writers],
      });
    });

    it.each([
      ['{"version":1,"quer', 'unreadable'],
      ['null', 'unreadable'],
      ['["a"]', 'unreadable'],
      ['{"version":1,"queries":["a",{}]}', 'unreadable'],
      ['{"version":1,"queries":[],"writers":[null]}', 'unreadable'],
      ['{"version":2,"queries":["a"]}', 'newer'],
    ])('leaves %s as it is, and works in memory', (data, reason) => {
      localStorage.setItem(key, data);
      const onError = jest.fn();
      const recent = open({ onError });
      recent.clear();
      recent.add('b');
      expect(recent.entries()).toEqual(['b']);
      expect(localStorage.getItem(key)).toBe(data);
      expect(recent.error()?.reason).toBe(reason);
      expect(onError.mock.calls).toEqual([[recent.error()]]);
    });
  });

  describe('failing storage', () => {
    it('reports that it is full, and saves the entries once there is room', () => {
      const recent = open();
      jest.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => {
        throw new DOMException('no room', 'QuotaExceededError');
      });
      recent.add('a');
      expect([recent.entries(), recent.error()?.reason]).toEqual([['a'], 'full']);
      recent.add('b');
      expect([open().entries(), recent.error()]).toEqual([['b', 'a'], null]);
    });

    it.each([
      ['absent', () => undefined as never],
      [
        'blocked',
        () => {
          throw new DOMException('denied', 'SecurityError');
        },
      ],
      ['forgetful', () => ({ getItem: () => null, setItem: () => undefined }) as never],
    ])('works in memory when it is %s', (_, getStorage) => {
      jest.spyOn(globalThis, 'localStorage', 'get').mockImplementation(getStorage);
      const recent = open();
      recent.add('a');
      expect(found(recent.source, '')).toEqual(['a']);
      expect(recent.error()?.reason).toBe('unavailable');
    });
  });

  describe('with an asynchronous store', () => {
    const store = {
      getItem: async (name: string) => localStorage.getItem(name),
      setItem: async (name: string, value: string) => localStorage.setItem(name, value),
    };

    it('shows edits at once, and makes them on the entries that load later', async () => {
      addAll(open(), 'old', 'unwanted');
      const recent = open({ store });
      recent.add('new');
      recent.remove('unwanted');
      expect(recent.entries()).toEqual(['new']);
      await nextTask();
      expect(recent.entries()).toEqual(['new', 'old']);
      expect(open().entries()).toEqual(['new', 'old']);
    });

    it('loses nothing when writes cross', async () => {
      for (const text of 'abc') open({ store }).add(text);
      await nextTask();
      expect([...open().entries()].sort()).toEqual(['a', 'b', 'c']);
    });

    it('writes nothing over data that it could not read', async () => {
      const cause = new Error('offline');
      const recent = open({ store: { ...store, getItem: () => Promise.reject(cause) } });
      recent.add('a');
      await nextTask();
      expect(recent.error()).toMatchObject({ reason: 'unavailable', cause });
      expect(localStorage).toHaveLength(0);
    });
  });
});
