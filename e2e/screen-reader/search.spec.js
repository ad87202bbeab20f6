import { CATEGORY, FIELD, ITEM, omnibox, panel } from '../lab/templates.js';
import { expect, test, valueOf } from './fixtures.js';

/** The first row is Lagos for "l", and Lima for both "li" and "lim". */
const withLagos = () => ({
  source: ({ query }) =>
    ['Lagos', 'Lima', 'Lisbon', 'London'].filter((city) => city.toLowerCase().startsWith(query)),
});

test('a search says its count, and each row says its place', async ({ page, openField, orca }) => {
  await openField(omnibox());
  orca.press('l');
  await orca.expectToHear('3 suggestions.');
  orca.press('Down');
  await orca.expectToHear('Lima', '1 of 3');
  orca.press('Down');
  await orca.expectToHear('Lisbon', '2 of 3');
  orca.press('Return');
  await orca.expectToHear('City', 'Lisbon');
  expect(await valueOf(page)).toBe('Lisbon');
  orca.press('x');
  await orca.expectToHear('No suggestions.');
});

test('searches with the same count are each spoken', async ({ openField, orca }) => {
  await openField(omnibox());
  for (const key of ['p', 'a', 'r']) {
    orca.press(key);
    await orca.expectToHear('1 suggestion.');
  }
});

test('with requireMatch, a new first row is named', async ({ openField, orca }) => {
  await openField(omnibox('requireMatch'), withLagos);
  orca.press('l');
  await orca.expectToHear('Lagos', '4 suggestions.');
  orca.press('i');
  await orca.expectToHear('Lima', '2 suggestions.');
  orca.press('s');
  await orca.expectToHear('Lisbon', '1 suggestion.');
});

test('with requireMatch, a first row that stays leaves the new count to be heard', async ({
  page,
  openField,
  orca,
}) => {
  await openField(omnibox('requireMatch'));
  orca.press('l');
  await orca.expectToHear('Lima', '3 suggestions.');
  orca.press('i');
  await orca.expectToHear('2 suggestions.');
  expect(await orca.hearTheRest()).not.toMatch(/Lisbon|London|Browse mode/);
  orca.press('Return');
  await orca.expectToHear('City', 'Lima');
  expect(await valueOf(page)).toBe('Lima');
});

test('a group is named as the highlight enters it', async ({ openField, orca }) => {
  await openField(omnibox('', FIELD + panel(CATEGORY + ITEM)), () => ({
    source: () => [
      { name: 'Peru', children: ['Lima', 'Cusco'] },
      { name: 'Portugal', children: ['Lisbon'] },
    ],
  }));
  orca.press('l');
  await orca.expectToHear('3 suggestions.');
  orca.press('Down');
  await orca.expectToHear('Peru', 'Lima', '1 of 3');
  orca.press('Down');
  await orca.expectToHear('Cusco', '2 of 3');
  expect(await orca.hearTheRest()).not.toContain('Peru');
  orca.press('Down');
  await orca.expectToHear('Portugal', 'Lisbon', '3 of 3');
});

test('a row of a long list says its place in the whole list', async ({ openField, orca }) => {
  await openField(omnibox('requireMatch'), ({ range }) => {
    const seats = range(100_000, 1).map((number) => `Seat ${number}`);
    return { source: () => seats };
  });
  orca.press('s');
  await orca.expectToHear(/Seat 1\b/, '100000 suggestions.');
  orca.press('Down');
  await orca.expectToHear(/Seat 2\b/, /\b2 of 100000/);
  orca.press('Up');
  await orca.expectToHear(/Seat 1\b/, /\b1 of 100000/);
  // The highlight wraps to rows that were not in the DOM.
  orca.press('Up');
  await orca.expectToHear('Seat 100000', '100000 of 100000');
  orca.press('Up');
  await orca.expectToHear('Seat 99999', '99999 of 100000');
});

test('a hint is said, with the key that completes it', async ({ field, openField, orca }) => {
  await openField(omnibox(), () => ({
    source: () => ({ suggestions: ['New York'], hint: 'New York' }),
  }));
  orca.press('N');
  await orca.expectToHear('New York. Right arrow completes it.', '1 suggestion.');
  orca.press('Right');
  await expect(field).toHaveValue('New York');
});
