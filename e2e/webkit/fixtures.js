import { test as base, expect } from '@playwright/test';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { LabWindow } from './lab-window.js';

export { expect };

export const test = base.extend({
  driver: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const executor = new Executor(new HttpClient(process.env.WEBDRIVER_URL));
      const driver = await WebDriver.createSession(executor, new Capabilities());
      await driver.manage().window().setRect({ width: 1000, height: 800 });
      await use(driver);
      await driver.quit();
    },
    { scope: 'worker' },
  ],

  /** Every test fails on an error in the page. */
  lab: async ({ driver }, use) => {
    const lab = new LabWindow(driver);
    await use(lab);
    expect(await lab.errors()).toEqual([]);
  },
});
