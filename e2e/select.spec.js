import { expect, expectAccessible, test, valueOf } from './fixtures.js';
import { settle } from './lab/overlay.js';
import { ALL, CHIPS, CREATE, FIELD, inForm, ITEM, omnibox, panel } from './lab/templates.js';

const BUTTONS = '<button ngc-omnibox-clear>×</button><button ngc-omnibox-toggle>▾</button>';
const withParis = ({ FormControl }) => ({ control: new FormControl('Paris') });
const selection = (field) =>
  field.evaluate(({ value, selectionStart, selectionEnd }) =>
    value.slice(selectionStart, selectionEnd),
  );

test('the buttons leave focus in the field, and submit nothing', async ({
  page,
  mount,
  field,
  options,
}) => {
  const box = omnibox('requireMatch openOnFocus', FIELD + BUTTONS + panel());
  await mount(inForm(box), withParis);
  const toggle = page.getByRole('button', { name: 'Show suggestions' });
  for (const count of [7, 0, 7]) {
    await toggle.click();
    await settle(page);
    await expect(options).toHaveCount(count);
    await expect(field).toBeFocused();
  }
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(field).toBeFocused();
  await expect(field).toHaveValue('');
  const seen = await page.evaluate(() => [
    window.app.control.value,
    window.app.control.touched,
    window.app.log,
  ]);
  expect(seen).toEqual([null, false, []]);
});

test('selectOnFocus selects on the first click, and a second places the caret', async ({
  page,
  mount,
  field,
}) => {
  await mount(omnibox('requireMatch selectOnFocus') + '<button>Next</button>', withParis);
  await field.click();
  expect(await selection(field)).toBe('Paris');
  await field.click({ position: { x: 200, y: 5 } });
  await expect.poll(() => selection(field)).toBe('');
  await page.keyboard.press('Tab');
  await field.click({ position: { x: 12, y: 8 } });
  await page.keyboard.type('lo');
  await expect(field).toHaveValue('lo');
});

test('selectOnFocus selects on a click into a field that was left with its label selected', async ({
  page,
  mount,
  field,
}) => {
  await mount(omnibox('requireMatch selectOnFocus') + '<button>Next</button>', withParis);
  for (const x of [12, 200]) {
    await field.focus();
    await page.keyboard.press('Tab');
    await field.click({ position: { x, y: 8 } });
    await settle(page);
    expect(await selection(field)).toBe('Paris');
  }
});

for (const zone of [false, true]) {
  test(`a row's own checkbox follows the value ${zone ? 'with' : 'without'} zone.js`, async ({
    page,
    mount,
    field,
    options,
  }) => {
    const row = `<label *ngcOmniboxItem="let each; let chosen = chosen" class="row" style="display: block">
      <input type="checkbox" tabindex="-1" [checked]="chosen" />{{ each }}</label>`;
    const attributes = 'multiple toggleChosen openOnFocus maxChoices="2" [hideOnChosen]="false"';
    await mount(omnibox(attributes, FIELD + panel(row)), undefined, { zone });
    await field.click();
    for (const target of [
      options.first(),
      options.nth(1).locator('input'),
      options.nth(2),
      options.first(),
      options.nth(3).locator('input'),
      options.nth(4).locator('input'),
    ]) {
      await target.click();
    }
    expect(await valueOf(page)).toEqual(['Lisbon', 'New York']);
    await expect(page.locator('label:has(:checked)')).toHaveText(['Lisbon', 'New York']);
    await expect(field).toBeFocused();
  });
}

test('the arrows scroll to the rows at both ends of a long list', async ({
  page,
  mount,
  field,
}) => {
  await mount(
    omnibox('multiple [createChoice]="make"', CHIPS + FIELD + panel(ALL + ITEM + CREATE)),
    ({ range }) => ({ source: () => range(5000), make: (text) => text }),
  );
  await field.fill('new');
  const highlighted = page.locator('[data-highlighted]');
  for (const [key, text] of [
    ['ArrowUp', 'Select all'],
    ['ArrowUp', 'Create new'],
    ['ArrowUp', '4999'],
    ['ArrowDown', 'Create new'],
    ['ArrowDown', 'Select all'],
    ['ArrowUp', 'Create new'],
  ]) {
    await page.keyboard.press(key);
    await expect(highlighted).toHaveText(text);
    await settle(page);
    await expect(highlighted).toBeInViewport({ ratio: 0.95 });
    await expect(field).toHaveAttribute(
      'aria-activedescendant',
      await highlighted.getAttribute('id'),
    );
  }
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  expect(await valueOf(page)).toEqual(['new']);
});

