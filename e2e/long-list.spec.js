import { expect, test } from './fixtures.js';
import { probeList } from './lab/list-probe.js';
import { CATEGORY, FIELD, ITEM, omnibox, panel, UNEVEN_ITEM } from './lab/templates.js';

const LAST = 999_999;
const flat = ({ range }) => {
  const all = range(1e6);
  return { source: () => all };
};
const nested = ({ range }) => {
  const group = (g) => ({ name: `Group ${g}`, children: range(50, g * 50) });
  const all = range(1000).map((top) => ({
    name: `Top ${top}`,
    children: range(20, top * 20).map(group),
  }));
  return { source: () => all };
};
const pageScrolls = {
  styles:
    '.list { max-height: none; overflow: visible } input { position: fixed; top: 0; right: 0 }',
};

const CASES = {
  flat: [panel(), flat],
  'uneven rows': [panel(UNEVEN_ITEM), flat],
  'nested, with sticky headers': [panel(CATEGORY + UNEVEN_ITEM), nested],
  'in the overlay': [panel(CATEGORY + UNEVEN_ITEM, 'ngcOmniboxOverlay'), nested],
  'in a flex column': [
    panel(UNEVEN_ITEM),
    flat,
    {
      styles:
        '.list { display: flex; flex-direction: column; scroll-behavior: smooth } .row { flex: none }',
    },
  ],
  'when the page scrolls': [panel(CATEGORY + UNEVEN_ITEM), nested, pageScrolls],
};

const probe = (page) => page.evaluate(probeList);
const scroller = (page, options) => page.locator(options === pageScrolls ? 'html' : '.list');
const scrollTo = (element, fraction) =>
  element.evaluate(
    (each, part) => each.scrollTo({ top: part * each.scrollHeight, behavior: 'instant' }),
    fraction,
  );

/** Turns the wheel, and checks that a row on screen has moved by just that much. */
async function expectWheel(page, delta) {
  const before = await probe(page);
  const row = delta > 0 ? before.seen.at(-1) : before.seen[0];
  await page.mouse.wheel(0, delta);
  await expect
    .poll(async () => Math.abs(before.tops[row] - (await probe(page)).tops[row] - delta), {
      intervals: [20],
    })
    .toBeLessThanOrEqual(1);
  expect((await probe(page)).isSound).toBe(true);
}

for (const [name, [markup, setup, options]] of Object.entries(CASES)) {
  test.describe(`a million rows, ${name}`, () => {
    test.beforeEach(async ({ mount, field }) => {
      await mount(omnibox('requireMatch', FIELD + markup), setup, options);
      await field.fill('a');
    });

    test('keys and highlightSuggestion reach any row', async ({ page, field }) => {
      const expectAt = async (active) => {
        const state = await probe(page);
        expect(state).toMatchObject({
          active,
          isActiveSeen: true,
          isSound: true,
          place: `${active + 1}/1000000`,
        });
        expect(state.rendered).toBeLessThan(80);
      };
      await expectAt(0);
      await page.keyboard.press('ArrowUp');
      await expectAt(LAST);
      await page.keyboard.press('ArrowDown');
      await expectAt(0);
      for (let i = 0; i < 70; i++) await page.keyboard.down('ArrowDown');
      await expectAt(70);
      for (const row of [LAST, 500_010]) {
        await page.evaluate((each) => window.box().highlightSuggestion(each), row);
        await expectAt(row);
      }
      for (let row = 500_009; row > 499_990; row--) {
        await page.keyboard.press('ArrowUp');
        await expectAt(row);
      }
      await page.keyboard.press('PageDown');
      expect(await probe(page)).toMatchObject({ isActiveSeen: true, isSound: true });
      await field.fill('b');
      await expectAt(0);
    });

    test('the scrollbar reaches both ends, and the wheel moves pixel for pixel', async ({
      page,
    }) => {
      await scrollTo(scroller(page, options), 0.5);
      const middle = await probe(page);
      expect(middle).toMatchObject({ isSound: true, active: 0, isActiveSeen: false });
      expect(Math.abs(middle.seen[0] - 500_000)).toBeLessThan(5000);
      await page.mouse.move(100, 200);
      for (const delta of [...Array(8).fill(200), ...Array(14).fill(-200)])
        await expectWheel(page, delta);

      await scrollTo(scroller(page, options), 1);
      const end = await probe(page);
      expect([end.seen.at(-1), end.isSound]).toEqual([LAST, true]);
      await scrollTo(scroller(page, options), 0.0004);
      while ((await probe(page)).seen[0] > 8) await expectWheel(page, -200);
      await page.mouse.wheel(0, -1000);
      await expect.poll(async () => (await probe(page)).seen[0]).toBe(0);
    });
  });
}

