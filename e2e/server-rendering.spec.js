import { expect, test, valueOf } from './fixtures.js';
import {
  ALL,
  CHIPS,
  CREATE,
  FIELD,
  ITEM,
  omnibox,
  OVERLAY,
  panel,
  SEARCH,
  TRIGGER,
} from './lab/templates.js';

/** Loads a page that was rendered on the server, and gives the function that hydrates it. */
async function serve(page, template, setup) {
  const options = { template, setup: setup?.toString() };
  const { renderOnServer } = await import('../dist/lab/server.js');
  const body = await renderOnServer(options);
  await page.route('**/lab', (route) => route.fulfill({ body, contentType: 'text/html' }));
  await page.goto('/lab');
  return async () => {
    await page.evaluate(async (all) => {
      const elements = [...document.querySelectorAll('lab-app *')];
      await window.mount({ ...all, hydrate: true });
      if (elements.some((each) => !each.isConnected))
        throw new Error('The server’s elements were not reused.');
    }, options);
  };
}

const danglingIds = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[role=combobox]')]
      .flatMap((field) =>
        ['controls', 'activedescendant', 'describedby'].map((name) =>
          field.getAttribute(`aria-${name}`),
        ),
      )
      .filter((id) => id && document.querySelectorAll(`[id="${id}"]`).length !== 1),
  );

test('the server renders values, chips and roles, and they hydrate', async ({ page, options }) => {
  const single =
    '<ngc-omnibox value="Paris" [source]="source"><ngc-omnibox-field />' +
    panel() +
    '</ngc-omnibox>';
  const hydrate = await serve(
    page,
    omnibox('multiple', CHIPS + FIELD + OVERLAY) + single,
    ({ FormControl }) => ({
      control: new FormControl(['Lima']),
    }),
  );
  const fields = page.getByRole('combobox');
  const expectWhole = async () => {
    await expect(page.locator('.chip')).toHaveText([/Lima/]);
    await expect(fields).toHaveCount(2);
    await expect(fields.last()).toHaveValue('Paris');
    await expect(fields.first()).toHaveAttribute('aria-controls');
    await expect(page.getByText('Nothing').first()).toBeHidden();
    expect(await danglingIds(page)).toEqual([]);
  };
  await expectWhole();
  await hydrate();
  await expectWhole();
  await fields.first().fill('lo');
  await expect(options).toHaveText(['London']);
  expect(await danglingIds(page)).toEqual([]);
  await page.keyboard.press('Enter');
  expect(await valueOf(page)).toEqual(['Lima', 'London']);
});

for (const binding of ['[formControl]="control"', 'ngModel="Paris"', 'value="Paris"']) {
  test(`text typed before hydration stays and is searched: ${binding}`, async ({
    page,
    field,
    options,
  }) => {
    const hydrate = await serve(
      page,
      omnibox('requireMatch').replace('[formControl]="control"', binding),
    );
    await field.fill('lo');
    await hydrate();
    await expect(options).toHaveText(['London']);
    await expect(field).toHaveValue('lo');
  });
}

test('text typed and left before hydration stays', async ({ page, field }) => {
  const hydrate = await serve(page, omnibox('requireMatch'));
  await field.fill('lo');
  await field.blur();
  await hydrate();
  await expect(field).toHaveValue('lo');
});

for (const lock of ['disabled', 'readonly']) {
  test(`a field that is ${lock} on the server alone works after hydration`, async ({
    page,
    field,
    options,
  }) => {
    const template = omnibox(`[${lock}]="isServer"`).replace('[formControl]="control"', '');
    const hydrate = await serve(page, template, () => ({
      isServer: typeof window === 'undefined',
    }));
    await expect(field).not.toBeEditable();
    await hydrate();
    await field.fill('lo');
    await expect(options).toHaveText(['London']);
  });
}

for (const [way, byId] of Object.entries({
  Promise: () => new Promise((resolve) => setTimeout(resolve, 50, 'Lima')),
  'a stream that never ends': (rxjs) => rxjs.interval(50).pipe(rxjs.map(() => 'Lima')),
})) {
  test(`the server waits for a label that comes by ${way}`, async ({ page, field }) => {
    await serve(
      page,
      omnibox('[valueWith]="id" [resolveValue]="byId"'),
      `({ FormControl, rxjs }) => ({ control: new FormControl(1), id: () => 1, byId: () => (${byId})(rxjs) })`,
    );
    await expect(field).toHaveValue('Lima');
  });
}

test('the server renders a trigger, its label and the buttons, and they hydrate', async ({
  page,
  options,
}) => {
  const chips = CHIPS.replace('choices>', 'choices maxShown="1">').replace(
    '</ngc-omnibox-choices>',
    '<b *ngcOmniboxMore="let count">+{{ count }}</b></ngc-omnibox-choices>',
  );
  const inPanel = `${SEARCH}<div>${ALL}${ITEM}${CREATE}</div>`;
  const content = `${chips}${TRIGGER}<button ngc-omnibox-clear></button>${panel(inPanel, 'ngcOmniboxOverlay')}`;
  const hydrate = await serve(
    page,
    omnibox('multiple [createChoice]="make"', content),
    ({ FormControl, localSource }) => ({
      control: new FormControl([1, 2]),
      make: (name) => ({ id: name, name }),
      source: localSource(
        ['Lima', 'Paris', 'Oslo'].map((name, id) => ({ id, name, toString: () => name })),
        { label: 'name', value: 'id' },
      ),
    }),
  );
  const expectWhole = async () => {
    await expect(page.getByRole('combobox')).toHaveText('Paris, Oslo');
    await expect(page.getByRole('combobox')).toHaveAttribute('aria-haspopup', 'dialog');
    await expect(page.getByRole('button', { name: 'Clear' })).toBeVisible();
    await expect(page.locator('b')).toHaveText('+1');
    expect(await danglingIds(page)).toEqual([]);
  };
  await expectWhole();
  await page.locator('#t').focus();
  await hydrate();
  await expectWhole();
  await page.keyboard.type('li');
  await expect(options).toHaveText(['Select all', 'Lima', 'Create li']);
  expect(await danglingIds(page)).toEqual([]);
  await page.keyboard.press('Enter');
  expect(await valueOf(page)).toEqual([1, 2, 0]);
});
