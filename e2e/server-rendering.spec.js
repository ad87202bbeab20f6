import { expect, test, valueOf } from './fixtures.js';
import { settle } from './lab/overlay.js';
import { serve } from './lab/server-page.js';
import {
  ALL,
  CATEGORY,
  CHIPS,
  CREATE,
  dropdown,
  FIELD,
  ITEM,
  omnibox,
  OVERLAY,
  panel,
  SEARCH,
  TRIGGER,
} from './lab/templates.js';

const BUTTONS = '<button ngc-omnibox-clear></button><button ngc-omnibox-toggle></button>';
const withParis = ({ FormControl }) => ({ control: new FormControl('Paris') });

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

for (const [start, typed, value, shown] of [
  ['Paris', 'lima', 'Lima', 'Lima'],
  [null, 'lima', 'Lima', 'Lima'],
  ['Paris', 'lo', 'Paris', 'Paris'],
  ['Paris', '', null, ''],
]) {
  test(`"${typed}" over ${start}, left before hydration, gives ${value}`, async ({
    page,
    field,
  }) => {
    const hydrate = await serve(
      page,
      omnibox('requireMatch'),
      `({ FormControl }) => ({ control: new FormControl(${JSON.stringify(start)}) })`,
    );
    await field.fill(typed);
    await field.blur();
    await hydrate();
    await expect(field).toHaveValue(shown);
    expect(await valueOf(page)).toBe(value);
  });
}

test('createOnBlur takes text that was left before hydration', async ({ page, field }) => {
  const hydrate = await serve(page, omnibox('multiple createOnBlur [createChoice]="make"'), () => ({
    make: (text) => text,
  }));
  await field.fill('kiwi');
  await field.blur();
  await hydrate();
  await expect(field).toHaveValue('');
  expect(await valueOf(page)).toEqual(['kiwi']);
});

test('selectOnFocus selects in a field that was clicked before hydration', async ({
  page,
  field,
}) => {
  const hydrate = await serve(page, omnibox('requireMatch selectOnFocus'), withParis);
  await field.click();
  await hydrate();
  await page.keyboard.type('lo');
  await expect(field).toHaveValue('lo');
});

for (const [slot, template] of Object.entries({
  trigger: dropdown(),
  toggle: omnibox('requireMatch', FIELD + BUTTONS + panel()),
  clear: omnibox('requireMatch', FIELD + BUTTONS + panel()),
})) {
  test(`a click on the ${slot} before hydration is replayed`, async ({ page, options }) => {
    const hydrate = await serve(page, template, withParis, { replay: true });
    await page.locator(`[ngc-omnibox-${slot}]`).click();
    await hydrate();
    await expect.poll(() => valueOf(page)).toBe(slot === 'clear' ? null : 'Paris');
    await expect(options).toHaveCount(slot === 'clear' ? 0 : 7);
  });
}

test('a replayed click on the clear button leaves later typing', async ({
  page,
  field,
  options,
}) => {
  const template = omnibox('requireMatch', FIELD + BUTTONS + panel());
  const hydrate = await serve(page, template, withParis, { replay: true });
  await page.locator('[ngc-omnibox-clear]').click();
  await field.fill('lo');
  await hydrate();
  await settle(page);
  await expect(options).toHaveText(['London']);
  await expect(field).toHaveValue('lo');
});