test('dragging the thumb to the bottom shows the last row', async ({ page, mount, field }) => {
  await mount(omnibox('', FIELD + panel(UNEVEN_ITEM)), flat);
  await field.fill('a');
  const { x, y, width, height } = await page.locator('.list').boundingBox();
  await page.mouse.move(x + width - 8, y + 24);
  await page.mouse.down();
  await page.mouse.move(x + width - 8, y + height + 30, { steps: 20 });
  await expect.poll(async () => (await probe(page)).seen.at(-1)).toBe(LAST);
  await page.mouse.move(x + width - 8, y - 30, { steps: 20 });
  await expect.poll(async () => (await probe(page)).seen[0]).toBe(0);
  await page.mouse.up();
  await expect(field).toBeFocused();
});

test('groups stay groups, under their stuck header', async ({ page, mount, field }) => {
  await mount(omnibox('requireMatch', FIELD + panel(CATEGORY + ITEM)), nested);
  await field.fill('a');
  await page.evaluate(() => window.box().highlightSuggestion(123_440));
  const group = page
    .getByRole('group', { name: 'Top 123' })
    .getByRole('group', { name: 'Group 2468' });
  await expect(group.getByRole('option', { selected: true })).toHaveText('123440');
  expect((await group.locator('.header').boundingBox()).y).toBe(
    (await page.locator('.list').boundingBox()).y,
  );
});

test('rows that change size leave no gap, and a row that stays keeps its view', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(omnibox(), flat);
  await field.fill('a');
  await options.first().evaluate((row) => (row.isMarked = true));
  await field.fill('b');
  expect(await options.first().evaluate((row) => row.isMarked)).toBe(true);
  await scrollTo(scroller(page), 0.3);
  const before = await probe(page);
  for (const height of [90, 12]) {
    await page.addStyleTag({
      content: `.row { min-height: 0 !important; height: ${height}px; font-size: 9px }`,
    });
    await expect.poll(async () => (await probe(page)).isSound).toBe(true);
    await expect
      .poll(async () => Math.abs((await probe(page)).seen[0] - before.seen[0]))
      .toBeLessThanOrEqual(2);
  }
});

test('a short list stays whole, and scrolls itself and not the page', async ({
  page,
  mount,
  field,
  options,
}) => {
  const template = `<div style="height: 450px"></div>${omnibox('[scrollIntoViewAlignToTop]="true"')}<div style="height: 900px"></div>`;
  await mount(template, ({ range }) => ({ source: () => range(100) }));
  await field.fill('a');
  await expect(options).toHaveCount(100);
  await page.evaluate(() => window.box().highlightSuggestion(50));
  expect([(await probe(page)).seen[0], await page.evaluate(() => scrollY)]).toEqual([50, 0]);
});

test.describe('paging', () => {
  const paged = ({ range }) => ({
    source: async ({ cursor = 0 }) => {
      const { app } = window;
      app.log.push(cursor);
      await app.gate;
      if (app.isDown) throw new Error('down');
      const size = cursor < 12 ? 4 : 45;
      return { suggestions: range(size, cursor), nextCursor: cursor + size };
    },
  });
  const cursors = (page) => page.evaluate(() => window.app.log);

  test('fills a list too short to scroll, then appends without moving it', async ({
    page,
    mount,
    field,
  }) => {
    await mount(omnibox('requireMatch', FIELD + panel(UNEVEN_ITEM)), paged);
    await field.fill('a');
    await expect.poll(() => cursors(page)).toEqual([0, 4, 8]);
    for (const cursor of [12, 57, 102, 147]) {
      await page.evaluate(
        () => void (window.app.gate = new Promise((resolve) => (window.release = resolve))),
      );
      await expect
        .poll(async () => (await scrollTo(scroller(page), 1), (await cursors(page)).at(-1)))
        .toBe(cursor);
      const { tops } = await probe(page);
      await page.evaluate(() => window.release());
      await expect(page.getByText('Loading', { exact: true })).toBeHidden();
      const after = await probe(page);
      expect(after).toMatchObject({ active: 0, place: '1/-1' });
      expect(Math.abs(after.tops[cursor - 1] - tops[cursor - 1])).toBeLessThanOrEqual(1);
    }
    await field.fill('b');
    await expect.poll(async () => (await probe(page)).seen[0]).toBe(0);
  });

  test('tries a failed page again only when the user comes back to the end', async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(omnibox(), paged);
    await field.fill('a');
    await expect(options).toHaveCount(57);
    await page.evaluate(() => (window.app.isDown = true));
    await scrollTo(scroller(page), 1);
    await expect(page.getByText('Failed', { exact: true })).toBeVisible();
    await page.evaluate(() => (window.app.isDown = false));
    await scrollTo(scroller(page), 0);
    await probe(page);
    expect(await cursors(page)).toEqual([0, 4, 8, 12, 57]);
    await scrollTo(scroller(page), 1);
    await expect.poll(() => page.evaluate(() => window.box().suggestions().length)).toBe(102);
  });
});
