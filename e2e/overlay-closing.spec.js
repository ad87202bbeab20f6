import { expect, test } from './fixtures.js';
import { expectBeside, overlayBox, removePopovers, settle } from './lab/overlay.js';
import { FIELD, ITEM, omnibox, panel } from './lab/templates.js';

// The fade lasts until a test finishes it.
const styles = '.fade { animation: fade 60s } @keyframes fade { to { opacity: 0 } }';
const fadingPanel = panel(ITEM, 'ngcOmniboxOverlay animate.leave="fade"');
const fading = `${omnibox('', `${FIELD} @if (box.shouldShowSuggestions()) { ${fadingPanel} }`)}<p>After</p>`;
const LEFTOVERS = '.list, .cdk-overlay-pane, [popover]';

for (const hasPopovers of [true, false]) {
  test.describe(hasPopovers ? 'with popovers' : 'without popovers', () => {
    test.beforeEach(({ page }) => (hasPopovers ? undefined : removePopovers(page)));

    test('a panel with animate.leave fades in place', async ({ page, mount, field }) => {
      await mount(fading, undefined, { styles });
      const after = await page.getByText('After').boundingBox();
      await field.fill('l');
      await expectBeside(page);
      await field.press('Escape');
      await expect(page.locator('.fade .row')).toHaveCount(3);
      await settle(page);
      await expect(page.locator('.fade')).toBeVisible();
      await expectBeside(page);
      expect(await page.getByText('After').boundingBox()).toEqual(after);

      await page.locator('.fade').evaluate((each) => each.getAnimations()[0].finish());
      await expect(page.locator(LEFTOVERS)).toHaveCount(0, { timeout: 5000 });
    });

    test('reopening during the fade leaves one panel', async ({ page, mount, field, options }) => {
      await mount(fading, undefined, { styles });
      await field.fill('l');
      await expectBeside(page);
      await field.press('Escape');
      await expect(page.locator('.fade')).toBeVisible();
      await field.fill('p');
      await expect(page.locator('.cdk-overlay-pane')).toHaveCount(1, { timeout: 5000 });
      await expect(options).toHaveText(['Paris']);
      await expectBeside(page);
      await options.click();
      await expect(field).toHaveValue('Paris');
    });

    test('removing the omnibox during the fade leaves nothing', async ({ page, mount, field }) => {
      await mount(`@if (show()) { ${fading} }`, undefined, { styles });
      await field.fill('l');
      await expectBeside(page);
      await field.press('Escape');
      await expect(page.locator('.fade')).toBeVisible();
      await page.evaluate(() => window.app.show.set(false));
      await expect(page.locator(LEFTOVERS)).toHaveCount(0, { timeout: 5000 });
    });
  });
}

/** The render hooks that Angular holds, and the frames that the page asks for while at rest. */
async function restingCost(page) {
  await settle(page);
  return page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let frames = 0;
    window.requestAnimationFrame = (callback) => {
      frames++;
      return request(callback);
    };
    for (let frame = 0; frame < 3; frame++) await new Promise((resolve) => request(resolve));
    window.requestAnimationFrame = request;
    // Angular has no public count of its hooks.
    return { frames, hooks: window.appRef.afterRenderManager.impl?.sequences.size ?? 0 };
  });
}

test('a closed overlay has no render hook and asks for no frames', async ({
  page,
  mount,
  field,
}) => {
  const costsOf = async (template) => {
    await mount(template);
    const before = await restingCost(page);
    await field.fill('l');
    await expect(page.locator('.list')).toBeVisible();
    await field.press('Escape');
    await expect(page.locator('.list')).toBeHidden();
    return [before, await restingCost(page)];
  };
  expect(await costsOf(overlayBox)).toEqual(await costsOf(omnibox('requireMatch')));
});

test('an open overlay at rest has the app checked no more, with zone.js', async ({
  page,
  mount,
  field,
}) => {
  await mount(overlayBox, undefined, { zone: true });
  await field.fill('l');
  await expectBeside(page);
  const checksInFiveFrames = () =>
    page.evaluate(async () => {
      let checks = 0;
      const counting = window.app.zone.onMicrotaskEmpty.subscribe(() => checks++);
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      counting.unsubscribe();
      return checks;
    });
  await expect.poll(checksInFiveFrames).toBe(0);
});
