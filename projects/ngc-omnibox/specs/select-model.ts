import { TestKey } from '@angular/cdk/testing';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { BINDINGS, renderBound } from './bindings';
import { sleep } from './render';

// The rules for the value, on a select's ordinary data. The model knows only what the user sees and
// does, and the data. It shares no code with the library.

const BLANKS = [
  { id: null, name: 'Unknown' },
  { id: '', name: 'Any' },
];
const OTHERS = [0, false, 1, 2, 3, 4, 5, 6].map((id, at) => ({
  id,
  name: `${at % 2 ? 'Bank' : 'Shop'} ${at}`,
  town: ['Lima', 'Oslo', undefined][at % 3],
}));
export const PAGE_SIZE = 3;

const kind = (name, fields = {}) => fc.record({ do: fc.constant(name), ...fields });
const picks = fc.array(fc.nat(9), { maxLength: 10 });
const step = fc.oneof(
  { weight: 4, arbitrary: kind('open') },
  { weight: 4, arbitrary: kind('down', { times: fc.integer({ min: 1, max: 7 }) }) },
  { weight: 4, arbitrary: kind('enter') },
  { weight: 3, arbitrary: kind('click', { row: fc.nat(5) }) },
  { weight: 3, arbitrary: kind('refresh', { turn: fc.nat(2) }) },
  { weight: 3, arbitrary: kind('all') },
  { weight: 3, arbitrary: kind('write', { picks }) },
  { weight: 2, arbitrary: kind('type', { text: fc.constantFrom('bank', 'shop') }) },
  { weight: 2, arbitrary: kind('submit') },
  kind('close'),
  kind('blur'),
  kind('clearFromOutside'),
);
const setup = fc.record({
  binding: fc.constantFrom(...BINDINGS, 'blur'),
  search: fc.constantFrom('field', 'panel', 'none'),
  multiple: fc.boolean(),
  isServer: fc.constantFrom(false, false, true),
  storesObjects: fc.constantFrom(false, false, true),
  isGrouped: fc.boolean(),
  blanks: fc.subarray(BLANKS),
  barred: fc.subarray(OTHERS, { maxLength: 2 }),
  start: picks,
});

