import { expect, expectAccessible, test } from './fixtures.js';

const under = (page, name) => page.getByRole('group', { name }).getByRole('option');

test.beforeEach(({ page }) => page.goto('/search-bar'));

test('Enter puts the query in the URL, and reload and Back restore it', async ({ page, field }) => {
  for (const query of ['a&b=<c>', 'lima']) {
    await field.fill(query);
    await field.press('Enter');
    await page.waitForURL((url) => url.searchParams.get('q') === query);
  }
  await page.reload();
  await expect(field).toHaveValue('lima');
  await page.goBack();
  await expect(field).toHaveValue('a&b=<c>');
});

test('recent searches show on focus, survive a reload and can be removed', async ({
  page,
  field,
}) => {
  for (const query of ['one', 'two', 'three']) {
    await field.fill(query);
    await field.press('Enter');
  }
  await page.goto('/search-bar');
  await field.click();
  const recent = under(page, 'Recent');
  await expect(recent).toHaveText([/three/, /two/, /one/]);
  await expectAccessible(page);
  await recent.nth(1).getByTitle('Remove').click();
  await field.press('ArrowDown');
  await expect(recent).toHaveText([/three/, /one/]);
  await recent.first().hover();
  await field.press('Shift+Delete');
  await expect(recent).toHaveText([/one/]);
  await recent.click();
  await expect(page).toHaveURL(/q=one/);
  await expect(field).toHaveValue('one');
});

test('countries show while the cities are slow or down', async ({ page, field }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/api/cities?*', (route) => held.then(() => route.continue()));
  await field.fill('par');
  await expect(under(page, 'Countries').first()).toHaveText('Paraguay');
  await expect(under(page, 'Cities')).toHaveCount(0);
  release();
  await expect(under(page, 'Cities').first()).toContainText('Paris');
  await page.getByLabel('Broken server').check();
  await field.fill('pe');
  await expect(
    page.getByText('Cities cannot be searched just now.', { exact: true }),
  ).toBeVisible();
  await expect(under(page, 'Countries').first()).toHaveText('Peru');
});

test('a country: filter becomes a chip that narrows the cities', async ({
  page,
  field,
  options,
}) => {
  await field.fill('coun');
  await options.getByText('country:').click();
  await expect(field).toHaveValue('country:');
  await field.pressSequentially('canad');
  await options.getByText('Canada').click();
  await expect(page).toHaveURL(/country=CA/);
  await page.reload();
  await field.fill('london');
  await expect(under(page, 'Cities')).toHaveText([/London\s+Canada/]);
  await page.getByLabel('Remove country:Canada').click();
  await expect(page).not.toHaveURL(/country/);
});

test('two tabs lose none of each other’s recent queries', async ({ page, context }) => {
  const tabs = [page, await context.newPage()];
  const setup =
    '({ RecentQueries }) => ({ recent: new RecentQueries({ key: "tabs", limit: 100 }) })';
  for (const tab of tabs) {
    await tab.goto('/lab');
    await tab.evaluate((options) => window.mount(options), { template: '', setup });
  }
  const addMany = async (name) => {
    for (let i = 0; i < 40; i++) {
      window.app.recent.add(`${name} ${i}`);
      await new Promise((resolve) => setTimeout(resolve));
    }
  };
  await Promise.all(tabs.map((tab, index) => tab.evaluate(addMany, `tab ${index}`)));
  for (const tab of tabs)
    await expect.poll(() => tab.evaluate(() => window.app.recent.entries().length)).toBe(80);
});
