// Prints how often localSource and three peers put a right answer first, as Markdown tables.
// `--misses` also lists ours, and SEED chooses other queries.
import uFuzzy from '@leeoniya/ufuzzy';
import Fuse from 'fuse.js';
import fuzzysort from 'fuzzysort';
import { bundleLocalSource, loadLocalSource } from './local-source.mjs';
import { printTable } from './print-table.mjs';
import { cities, randomLetters, sets } from './search-sets.mjs';

const RANDOM_STRINGS = 1000;

await bundleLocalSource();
const searchOf = await loadLocalSource();

const rowPerName = (items) =>
  items.flatMap((item) => [item].flat().map((name) => ({ item, name })));

/** Each gives a function from a query to the first item. The peers are set up to forgive most. */
const engines = {
  localSource({ items, fuzzy }) {
    const search = searchOf(items, { fuzzy });
    return async (query) => (await search(query)).suggestions[0];
  },
  Fuse({ items }) {
    const fuse = new Fuse(rowPerName(items), { keys: ['name'], ignoreDiacritics: true });
    return (query) => fuse.search(query, { limit: 1 })[0]?.item.item;
  },
  fuzzysort({ items }) {
    const rows = fuzzysort.snapshot(rowPerName(items), { key: 'name' });
    return (query) => fuzzysort.go(query, rows, { limit: 50, threshold: 0 })[0]?.obj.item;
  },
  uFuzzy({ items }) {
    const rows = rowPerName(items);
    const names = uFuzzy.latinize(rows.map(({ name }) => name));
    const finder = new uFuzzy({
      intraMode: 1,
      unicode: true,
      interSplit: "[^\\p{L}\\d']+",
      intraSplit: '\\p{Ll}\\p{Lu}',
      intraBound: '\\p{L}\\d|\\d\\p{L}|\\p{Ll}\\p{Lu}',
      intraChars: "[\\p{L}\\d']",
      intraContr: "'\\p{L}{1,2}\\b",
    });
    return (query) => {
      const [found, info, order] = finder.search(names, uFuzzy.latinize(query), 3);
      return rows[order?.length ? info.idx[order[0]] : found?.[0]]?.item;
    };
  },
};

async function percentRight(engine, set) {
  const firstFor = engines[engine](set);
  let hits = 0;
  for (const [query, right] of set.queries) {
    const first = await firstFor(query);
    if (right.includes(first)) hits++;
    else if (engine === 'localSource' && process.argv.includes('--misses')) {
      console.log(`${query} gave ${first}, not ${right[0]}`);
    }
  }
  return (100 * hits) / set.queries.length;
}

async function percentFound(length, fuzzy) {
  const firstFor = engines.localSource({ items: cities, fuzzy });
  let found = 0;
  for (let count = 0; count < RANDOM_STRINGS; count++) {
    if (await firstFor(randomLetters(length))) found++;
  }
  return ((100 * found) / RANDOM_STRINGS).toFixed(1);
}

const rows = [];
for (const [name, set] of Object.entries(sets)) {
  const scores = [];
  for (const engine of Object.keys(engines)) scores.push(await percentRight(engine, set));
  rows.push({ name, count: set.queries.length, scores });
}
const means = Object.keys(engines).map(
  (_, column) => rows.reduce((sum, { scores }) => sum + scores[column], 0) / rows.length,
);
console.log(
  '\nRight answer first, in percent. All queries but the misspellings are model-labelled.',
);
printTable(
  ['Set', 'Queries', ...Object.keys(engines), 'Within 3 of the best'],
  [...rows, { name: 'Mean', count: '', scores: means }].map(({ name, count, scores }) => [
    name,
    count,
    ...scores.map(Math.round),
    scores[0] >= Math.max(...scores) - 3 ? 'yes' : 'NO',
  ]),
);

const noise = [];
for (const length of [4, 5, 6, 7, 8, 10]) {
  noise.push([length, await percentFound(length, false), await percentFound(length, true)]);
}
printTable(['Random letters', 'Find a city, %', 'With fuzzy, %'], noise);
console.log(
  '\nData: Wikipedia (CC BY-SA 3.0), GeoNames (CC BY 4.0), world-countries (ODbL 1.0), Angular (MIT).',
);
