// Times choosing every match at two sizes, and a keystroke with none and with all of them chosen.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-browser.mjs';
import { median } from './apps.mjs';
import { printTable } from './print-table.mjs';
import { serve } from './serve.mjs';

const SIZES = [10_000, 100_000];
const ROUNDS = 5;

/** Runs in the page. The time includes rendering and layout. */
async function timeMethod(method) {
  const start = performance.now();
  window.box()[method]();
  await window.whenStable();
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

/** Runs in the page. Each query gives other rows. The first ones only warm up. */
async function timeKeystrokes() {
  const field = document.querySelector('#q');
  const times = [];
  for (let key = 0; key < 40; key++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    field.value = key < 39 ? `a ${(key % 9) + 1}` : '';
    field.dispatchEvent(new InputEvent('input', { inputType: 'insertText' }));
    do await window.whenStable();
    while (
      window.box().isLoading() &&
      (await new Promise((resolve) => setTimeout(resolve, 0, true)))
    );
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times.slice(9, -1);
}

const server = await serve();
const browser = await chromium.launch({ executablePath: findChromium() });
const times = Object.fromEntries(
  SIZES.map((n) => [n, { chooseAll: [], unchooseAll: [], none: [], all: [] }]),
);
for (let round = 0; round < ROUNDS; round++) {
  for (const n of SIZES) {
    const page = await browser.newPage();
    await page.goto(server.urlOf('choose-all', n));
    await page.focus('#q');
    times[n].none.push(...(await page.evaluate(timeKeystrokes)));
    times[n].chooseAll.push(await page.evaluate(timeMethod, 'chooseAll'));
    assert.equal(await page.locator('.chip').count(), 3);
    times[n].all.push(...(await page.evaluate(timeKeystrokes)));
    times[n].unchooseAll.push(await page.evaluate(timeMethod, 'unchooseAll'));
    assert.deepEqual(await page.evaluate(() => window.changes), [n, 0]);
    await page.close();
  }
}
await browser.close();
server.close();

const [small, large] = SIZES.map((n) => (name) => median(times[n][name]));
console.log('\n## Choosing all (ms, median)');
printTable(
  ['task', ...SIZES.map((size) => size.toLocaleString('en')), 'ratio'],
  Object.entries({
    chooseAll: 'Choose all',
    unchooseAll: 'Remove all',
    none: 'A keystroke, none chosen',
    all: 'A keystroke, all chosen',
  }).map(([name, title]) => [
    title,
    small(name).toFixed(1),
    large(name).toFixed(1),
    (large(name) / small(name)).toFixed(1),
  ]),
);
const ratio = large('all') / large('none');
console.log(
  `\nA keystroke with 100,000 chosen, against none: ${ratio.toFixed(2)} x. Target: 2, ${ratio <= 2 ? 'met' : 'NOT met'}.`,
);
