import { expect, test } from './fixtures.js';
import { probeList } from './lab/list-probe.js';
import { FIELD, omnibox, panel } from './lab/templates.js';

const LAST = 999_999;
const million = ({ range }) => {
  const all = range(1e6);
  return { source: () => all };
};

const expectShown = (page, active) =>
  expect
    .poll(() => page.evaluate(probeList))
    .toMatchObject({ active, isActiveSeen: true, isSound: true });

for (const [name, opening] of Object.entries({
  'scaled to nothing': '.list { scale: 0 }',
  'scaled to a sliver': '.list { scale: 1 0.04 }',
  'with rows of no height': '.row { min-height: 0 !important; height: 0; overflow: hidden }',
})) {
  test(`a long list that opens ${name} recovers`, async ({ page, mount, field, options }) => {
    await mount(omnibox('requireMatch'), million);
    const style = await page.addStyleTag({ content: opening });
    await field.fill('a');
    await page.evaluate(probeList);
    await style.evaluate((element) => element.remove());
    await expectShown(page, 0);
    await field.press('ArrowUp');
    await expectShown(page, LAST);
    expect(await options.count()).toBeLessThan(80);
  });
}

test('rows that render nothing end in no endless search for more', async ({
  page,
  mount,
  field,
  options,
}) => {
  const few =
    '<ng-container *ngcOmniboxItem="let each">@if (each < 3) { <div>{{ each }}</div> }</ng-container>';
  await mount(omnibox('', FIELD + panel(few)), million);
  await field.fill('a');
  await page.evaluate(probeList);
  await expect(options).toHaveText(['0', '1', '2']);
});

for (const length of [50, 1e6]) {
  test(`rows that grow leave the highlight in view, among ${length}`, async ({
    page,
    mount,
    field,
  }) => {
    await mount(omnibox('requireMatch'), `({ range }) => ({ source: () => range(${length}) })`);
    await field.fill('a');
    await field.press('ArrowUp');
    await expectShown(page, length - 1);
    await page.addStyleTag({ content: '.row { height: 70px }' });
    await expectShown(page, length - 1);
  });
}

test('a list with its own scrollbars, and so hidden overflow, follows the keys', async ({
  page,
  mount,
  field,
}) => {
  await mount(omnibox('requireMatch'), million, { styles: '.list { overflow: hidden }' });
  await field.fill('a');
  await field.press('ArrowUp');
  await expectShown(page, LAST);
});

test('the hint lies on a scaled field', async ({ page, mount, field }) => {
  const withHint = () => ({ source: () => ({ suggestions: [], hint: 'New York' }) });
  await mount(`<div style="scale: 0.5">${omnibox()}</div>`, withHint);
  await field.fill('new');
  const ghost = await page.locator('[aria-hidden]:has([data-omnibox-hint])').boundingBox();
  const { x, y } = await field.boundingBox();
  expect(Math.hypot(ghost.x - x, ghost.y - y)).toBeLessThan(1);
});

test('the hint’s first letter is not lost in a ligature with the typed text', async ({
  page,
  mount,
  field,
}) => {
  const lamAlef = () => ({ source: () => ({ suggestions: [], hint: 'لا' }) });
  await mount(`<div dir="rtl">${omnibox()}</div>`, lamAlef);
  await field.fill('ل');
  const { width } = await page.locator('[data-omnibox-hint]').boundingBox();
  expect(width).toBeGreaterThan(1);
});
