import { select, withCountries } from '../lab/selects.js';
import { ALL, CREATE, dropdown, FIELD, ITEM, omnibox, panel, SEARCH } from '../lab/templates.js';
import { expect, test, valueOf } from './fixtures.js';

/** Orca says one or the other, by whether the browser reports the focus and the closing together. */
const CLOSED = /collapsed|City combo box/;

const withParis = ({ FormControl }) => ({ control: new FormControl('Paris') });

test('a select with no field speaks its label, its value and each row', async ({
  page,
  open,
  orca,
}) => {
  await open(dropdown('', ITEM), withParis);
  orca.press('Tab');
  await orca.expectToHear('City', 'combo box', 'Paris');
  orca.press('space');
  await orca.expectToHear('7 suggestions.');
  orca.press('Up');
  await orca.expectToHear('New York');
  orca.press('l');
  await orca.expectToHear('Lima');
  orca.press('Return');
  await orca.expectToHear(CLOSED, 'Lima');
  expect(await valueOf(page)).toBe('Lima');
  expect(await orca.hearTheRest()).not.toContain('Browse mode');
});

test('a panel with a field speaks the field, the row for all, and each change', async ({
  page,
  open,
  orca,
}) => {
  await open(
    dropdown('multiple toggleChosen [hideOnChosen]="false"', `${SEARCH}<div>${ALL}${ITEM}</div>`),
  );
  orca.press('Tab');
  await orca.expectToHear('City', 'combo box');
  orca.press('Return');
  await orca.expectToHear('Lima', 'Type to search.', '7 suggestions.');
  orca.press('Return');
  await orca.expectToHear('Lima added.');
  orca.press('Up');
  await orca.expectToHear('Select all partially checked');
  orca.press('Return');
  await orca.expectToHear('Lisbon, London', 'added.');
  orca.press('Escape');
  await orca.expectToHear(CLOSED);
  await expect(page.locator('#t')).toBeFocused();
  expect(await valueOf(page)).toHaveLength(7);
});

test('the Create row is spoken, and so is what comes of it', async ({ page, openField, orca }) => {
  await openField(omnibox('multiple [createChoice]="make"', FIELD + panel(ITEM + CREATE)), () => ({
    make: () => new Promise((resolve) => (window.answer = resolve)),
  }));
  orca.press('x');
  await orca.expectToHear('Create x');
  orca.press('Return');
  await orca.expectToHear('Adding x.');
  await page.evaluate(() => window.answer('Xanten'));
  await orca.expectToHear('Xanten added.');
});

test.describe('<ngc-select>', () => {
  const holding = (value) =>
    withCountries(`({ FormControl }) => ({ control: new FormControl(${JSON.stringify(value)}) })`);

  test('with a field speaks its label, its value, a match and a guess', async ({
    page,
    open,
    orca,
  }) => {
    await open(select(), holding('JP'));
    orca.press('Tab');
    await orca.expectToHear('Country', 'Japan');
    orca.press('f');
    await orca.expectToHear('France');
    orca.press('Return');
    await expect.poll(() => valueOf(page)).toBe('FR');
    await page.locator('#s').fill('north france');
    await orca.expectToHear('No exact match.');
  });

  test('with no search speaks each row', async ({ page, open, orca }) => {
    await open(select('[formControl]="control" search="none"'), holding('JP'));
    orca.press('Tab');
    await orca.expectToHear('Country', 'combo box', 'Japan');
    orca.press('space');
    await orca.expectToHear('4 suggestions.');
    orca.press('Down');
    await orca.expectToHear('Peru');
    orca.press('Return');
    await expect.poll(() => valueOf(page)).toBe('PE');
  });

  test('with checkboxes speaks a header and what it ticks', async ({ open, orca }) => {
    await open(
      select('[formControl]="control" search="panel" multiple selectGroups itemGroup="region"'),
      holding(['ES']),
    );
    orca.press('Tab');
    await orca.expectToHear('Country', 'combo box');
    orca.press('Return');
    await orca.expectToHear('France', 'Type to search.');
    orca.press('Up');
    await orca.expectToHear('Europe', 'partially checked');
    orca.press('Return');
    await orca.expectToHear('France added.');
  });
});
