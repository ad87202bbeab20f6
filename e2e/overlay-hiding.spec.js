import { expect, test, valueOf } from './fixtures.js';
import { expectBeside, overlayBox, settle, withMany } from './lab/overlay.js';
import { FIELD, ITEM, omnibox, panel } from './lab/templates.js';

const styles = `.pane { height: 200px; width: 500px; overflow: auto } .filler { height: 2000px; width: 3000px }
  dialog { padding: 0 }`;
const FILLER = '<div class="filler"></div>';
const inPane = (content, id = 'scroller') =>
  `<div id="${id}" class="pane">${content}${FILLER}</div>`;
const scroll = (page, selector, to) =>
  page.locator(selector).evaluate((each, place) => each.scrollTo(place), to);

const SCROLLERS = {
  'the page': { template: overlayBox + FILLER, scroller: 'html', away: { top: 600 } },
  'the page, sideways': { template: overlayBox + FILLER, scroller: 'html', away: { left: 600 } },
  'its container': { template: inPane(overlayBox) },
  'its container, sideways': { template: inPane(overlayBox), away: { left: 320 } },
  'an outer container': { template: inPane(inPane(overlayBox, 'inner')) },
  'a container in a shadow root': { template: inPane(overlayBox), shadow: true },
  'a zoomed container': { template: `<div style="zoom: 1.5">${inPane(overlayBox)}</div>` },
  'a modal dialog': {
    template: `<dialog id="scroller" class="pane">${overlayBox}${FILLER}</dialog>`,
  },
};
const showDialogs = (page) =>
  page.locator('dialog').evaluateAll((all) => all.forEach((each) => each.showModal()));

for (const [name, options] of Object.entries(SCROLLERS)) {
  const { template, scroller = '#scroller', away = { top: 40 }, shadow } = options;
  test(`hides while the field is scrolled out of ${name}, and loses nothing`, async ({
    page,
    mount,
    field,
  }) => {
    await mount(template, withMany, { styles, shadow });
    await showDialogs(page);
    const list = page.locator('.list');
    await field.fill('a');
    await field.press('ArrowDown');
    await expectBeside(page);
    const highlighted = await field.getAttribute('aria-activedescendant');
    await scroll(page, '.list', { top: 500 });

    await scroll(page, scroller, away);
    await expect(list).toBeHidden();
    await scroll(page, scroller, { top: 0, left: 0 });
    await expect(list).toBeVisible();
    await expectBeside(page);
    await expect(field).toBeFocused();
    await expect(field).toHaveValue('a');
    await expect(field).toHaveAttribute('aria-activedescendant', highlighted);
    await expect(list).toHaveJSProperty('scrollTop', 500);
    expect(await valueOf(page)).toBe(null);
  });
}

const UNCLIPPED = {
  'is fixed outside an overflow box': `<div style="position: fixed; top: 300px">${overlayBox}</div>`,
  'is positioned outside an overflow box': `<div style="position: absolute; top: 300px">${overlayBox}</div>`,
  'is in a modal dialog in an overflow box': `<dialog style="margin-top: 200px">${overlayBox}</dialog>`,
  'is partly clipped': overlayBox,
};
for (const [name, content] of Object.entries(UNCLIPPED)) {
  test(`stays shown for a field that ${name}`, async ({ page, mount, field }) => {
    await mount(`<div style="height: 10px; overflow: hidden">${content}</div>`);
    await showDialogs(page);
    await field.fill('l');
    await settle(page);
    await expect(page.locator('.list')).toBeVisible();
    await expectBeside(page);
  });
}

test('stays shown for a field behind an on-screen keyboard', async ({ page, mount, field }) => {
  await mount(`<div style="height: 400px"></div>${overlayBox}`, withMany);
  await field.fill('a');
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 280 });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  await settle(page);
  await expect(page.locator('.list')).toBeVisible();
  const { y, height } = await page.locator('.list').boundingBox();
  expect(Math.round(y + height)).toBe(280);
});

test('a control in the hidden panel keeps focus', async ({ page, mount, field }) => {
  const withNote = panel(`${ITEM}<input id="note" aria-label="Note" />`, 'ngcOmniboxOverlay');
  await mount(inPane(omnibox('', FIELD + withNote)), undefined, { styles });
  await field.fill('l');
  await page.locator('#note').click();
  await scroll(page, '#scroller', { top: 40 });
  await expect(page.locator('.list')).not.toBeInViewport();
  await settle(page);
  await scroll(page, '#scroller', { top: 0 });
  await expect(page.locator('.list')).toBeInViewport();
  await expect(page.locator('#note')).toBeFocused();
});
