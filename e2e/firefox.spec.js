import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../scripts/find-browser.mjs';
import { probeList } from './lab/list-probe.js';
import { dropdown, FIELD, ITEM, omnibox, panel, UNEVEN_ITEM } from './lab/templates.js';

test.describe.configure({ mode: 'serial' });
let firefox;
let page;

test.beforeAll(async () => {
  firefox = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox() });
  page = await firefox.newPage();
});
test.afterAll(() => firefox?.close());

const textOf = (selector) =>
  page.evaluate((each) => document.querySelector(each)?.textContent ?? '', selector);

test('Firefox: searching and choosing by key and by mouse', async ({ baseURL }) => {
  await page.goto(`${baseURL}/grouped-chips`);
  await page.waitForSelector('#stops');
  await page.type('#stops', 'lodz');
  await expect.poll(() => textOf('[data-highlighted]')).toBe('Łódź');
  await page.keyboard.press('Enter');
  await page.type('#stops', 'sao paulo');
  await expect.poll(() => textOf('[data-highlighted]')).toBe('São Paulo');
  await page.click('[role=option]');
  await expect.poll(() => textOf('.value')).toMatch(/Łódź[^]*São Paulo/);
  for (const key of ['Backspace', 'Backspace']) await page.keyboard.press(key);
  await expect.poll(() => textOf('.value')).not.toContain('São Paulo');
});

test('Firefox: the last of a million rows, in the overlay', async ({ baseURL }) => {
  await page.goto(`${baseURL}/lab`);
  const template = omnibox('requireMatch', FIELD + panel(UNEVEN_ITEM, 'ngcOmniboxOverlay'));
  await page.evaluate((options) => window.mount(options), {
    template,
    setup: '({ range }) => ({ source: () => range(1e6) })',
  });
  const probe = () => page.evaluate(probeList);
  const atEnd = { active: 999_999, isActiveSeen: true, isSound: true };
  await page.type('#q', 'a');
  await page.keyboard.press('ArrowUp');
  await expect.poll(probe).toMatchObject(atEnd);
  await page.keyboard.press('ArrowDown');
  await expect.poll(probe).toMatchObject({ active: 0, isActiveSeen: true });
  await page.$eval('.list', (list) => (list.scrollTop = list.scrollHeight));
  await expect.poll(async () => (await probe()).seen.at(-1)).toBe(999_999);
  await page.$eval('.list', (list) => (list.scrollTop = list.scrollHeight / 2));

  await page.mouse.move(100, 200);
  for (let turn = 0; turn < 6; turn++) {
    const { seen, tops } = await probe();
    await page.mouse.wheel({ deltaY: 150 });
    await expect
      .poll(async () => Math.abs(tops[seen.at(-1)] - (await probe()).tops[seen.at(-1)] - 150))
      .toBeLessThanOrEqual(1);
  }
  await page.evaluate(() => window.box().highlightSuggestion(999_999));
  await expect.poll(probe).toMatchObject(atEnd);
});

test('Firefox: Space opens a trigger and picks, and its release clicks nothing', async ({
  baseURL,
}) => {
  const state = () =>
    page.evaluate(() => [
      document.activeElement.id,
      document.querySelector('#t').ariaExpanded,
      window.app.control.value,
    ]);
  for (const [template, focused] of [
    [dropdown('', ITEM), 't'],
    [dropdown(), 'q'],
  ]) {
    await page.goto(`${baseURL}/lab`);
    await page.evaluate((options) => window.mount(options), { template });
    await page.focus('#t');
    await page.keyboard.press(' ');
    await expect.poll(state).toEqual([focused, 'true', null]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press(focused === 't' ? ' ' : 'Enter');
    await expect.poll(state).toEqual(['t', 'false', 'Lisbon']);
  }
});
