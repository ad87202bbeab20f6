import { signal } from '@angular/core';
import { NgcOmniboxMatchPartsPipe } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { allPages, found, nextTask, search } from '../specs/searching';

const cities = [
  { name: 'Lyon', country: 'France', aliases: ['Lugdunum'] },
  { name: 'Franca', country: 'Brazil', aliases: [] },
  { name: 'Paris', country: 'United States', aliases: [] },
  { name: 'Paris', country: 'France', aliases: ['Lutetia', 'Paname'] },
];
const [lyon, franca, parisTexas, paris] = cities;

describe('localSource', () => {
  describe('ranking', () => {
    it('orders whole text, prefix, word prefix and substring, and keeps ties as given', () => {
      const source = localSource(['Cayork', 'New York', 'Yorkton', 'Leeds', 'York Bay', 'York']);
      expect(found(source, 'york')).toEqual(['York', 'York Bay', 'Yorkton', 'New York', 'Cayork']);
    });

    it('matches words in any order', () => {
      expect(found(localSource(['New York', 'Newark', 'York']), 'york ne')).toEqual(['New York']);
    });

    it('puts matches that need the secondary text last', () => {
      const source = localSource(cities, { text: 'name', secondaryText: (city) => city.country });
      expect(found(source, 'fran')).toEqual([franca, lyon, paris]);
      expect(found(source, 'united paris')).toEqual([parisTexas]);
      expect(found(source, 'lyonfrance')).toEqual([]);
    });

    it('searches lists of keywords, numbers, and items with no text', () => {
      const byAlias = localSource(cities, { text: 'name', secondaryText: 'aliases' });
      expect(found(byAlias, 'paname')).toEqual([paris]);
      expect(found(localSource([10, null, 0]), '0')).toEqual([0, 10]);
    });

    it('lists everything for a blank query', () => {
      expect(found(localSource(['b', 'a']), '  ')).toEqual(['b', 'a']);
    });

    it.each([
      ['c++', 'C++'],
      ['(', 'f(x)'],
      ['\\', 'a\\b'],
      ['$&', 'US$&c'],
    ])('takes %s literally', (query, text) => {
      expect(found(localSource(['C', 'C#', text]), query)).toEqual([text]);
    });
  });

  describe('scripts and typography', () => {
    it.each([
      ['sao', 'São Paulo', 'São'],
      ['SÃO', 'Sao Paulo', 'Sao'],
      ['sa\u0303o', 'São Paulo', 'São'],
      ['são', 'Sa\u0303o Paulo', 'Sa\u0303o'],
      ['lodz', 'Łódź', 'Łódź'],
      ['tromso', 'Tromsø', 'Tromsø'],
      ['strasse', 'Hauptstraße', 'straße'],
      ['istanbul', 'İstanbul', 'İstanbul'],
      ['ΟΔΟΣ', 'οδός', 'οδός'],
      ['орел', 'Орёл', 'Орёл'],
      ['da nang', 'Đà Nẵng', 'Đà Nẵng'],
      ["l'aq", 'L’Aquila', 'L’Aq'],
      ['l´aq', 'L｀Aquila', 'L｀Aq'],
      ['saint et', 'Saint‑Étienne', 'Saint‑Ét'],
      ['new\u00a0y\u200bo', 'New York', 'New Yo'],
      ['ｔｏｋ', 'Tokyo', 'Tok'],
      ['ｶﾞｲ', 'ガイド', 'ガイ'],
      ['がい', 'ガイド', 'ガイ'],
      ['「東京」', '東京都', '東京'],
      ['¿que?', 'Qué tal', 'Qué'],
      ['서우', '서울', '서울'],
      ['محمد', 'مُحَمَّد', 'مُحَمَّد'],
      ['שלום', 'שָׁלוֹם', 'שָׁלוֹם'],
    ])('finds %s in %s, and the pipe marks %s', (query, text, marked) => {
      expect(found(localSource(['other', text]), query)).toEqual([text]);
      const parts = new NgcOmniboxMatchPartsPipe().transform(text, query);
      expect(parts.filter((part) => part.match).map((part) => part.text)).toEqual([marked]);
    });

    it.each([
      ['かき', 'かぎ'],
      ['мои', 'мой'],
      ['कल', 'काल'],
      ['ปา', 'ป่า'],
    ])('tells %s from %s', (one, other) => {
      expect(found(localSource([one, other]), one)).toEqual([one]);
      expect(found(localSource([one, other]), other)).toEqual([other]);
    });
  });

  describe('typos', () => {
    const source = localSource(['East London', 'Londonderry', 'London', 'New York']);

    it.each(['lindon', 'lndon', 'lonndon', 'lodnon', 'xondon', 'lon🙂don'])(
      'forgives %s',
      (query) => {
        expect(found(source, query)).toEqual(['London', 'Londonderry', 'East London']);
      },
    );

    it.each(['newyork', 'nwe york', 'yrok new'])('finds New York for %s', (query) => {
      expect(found(source, query)).toEqual(['New York']);
    });

    it.each(['lxndxn', 'nxw yxxk', 'lxn'])('does not forgive %s', (query) => {
      expect(found(source, query)).toEqual([]);
    });

    it('forgives nothing while something matches', () => {
      expect(found(localSource(['Bern', 'Born']), 'bern')).toEqual(['Bern']);
    });
  });

  describe('hint', () => {
    it('is the best match where that completes the query, and only on request', () => {
      const source = localSource(['New York'], { hint: true });
      expect(search(source, 'new y').page.hint).toBe('New York');
      expect(search(source, 'york').page.hint).toBeUndefined();
      expect(search(source, 'oslo').page.hint).toBeUndefined();
      expect(search(localSource(['New York']), 'new y').page.hint).toBeUndefined();
    });

    it('may be another text of the item', () => {
      const source = localSource(cities, { text: 'name', hint: (c) => `${c.name}, ${c.country}` });
      expect(search(source, 'ly').page.hint).toBe('Lyon, France');
    });
  });

  describe('changing data', () => {
    it('follows a signal, which may begin with nothing', () => {
      const items = signal<string[] | undefined>(undefined);
      const source = localSource(items);
      expect(found(source, 'o')).toEqual([]);
      items.set(['Oslo']);
      expect(found(source, 'o')).toEqual(['Oslo']);
    });

    it('notices that an array has grown', () => {
      const items = ['Oslo'];
      const source = localSource(items);
      found(source, 'o');
      items.push('Oulu');
      expect(found(source, 'o')).toEqual(['Oslo', 'Oulu']);
    });

    it('pages through the list as it was at the first page', async () => {
      const items = signal(['a1', 'a2', 'a3']);
      const source = localSource(items, { pageSize: 2 });
      const { nextCursor, total } = search(source, 'a').page;
      items.set(['a0', ...items()]);
      expect(total).toBe(3);
      expect(await allPages(source, 'a', nextCursor)).toEqual([['a3']]);
    });
  });

  describe('long lists', () => {
    const items = Array.from({ length: 20_000 }, (_, index) => `Item ${index}`);

    beforeEach(() => {
      // A clock that races ahead uses up each slice at once, on any machine.
      let now = 0;
      jest.spyOn(performance, 'now').mockImplementation(() => (now += 5));
    });
    afterEach(() => jest.restoreAllMocks());

    it('answers 5,000 items at once, however slow the device', () => {
      expect(found(localSource(items.slice(0, 5000)), '4999')).toEqual(['Item 4999']);
    });

    it('pauses for a few long texts as for many short ones', async () => {
      const request = search(localSource(items.slice(0, 20).map((t) => t.repeat(9000))), '19');
      expect(request.pages).toEqual([]);
      await request.done;
      expect(request.page.total).toBe(1);
    });

    it('answers rightly when typing goes on during indexing, and reads each item once', async () => {
      const text = jest.fn((item: string) => item);
      const source = localSource(items, { text });
      const outdated = search(source, '1');
      await nextTask();
      expect(text.mock.calls.length).toBeLessThan(items.length);
      outdated.abort();
      const [one, other] = [search(source, '19999'), search(source, 'itme 12345')];
      await Promise.all([one.done, other.done]);
      expect(one.page.suggestions).toEqual(['Item 19999']);
      expect(other.page.suggestions).toEqual(['Item 12345']);
      expect(text).toHaveBeenCalledTimes(items.length);
    });

    it('stops working when aborted', async () => {
      const text = jest.fn((item: string) => item);
      search(localSource(items, { text }), '1').abort();
      text.mockClear();
      await nextTask();
      expect(text).not.toHaveBeenCalled();
    });

    it('reaches every match by paging', async () => {
      const source = localSource(items);
      const first = items.filter((item) => item.includes(' 1'));
      const later = items.filter((item) => item.includes('1') && !item.includes(' 1'));
      expect((await allPages(source, '1')).flat()).toEqual([...first, ...later]);
      expect((await allPages(source, '')).flat()).toEqual(items);
    });
  });

  describe('bad input', () => {
    it('reads only the first 256 characters of a pasted megabyte', () => {
      const source = localSource(['x'.repeat(256), 'x'.repeat(255)]);
      expect(found(source, 'x'.repeat(256) + 'y'.repeat(1e6))).toEqual(['x'.repeat(256)]);
    });

    it('names the cause', () => {
      expect(() => localSource('abc' as never)).toThrow(/items must be an array or a signal/);
      expect(() => localSource([], { pageSize: 0 })).toThrow(/"pageSize" must be a whole number/);
      expect(() => localSource([], { text: 1 as never })).toThrow(/"text" must be a function/);
      expect(() => found(localSource(cities), 'a')).toThrow(/Set "text"/);
    });
  });
});
