// Drives each built app in Chromium with real key and mouse events. docs/performance.md has the method.
import { loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-browser.mjs';
import { chosen, median, save } from './apps.mjs';
import { serve } from './serve.mjs';

const sizesOf = (app) =>
  (app.sizes ?? process.env.SIZES ?? '10,1000,100000,1000000').split(',').map(Number);
const LIMIT = 20_000; // one action slower than this ends the size, and skips larger ones
const BUDGET = 15_000; // a series of repeats stops early after this long
const ROUNDS = Number(process.env.ROUNDS ?? 3);
/** Ten results take little more than the browser's own work, so that keystroke needs more rounds. */
const SHORT_LIST = { n: 10, keyRounds: 8 * ROUNDS };
const AXE_AT = 1000;

const executablePath = findChromium();

const server = await serve();

/** Runs in the page. */
function probes() {
  // Resolves with ms from the next input event to the end of the first frame whose first row starts with `prefix`.
  // A ResizeObserver fires after all rAF callbacks and layout; the message is handled after that frame's paint.
  window.arm = (prefix) => {
    window.painted = new Promise((resolve) =>
      addEventListener(
        'input',
        () => {
          const start = performance.now();
          const frame = () =>
            requestAnimationFrame(() => {
              const observer = new ResizeObserver(() => {
                observer.disconnect();
                const row = document.querySelector('.item');
                if (prefix && !(row?.textContent.startsWith(prefix) && row.offsetHeight))
                  return frame();
                const { port1, port2 } = new MessageChannel();
                port1.onmessage = () => resolve(performance.now() - start);
                port2.postMessage(0);
              });
              observer.observe(document.body);
            });
          frame();
        },
        { capture: true, once: true },
      ),
    );
  };
  window.look = () => {
    const rows = [...document.querySelectorAll('.item')];
    let scroller = rows[0];
    while (scroller && !/auto|scroll/.test(getComputedStyle(scroller).overflowY))
      scroller = scroller.parentElement;
    if (!scroller) return { closed: true };
    const box = scroller.getBoundingClientRect();
    const index = (el) => (el ? Number(el.textContent.trim().slice(2)) : null);
    const visible = (el) => {
      const r = el.getBoundingClientRect(),
        y = r.top + r.height / 2;
      return y > box.top && y < box.bottom;
    };
    const id = document.getElementById('q').getAttribute('aria-activedescendant');
    const active = id ? document.getElementById(id) : null;
    const shown = rows.filter(visible),
      option = rows[0].closest('[role=option]');
    return {
      activeId: id,
      activeExists: !!active,
      activeRow: index(active),
      activeVisible: !!active && visible(active),
      firstVisible: index(shown[0]),
      lastVisible: index(shown.at(-1)),
      rendered: rows.length,
      scrollTop: scroller.scrollTop,
      scrollHeight: scroller.scrollHeight,
      box: box.toJSON(),
      rowHeight: option?.offsetHeight,
      setsize: option?.getAttribute('aria-setsize'),
    };
  };
}

class TooSlow extends Error {}
function limited(what, promise) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new TooSlow(what)), LIMIT);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

async function repeat(times, action) {
  const out = [],
    start = Date.now();
  while (out.length < times && Date.now() - start < BUDGET) out.push(await action());
  return out;
}
const summary = (runs) => ({
  runs: runs.length,
  paint: median(runs.map((r) => r.paint)),
  busy: median(runs.map((r) => r.busy)),
  busyAll: runs.map((r) => +r.busy.toFixed(1)),
});

/** Loads the app in a fresh context and focuses its input. */
async function open(browser, app, n, errors) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  page.on('pageerror', (e) => errors.add(e.message.slice(0, 200)));
  page.on('console', (m) => m.type() === 'error' && errors.add(m.text().slice(0, 200)));
  await page.addInitScript(probes);
  await page.goto(server.urlOf(app.name, n));
  await page.focus('#q');
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' }); // CPU time: other processes disturb it less
  const metric = async (name) =>
    (await cdp.send('Performance.getMetrics')).metrics.find((m) => m.name === name).value;
  const busy = async () => (await metric('TaskDuration')) * 1000;
  /** Waits for 35 ms with under 0.5 ms of work; returns the busy counter at the start of that quiet spell. */
  const settle = async () => {
    await sleep(20);
    for (let last = await busy(); ;) {
      await sleep(35);
      const now = await busy();
      if (now - last < 0.5) return last;
      last = now;
    }
  };
  let typed = 0;
  await settle();
  return {
    page,
    settle,
    look: () => page.evaluate('look()'),
    heap: async () => {
      await cdp.send('HeapProfiler.collectGarbage');
      return (await metric('JSHeapUsedSize')) / 1e6;
    },
    type: () =>
      limited(
        typed ? 'next keystroke' : 'first keystroke',
        (async () => {
          await page.evaluate((prefix) => window.arm(prefix), app.noList ? '' : 'AB'[typed++ % 2]);
          const before = await busy();
          await page.keyboard.press('a');
          const paint = await page.evaluate('painted');
          return { paint, busy: (await settle()) - before };
        })(),
      ),
    press: (key) =>
      limited(
        key,
        (async () => {
          const before = await busy();
          await page.keyboard.press(key);
          return (await settle()) - before;
        })(),
      ),
  };
}

