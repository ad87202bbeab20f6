// Times a keystroke in a long text with many mentions, beside a bare textarea with the same text.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-browser.mjs';
import { median } from './apps.mjs';
import { printTable } from './print-table.mjs';
import { serve } from './serve.mjs';

const SIZES = [20_000, 200_000];
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const BOXES = {
  bare: ['comment-bare', ''],
  atCaret: ['comment-ours', ''],
  'with markTerms': ['comment-ours', '&marks'],
};
/** At the start, each letter moves every mention. */
const TASKS = {
  'Words at the start': { at: 'start', typed: 'some plain words come first ' },
  'Words at the end': { at: 'end', typed: 'some plain words come last ' },
  'A name, with its list open': { at: 'end', typed: '@grace hopper' },
};

const server = await serve();
const browser = await chromium.launch({ executablePath: findChromium() });

/** A real key, by the processor time of the page's thread until the key has been drawn. */
async function timeKeys(page, { at, typed }) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () => {
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    );
    const { metrics } = await cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
  await page.keyboard.press(at === 'start' ? 'Control+Home' : 'Control+End');
  const times = [];
  let before = await spent();
  for (const letter of typed) {
    await page.keyboard.type(letter);
    const now = await spent();
    times.push(now - before);
    before = now;
  }
  await cdp.detach();
  return times;
}

const times = {};
for (let round = 0; round < ROUNDS; round++) {
  for (const size of SIZES) {
    for (const [box, [app, options]] of Object.entries(BOXES)) {
      const page = await browser.newPage();
      await page.goto(server.urlOf(app, size) + options);
      await page.focus('textarea');
      for (const [task, keys] of Object.entries(TASKS)) {
        (times[[task, size, box]] ??= []).push(...(await timeKeys(page, keys)));
      }
      if (box !== 'bare') {
        assert.equal(await page.evaluate(() => window.app.mentions().length), size / 100);
        assert.equal(await page.getByRole('option').count(), 1);
      }
      await page.close();
    }
  }
}
await browser.close();
server.close();

const verdict = (ratio, target) => `${ratio.toFixed(2)}, ${ratio <= target ? 'met' : 'NOT met'}`;
console.log('\n## At the caret (ms of processor time for a keystroke, median)');
printTable(
  [
    'task',
    'box',
    ...SIZES.map((size) => size.toLocaleString('en')),
    'to bare, target 2',
    'ten times the text, target 10',
  ],
  Object.keys(TASKS).flatMap((task) =>
    Object.keys(BOXES).map((box) => {
      const [short, long] = SIZES.map((size) => median(times[[task, size, box]]));
      const bare = median(times[[task, SIZES[0], 'bare']]);
      const ratios =
        box === 'bare' ? ['', ''] : [verdict(short / bare, 2), verdict(long / short, 10)];
      return [task, box, short.toFixed(1), long.toFixed(1), ...ratios];
    }),
  ),
);
