// Times a page of closed selects, and one select with a long list, beside ng-select and mat-select.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-browser.mjs';
import { median } from './apps.mjs';
import { printTable } from './print-table.mjs';
import { serve } from './serve.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 31);
/** Milliseconds of rest before drawing, before opening and before the first key. */
const PAUSE = 300;
const APPS = {
  'ngc-select': 'selects-ours',
  'ng-select': 'selects-ng-select',
  'mat-select': 'selects-material',
};
/** Material renders every option, so it takes part only in the first task, and only in one round. */
const SLOW = 'mat-select';

/** Runs in the page: does something, and gives the milliseconds until its result has been laid out. */
async function timeUntil([task, argument]) {
  const field = document.querySelector('input');
  const firstRow = () => document.querySelector('[role=option]')?.textContent.trim();
  const [act, isDone] = {
    draw: [() => window.draw(), () => true],
    open: [
      () => {
        field.focus();
        field.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
      },
      firstRow,
    ],
    type: [
      () => {
        field.value = argument;
        field.dispatchEvent(new InputEvent('input', { inputType: 'insertText', bubbles: true }));
      },
      () => firstRow()?.includes(argument),
    ],
  }[task];
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const start = performance.now();
  act();
  await window.whenStable();
  while (!isDone()) await new Promise((resolve) => setTimeout(resolve));
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

const server = await serve();
const browser = await chromium.launch({ executablePath: findChromium() });

async function load(app, items, count) {
  const page = await browser.newPage();
  await page.goto(`${server.urlOf(app, items)}&count=${count}`);
  await page.waitForFunction(() => window.draw);
  return page;
}

async function heapOf(page) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('HeapProfiler.collectGarbage');
  return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

const results = Object.fromEntries(
  Object.keys(APPS).map((name) => [name, { draw: [], heap: [], open: [], first: [], next: [] }]),
);
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, app] of Object.entries(APPS)) {
    if (name === SLOW && (round > 0 || process.env.QUICK)) continue;
    const result = results[name];
    let page = await load(app, 250, 500);
    const before = await heapOf(page);
    await page.waitForTimeout(PAUSE);
    result.draw.push(await page.evaluate(timeUntil, ['draw']));
    result.heap.push((await heapOf(page)) - before);
    const shown = await page.evaluate(() => {
      const last = document.querySelector('app-root').lastElementChild;
      return last.querySelector('input')?.value || last.textContent;
    });
    assert.match(shown, /A 249/);
    await page.close();
    if (name === SLOW) continue;

    page = await load(app, 100_000, 1);
    await page.evaluate(timeUntil, ['draw']);
    await page.waitForTimeout(PAUSE);
    result.open.push(await page.evaluate(timeUntil, ['open']));
    await page.waitForTimeout(PAUSE);
    result.first.push(await page.evaluate(timeUntil, ['type', '1']));
    for (const text of ['12', '123', '4', '45', '456', '7', '78', '789']) {
      result.next.push(await page.evaluate(timeUntil, ['type', text]));
    }
    await page.close();
  }
}
await browser.close();
server.close();

const sizes = JSON.parse(readFileSync('results/size.json', 'utf8'));
for (const [name, app] of Object.entries(APPS)) {
  const added = (kind) => (sizes[app][kind] - sizes.baseline[kind]) / 1000;
  Object.assign(results[name], { js: [added('jsGzip')], css: [added('cssGzip')] });
}

console.log('\n## Selects (median)');
printTable(
  ['task', ...Object.keys(APPS), 'ours to ng-select', 'target'],
  [
    ['draw', 'Draw 500 closed selects of 250 items, ms', 1],
    ['heap', 'Their heap, MB', 1],
    ['open', 'Open 100,000 items, ms', 1],
    ['first', `The first keystroke, ${PAUSE} ms later, ms`, 1],
    ['next', 'A further keystroke, ms', 1],
    ['js', 'JavaScript added, KB gzip'],
    ['css', 'CSS added, KB gzip'],
  ].map(([key, title, target]) => {
    const figures = Object.values(results).map((result) => median(result[key]));
    const ratio = figures[0] / figures[1];
    const verdict = target ? `${target}, ${ratio <= target ? 'met' : 'NOT met'}` : '';
    return [title, ...figures.map((figure) => figure?.toFixed(1) ?? ''), ratio.toFixed(2), verdict];
  }),
);