async function dragToBottom(tab) {
  const { box } = await tab.look(),
    { mouse } = tab.page;
  const x = box.right - 8;
  await mouse.move(x, box.top + 24);
  await mouse.down();
  await mouse.move(x, box.bottom + 30, { steps: 10 });
  await sleep(200);
  await mouse.up();
  await sleep(200);
  await tab.settle();
  return tab.look();
}

async function measure(browser, app, n, out, errors) {
  const fresh = () => open(browser, app, n, errors);
  const opens = [];
  const opened = async () => {
    const tab = await fresh();
    opens.push(await tab.type());
    out.first = summary(opens);
    return tab;
  };

  // Memory and arrow keys, then replacing the open list.
  let tab = await fresh();
  const heapBefore = await tab.heap();
  opens.push(await tab.type());
  out.first = summary(opens);
  out.heapMB = +((await tab.heap()) - heapBefore).toFixed(2);
  out.elements = await tab.page.evaluate(() => document.body.querySelectorAll('*').length);
  out.opened = await tab.look();
  const downs = await repeat(50, () => tab.press('ArrowDown'));
  out.arrowDown = { runs: downs.length, busy: median(downs), after: await tab.look() };
  if (n === AXE_AT) {
    await tab.page.screenshot({ path: `results/${app.name}.png` });
    await tab.page.close();
    tab = await opened();
    await tab.press('ArrowDown');
    await sleep(300);
    await tab.page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
    out.axe = await tab.page.evaluate(async () =>
      (await window.axe.run({ resultTypes: ['violations'] })).violations.map((v) => ({
        id: v.id,
        impact: v.impact,
        nodes: v.nodes.length,
        html: v.nodes[0].html.slice(0, 160),
      })),
    );
  }
  await tab.page.close();

  tab = await opened();
  if (!app.noList) {
    await tab.press('ArrowUp');
    await sleep(200);
    out.arrowUp = await tab.look();
  }
  await tab.page.close();

  tab = await opened();
  if (!app.noList) {
    await sleep(200);
    out.drag = await limited('drag', dragToBottom(tab));
    if (n === 1e6) await tab.page.screenshot({ path: `results/${app.name}-drag.png` });
  }
  await tab.page.close();

  while (opens.length < 4 && out.first.busy < 2000) await (await opened()).page.close();
  tab = await opened();
  out.next = summary(await repeat(11, tab.type));
}

async function measureKeys(browser, app, n, out, errors) {
  const tab = await open(browser, app, n, errors);
  await tab.type();
  out.next = summary(await repeat(11, tab.type));
}

async function measureOnce(app, n, steps = measure) {
  const out = {},
    errors = new Set();
  const browser = await chromium.launch({
    executablePath,
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  try {
    await steps(browser, app, n, out, errors);
  } catch (e) {
    out.tooSlow = e instanceof TooSlow;
    out.stopped = out.tooSlow ? `${e.message} > ${LIMIT / 1000} s` : e.message.slice(0, 200);
  }
  await browser.close();
  return { ...out, errors: [...errors], load: +loadavg()[0].toFixed(1) };
}

// The apps take turns at each size, round after round, so that a slow spell of the machine hits them alike.
const cases = chosen().flatMap((app) =>
  (app.noList && !app.sizes ? [AXE_AT] : sizesOf(app)).map((n) => ({ app, n, rounds: [] })),
);
cases.sort((a, b) => a.n - b.n);
for (let round = 0; round < ROUNDS + SHORT_LIST.keyRounds; round++) {
  const isWhole = round < ROUNDS;
  for (const { app, n, rounds } of cases) {
    if (!isWhole && n !== SHORT_LIST.n) continue;
    if (cases.some((each) => each.app === app && each.n <= n && each.rounds[0]?.tooSlow)) continue;
    rounds.push(await measureOnce(app, n, isWhole ? measure : measureKeys));
    const out = rounds[Math.min(round, ROUNDS - 1)];
    const overRounds = (key) =>
      out[key] && {
        ...out[key],
        ...Object.fromEntries(
          ['paint', 'busy'].map((time) => [
            time,
            median(rounds.flatMap((each) => each[key]?.[time] ?? [])),
          ]),
        ),
      };
    save('browser', `${app.name} ${n}`, {
      ...out,
      first: overRounds('first'),
      next: overRounds('next'),
      arrowDown: overRounds('arrowDown'),
    });
    console.log(
      app.name,
      n,
      JSON.stringify({
        first: out.first?.busy,
        next: rounds.at(-1).next?.busy,
        down: out.arrowDown?.busy,
        note: out.stopped,
        errors: out.errors,
      }),
    );
  }
}
server.close();
