import { randomUUID } from 'node:crypto';
import { expect, expectAccessible, test } from './fixtures.js';

const value = (page) => page.locator('.value');
const highlighted = (page) => page.locator('[role=option][data-highlighted]');
const option = (page, name) => page.getByRole('option', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const expectValue = (page, expected) =>
  expect.poll(async () => JSON.parse(await value(page).textContent())).toEqual(expected);

/** All tests share one address book, so each saves an address of its own. */
const newAddress = () => `team-${randomUUID().slice(0, 8)}@example.com`;
const contact = (address) => ({ id: expect.any(Number), address });

/** Keeps matching requests from the server until the function that it gives is called. */
async function holdRequests(page, isHeld) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/api/**', async (route) => {
    if (isHeld(route.request())) await released;
    await route.continue();
  });
  return release;
}

const QUERIES = { recipients: 'se', 'resource-search': 'os' };
const PICKERS = ['country-select', 'filter-button', 'select-only', 'site-search'];
for (const path of [...PICKERS, ...Object.keys(QUERIES)]) {
  for (const colorScheme of ['light', 'dark']) {
    test(`${path} passes axe while open and ${colorScheme}`, async ({ page, field, options }) => {
      await page.emulateMedia({ colorScheme });
      await page.goto(`/${path}`);
      await field.click();
      if (QUERIES[path]) await field.fill(QUERIES[path]);
      await expect(options.nth(1)).toBeVisible();
      await expectAccessible(page);
    });
  }
}

test.describe('the country select', () => {
  test.beforeEach(({ page }) => page.goto('/country-select'));

  test('opens on its country, and typing replaces it', async ({ page, field }) => {
    await expect(field).toHaveValue('Portugal');
    await field.click();
    await expect(highlighted(page)).toHaveText('Portugal');
    await expect(highlighted(page)).toBeInViewport();
    await page.keyboard.type('jap');
    await expect(field).toHaveValue('jap');
    await page.keyboard.press('Enter');
    await expect(field).toHaveValue('Japan');
    await expectValue(page, 'JP');
  });

  test('opens, closes and clears by its buttons', async ({ page, field }) => {
    await button(page, 'Show suggestions').click();
    await expect(highlighted(page)).toHaveText('Portugal');
    await expect(field).toBeFocused();
    await button(page, 'Show suggestions').click();
    await expect(page.getByRole('listbox')).toBeHidden();
    await button(page, 'Clear').click();
    await expect(field).toHaveValue('');
    await expectValue(page, null);
    await expect(button(page, 'Clear')).toBeHidden();
  });
});

test.describe('the filter button', () => {
  const search = (page) => page.getByRole('combobox', { name: 'Search countries' });
  test.beforeEach(({ page }) => page.goto('/filter-button'));

  test('ticks and unticks by keys, and counts the rest', async ({ page, field }) => {
    await expect(field).toHaveText(/^\s*Argentina\s*Belgium\s*\+1\s*$/);
    await field.press('Enter');
    await expect(search(page)).toBeFocused();
    await page.keyboard.type('peru');
    await expect(highlighted(page)).toHaveText('Peru');
    await page.keyboard.press('Enter');
    await expectValue(page, ['AR', 'BE', 'KE', 'PE']);
    await expect(field).toContainText('+2');

    await search(page).fill('belgium');
    await expect(highlighted(page)).toHaveText('Belgium');
    await page.keyboard.press('ArrowUp');
    await expect(highlighted(page)).toHaveText('Select all');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expectValue(page, ['AR', 'KE', 'PE']);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(field).toBeFocused();
  });

  test('selects all of a search, and keeps the other choices', async ({ page, field, options }) => {
    await field.click();
    await search(page).fill('korea');
    await expect(options).toHaveCount(3);
    await option(page, 'Select all').click();
    await expectValue(page, ['AR', 'BE', 'KE', 'KP', 'KR']);
    await option(page, 'Select all').click();
    await expectValue(page, ['AR', 'BE', 'KE']);
  });

  test('selects every page, and clears', async ({ page, field }) => {
    await field.click();
    await expect(option(page, 'Select all')).toHaveAttribute('aria-checked', 'mixed');
    await option(page, 'Select all').click();
    await expectValue(page, expect.arrayContaining(['AF', 'ZW']));
    await expect(field).toContainText('+244');
    await page.keyboard.press('Escape');
    await button(page, 'Clear').click();
    await expectValue(page, []);
    await expect(field).toHaveText('Any country');
  });

  test('says when nothing matches, and Enter changes nothing', async ({ page, field }) => {
    await field.click();
    await search(page).fill('qqqq');
    await expect(page.getByText('No countries', { exact: true })).toBeVisible();
    await expect(option(page, 'Select all')).toBeHidden();
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expectValue(page, ['AR', 'BE', 'KE']);
  });

  test('Tab leaves the panel, and does not stop on its scrolling list', async ({ page, field }) => {
    await field.click();
    await expect(search(page)).toBeFocused();
    await page.keyboard.press('Tab');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expectValue(page, ['AR', 'BE', 'KE']);
  });

  test('keys never leave the highlight under the field', async ({ page, field }) => {
    await field.click();
    await expect(search(page)).toBeFocused();
    for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp', 'ArrowUp']) {
      await page.keyboard.press(key);
      await expect(highlighted(page)).toBeInViewport({ ratio: 0.95 });
    }
  });

  test('is cleared by keys', async ({ page, field }) => {
    await field.click();
    await expect(search(page)).toBeFocused();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    await expect(button(page, 'Clear')).toBeFocused();
    await page.keyboard.press('Enter');
    await expectValue(page, []);
    await expect(field).toBeFocused();
  });
});

test('the select-only list follows letters and arrows', async ({ page, field }) => {
  await page.goto('/select-only');
  await field.press('f');
  await expect(highlighted(page)).toHaveText('Ferry');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expectValue(page, 'sailing-boat');
  await expect(field).toHaveText('Sailing boat');

  await page.keyboard.press('Space');
  await expect(highlighted(page)).toHaveText('Sailing boat');
  await page.keyboard.press('End');
  await expect(highlighted(page)).toHaveText('Plane');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeHidden();
  await expectValue(page, 'sailing-boat');
  await expect(field).toBeFocused();
});

test.describe('recipients', () => {
  const create = (page) => page.getByRole('option', { name: 'Create' });
  const problem = (page) => page.locator('.stage').getByRole('alert');
  test.beforeEach(({ page }) => page.goto('/recipients'));

  test('a new address is kept as text until it is saved', async ({ page, field, options }) => {
    const address = newAddress();
    const release = await holdRequests(page, (request) => request.method() === 'POST');
    await field.fill(address);
    await expect(highlighted(page)).toHaveText(`Create “${address}”`);
    await field.press('Enter');
    await expect(create(page)).toHaveAttribute('aria-busy', 'true');
    await expect(field).toHaveValue(address);
    await expectValue(page, []);
    release();
    await expectValue(page, [contact(address)]);
    await expect(field).toHaveValue('');

    await page.reload();
    await field.fill(address);
    await expect(options).toHaveText([address]);
  });

  test('Create comes after the matches, and Enter takes a match', async ({
    page,
    field,
    options,
  }) => {
    await field.fill('sal');
    await expect(options).toHaveText(['sales@example.com', 'Create “sal”']);
    await field.press('Enter');
    await expectValue(page, [contact('sales@example.com')]);
    await button(page, 'Remove sales@example.com').click();
    await expectValue(page, []);
  });

  test('a failure keeps the text for another try', async ({ page, field }) => {
    const address = newAddress();
    await page.getByLabel('Broken saving').check();
    await field.fill(address);
    await create(page).click();
    await expect(problem(page)).toHaveText(`“${address}” was not saved. The failure switch is on.`);
    await expect(field).toHaveValue(address);
    await expectValue(page, []);

    // A real click would leave the field, which is another try in itself.
    await page.getByLabel('Broken saving').evaluate((box) => box.click());
    await create(page).click();
    await expectValue(page, [contact(address)]);
    await expect(problem(page)).toBeEmpty();
  });

  test('leaving saves the text', async ({ page, field }) => {
    const address = newAddress();
    await field.fill(address);
    await page.getByRole('heading', { level: 1 }).click();
    await expectValue(page, [contact(address)]);
    await expect(field).toHaveValue('');
  });

  test('text that is no address is refused', async ({ page, field }) => {
    await field.fill('nobody');
    await create(page).click();
    await expect(problem(page)).toContainText('An address looks like team@example.com.');
    await expect(field).toHaveValue('nobody');
    await expectValue(page, []);
  });
});

test('the address book saves an address once, and refuses a bad body', async ({ request }) => {
  const post = (data) => request.post('/api/contacts', { data });
  const address = newAddress();
  const saved = await (await post({ address })).json();
  expect(saved).toEqual(contact(address));
  expect(await (await post({ address: address.toUpperCase() })).json()).toEqual(saved);
  expect((await post({ address: 7 })).status()).toBe(422);
  expect((await post(Buffer.from('{'))).status()).toBe(400);
});

test.describe('the site search', () => {
  test.beforeEach(async ({ page, field }) => {
    await page.goto('/site-search');
    await field.fill('million');
    await expect(highlighted(page)).toHaveAttribute('href', '/million-rows');
  });

  test('Enter follows a link without loading the page again', async ({ page, field }) => {
    await page.evaluate(() => (window.isSamePage = true));
    await field.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('A million rows');
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  });

  test('Tab follows no link', async ({ page, field }) => {
    await field.press('Tab');
    await expectValue(page, 'million-rows');
    await expect(page).toHaveURL('/site-search');
  });

  const WAYS = {
    Enter: (page) => page.keyboard.press('ControlOrMeta+Enter'),
    click: (page) => highlighted(page).click({ modifiers: ['ControlOrMeta'] }),
  };
  for (const [way, follow] of Object.entries(WAYS)) {
    test(`Ctrl with ${way} opens a tab, and keeps the search`, async ({ page, context, field }) => {
      const [tab] = await Promise.all([context.waitForEvent('page'), follow(page)]);
      await expect(tab).toHaveURL('/million-rows');
      await expect(page).toHaveURL('/site-search');
      await expect(field).toHaveValue('million');
      await expect(highlighted(page)).toBeVisible();
    });
  }
});

test.describe('the search on httpResource', () => {
  test.beforeEach(({ page }) => page.goto('/resource-search'));

  test('Enter waits for the answer to the latest text', async ({ page, field, options }) => {
    const release = await holdRequests(page, (request) => request.url().includes('q=oslo'));
    await field.fill('os');
    await expect(options.first()).toContainText('Osaka');
    await field.fill('oslo');
    await field.press('Enter');
    await expect(page.getByText('Loading…', { exact: true })).toBeVisible();
    await expectValue(page, null);
    release();
    await expectValue(page, expect.objectContaining({ name: 'Oslo', country: 'Norway' }));
  });

  test('loads further pages', async ({ field, options }) => {
    await field.fill('lon');
    await expect(options).toHaveCount(30);
    await field.press('ArrowUp');
    await expect(options).toHaveCount(60);
  });

  test('shows a failure, and recovers when its params change', async ({ page, field, options }) => {
    await page.getByLabel('Broken server').check();
    await field.fill('oslo');
    await expect(page.getByText('The server did not answer.', { exact: true })).toBeVisible();
    // A real click would take focus from the field, and so end the search.
    await page.getByLabel('Broken server').evaluate((box) => box.click());
    await expect(options.first()).toContainText('Oslo');
  });
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } });

  test('a country is chosen from the toggle', async ({ page }) => {
    await page.goto('/country-select');
    await button(page, 'Show suggestions').tap();
    await option(page, 'Qatar').tap();
    await expectValue(page, 'QA');
  });

  test('the filter stays open, and raises no keyboard', async ({ page, field }) => {
    await page.goto('/filter-button');
    await field.tap();
    await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
    await option(page, 'Albania').tap();
    await option(page, 'Argentina').tap();
    await expectValue(page, ['BE', 'KE', 'AL']);
    await expect(field).toBeFocused();
    await page.getByRole('heading', { level: 1 }).tap();
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test('the select-only list closes on a pick', async ({ page, field }) => {
    await page.goto('/select-only');
    await field.tap();
    await option(page, 'Bus').tap();
    await expectValue(page, 'bus');
    await expect(page.getByRole('listbox')).toBeHidden();
  });

  test('a recipient is created', async ({ page, field }) => {
    const address = newAddress();
    await page.goto('/recipients');
    await field.fill(address);
    await option(page, `Create “${address}”`).tap();
    await expectValue(page, [contact(address)]);
  });

  test('a link row is followed', async ({ page, field, options }) => {
    await page.goto('/site-search');
    await field.fill('million');
    await options.filter({ hasText: 'A million rows' }).tap();
    await expect(page).toHaveURL('/million-rows');
  });

  test('a city is chosen and cleared', async ({ page, field, options }) => {
    await page.goto('/resource-search');
    await field.fill('oslo');
    await options.first().tap();
    await expectValue(page, expect.objectContaining({ name: 'Oslo' }));
    await button(page, 'Clear').tap();
    await expectValue(page, null);
  });
});
