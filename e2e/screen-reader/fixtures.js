import { randomInt } from 'node:crypto';
import { expect, test as base, valueOf } from '../fixtures.js';
import { Listener } from './listener.js';

export { expect, valueOf };

const START = '<button id="start">Start</button><p id="ready" aria-live="polite"></p>';

export const test = base.extend({
  baseURL: process.env.E2E_URL,

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  orca: async ({}, use, testInfo) => {
    const orca = new Listener();
    await use(orca);
    if (testInfo.status !== 'passed' || process.env.SHOW_SPEECH) console.log(orca.transcript());
  },

  /** Starts an app in the lab, and leaves the focus and Orca on a button that stands before it. */
  open: ({ page, mount, orca }, use) =>
    use(async (template, setup) => {
      await mount(START + template, setup);
      await orca.expectToHear('Finished loading');

      // A new window has its focus in the address bar.
      orca.begin('The page takes the focus');
      await page.bringToFront();
      // Orca misses a change of focus that comes while it is still taking in the page.
      await expect(async () => {
        await page.locator('#start').blur();
        await page.locator('#start').focus();
        await orca.expectToHear('Start push button');
      }).toPass({ timeout: 40_000 });

      // Orca drops a live message that equals the last one, even if that came from an earlier test.
      const ready = `Page ${randomInt(1e9)} is ready.`;
      await page.locator('#ready').evaluate((region, text) => (region.textContent = text), ready);
      await orca.expectToHear(ready);
    }),

  /** Starts an app that has no chips, and tabs into its field. */
  openField: ({ open, orca }, use) =>
    use(async (template, setup) => {
      await open(template, setup);
      orca.press('Tab');
      await orca.expectToHear('City', 'combo box');
    }),
});
