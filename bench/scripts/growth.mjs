// Times work on many choices at one size and at ten times that size. Linear work gives a ratio near 10.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-browser.mjs';
import { median } from './apps.mjs';
import { printTable } from './print-table.mjs';
import { serve } from './serve.mjs';

const SIZES = [3000, 30_000];
const ROUNDS = 5;

/** Each series runs on one fresh page, and each task leaves so many chips. */
const SERIES = [
  [['paste', 'Paste tags', (n) => n]],
  [
    ['write', 'Write ids, and resolve them', (n) => n],
    ['rewrite', 'Write the same ids again', (n) => n],
    ['removeOne', 'Remove the first choice', (n) => n - 1],
    ['clear', 'Remove all choices', () => 0],
  ],
  [['page', 'Load that many pages', () => 0]],
];

/** Runs in the page. The time includes rendering and layout. */
async function time(task) {
  const start = performance.now();
  window.tasks[task]();
  await window.whenStable();
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

const server = await serve();
const browser = await chromium.launch({ executablePath: findChromium() });
const times = {};
for (let round = 0; round < ROUNDS; round++) {
  for (const [n, series] of SIZES.flatMap((size) => SERIES.map((each) => [size, each]))) {
    const page = await browser.newPage();
    await page.goto(server.urlOf('growth', n));
    await page.focus('#q');
    for (const [task, name, chips] of series) {
      times[name] ??= Object.fromEntries(SIZES.map((size) => [size, []]));
      times[name][n].push(await page.evaluate(time, task));
      assert.equal(await page.locator('.chip').count(), chips(n));
    }
    await page.close();
  }
}
await browser.close();
server.close();

console.log('\n## Growth (ms, median)');
printTable(
  ['task', ...SIZES.map((size) => size.toLocaleString('en')), 'ratio'],
  Object.entries(times).map(([name, bySize]) => {
    const [small, large] = SIZES.map((size) => median(bySize[size]));
    return [name, small.toFixed(1), large.toFixed(1), (large / small).toFixed(1)];
  }),
);