test('createOnBlur has made its tag by the time that a click submits', async ({
  page,
  mount,
  field,
}) => {
  await mount(inForm(omnibox('multiple createOnBlur [createChoice]="make"')), () => ({
    make: (text) => text,
  }));
  await field.fill('l');
  await page.getByText('Send').click();
  expect(await page.evaluate(() => window.app.log)).toEqual(['submit l']);
});

test.describe('link rows', () => {
  const LINK = `<a *ngcOmniboxItem="let each" class="row" style="display: block" [href]="'#' + each">{{ each }}</a>`;
  const links = (attributes = '') => omnibox(`requireMatch ${attributes}`, FIELD + panel(LINK));
  const hash = (page) => page.evaluate(() => location.hash);

  test('Enter follows one and chooses once, but Tab only chooses', async ({
    page,
    mount,
    field,
  }) => {
    await mount(links('(chosen)="log.push($event.sourceEvent.type)"'));
    await field.fill('p');
    await page.keyboard.press('Tab');
    expect([await hash(page), await valueOf(page)]).toEqual(['', 'Paris']);
    await field.fill('lo');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/#London$/);
    expect(await page.evaluate(() => window.app.log)).toEqual(['keydown', 'keydown']);
  });

  test('Enter that has waited for the rows follows the best match', async ({
    page,
    mount,
    field,
  }) => {
    await mount(links(), () => ({
      source: ({ query }) =>
        new Promise((resolve) => (window.reply = () => resolve([`${query}1`]))),
    }));
    await field.fill('x');
    await page.keyboard.press('Enter');
    await page.evaluate(() => window.reply());
    await expect(page).toHaveURL(/#x1$/);
  });

  for (const [attributes, keys, value] of [
    ['multiple', ['Enter'], ['Paris']],
    ['multiple toggleChosen', ['ArrowDown', 'Enter'], []],
  ]) {
    test(`Enter follows one that is chosen already: ${attributes}`, async ({
      page,
      mount,
      field,
    }) => {
      await mount(links(attributes), ({ FormControl }) => ({
        control: new FormControl(['Paris']),
      }));
      await field.fill('p');
      for (const key of keys) await page.keyboard.press(key);
      await expect(page).toHaveURL(/#Paris$/);
      expect(await valueOf(page)).toEqual(value);
    });
  }

  test('a pick that is held back follows nothing', async ({ page, mount, field }) => {
    await mount(links('(chosen)="$event.preventDefault()"'));
    await field.fill('p');
    await page.keyboard.press('Enter');
    await settle(page);
    expect(await hash(page)).toBe('');
  });

  test('Ctrl opens a new tab, and leaves the query and the list', async ({
    page,
    context,
    mount,
    field,
    options,
  }) => {
    await mount(links());
    await field.fill('l');
    for (const [open, url] of [
      [() => page.keyboard.press('Control+Enter'), /#Lima$/],
      [() => options.last().click({ modifiers: ['Control'] }), /#London$/],
    ]) {
      const [tab] = await Promise.all([context.waitForEvent('page'), open()]);
      await expect(tab).toHaveURL(url);
      await tab.close();
      await expect(options).toHaveCount(3);
      await expect(field).toHaveValue('l');
    }
    expect([await hash(page), await valueOf(page)]).toEqual(['', null]);
  });
});

test('Tab goes on to a control that its pick has enabled', async ({ page, mount, field }) => {
  await mount(
    `${omnibox('requireMatch')}<input id="next" aria-label="Street" [disabled]="!control.value" />`,
  );
  await field.fill('p');
  await page.keyboard.press('Tab');
  await expect(page.locator('#next')).toBeFocused();
});

test('a click that opens the list again selects the label again', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(omnibox('requireMatch openOnFocus selectOnFocus'));
  await field.click();
  await options.first().click();
  await field.click({ position: { x: 12, y: 8 } });
  await page.keyboard.type('pa');
  await expect(field).toHaveValue('pa');
});

test('a button in the error slot hands the focus to the field as it goes', async ({
  page,
  mount,
  field,
  options,
}) => {
  const retry = panel().replace('Failed', '<button (click)="box.refresh()">Retry</button>');
  await mount(omnibox('requireMatch', FIELD + retry), () => {
    let tries = 0;
    return {
      source: () => (tries++ ? Promise.resolve(['Lima']) : Promise.reject(new Error('down'))),
    };
  });
  await field.fill('l');
  await expect(page.getByText('Retry')).toBeVisible();
  await page.getByText('Retry').press('Enter');
  await expect(options).toHaveText(['Lima']);
  await expect(field).toBeFocused();
  await expect(field).toHaveValue('l');
});
