import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

export const test = base.extend({
  /** Every test fails on an error in the page, changed-after-checked and hydration errors included. */
  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      const isFailedRequest = message.text().startsWith('Failed to load resource');
      if (message.type() === 'error' && !isFailedRequest) errors.push(message.text());
    });
    await page.addInitScript(() =>
      addEventListener('error', ({ message }) => console.error(message)),
    );
    await use(page);
    expect(errors).toEqual([]);
  },
  /** Starts an app in the lab. `setup` runs in the page. */
  mount: ({ page }, use) =>
    use(async (template, setup, { zone, ...options } = {}) => {
      await page.goto(zone ? '/lab?zone' : '/lab');
      await page.evaluate((all) => window.mount(all), {
        template,
        setup: setup?.toString(),
        ...options,
      });
    }),
  field: ({ page }, use) => use(page.getByRole('combobox').first()),
  options: ({ page }, use) => use(page.getByRole('option')),
});

export const valueOf = (page) => page.evaluate(() => window.app.control.value);

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
