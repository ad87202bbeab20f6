import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../scripts/find-browser.mjs';
import {
  caretBox,
  GRID,
  INPUT,
  missesGrid,
  readCaretBox,
  withPeople,
  withSlowPeople,
} from './lab/caret.js';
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

async function mountCaretBox(baseURL, template, options) {
  await page.goto(`${baseURL}/lab`);
  await page.evaluate((all) => window.mount(all), {
    template,
    setup: `${withPeople}`,
    styles: GRID,
    ...options,
  });
  await page.focus(options?.shadow ? 'lab-app >>> #q' : '#q');
}

for (const shadow of [false, true]) {
  test(`Firefox: a mention, its undo and a move of the caret, shadow root ${shadow}`, async ({
    baseURL,
  }) => {
    await mountCaretBox(baseURL, caretBox(), { shadow });
    const expectBox = (state) =>
      expect.poll(() => page.evaluate(readCaretBox)).toMatchObject({ isSaved: true, ...state });
    await page.keyboard.type('hi @gr\nok');
    await expectBox({ text: 'hi @Grace Hopper ok‸', mentions: ['@Grace Hopper 3'] });
    await page.keyboard.down('Control');
    for (const [key, text, mentions] of [
      ['z', 'hi @Grace Hopper ‸', ['@Grace Hopper 3']],
      ['z', 'hi @gr‸', []],
      ['y', 'hi @Grace Hopper ‸', ['@Grace Hopper 3']],
    ]) {
      await page.keyboard.press(key);
      await expectBox({ text, mentions });
    }
    await page.keyboard.up('Control');
    await page.keyboard.type('@ad');
    for (const key of ['Home', 'Enter']) await page.keyboard.press(key);
    await expectBox({ text: '\n‸hi @Grace Hopper @ad' });
  });
}

test('Firefox: typing behind a waiting pick', async ({ baseURL }) => {
  await mountCaretBox(baseURL, caretBox(), { setup: `${withSlowPeople}` });
  await page.keyboard.type('hi @gra\nthe\nend');
  await page.evaluate(() => window.reply());
  await expect
    .poll(() => page.evaluate(readCaretBox))
    .toMatchObject({ text: 'hi @Grace Hopper the\nend‸', isSaved: true });
});

test('Firefox: the panel is at the prefix, in a scrolled textarea and a scrolled input', async ({
  baseURL,
}) => {
  await mountCaretBox(baseURL, caretBox());
  await page.keyboard.type(`a\nb\nc\nd\n${'x'.repeat(28)} word @ad`);
  await expect.poll(() => page.evaluate(missesGrid, [5, 5])).toBeLessThan(2);
  await mountCaretBox(baseURL, caretBox('', INPUT));
  await page.keyboard.type(`${'x'.repeat(39)} @ad`);
  await expect.poll(() => page.evaluate(missesGrid, [40, 0])).toBeLessThan(2);
});
