import fc from 'fast-check';
import { foldText } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { allPages } from '../specs/searching';

interface Item {
  text: string;
  more: string;
}

/** Whether a wrong, missing, extra or swapped letter is all that tells two texts apart. */
function isNear(a: string[], b: string[]): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsAgree = (i: number, j: number) => a.slice(at + i).join() === b.slice(at + j).join();
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2);
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || isSwap;
}

const beginsNear = (text: string, typed: string) =>
  [...text].some((_, at, letters) => isNear(letters.slice(0, at + 1), [...typed]));

const hasWordNear = (text: string, typed: string) =>
  text.split(' ').some((_, at, words) => beginsNear(words.slice(at).join(' '), typed));

function exactRank({ text, more }: Item, query: string): number {
  const words = query.split(' ');
  return [
    text === query,
    text.startsWith(query),
    words.every((word) => text.split(' ').some((each) => each.startsWith(word))),
    words.every((word) => text.includes(word)),
    words.every((word) => text.includes(word) || more.includes(word)),
  ].indexOf(true);
}

function typoRank({ text, more }: Item, query: string): number {
  const words = [...new Set(query.split(' '))];
  const [typo, another] = words.filter((word) => !text.includes(word) && !more.includes(word));
  if (another || [...query].length < 4 || [...typo].length < 3) return -1;
  if (!hasWordNear(text, typo) && !hasWordNear(more, typo)) return -1;
  return [
    isNear([...text], [...query]),
    beginsNear(text, query),
    hasWordNear(text, typo) && words.every((word) => word === typo || text.includes(word)),
    true,
  ].indexOf(true);
}

function referenceSearch(items: Item[], query: string): Item[] {
  const ranked = (rankOf: typeof exactRank) =>
    items
      .map((item) => {
        const folded = { text: foldText(item.text), more: foldText(item.more) };
        return { item, rank: rankOf(folded, foldText(query)) };
      })
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  const exact = ranked(exactRank);
  return exact.length ? exact : ranked(typoRank);
}

describe('localSource beside a plain, slow search', () => {
  // Few letters, so that every rank and near miss comes up often.
  const unit = fc.constantFrom(...'aaAábbbßsł  -.+й東🙂');
  const text = (maxLength: number) => fc.string({ unit, maxLength, size: 'max' });
  const item = fc.record({ text: text(10), more: text(5) });
  const query = text(7).filter((typed) => foldText(typed) !== '');

  async function expectSameResults(items: Item[], queries: string[], pageSize: number) {
    const source = localSource(items, { text: 'text', secondaryText: 'more', pageSize });
    const positions = new Map(items.map((each, position) => [each, position]));
    const positionsOf = (list: Item[]) => list.map((each) => positions.get(each));
    for (const typed of queries) {
      const pages = await allPages(source, typed);
      expect(positionsOf(pages.flat())).toEqual(positionsOf(referenceSearch(items, typed)));
    }
  }

  it('gives the same matches in the same order', async () => {
    const items = fc.array(item, { maxLength: 70, size: 'max' });
    const queries = fc.array(query, { minLength: 8 });
    const property = fc.asyncProperty(
      items,
      queries,
      fc.integer({ min: 1, max: 9 }),
      expectSameResults,
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('does so over a long list', async () => {
    const items = fc.sample(item, { seed: 2, numRuns: 10_000 });
    await expectSameResults(items, fc.sample(query, { seed: 3, numRuns: 15 }), 100);
  });
});
