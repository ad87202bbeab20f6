import { readdirSync } from 'node:fs';
import { expect, expectAccessible, test } from './fixtures.js';

const value = (page) => page.locator('.value');
const highlighted = (page) => page.locator('[role=option][data-highlighted]');

for (const file of readdirSync('projects/demo/src/examples')) {
  test(`${file} shows its value and its source, and passes axe`, async ({ page }) => {
    await page.goto(`/${file.replace('.ts', '')}`);
    await expect(value(page)).toBeVisible();
    await expect(page.locator('pre')).toContainText(/<ngc-(omnibox|select)/);
    await expectAccessible(page);
  });
}

for (const colorScheme of ['light', 'dark']) {
  test(`the ${colorScheme} theme passes axe with chips and groups open`, async ({
    page,
    field,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('/grouped-chips');
    for (const [query, name] of [
      ['lodz', 'Łódź'],
      ['paris', 'Paris'],
    ]) {
      await page.keyboard.press('Enter');
      await field.fill(query);
      await expect(highlighted(page)).toHaveText(name);
    }
    await expect(
      page.getByRole('group', { name: 'France' }).getByRole('option').first(),
    ).toHaveText('Paris');
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await page.getByLabel('Remove Łódź').click();
    await expect(value(page)).toHaveText(/^\[\s+\{\s+"id": 2988507[^{]*\]$/);
  });
}

test('one city', async ({ page, field }) => {
  await page.goto('/');
  await field.pressSequentially('sao p');
  await expect(highlighted(page).locator('strong')).toHaveText('São P');
  await field.press('Enter');
  await expect(field).toHaveValue('São Paulo');
  await expect(value(page)).toContainText('"country": "Brazil"');
});

test('inline hint', async ({ page, field }) => {
  await page.goto('/inline-hint');
  await field.pressSequentially('new y');
  await expect(page.locator('[data-omnibox-hint]')).toHaveText('ork City');
  await field.press('ArrowRight');
  await field.press('Enter');
  await expect(value(page)).toHaveText('"New York City"');
});

test('free tags', async ({ page, field }) => {
  await page.goto('/free-tags');
  await field.pressSequentially('Wine;mus\n');
  await expect(value(page)).toHaveText('[ "beaches", "wine", "mus" ]');
});

test('a FormArray of ids, with pages', async ({ page, options }) => {
  await page.goto('/stored-ids');
  await expect(page.getByRole('combobox', { name: 'Leg 1' })).toHaveValue('Paris');
  await page.getByText('Add a leg', { exact: true }).click();
  const third = page.getByRole('combobox', { name: 'Leg 3' });
  await third.fill('lon');
  await expect(options).toHaveCount(30);
  await third.press('ArrowUp');
  await expect(options).toHaveCount(60);
  await options.first().click();
  await page.getByLabel('Remove leg 1').click();
  await expect(value(page)).toHaveText('{ "legs": [ null, 2643743 ] }');
});

test('a remote search that is slow, then broken, then mended', async ({ page, field, options }) => {
  await page.goto('/remote-search');
  await page.getByLabel('Slow server').check();
  await field.fill('os');
  await expect(page.getByText('Loading…', { exact: true })).toBeVisible();
  await expect(options.first()).toContainText('Osaka');
  await page.getByLabel('Slow server').uncheck();
  await page.getByLabel('Broken server').check();
  await field.fill('oslo');
  await expect(page.getByRole('button', { name: 'Try again' })).toBeVisible();
  await page.getByLabel('Broken server').evaluate((box) => box.click());
  await page.getByRole('button', { name: 'Try again' }).click();
  await options.first().click();
  await expect(value(page)).toContainText('Norway');
});

test('a million rows', async ({ page, field }) => {
  await page.goto('/million-rows');
  await field.press('ArrowUp');
  await expect(highlighted(page)).toBeInViewport();
  await field.press('Enter');
  await expect(value(page)).toHaveText('1000000');
});

test('in a dialog', async ({ page, field, options }) => {
  await page.goto('/in-dialog');
  await page.getByRole('button', { name: 'Change address' }).click();
  await field.fill('lima');
  await options.filter({ hasText: 'Peru' }).first().click();
  await expect(value(page)).toContainText('Lima');
});

test('a Material form field', async ({ page, field }) => {
  await page.goto('/material-field');
  const label = page.locator('.mdc-floating-label');
  await expect(field).toHaveAccessibleName(/City of birth/);
  await expect(field).toHaveAccessibleDescription('As in your passport');
  await expect(label.locator('.mat-mdc-form-field-required-marker')).toBeAttached();
  await expect(label).not.toHaveClass(/float-above/);
  await page.locator('mat-form-field').click();
  await expect(label).toHaveClass(/float-above/);
  await field.blur();
  await expect(field).toHaveAccessibleDescription('Choose a city from the list');
  await field.fill('oslo');
  await expect(highlighted(page)).toContainText('Oslo');
  await field.press('Tab');
  await expect(label).toHaveClass(/float-above/);
  await expect(field).toHaveAccessibleDescription('As in your passport');
});

test('signal forms', async ({ page, field }) => {
  await page.goto('/signal-form');
  await field.press('Tab');
  await expect(field).toHaveAccessibleDescription('Choose a country.');
  await field.pressSequentially('peru\n');
  await expect(value(page)).toContainText('"country": "Peru"');
  await page.getByLabel('Already sent').check();
  await expect(field).not.toBeEditable();
});

test('right to left', async ({ page, field }) => {
  await page.goto('/right-to-left');
  await field.fill('تون');
  await field.press('Enter');
  await expect(page.locator('[aria-live]')).toHaveText('تمت إضافة تونس.');
});

test('Bootstrap', async ({ page, field }) => {
  await page.goto('/bootstrap-classes');
  await field.fill('per');
  await expect(highlighted(page)).toHaveCSS('background-color', 'rgb(13, 110, 253)');
  await field.press('Enter');
  await expect(value(page)).toHaveText('[ "Kenya", "Peru" ]');
});

test('the command palette', async ({ page, field }) => {
  await page.goto('/command-palette');
  await expect(value(page)).toBeVisible();
  await page.keyboard.press('Control+k');
  await field.pressSequentially('dark\n');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a list that the app draws', async ({ page, field }) => {
  await page.goto('/own-list');
  await field.fill('t');
  await field.press('ArrowDown');
  await expect(field).toHaveAttribute('aria-activedescendant', 'tomato');
  await expectAccessible(page);
  await page.getByRole('option', { name: 'teal' }).click();
  await expect(value(page)).toHaveText('"teal"');
});

test('comment box', async ({ page }) => {
  await page.goto('/comment-box');
  await page.getByText('Mention someone', { exact: true }).first().click();
  await page.keyboard.type('godel\n:roc\n');
  await expect(page.locator('#comment')).toHaveValue('Thanks, @Grace Hopper. @Kurt Gödel 🚀 ');
  await expect(value(page)).toContainText(/"id": 2[^]*"id": 4/);
});

test('query bar', async ({ page, field, options }) => {
  await page.goto('/query-bar');
  await field.fill('-size:metropolis in:"new z');
  await options.first().click();
  await page.keyboard.type('christ');
  await expect(page.locator('ol li').first()).toContainText('Christchurch, New Zealand');
});
