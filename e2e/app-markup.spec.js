import { expect, test, valueOf } from './fixtures.js';
import { CHIPS, FIELD, inForm, omnibox, OVERLAY, panel } from './lab/templates.js';

test('a label around the omnibox neither reopens it nor presses a chip’s button', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(`<label>City ${omnibox('multiple openOnFocus', CHIPS + FIELD + OVERLAY)}</label>`);
  for (const query of ['l', 'p']) {
    await field.fill(query);
    await options.first().click();
    await expect(options).toHaveCount(0);
  }
  await page
    .locator('.chip')
    .last()
    .click({ position: { x: 5, y: 5 } });
  expect(await valueOf(page)).toEqual(['Lima', 'Paris']);
});

test('pressing the field’s label is not leaving', async ({ page, mount, field }) => {
  await mount(`<label for="q">Town</label>${omnibox('requireMatch')}`);
  await field.fill('l');
  await page.getByText('Town').click();
  expect(await page.evaluate(() => window.app.control.touched)).toBe(false);
  await expect(field).toHaveValue('l');
});

test('a native reset that keeps the value keeps its label', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(`<form ngNoForm>${omnibox()}<button type="reset">Reset</button></form>`);
  await field.fill('l');
  await options.first().click();
  await page.getByText('Reset').click();
  await expect(field).toHaveValue('Lima');
  expect(await valueOf(page)).toBe('Lima');
});

test('the Escape that empties a search field leaves the list closed', async ({
  page,
  mount,
  field,
}) => {
  await mount(omnibox('', FIELD.replace('<input', '<input type="search"') + panel()));
  await field.fill('l');
  await field.press('Escape');
  await expect(field).toHaveValue('l');
  await field.press('Escape');
  await expect(field).toHaveValue('');
  expect(await page.evaluate(() => window.box().shouldShowSuggestions())).toBe(false);
});

test('a row that is a button does not submit the form', async ({ page, mount, field, options }) => {
  await mount(
    inForm(omnibox('', FIELD + panel('<button *ngcOmniboxItem="let each">{{ each }}</button>'))),
  );
  await field.fill('l');
  await options.first().click();
  expect([await valueOf(page), await page.evaluate(() => window.app.log)]).toEqual(['Lima', []]);
});

test('a mouse moving within a row does not enter the zone', async ({ mount, field, options }) => {
  await mount(omnibox(), undefined, { zone: true });
  await field.fill('l');
  await options.first().hover();
  await expect(options.first()).toHaveAttribute('data-highlighted');
  const turns = await options.first().evaluate((row) => {
    let count = 0;
    window.app.zone.onUnstable.subscribe(() => count++);
    for (const clientX of [20, 21, 22])
      row.dispatchEvent(new MouseEvent('mousemove', { bubbles: true, clientX }));
    return count;
  });
  expect(turns).toBe(0);
});

test('a click on a label around the omnibox goes to the field, not to a chip’s button', async ({
  page,
  mount,
  field,
}) => {
  await mount(
    `<label><b>Stops</b>${omnibox('multiple', CHIPS + FIELD + panel())}</label>`,
    ({ FormControl }) => ({
      control: new FormControl(['Lima', 'Paris']),
    }),
  );
  await page.getByText('Stops').click();
  await expect(field).toBeFocused();
  expect(await valueOf(page)).toEqual(['Lima', 'Paris']);
});
