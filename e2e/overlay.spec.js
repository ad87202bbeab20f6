import { expect, test, valueOf } from './fixtures.js';
import { expectBeside, overlayBox, withMany } from './lab/overlay.js';
import { CHIPS, FIELD, omnibox, OVERLAY } from './lab/templates.js';

for (const shadow of [false, true]) {
  test(`escapes a clipping parent with its styles${shadow ? ', in a shadow root' : ''}`, async ({
    page,
    mount,
    field,
    options,
  }) => {
    const template = `<div class="clip" dir="rtl">${overlayBox}</div><div class="cover"></div>`;
    const styles = `.clip { height: 30px; overflow: hidden; transform: translateX(-9px) } .clip .list { color: rgb(1, 2, 3) }
      .cover { position: relative; z-index: 99999; height: 400px }`;
    await mount(template, undefined, { styles, shadow });
    await field.fill('l');
    await expectBeside(page);
    await expect(options.first()).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(options.first()).toHaveCSS('direction', 'rtl');
    await options.last().click();
    await expect(field).toBeFocused();
    expect(await valueOf(page)).toBe('London');
  });
}

test('flips above, and shrinks to fit', async ({ page, mount, field }) => {
  await mount(`<div style="height: 480px"></div>${overlayBox}`, withMany);
  await field.fill('a');
  await expectBeside(page, 'above');
  await page.setViewportSize({ width: 1000, height: 250 });
  await field.scrollIntoViewIfNeeded();
  await expect(page.locator('.list')).toBeInViewport({ ratio: 1 });
  await field.press('ArrowUp');
  await expect(page.locator('[data-highlighted]')).toBeInViewport({ ratio: 0.9 });
});

test('fits the area that an on-screen keyboard leaves', async ({ page, mount, field }) => {
  await mount(`<div style="height: 120px"></div>${overlayBox}`, withMany);
  await field.fill('a');
  await expectBeside(page);
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 280 });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  await expectBeside(page, 'above');
  expect((await page.locator('.list').boundingBox()).y).toBeGreaterThanOrEqual(0);
});

test('follows the field as an ancestor scrolls, chips wrap and content shifts', async ({
  page,
  mount,
  field,
  options,
}) => {
  const box = omnibox('multiple [hideOnChosen]="false"', CHIPS + FIELD + OVERLAY);
  const styles = `.scroller { height: 150px; width: 340px; overflow: auto } ngc-omnibox { display: flex; flex-wrap: wrap; margin: 50px 0 300px }
    ngc-omnibox-choices { display: contents } .chip { width: 120px } ngc-omnibox-field { flex: 1 1 100px } input { width: 100% }`;
  await mount(`<div class="scroller">${box}</div>`, undefined, { styles });
  await field.fill('l');
  await page.locator('.scroller').evaluate((each) => each.scrollBy(0, 30));
  await expectBeside(page);
  for (const index of [0, 1]) {
    await options.nth(index).click();
    await expectBeside(page);
  }
  await page.locator('h1').evaluate((each) => (each.style.height = '90px'));
  await expectBeside(page);
});

const DIALOGS = {
  native: [
    `<button (click)="dialog.showModal()">Open</button><dialog #dialog>${overlayBox}</dialog>`,
  ],
  CDK: [null, ({ inject, Dialog }) => ({ dialogs: inject(Dialog) })],
  Material: [null, ({ inject, MatDialog }) => ({ dialogs: inject(MatDialog) })],
};
for (const [kind, [template, setup]] of Object.entries(DIALOGS)) {
  test(`works in a ${kind} dialog, which only a later Escape closes`, async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(
      template ??
        `<button (click)="dialogs.open(content)">Open</button><ng-template #content>${overlayBox}</ng-template>`,
      setup,
    );
    await page.getByText('Open').click();
    await expect(field).toBeFocused();
    await field.fill('l');
    await expectBeside(page);
    await expect(page.getByRole('dialog').locator('[aria-live]')).toHaveText('3 suggestions.');
    await options.last().click();
    expect(await valueOf(page)).toBe('London');
    await field.fill('p');
    await page.keyboard.press('Escape');
    await expect(options).toHaveCount(0);
    await expect(field).toHaveValue('London');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
}

test('leaves nothing behind when the panel alone is removed while open', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(omnibox('', `${FIELD} @if (show()) { ${OVERLAY} }`));
  await field.fill('l');
  await expect(options).toHaveCount(3);
  await page.evaluate(() => window.app.show.set(false));
  await expect(page.locator('.list, .cdk-overlay-pane')).toHaveCount(0);
  await expect(field).not.toHaveAttribute('aria-controls');
});

test('1,000 rounds of create, open and destroy leave no nodes or listeners', async ({
  page,
  mount,
}) => {
  await mount(
    `@if (show()) { ${omnibox('multiple', CHIPS + FIELD + OVERLAY)} }`,
    ({ range, FormControl }) => ({
      control: new FormControl([1]),
      source: () => range(500),
    }),
  );
  const cdp = await page.context().newCDPSession(page);
  const countAfter = async (rounds) => {
    const opened = await page.evaluate(async (count) => {
      const { app, appRef, box } = window;
      let opened = 0;
      for (let round = 0; round < count; round++) {
        app.show.set(true);
        appRef.tick();
        box().focus();
        box().open();
        appRef.tick();
        if (document.querySelector('.cdk-overlay-pane [role=option]')) opened++;
        app.show.set(false);
        appRef.tick();
        await new Promise((resolve) => setTimeout(resolve));
      }
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
      return opened;
    }, rounds);
    expect(opened).toBe(rounds);
    for (let i = 0; i < 3; i++) await cdp.send('HeapProfiler.collectGarbage');
    return cdp.send('Memory.getDOMCounters');
  };
  const before = await countAfter(10);
  const after = await countAfter(1000);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
});
