import fc from 'fast-check';
import { NgcOmniboxMatchPartsPipe, foldText } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { Item, abbreviates, plainSearch } from '../specs/plain-search';
import { allPages, found } from '../specs/searching';

describe('localSource beside a plain, slow search', () => {
  // Few letters, so that every rank and near miss comes up often.
  const unit = fc.constantFrom(...'aaAábbbBßsłüue  -.+й東🙂');
  const text = (maxLength: number) => fc.string({ unit, maxLength, size: 'max' });
  const aliases = fc.oneof(fc.constant([]), fc.array(text(5), { maxLength: 2 }));
  const names = fc.tuple(text(10), aliases).map(([name, others]) => [name, ...others]);
  const item = fc.record({ names, more: text(5) });
  const items = fc.array(item, { maxLength: 70, size: 'max' });
  const query = text(10).filter((typed) => foldText(typed) !== '');
  const queries = fc.array(query, { minLength: 8 });

  async function expectSameResults(items: Item[], queries: string[], pageSize: number) {
    const source = localSource(items, { text: 'names', secondaryText: 'more', pageSize });
    const positions = new Map(items.map((each, position) => [each, position]));
    const positionsOf = (list: Item[]) => list.map((each) => positions.get(each));
    for (const typed of queries) {
      const pages = await allPages(source, typed);
      expect(positionsOf(pages.flat())).toEqual(positionsOf(plainSearch(items, typed)));
    }
  }

  it('gives the same matches in the same order', async () => {
    const pageSize = fc.integer({ min: 1, max: 9 });
    const property = fc.asyncProperty(items, queries, pageSize, expectSameResults);
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('does so over a long list', async () => {
    const items = fc.sample(item, { seed: 2, numRuns: 10_000 });
    await expectSameResults(items, fc.sample(query, { seed: 3, numRuns: 15 }), 100);
  });

  it('does so in long texts, which are searched a passage at a time', async () => {
    const word = fc.string({ unit: fc.constantFrom(...'abcdefgBü+'), minLength: 1, maxLength: 7 });
    const words = (minLength: number, maxLength: number) =>
      fc.array(word, { minLength, maxLength }).map((all) => all.join(' '));
    // In a text of over 256 letters, a lacking word is no longer forgiven.
    const long = words(40, 55).filter((name) => name.replaceAll(' ', '').length <= 256);
    const items = fc
      .sample(long, { seed: 7, numRuns: 12 })
      .map((name) => ({ names: [name], more: '' }));
    await expectSameResults(items, fc.sample(words(1, 3), { seed: 8, numRuns: 60 }), 100);
  });

  it('adds just the abbreviations under fuzzy', () => {
    const list = fc.uniqueArray(text(12), { maxLength: 70, size: 'max' });
    // Several typos take five letters, and give way to abbreviations.
    const short = query.filter((typed) => foldText(typed).length < 5);
    const property = fc.property(list, short, (list, typed) => {
      const abbreviated = list.filter((name) => abbreviates(typed, name));
      expect(new Set(found(localSource(list, { fuzzy: true }), typed))).toEqual(
        new Set([...found(localSource(list), typed), ...abbreviated]),
      );
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });
});

describe('localSource over numbers and many scripts', () => {
  const pipe = new NgcOmniboxMatchPartsPipe();
  const digitsOf = (text: string) => text.replace(/\D/g, '');

  it('never changes a digit', () => {
    const code = (units: string) =>
      fc.string({ unit: fc.constantFrom(...units), minLength: 4, maxLength: 9 });
    const codes = fc.array(code('aab112 -.'), { maxLength: 70, size: 'max' });
    const property = fc.property(codes, code('aab112'), fc.boolean(), (list, typed, fuzzy) => {
      const numbers = typed.match(/\d+/g) ?? [];
      const wrong = found(localSource(list, { fuzzy }), typed).filter((name) =>
        numbers.some((number) => !digitsOf(name).includes(number)),
      );
      expect(wrong).toEqual([]);
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  it('finds a name by itself first, and the pipe marks every match', () => {
    const unit = fc.constantFrom(..."aabB12 .,-/'&+äe٢ةه서성ㅅㅇ고とk");
    const text = fc.string({ unit, minLength: 1, maxLength: 8 }).map((each) => each.trim());
    const list = fc.array(
      text.filter((each) => foldText(each) !== ''),
      { minLength: 40, maxLength: 70 },
    );
    const property = fc.property(list, text.filter(Boolean), (list, typed) => {
      const source = localSource(list, { fuzzy: true });
      expect(found(source, list[20])[0]).toBe(list[20]);
      const isUnmarked = (name: string) => !pipe.transform(name, typed).some(({ match }) => match);
      expect(found(source, typed).filter(isUnmarked)).toEqual([]);
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});
