import { expect, expectAccessible, test } from './fixtures.js';
import { FIELD, omnibox, panel } from './lab/templates.js';

const value = (page) => page.locator('.value');
const button = (page, name) => page.getByRole('button', { name, exact: true });
const highlighted = (page) => page.locator('[role=option][data-highlighted]');

test.describe('a design-system wrapper', () => {
  test.beforeEach(({ page }) => page.goto('/wrapper'));

  test('shows its user’s rows and stores the code', async ({ page, field }) => {
    await field.pressSequentially('peru');
    await expect(highlighted(page).locator('small')).toHaveText('PE');
    await field.press('Enter');
    await expect(field).toHaveValue('Peru');
    await expect(value(page)).toHaveText('{ "country": "PE" }');
    await button(page, 'Reset').click();
    await expect(field).toHaveValue('');
  });

  test('passes on readonly', async ({ page, field }) => {
    await field.pressSequentially('peru\n');
    await page.getByLabel('Read only').check();
    await expect(field).not.toBeEditable();
    await field.press('ArrowDown');
    await page.keyboard.type('japan\n');
    await expect(field).toHaveAttribute('aria-expanded', 'false');
    await expect(field).toHaveValue('Peru');
    await expect(value(page)).toHaveText('{ "country": "PE" }');
    await page.getByLabel('Read only').uncheck();
    await expect(field).toBeEditable();
  });

  test('passes on required, and invalid once it is submitted or touched', async ({
    page,
    field,
  }) => {
    await expect(field).toHaveAttribute('aria-required', 'true');
    await expect(field).not.toHaveAttribute('aria-invalid');
    await button(page, 'Save').click();
    await expect(field).toHaveAttribute('aria-invalid', 'true');
    await expect(field).toHaveAccessibleDescription('Choose a country.');
    await button(page, 'Reset').click();
    await expect(field).not.toHaveAttribute('aria-invalid');
    await field.press('Tab');
    await expect(field).toHaveAttribute('aria-invalid', 'true');
    await field.pressSequentially('peru\n');
    await expect(field).not.toHaveAttribute('aria-invalid');
  });
});

test.describe('dependent fields', () => {
  const country = (page) => page.getByRole('combobox', { name: 'Country' });
  const city = (page) => page.getByRole('combobox', { name: 'City' });

  test.beforeEach(({ page }) => page.goto('/dependent-fields'));

  test('another country empties the city, and the same one keeps it', async ({ page, options }) => {
    await country(page).pressSequentially('peru\n');
    await city(page).click();
    await options.getByText('Lima', { exact: true }).click();
    await country(page).click();
    await country(page).press('Enter');
    await expect(value(page)).toHaveText('{ "country": "PE", "city": "Lima" }');

    await country(page).fill('japan');
    await country(page).press('Enter');
    await expect(city(page)).toHaveValue('');
    await city(page).click();
    await expect(options.first()).toHaveText('Tokyo');
  });

  test('the Tab that picks a country goes on to the city', async ({ page, options }) => {
    await country(page).pressSequentially('peru');
    await page.keyboard.press('Tab');
    await expect(city(page)).toBeFocused();
    await expect(options.first()).toHaveText('Lima');
  });
});

test.describe('a plain form', () => {
  test.beforeEach(({ page }) => page.goto('/form-post'));

  test('posts the ids and not the typed text', async ({ page, field }) => {
    await field.pressSequentially('peru\nzzz');
    await button(page, 'Send').click();
    await expect(value(page)).toHaveText('country=JP&country=PE');

    const posted = page.waitForRequest((request) => request.method() === 'POST');
    await page.locator('form').evaluate((form) => form.submit());
    expect((await posted).postData()).toBe('country=JP&country=PE');
  });

  test('is not sent with no choice', async ({ page, field }) => {
    await button(page, 'Reset').click();
    await expect(page.locator('input[type=hidden]')).toHaveCount(0);
    await button(page, 'Send').click();
    await expect(field).toBeFocused();
    await expect(value(page)).toHaveText('Not sent yet');
  });
});

test.describe('an always-open list', () => {
  test.beforeEach(({ page }) => page.goto('/always-open'));

  test('shows without focus, and stays through picks and Escape', async ({
    page,
    field,
    options,
  }) => {
    await expect(options.first()).toHaveText('Afghanistan');
    await expect(field).not.toBeFocused();
    await options.first().click();
    await field.pressSequentially('peru\n');
    await expect(value(page)).toHaveText('[ "AF", "PE" ]');
    await field.press('Escape');
    await expect(field).toHaveValue('');
    await expect(options.first()).toHaveText('Afghanistan');
    await expectAccessible(page);
  });

  test('lists everything again once leaving has dropped the filter', async ({ field, options }) => {
    await field.pressSequentially('peru');
    await expect(options.first()).toHaveText('Peru');
    await field.blur();
    await expect(field).toHaveValue('');
    await expect(options.first()).toHaveText('Afghanistan');
  });
});

test('the overlay, the hint and a long list need no more than a nonce', async ({
  page,
  mount,
  field,
  options,
}) => {
  // The lab compiles its templates in the page, so only the policy for styles can be strict here.
  await page.route('**/lab', async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace('<lab-app', '<lab-app ngCspNonce="abc123"');
    const headers = {
      ...response.headers(),
      'content-security-policy': "style-src 'nonce-abc123'",
    };
    await route.fulfill({ body, headers });
  });
  const row = `<div *ngcOmniboxItem="let each" class="row"
    [innerHTML]="each | ngcOmniboxHighlightMatch: box.query()"></div>`;
  await mount(omnibox('', FIELD + panel(row, 'ngcOmniboxOverlay')), ({ range }) => ({
    source: () => ({ suggestions: range(100_000).map((n) => `Town ${n}`), hint: 'Town 0' }),
  }));
  await field.pressSequentially('Tow');
  await expect(page.locator('[data-omnibox-hint]')).toHaveText('n 0');
  await expect(options.first().locator('strong')).toHaveText('Tow');
  const box = await field.boundingBox();
  const list = await page.getByRole('listbox').boundingBox();
  expect(list).toMatchObject({ x: box.x, width: box.width, height: 300 });
  await field.press('ArrowUp');
  await expect(highlighted(page)).toHaveText('Town 99999');
  await expect(highlighted(page)).toBeInViewport();
});