/** `describe` gives the markup, and any further members, of the picker for a setup. */
async function play(setup, steps, describe, reached) {
  TestBed.resetTestingModule();
  const { binding, search, multiple, isServer, storesObjects, barred } = setup;
  const blanks = storesObjects ? [] : setup.blanks;
  const pool = [...blanks, ...OTHERS];
  const copies = (turn) =>
    [...blanks, ...OTHERS.slice(turn), ...OTHERS.slice(0, turn)].map((item) => ({
      ...item,
      isBarred: barred.includes(item),
    }));
  const items = signal(copies(0));
  const matching = (query, list = pool) =>
    list.filter(({ name }) => name.toLowerCase().includes(query));
  const server = async ({ query, cursor = 0 }) => {
    const matches = matching(query, items());
    const end = cursor + PAGE_SIZE;
    const suggestions = matches.slice(cursor, end).map((item) => ({ ...item }));
    return { suggestions, total: matches.length, nextCursor: end < matches.length ? end : null };
  };

  const named = (name) => pool.find((item) => item.name === name);
  const picked = (places) =>
    [...new Set(places.map((at) => pool[at]).filter(Boolean))].slice(0, multiple ? 10 : 1);
  const toValue = (list) => {
    const values = list.map((item) => (storesObjects ? { ...item } : item.id));
    return multiple ? values : values.length ? values[0] : null;
  };
  const idsIn = (value) =>
    (multiple ? value : [value]).map((each) => (storesObjects ? (each?.id ?? null) : each));
  let chosen = picked(setup.start);
  /** A single `null` stands for its option, where there is one. */
  const seen = () => (chosen.length || multiple ? chosen : blanks.filter(({ id }) => id === null));
  const ids = () => (multiple || chosen.length ? chosen.map(({ id }) => id) : [null]);
  const sorted = (list) => list.map((each) => JSON.stringify(each)).sort();

  const { isOneTag, ...members } = describe(setup, items);
  const view = await renderBound(binding === 'blur' ? 'reactive' : binding, '', {
    start: toValue(chosen),
    updateOn: binding === 'blur' ? 'blur' : undefined,
    items,
    server,
    byId: (value) => items().find(({ id }) => id === (storesObjects ? value.id : value)),
    sameId: (a, b) => a.id === b.id,
    ...members,
  });
  const { box, user, fixture } = view;
  const rest = async () => {
    if (isServer) await sleep(0);
    await view.settle();
  };
  const textOf = (element) => element?.textContent.trim();
  const rows = () => [
    ...document.querySelectorAll<HTMLElement>('[role=option]:not([data-omnibox-slot])'),
  ];
  const highlighted = () =>
    named(textOf(rows().find((row) => row.hasAttribute('data-highlighted'))));
  const allRow = () => document.querySelector('[data-omnibox-slot=all]:not([hidden])');
  const selectable = () => matching(box.query()).filter((item) => !barred.includes(item));
  const hasCheckboxes = multiple && (search !== 'field' || isOneTag);
  /** The select keeps a chosen item that is disabled. */
  const isFixed = (item) => isOneTag && multiple && barred.includes(item);
  let hasMoved = false;
  let changes = 0;
  box.chosen.subscribe(({ choice }) => expect(choice.isBarred).toBe(false));
  view.app.control.valueChanges.subscribe(() => changes++);

  const pick = (item, { isAimed }) => {
    if (!item || barred.includes(item)) return;
    if (!multiple) chosen = [item];
    else if (!chosen.includes(item)) chosen = [...chosen, item];
    else if (hasCheckboxes && isAimed) chosen = chosen.filter((each) => each !== item);
  };
  const actions = {
    open: async () => {
      if (!(await user.isOpen())) hasMoved = false;
      await user.open();
    },
    close: () => user.close(),
    blur: () => user.blur(),
    type: async ({ text }) => {
      if (search === 'none') return;
      if (search === 'panel') await user.open();
      hasMoved = false;
      await view.fill(text);
    },
    down: async ({ times }) => {
      await actions.open();
      for (let count = 0; count < times; count++) {
        await rest();
        await user.press(TestKey.DOWN_ARROW);
      }
      hasMoved = true;
    },
    enter: async () => {
      const item = highlighted();
      // Whether Enter unticks depends on who placed the highlight, which is known only after a move.
      if (!item || (hasCheckboxes && chosen.includes(item) && !hasMoved)) return;
      const isRepeat = !multiple && seen().includes(item) && binding === 'reactive';
      const changesBefore = changes;
      pick(item, { isAimed: hasMoved });
      await user.press(TestKey.ENTER);
      hasMoved = false;
      if (isRepeat) expect(changes).toBe(changesBefore);
    },
    click: ({ row }) => {
      pick(named(textOf(rows()[row])), { isAimed: true });
      hasMoved = false;
      rows()[row]?.click();
    },
    refresh: async ({ turn }) => {
      const [before, count] = [highlighted(), rows().length];
      // A server's pages are not read further than they were, so its rows keep their order here.
      items.set(copies(isServer ? 0 : turn));
      if (isServer) box.refresh();
      await rest();
      expect(rows().length).toBeGreaterThanOrEqual(setup.isGrouped && !isServer ? 0 : count);
      if (!before || !hasMoved) return;
      expect(highlighted()).toBe(before);
      if (count > PAGE_SIZE) reached.add('a refresh past the first page');
    },
    all: async () => {
      if (!allRow() || !(await user.isOpen())) return;
      const missing = selectable().filter((item) => !chosen.includes(item));
      const saysAll = allRow().hasAttribute('data-chosen');
      if (missing.length) chosen = [...chosen, ...missing];
      else if (saysAll) chosen = chosen.filter((item) => !selectable().includes(item));
      reached.add(missing.length ? 'all added' : 'all removed');
      hasMoved = false;
      await user.toggleAll();
    },
    write: ({ picks }) => {
      chosen = picked(picks);
      hasMoved = false;
      view.write(toValue(chosen));
    },
    clearFromOutside: async () => {
      await user.blur();
      chosen = chosen.filter(isFixed);
      box.clear();
    },
    submit: () => {
      const submitted = [];
      view.app.onSubmit = () => submitted.push(view.read());
      view.submit();
      expect(sorted(idsIn(submitted[0]))).toEqual(sorted(ids()));
      reached.add(`a submit of ${binding}`);
    },
  };

  // Only its rows can tell which options of a server have a blank value.
  if (isServer) for (const action of ['open', 'blur']) await actions[action]().then(rest);
  for (const step of steps) {
    await actions[step.do](step);
    await rest();

    expect(sorted(idsIn(box.value()))).toEqual(sorted(ids()));
    const names = seen().map(({ name }) => name);
    const shown =
      search !== 'field'
        ? (await user.getTriggerText()).split(', ').filter(Boolean)
        : multiple
          ? await user.getChipTexts()
          : [box.query() ? box.label() : await user.getText()].filter(Boolean);
    expect(shown.sort()).toEqual(names.sort());
    for (const row of rows())
      expect(row.hasAttribute('data-chosen')).toBe(names.includes(textOf(row)));
    expect(barred).not.toContain(highlighted());
    for (const group of document.querySelectorAll('[role=group][aria-labelledby]')) {
      expect(textOf(document.getElementById(group.getAttribute('aria-labelledby')))).not.toBe('');
    }
    if (allRow() && !isServer) {
      const count = selectable().filter((item) => chosen.includes(item)).length;
      const share = !count ? 'none' : count === selectable().length ? 'all' : 'some';
      expect(await user.getAllState()).toBe(share);
    }
  }
  fixture.destroy();
}

export async function checkSelectModel(describe, { numRuns }) {
  const reached = new Set();
  const steps = fc.array(step, { minLength: 15, maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(setup, steps, (...run) => play(...run, describe, reached));
  await fc.assert(property, { seed: 19, numRuns, endOnFailure: true });
  expect(reached.size).toBe(3 + BINDINGS.length + 1);
}
