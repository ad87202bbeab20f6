import { expect, test } from './fixtures.js';
import { expectBeside, overlayBox, settle, withMany } from './lab/overlay.js';

const setStyle = (page, selector, style) =>
  page.locator(selector).evaluate((each, text) => (each.style.cssText += text), style);

const SCALINGS = [
  ['html', 'zoom: 0.8'],
  ['html', 'zoom: 1.5'],
  ['body', 'zoom: 0.8'],
  ['#wrapper', 'zoom: 1.25'],
  ['#q', 'zoom: 1.25'],
  ['#wrapper', 'transform: scale(0.7)'],
];
for (const [selector, style] of SCALINGS) {
  test(`lines up with the field with ${style} on ${selector}`, async ({ page, mount, field }) => {
    await mount(`<div id="wrapper" style="margin-left: 90px">${overlayBox}</div>`, withMany);
    await setStyle(page, selector, style);
    await field.fill('a');
    await expectBeside(page);

    await page.setViewportSize({ width: 1000, height: 330 });
    await field.evaluate((each) => {
      document.querySelector('h1').style.height = '400px';
      each.scrollIntoView({ block: 'end' });
    });
    await expectBeside(page, 'above');
    await expect(page.locator('.list')).toBeInViewport({ ratio: 0.99 });
  });
}

test('fits a zoomed page where rectangles leave the zoom out', async ({ page, mount, field }) => {
  await mount(`<div style="height: 150px"></div>${overlayBox}`, withMany);
  await setStyle(page, 'body', 'zoom: 2');
  await page.evaluate(() => {
    const measure = Element.prototype.getBoundingClientRect;
    delete Element.prototype.currentCSSZoom;
    Element.prototype.getBoundingClientRect = function () {
      const { x, y, width, height } = measure.call(this);
      return new DOMRect(x / 2, y / 2, width / 2, height / 2);
    };
  });
  await field.fill('a');
  await expectBeside(page, 'above');
  await expect(page.locator('.list')).toBeInViewport({ ratio: 0.99 });
});

const SHIFTS = {
  'content above it grows': ['#above', 'height: 80px'],
  'content above it grows by a pixel': ['#above', 'height: 1px'],
  'it is pushed sideways': ['ngc-omnibox', 'position: relative; left: 60px'],
  'an ancestor is transformed': ['#pane', 'translate: 30px 40px'],
};
for (const [name, [selector, style]] of Object.entries(SHIFTS)) {
  test(`follows the field in a pane of fixed size when ${name}`, async ({ page, mount, field }) => {
    await mount(`<div id="pane" style="height: 300px"><div id="above"></div>${overlayBox}</div>`);
    await field.fill('l');
    await expectBeside(page);
    await settle(page);
    await setStyle(page, selector, style);
    await expectBeside(page);
  });
}

test('follows a partly clipped field that shifts further into view', async ({
  page,
  mount,
  field,
}) => {
  await mount(`<div style="height: 100px; overflow: clip">
    <div id="above" style="height: 90px"></div>${overlayBox}</div>`);
  await field.fill('l');
  await expectBeside(page);
  await settle(page);
  await setStyle(page, '#above', 'height: 85px');
  await expectBeside(page);
});
