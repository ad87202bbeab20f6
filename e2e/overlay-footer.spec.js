import { expect, test } from './fixtures.js';
import { settle, withMany } from './lab/overlay.js';
import { FIELD, ITEM, omnibox } from './lab/templates.js';

const inPanel = (content, style = '') =>
  omnibox(
    'requireMatch',
    `${FIELD}<div id="panel" style="${style}" ngc-omnibox-suggestions ngcOmniboxOverlay>${content}</div>`,
  );
const WRAPPER = `<div class="list" style="max-height: 300px; overflow: auto">${ITEM}</div>`;
const FOOTER = '<button type="button">More</button>';
const overflowOf = (page, selector) =>
  page.locator(selector).evaluate((each) => each.scrollHeight - each.clientHeight);

for (const length of [6, 60, 100_000]) {
  test(`a wrapper of ${length} rows shrinks above its footer`, async ({ page, mount, field }) => {
    await page.setViewportSize({ width: 1000, height: 260 });
    await mount(inPanel(WRAPPER + FOOTER), `({ range }) => ({ source: () => range(${length}) })`);
    await field.fill('a');
    await expect(page.getByText('More')).toBeInViewport({ ratio: 0.9 });
    await field.press('ArrowUp');
    await expect(page.locator('[data-highlighted]')).toHaveText(`${length - 1}`);
    await expect(page.locator('[data-highlighted]')).toBeInViewport({ ratio: 0.9 });
    expect(await overflowOf(page, '#panel')).toBe(0);
    expect((await page.getByText('More').boundingBox()).width).toBeLessThan(100);

    await page.setViewportSize({ width: 1000, height: 700 });
    await expect(page.locator('.list')).toHaveCSS('height', `${Math.min(length * 30, 300)}px`);
    await expect(page.locator('.list')).toHaveCSS('max-height', '300px');
  });
}

test('a wrapper shrinks to the panel’s own max-height', async ({ page, mount, field }) => {
  await mount(inPanel(WRAPPER + FOOTER, 'max-height: 200px'), withMany);
  await field.fill('a');
  await expect(page.getByText('More')).toBeInViewport({ ratio: 0.9 });
  await settle(page);
  expect(await overflowOf(page, '#panel')).toBe(0);
  await expect(page.locator('#panel')).toHaveCSS('height', '200px');
});

const UNTOUCHED = {
  'does not scroll': [inPanel(`<div class="list" style="max-height: none">${ITEM}</div>`), 1800],
  'is beside something taller': [
    inPanel(
      `${WRAPPER}<div style="height: 400px">Preview</div>`,
      'display: flex; align-items: start',
    ),
    300,
  ],
};
for (const [name, [template, height]] of Object.entries(UNTOUCHED)) {
  test(`a wrapper that ${name} keeps its height`, async ({ page, mount, field, options }) => {
    await page.setViewportSize({ width: 1000, height: 400 });
    await mount(template, withMany);
    await field.fill('a');
    await expect(options).toHaveCount(60);
    await settle(page);
    await expect(page.locator('.list')).toHaveCSS('height', `${height}px`);
  });
}