test('an id under ngModel goes with a label that was erased before hydration', async ({
  page,
  field,
}) => {
  const template = omnibox('requireMatch').replace('[formControl]="control"', '[(ngModel)]="code"');
  const hydrate = await serve(page, template, ({ localSource }) => ({
    code: 'JP',
    source: localSource([{ name: 'Japan', code: 'JP' }], { label: 'name', value: 'code' }),
  }));
  await expect(field).toHaveValue('Japan');
  await field.clear();
  await field.blur();
  await hydrate();
  await expect.poll(() => page.evaluate(() => window.app.code)).toBeNull();
  await expect(field).toHaveValue('');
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

/** A source that records its queries, and answers after a while. */
const withResource = ({ FormControl, resource, resourceSource }) => ({
  control: new FormControl('Paris'),
  source: resourceSource((query) =>
    resource({
      params: query,
      loader: ({ params }) => {
        globalThis.app.log.push(params);
        return new Promise((resolve) => setTimeout(resolve, 50, [`${params}1`, `${params}2`]));
      },
    }),
  ),
});

test('a resource is not asked on the server, but is for text typed before hydration', async ({
  page,
  field,
  options,
}) => {
  const hydrate = await serve(page, omnibox('requireMatch'), withResource);
  expect(globalThis.app.log).toEqual([]);
  await expect(field).toHaveValue('Paris');
  await field.fill('lo');
  await hydrate();
  await expect(options).toHaveText(['lo1', 'lo2']);
  expect(await page.evaluate(() => window.app.log)).toEqual(['lo']);
  await page.keyboard.press('Enter');
  expect(await valueOf(page)).toBe('lo1');
});

/** Runs a statement on the controller `box` once the app has started, on the server and in the browser. */
const serveAndRun = (page, template, statement, setup = () => ({})) =>
  serve(
    page,
    `${template}{{ runSoon(box) }}`,
    `(kit) => ({
      ...(${setup})(kit),
      runSoon(box) {
        this.run ??= Promise.resolve().then(() => { ${statement} });
      },
    })`,
  );

test('the server waits for a resource whose list the app has opened', async ({ page, options }) => {
  await serveAndRun(page, omnibox('query="lo"'), 'box.open()', withResource);
  await expect(options).toHaveText(['lo1', 'lo2']);
});

test('the server renders a query that the app starts with', async ({ page, field }) => {
  const hydrate = await serve(page, omnibox('query="lo"'));
  await expect(field).toHaveValue('lo');
  await hydrate();
  await expect(field).toHaveValue('lo');
});

test('the server renders the label of a select that has every option on', async ({
  page,
  field,
}) => {
  const options = 'requireMatch openOnFocus selectOnFocus createOnBlur [createChoice]="make"';
  const select = omnibox(`ngcOmniboxMatField ${options}`, FIELD + BUTTONS + OVERLAY);
  await serve(
    page,
    `<mat-form-field>${select}</mat-form-field>`,
    ({ FormControl, localSource }) => ({
      control: new FormControl('JP'),
      make: () => null,
      source: localSource([{ name: 'Japan', code: 'JP' }], { label: 'name', value: 'code' }),
    }),
  );
  await expect(field).toHaveValue('Japan');
});

const EVERYTHING = `box.open(); box.highlightNextSuggestion(); box.refresh(); box.multiple() && box.chooseAll(); box.close();
  box.choose('Lima'); box.highlightLastChoice(); box.unchoose('Lima'); box.clear(); box.focus(); box.blur();`;

for (const [name, template] of Object.entries({
  'a field': omnibox('requireMatch selectOnFocus', FIELD + BUTTONS + panel()),
  'an overlay': omnibox('', FIELD + OVERLAY),
  categories: omnibox('', FIELD + panel(CATEGORY + ITEM)).replace('"source"', '"grouped"'),
  'a long list': omnibox().replace('"source"', '"long"'),
  chips: omnibox('multiple', CHIPS + FIELD + panel(ALL + ITEM)),
  'a trigger': dropdown('multiple', `${SEARCH}<div>${ALL}${ITEM}</div>`),
  'a select-only list': dropdown('', ITEM, ''),
})) {
  test(`the controller works on the server, with ${name}`, async ({ page, options }) => {
    const hydrate = await serveAndRun(page, template, `${EVERYTHING} box.open();`, ({ range }) => ({
      grouped: () => [{ name: 'Cities', children: ['Lima', 'London'] }],
      long: () => ({ suggestions: ['London', ...range(500)], hint: 'London' }),
    }));
    await hydrate();
    await expect(options.getByText('London')).toHaveCount(1);
    await options.getByText('London').click();
    expect([await valueOf(page)].flat()).toEqual(['London']);
  });
}
