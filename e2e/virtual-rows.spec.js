import { expect, test } from './fixtures.js';
import { settle } from './lab/overlay.js';
import { FIELD, OVERLAY } from './lab/templates.js';

const table = (attributes, viewport = 'style="height: 200px"') => `
  <cdk-virtual-scroll-viewport itemSize="40" ${viewport}>
    <div *cdkVirtualFor="let row of rows()" style="height: 40px" [id]="'row' + row.id">
      <ngc-omnibox [source]="source" ${attributes}>${FIELD + OVERLAY}</ngc-omnibox>
    </div>
  </cdk-virtual-scroll-viewport>`;

const withRows = ({ FormControl, range, signal }) => {
  const makeRows = () =>
    range(200).map((id) => ({
      id,
      value: null,
      control: new FormControl(null),
      late: new FormControl(null, { updateOn: 'blur' }),
    }));
  return {
    makeRows,
    rows: signal(makeRows()),
    make: (text) => new Promise((resolve) => (window.answer = () => resolve(text))),
  };
};

const saved = (page) =>
  page.evaluate(() =>
    window.app
      .rows()
      .map(({ id, value, control, late }) => [id, value ?? control.value ?? late.value])
      .filter(([, value]) => value !== null),
  );
const shown = (page) =>
  page.locator('input').evaluateAll((fields) => fields.map(({ value }) => value).filter(Boolean));

async function scrollTo(page, top, scroller = '.cdk-virtual-scrollable') {
  await page.locator(scroller).evaluate((box, top) => (box.scrollTop = top), top);
  await settle(page);
}

for (const zone of [false, true]) {
  test.describe(zone ? 'with zone.js' : 'zoneless', () => {
    for (const binding of [
      '[(value)]="row.value"',
      '[(ngModel)]="row.value"',
      `[(ngModel)]="row.value" [ngModelOptions]="{ updateOn: 'blur' }"`,
      '[formControl]="row.control"',
      '[formControl]="row.late"',
    ]) {
      test(`text that is scrolled away is saved in its own row: ${binding}`, async ({
        page,
        mount,
      }) => {
        await mount(table(binding), withRows, { zone });
        await page.locator('#row1 input').fill('quince');
        await scrollTo(page, 600);
        expect(await saved(page)).toEqual([[1, 'quince']]);
        expect(await shown(page)).toEqual([]);
        await scrollTo(page, 0);
        await expect(page.locator('#row1 input')).toHaveValue('quince');
        expect(await shown(page)).toEqual(['quince']);
      });
    }

    for (const kind of ['requireMatch', 'multiple']) {
      test(`a choice that is still being made reaches no other row: ${kind}`, async ({
        page,
        mount,
      }) => {
        const attributes = `${kind} [(value)]="row.value" createOnBlur [createChoice]="make"`;
        await mount(table(attributes), withRows, { zone });
        await page.locator('#row1 input').fill('quince');
        await scrollTo(page, 600);
        await page.evaluate(() => window.answer());
        await settle(page);
        expect(await saved(page)).toEqual([]);
        expect(await shown(page)).toEqual([]);
      });
    }

    test('text does not pass to a record that takes its row’s place', async ({ page, mount }) => {
      await mount(table('[(value)]="row.value"'), withRows, { zone });
      await page.locator('#row1 input').fill('quince');
      await page.evaluate(() => window.app.rows.set(window.app.makeRows()));
      await settle(page);
      expect(await saved(page)).toEqual([]);
      expect(await shown(page)).toEqual([]);
    });
  });
}

test('text is saved in its own row where the window scrolls the rows', async ({ page, mount }) => {
  await mount(table('[(value)]="row.value"', 'scrollWindow'), withRows);
  await page.locator('#row1 input').fill('quince');
  await scrollTo(page, 2000, 'html');
  expect(await saved(page)).toEqual([[1, 'quince']]);
  expect(await shown(page)).toEqual([]);
});

test('typing goes on while its row stays in sight', async ({ page, mount, options }) => {
  await mount(table('[(value)]="row.value"'), withRows);
  await page.locator('#row4 input').fill('l');
  await scrollTo(page, 150);
  await page.keyboard.type('o');
  await expect(options).toHaveText(['London']);
  expect(await saved(page)).toEqual([]);
});
