// The omnibox among the other things on a page.
import { expect, test, valueOf } from './fixtures.js';
import { FIELD, inForm, ITEM, omnibox, OVERLAY, panel } from './lab/templates.js';

const log = (page) => page.evaluate(() => window.app.log);

for (const [name, options] of Object.entries({
  'a mouse': {},
  'a mouse, with zone.js': { zone: true },
  'a finger': { hasTouch: true },
})) {
  test.describe(`with ${name}`, () => {
    test.use({ hasTouch: !!options.hasTouch });
    const press = (target) => (options.hasTouch ? target.tap() : target.click({ delay: 80 }));

    test('a button under a list in the page’s flow gets its click', async ({
      page,
      mount,
      field,
      options: rows,
    }) => {
      await mount(inForm(omnibox()), undefined, options);
      await field.fill('l');
      await expect(rows).toHaveCount(3);
      await press(page.getByText('Send'));
      await expect.poll(() => log(page)).toEqual(['submit l']);
      await expect(rows).toHaveCount(0);
    });

    test('a press on the element that the overlay lines up with counts as inside', async ({
      page,
      mount,
      field,
      options: rows,
    }) => {
      const content = FIELD + panel(ITEM, '[ngcOmniboxOverlay]="frame"');
      await mount(
        `<div #frame><p>Icon</p><br />${omnibox('requireMatch', content)}</div>`,
        undefined,
        options,
      );
      await field.fill('l');
      await press(page.getByText('Icon'));
      await page.keyboard.type('i');
      await expect(rows).toHaveText(['Lima', 'Lisbon']);
      expect(await page.evaluate(() => window.app.control.touched)).toBe(false);
    });
  });
}

for (const attribute of ['', 'ngcOmniboxOverlay']) {
  test.describe(`a button in the panel ${attribute}`, () => {
    const content = `${FIELD}<div ngc-omnibox-suggestions ${attribute}><div>${ITEM}</div>
      <button type="button" (click)="box.close()">Done</button></div>`;

    test('is passed over by the Tab that picks', async ({ page, mount, field }) => {
      await mount(inForm(omnibox('requireMatch', content)));
      await field.fill('l');
      await expect(page.getByText('Done')).toBeVisible();
      await field.press('Tab');
      await expect(page.getByText('Send')).toBeFocused();
      expect(await valueOf(page)).toBe('Lima');
    });

    for (const key of ['Escape', 'Enter']) {
      test(`gives focus back to the field when ${key} closes it`, async ({
        page,
        mount,
        field,
        options,
      }) => {
        await mount(
          `<div (keydown.escape)="log.push('escape')">${omnibox('openOnFocus', content)}</div>`,
        );
        await field.fill('l');
        await expect(options).toHaveCount(3);
        await field.press('Tab');
        await expect(page.getByText('Done')).toBeFocused();
        await page.keyboard.press(key);
        await expect(field).toBeFocused();
        await expect(options).toHaveCount(0);
        await expect(field).toHaveValue('l');
        expect(await log(page)).toEqual([]);
      });
    }
  });
}

test('in a Material menu, letters and arrows stay with the field', async ({
  page,
  mount,
  field,
}) => {
  await mount(`<button [matMenuTriggerFor]="menu">Open</button>
    <mat-menu #menu><button mat-menu-item>Leave</button>
      <div (click)="$event.stopPropagation()">${omnibox('', FIELD + OVERLAY)}</div>
    </mat-menu>`);
  await page.getByText('Open').click();
  await field.click();
  await page.keyboard.type('l');
  // The menu looks for an item this long after a letter.
  await page.waitForTimeout(300);
  for (const key of ['Home', 'End', 'ArrowDown', 'ArrowDown', 'Enter'])
    await page.keyboard.press(key);
  await expect(field).toBeFocused();
  expect(await valueOf(page)).toBe('Lisbon');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test('closed omniboxes have no render hook, and no live region with a box', async ({
  page,
  mount,
}) => {
  const box = `<ngc-omnibox multiple [source]="source">${FIELD + OVERLAY}</ngc-omnibox>`;
  await mount(`@for (each of [1, 2, 3]; track each) { ${box} }`);
  const cost = await page.evaluate(() => ({
    hooks: window.appRef.afterRenderManager.impl.sequences.size,
    boxes: [...document.querySelectorAll('[aria-live]')].map(
      (each) => each.getClientRects().length,
    ),
  }));
  expect(cost).toEqual({ hooks: 0, boxes: [0, 0, 0] });
});

test('a press on the box of a Material form field is not leaving', async ({
  page,
  mount,
  field,
}) => {
  await mount(
    `<mat-form-field>${omnibox('ngcOmniboxMatField requireMatch', FIELD + OVERLAY)}</mat-form-field>`,
  );
  await field.fill('li');
  await page.locator('.mat-mdc-text-field-wrapper').click({ position: { x: 4, y: 4 } });
  await expect(field).toHaveValue('li');
  expect(await page.evaluate(() => window.app.control.touched)).toBe(false);
});

test('an arrow key brings back a field whose overlay is hidden', async ({ page, mount, field }) => {
  await mount(`${omnibox('requireMatch', FIELD + OVERLAY)}<div style="height: 3000px"></div>`);
  await field.fill('l');
  await expect(page.locator('.list')).toBeVisible();
  await page.evaluate(() => scrollTo(0, 1500));
  await expect(page.locator('.list')).toBeHidden();
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('[data-highlighted]')).toBeInViewport();
});
