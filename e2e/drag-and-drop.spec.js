import { expect, test, valueOf } from './fixtures.js';
import { THEME, withMany } from './lab/overlay.js';
import { CHIPS, dropdown, FIELD, omnibox, OVERLAY } from './lab/templates.js';

const card = (content) =>
  `<div cdkDrag (cdkDragStarted)="log.push('drag')"><p>Card</p>${content}</div>`;
const logOf = (page) => page.evaluate(() => window.app.log);

async function drag(page, locator, right) {
  const { x, y, height } = await locator.boundingBox();
  await page.mouse.move(x + 12, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 12 + right, y + height / 2, { steps: 12 });
  await page.mouse.up();
}

for (const [name, template] of Object.entries({
  'a list': omnibox('openOnFocus'),
  'an overlay': omnibox('openOnFocus', FIELD + OVERLAY),
  'a trigger’s panel': dropdown(),
})) {
  test(`a click that slips in ${name} picks its row, and drags no card`, async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(card(template));
    await field.click();
    await drag(page, options.nth(1), 8);
    expect(await logOf(page)).toEqual([]);
    expect(await valueOf(page)).toBe('Lisbon');
    await drag(page, page.getByText('Card'), 30);
    expect(await logOf(page)).toEqual(['drag']);
  });

  test.describe(() => {
    test.use({ hasTouch: true });
    test(`a swipe scrolls ${name}, and drags no card`, async ({ page, mount, field, options }) => {
      await mount(card(template), withMany);
      await field.tap();
      const { x, y } = await options.nth(7).boundingBox();
      const session = await page.context().newCDPSession(page);
      const touch = (type, touchPoints) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', [{ x: x + 20, y }]);
      for (let up = 20; up <= 140; up += 20) await touch('touchMove', [{ x: x + 20, y: y - up }]);
      await touch('touchEnd', []);
      expect(await logOf(page)).toEqual([]);
      await expect
        .poll(() => page.locator('.list').evaluate((list) => list.scrollTop))
        .toBeGreaterThan(50);
    });
  });
}

test('with no card around it, a press in the list reaches the app', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(`<div (mousedown)="log.push('press')">${omnibox()}</div>`);
  await field.fill('l');
  await options.first().click();
  expect(await logOf(page)).toEqual(['press']);
});

test('themed chips can be reordered in a drop list', async ({ page, mount }) => {
  const chips = CHIPS.replace(
    'choices>',
    'choices cdkDropList cdkDropListOrientation="mixed" (cdkDropListDropped)="drop($event)">',
  ).replace('class="chip"', 'class="chip" cdkDrag cdkDragPreviewContainer="parent"');
  await mount(omnibox('multiple', chips + FIELD + OVERLAY), ({ FormControl }) => ({
    control: new FormControl(['Lima', 'Paris', 'London']),
    drop({ previousIndex, currentIndex }) {
      const value = [...this.control.value];
      value.splice(currentIndex, 0, ...value.splice(previousIndex, 1));
      this.control.setValue(value);
    },
  }));
  await page.addStyleTag({ content: THEME });
  const [first, , last] = await page.locator('.chip').all();
  await drag(page, first, (await last.boundingBox()).x - (await first.boundingBox()).x + 30);
  await expect(page.locator('.chip')).toHaveText([/Paris/, /London/, /Lima/]);
  expect(await valueOf(page)).toEqual(['Paris', 'London', 'Lima']);
});
