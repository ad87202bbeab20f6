// Prints results/*.json as Markdown tables.
import { existsSync, readFileSync } from 'node:fs';
import { printTable } from './print-table.mjs';

const read = (name) =>
  existsSync(`results/${name}.json`)
    ? Object.entries(JSON.parse(readFileSync(`results/${name}.json`, 'utf8')))
    : [];
const num = (x) => (x == null ? '-' : x < 10 ? x.toFixed(1) : Math.round(x));
function table(title, head, rows) {
  console.log(`\n## ${title}`);
  printTable(head, rows);
}

const size = read('size');
const baseOf = (name) =>
  Object.fromEntries(size)[name.endsWith('-dialog') ? 'baseline-dialog' : 'baseline'];
table(
  'Bundle (bytes, gzip -9)',
  ['app', 'JS', 'added JS', 'of that in the first load', 'added CSS'],
  size.map(([name, built]) => [
    name,
    built.jsGzip,
    ...['jsGzip', 'firstGzip', 'cssGzip'].map((kind) => built[kind] - baseOf(name)[kind]),
  ]),
);

const browser = read('browser');
const pair = (s) => (s ? `${num(s.paint)} / ${num(s.busy)} (${s.runs})` : '-');
table(
  'Speed (ms, median; runs in brackets)',
  [
    'app, results',
    'open: paint / busy',
    'replace: paint / busy',
    'ArrowDown busy',
    'elements',
    'heap MB',
    'load',
    'note',
  ],
  browser.map(([k, r]) => [
    k,
    pair(r.first),
    pair(r.next),
    r.arrowDown ? `${num(r.arrowDown.busy)} (${r.arrowDown.runs})` : '-',
    r.elements ?? '-',
    num(r.heapMB),
    r.load ?? '-',
    r.stopped ?? r.errors.join('; '),
  ]),
);

const state = (s) =>
  !s
    ? '-'
    : s.closed
      ? 'no list'
      : `${s.activeExists ? `active ${s.activeRow}${s.activeVisible ? '' : ' (out of view)'}` : s.activeId ? 'DANGLING id' : 'none active'}, shows ${s.firstVisible}-${s.lastVisible}`;
table(
  'Behaviour (rows count from 0)',
  [
    'app, results',
    'after the ArrowDowns',
    'ArrowUp after opening',
    'scrollbar dragged down',
    'scrollHeight',
    'axe',
  ],
  browser
    .filter(([, r]) => r.opened)
    .map(([k, r]) => [
      k,
      state(r.arrowDown?.after),
      state(r.arrowUp),
      state(r.drag),
      r.opened.scrollHeight ?? '-',
      r.axe ? r.axe.map((v) => `${v.id} (${v.impact})`).join(', ') || 'none' : '-',
    ]),
);

const runs = Object.fromEntries(browser);
const MEASURES = {
  replace: (r) => r?.next?.busy,
  open: (r) => r?.first?.busy,
  ArrowDown: (r) => r?.arrowDown?.busy,
};
const ours = (measure, n, app = 'omnibox') => MEASURES[measure](runs[`${app} ${n}`]);
const peer = (measure, n) =>
  Math.min(...['material-virtual', 'ng-select'].map((app) => ours(measure, n, app) ?? Infinity));
const ratios = [
  ['replace at 10, to the faster peer', ours('replace', 10) / peer('replace', 10), 0.9],
  ['replace at 1,000,000, to the faster peer', ours('replace', 1e6) / peer('replace', 1e6), 0.6],
  ['replace at 1,000,000, to ours at 10', ours('replace', 1e6) / ours('replace', 10), 1.5],
  ['1,000 categories, to flat', ours('replace', 1e6, 'omnibox-grouped') / ours('replace', 1e6), 3],
  ...['open', 'ArrowDown'].flatMap((measure) =>
    [10, 1e3, 1e5, 1e6].map((n) => [
      `${measure} at ${n.toLocaleString('en')}, to the faster peer`,
      ours(measure, n) / peer(measure, n),
      1,
    ]),
  ),
  [
    'a keystroke among 3,000 closed omniboxes, to among 3,000 inputs',
    ours('replace', 3000, 'crowd') / ours('replace', 3000, 'crowd-bare'),
    3,
  ],
  ['heap at 1,000,000, MB', runs['omnibox 1000000']?.heapMB, 2],
];
table(
  'Targets',
  ['measure', 'measured', 'at most', 'met'],
  ratios
    .filter(([, value]) => value > 0)
    .map(([name, value, limit]) => [name, value.toFixed(2), limit, value <= limit ? 'yes' : 'NO']),
);
