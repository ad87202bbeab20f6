import { expect, expectAccessible, test, valueOf } from './fixtures.js';
import {
  ALL,
  CHIPS,
  CREATE,
  dropdown,
  FIELD,
  ITEM,
  omnibox,
  OVERLAY,
  panel,
  SEARCH,
} from './lab/templates.js';

const CLEAR = '<button ngc-omnibox-clear>×</button>';
const ROWS = `<div>${ITEM}</div>`;
const withParis = ({ FormControl }) => ({ control: new FormControl('Paris') });

for (const [place, search] of Object.entries({
  after: SEARCH + CLEAR,
  'in the slot of': SEARCH.replace('</ngc', `${CLEAR}</ngc`),
  'in a box with': `<div>${SEARCH}<span>${CLEAR}</span></div>`,
})) {
  test(`a clear button ${place} a trigger’s field empties only the search`, async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(dropdown('', search + ROWS), withParis);
    await field.pressSequentially('lo');
    await page.getByLabel('Clear').click();
    expect(await valueOf(page)).toBe('Paris');
    await expect(options).toHaveCount(7);
    await expect(page.locator('#q')).toHaveValue('');
    await expect(page.locator('#q')).toBeFocused();
    await expect(page.getByLabel('Clear')).toBeHidden();
  });
}

test('a clear button under a trigger’s rows empties the value', async ({ page, mount, field }) => {
  await mount(dropdown('', SEARCH + ROWS + CLEAR), withParis);
  await field.pressSequentially('lo');
  await page.getByLabel('Clear').click();
  expect(await valueOf(page)).toBeNull();
});

test.describe('the count of further choices', () => {
  const COUNTED = `<ngc-omnibox-choices maxShown="1"><i *ngcOmniboxChoice="let each">{{ each }}</i>
    <b *ngcOmniboxMore="let count">+{{ count }}</b></ngc-omnibox-choices>`;
  const withThree = ({ FormControl }) => ({
    control: new FormControl(['Lima', 'Paris', 'London']),
  });

  test('opens the list as the field does, and so does the padding', async ({
    page,
    mount,
    options,
  }) => {
    await mount(
      omnibox('multiple openOnFocus style="padding: 20px"', COUNTED + FIELD + OVERLAY),
      withThree,
    );
    await page.getByText('+2').click();
    await expect(options).toHaveCount(7);
    await page.keyboard.press('Escape');
    await expect(options).toHaveCount(0);
    await page.locator('ngc-omnibox').click({ position: { x: 5, y: 5 } });
    await expect(options).toHaveCount(7);
  });

  test('opens a trigger that holds it', async ({ page, mount, options }) => {
    const trigger = `<button ngc-omnibox-trigger>${COUNTED}</button>`;
    await mount(omnibox('multiple openOnFocus', trigger + OVERLAY), withThree);
    await page.getByText('+2').click();
    await expect(options).toHaveCount(7);
  });
});

test('a field that makes choices asks a phone for an Enter key, unless the app names another', async ({
  page,
  mount,
}) => {
  const tags = omnibox('multiple [createChoice]="make"', CHIPS + FIELD + panel());
  await mount(tags + tags.replace('<input', '<input enterkeyhint="done"') + omnibox(), () => ({
    make: String,
  }));
  const hints = await page
    .locator('input')
    .evaluateAll((all) => all.map((each) => each.enterKeyHint));
  expect(hints).toEqual(['enter', 'done', '']);
});

test('the "all" and Create rows keep the app’s ids', async ({ mount, field, options }) => {
  const rows =
    ALL.replace('class', 'id="all" class') + ITEM + CREATE.replace('class', `[id]="'new'" class`);
  await mount(omnibox('multiple [createChoice]="make"', FIELD + panel(rows)), () => ({
    make: String,
  }));
  await field.fill('lo');
  await expect(options.first()).toHaveId('all');
  await expect(options.last()).toHaveId('new');
  for (const id of ['all', 'new']) {
    await field.press('ArrowUp');
    await expect(field).toHaveAttribute('aria-activedescendant', id);
  }
});

for (const [name, inPanel] of Object.entries({ 'no field': ITEM, 'a field': SEARCH + ROWS })) {
  test(`a trigger with ${name} controls the popup that it names, with rows or none`, async ({
    page,
    mount,
    field,
  }) => {
    await mount(dropdown('', inPanel), () => ({ source: () => window.rows ?? [] }));
    const expectPopup = async (role) => {
      await expect(field).toHaveAttribute('aria-haspopup', role);
      await expect(page.getByRole(role)).toHaveId(await field.getAttribute('aria-controls'));
      await expectAccessible(page);
    };
    await field.click();
    await expectPopup('dialog');
    await page.evaluate(() => {
      window.rows = ['Lima'];
      window.box().refresh();
    });
    await expectPopup(inPanel === ITEM ? 'listbox' : 'dialog');
  });
}

test.describe('a trigger that is no button', () => {
  const trigger = (attributes = '') =>
    `<ngc-omnibox-trigger id="t" ${attributes}>{{ box.label() }}</ngc-omnibox-trigger>${OVERLAY}`;
  const inMaterial = (content) =>
    `<mat-form-field><mat-label>City</mat-label>${omnibox('ngcOmniboxMatField', content)}</mat-form-field>`;
  const afterLabel = (content) => `<label for="t">City</label>${omnibox('', content)}`;

  for (const [name, labelled] of Object.entries({ 'mat-label': inMaterial, label: afterLabel })) {
    test(`is named by its ${name}, unless the app has named it`, async ({ mount, field }) => {
      await mount(labelled(trigger()), withParis);
      await expect(field).toHaveAccessibleName('City');
      await mount(labelled(trigger('aria-label="Town"')), withParis);
      await expect(field).toHaveAccessibleName('Town');
    });
  }

  test('takes focus from a click on its label', async ({ page, mount, field }) => {
    await mount(afterLabel(trigger()), withParis);
    await page.getByText('City').click();
    await expect(field).toBeFocused();
  });

  test('opens on a click on its mat-label', async ({ page, mount, options }) => {
    await mount(inMaterial(trigger()), withParis);
    await page.getByText('City').dispatchEvent('click');
    await expect(options).toHaveCount(7);
  });
});
