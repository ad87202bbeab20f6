import { expect, expectAccessible, test, valueOf } from './fixtures.js';
import { removePopovers, settle } from './lab/overlay.js';
import { ALL, dropdown, inForm, ITEM, omnibox, panel, SEARCH, TRIGGER } from './lab/templates.js';

const SEARCHING = `${SEARCH}<div>${ITEM}</div>`;
const MANY = 'multiple toggleChosen [hideOnChosen]="false"';
const withParis = ({ FormControl }) => ({ control: new FormControl('Paris') });
const isTouched = (page) => page.evaluate(() => window.app.control.touched);
const inPage = (content) => `${content}<input id="after" aria-label="Note" />`;

for (const [name, place, options] of [
  ['in the page', '', {}],
  ['in the overlay', 'ngcOmniboxOverlay', {}],
  ['with zone.js', 'ngcOmniboxOverlay', { zone: true }],
  ['in a shadow root', 'ngcOmniboxOverlay', { shadow: true }],
  ['with no popovers', 'ngcOmniboxOverlay', {}],
]) {
  test(`focus goes to the field and back ${name}`, async ({ page, mount }) => {
    if (name === 'with no popovers') await removePopovers(page);
    await mount(inPage(dropdown('', SEARCHING, place)), withParis, options);
    const [trigger, search] = [page.locator('#t'), page.locator('#q')];
    await trigger.click();
    await expect(search).toBeFocused();
    await expect(page.locator('[data-highlighted]')).toHaveText('Paris');
    await page.keyboard.type('lo');
    await page.keyboard.press('Enter');
    await expect(trigger).toBeFocused();
    await expect(trigger).toHaveText('London');
    await page.keyboard.press('Space');
    await expect(search).toBeFocused();
    await expect(search).toHaveValue('');
    await page.keyboard.press('Escape');
    await expect(trigger).toBeFocused();
    expect(await isTouched(page)).toBe(false);
    await page.keyboard.type('li');
    await expect(search).toHaveValue('li');
    await page.keyboard.press('Tab');
    await expect(page.locator('#after')).toBeFocused();
    expect([await valueOf(page), await isTouched(page)]).toEqual(['Lima', true]);
  });

  test(`a key that comes straight after the opening finds the field ${name}`, async ({
    page,
    mount,
  }) => {
    if (name === 'with no popovers') await removePopovers(page);
    await mount(inPage(dropdown('', SEARCHING, place)), withParis, options);
    for (const key of ['l', 'Enter', 'ArrowDown', 'click']) {
      // In one task, so that no scheduled render can come between.
      const focused = await page.locator('#t').evaluate((trigger, key) => {
        trigger.focus();
        if (key === 'click') trigger.click();
        else trigger.dispatchEvent(new KeyboardEvent('keydown', { key, cancelable: true }));
        const { id, value } = trigger.getRootNode().activeElement;
        return { id, value };
      }, key);
      expect(focused).toEqual({ id: 'q', value: key === 'l' ? 'l' : '' });
      await page.keyboard.press('Escape');
      await expect(page.locator('.list')).toBeHidden();
    }
  });

  test(`Tab through an open panel goes on to the next control ${name}`, async ({ page, mount }) => {
    if (name === 'with no popovers') await removePopovers(page);
    await mount(inPage(dropdown('', SEARCHING, place)), withParis, options);
    await page.locator('#t').click();
    await expect(page.locator('#q')).toBeFocused();
    await page.keyboard.press('Tab');
    await expect(page.locator('#after')).toBeFocused();
    await expect(page.locator('.list')).toBeHidden();
    expect(await valueOf(page)).toBe('Paris');
  });
}

test('the trigger and its label close what they opened, as does a click outside', async ({
  page,
  mount,
}) => {
  await mount(inPage(inForm(dropdown())));
  for (const closer of ['#t', 'label', 'h1']) {
    await page.locator('#t').click();
    await expect(page.locator('#q')).toBeFocused();
    await page.locator(closer).click();
    await settle(page);
    await expect(page.locator('.list')).toBeHidden();
    expect(await isTouched(page)).toBe(closer === 'h1');
  }
  await page.locator('#t').press('Enter');
  await page.keyboard.type('zz');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => window.app.log)).toEqual([]);
});

for (const [name, attributes, inPanel] of [
  ['a field', '', SEARCHING],
  ['no field', 'required', ITEM],
  ['a field and several choices', MANY, `${SEARCH}<div>${ALL}${ITEM}</div>`],
  ['no field and several choices', MANY, ALL + ITEM],
]) {
  test(`axe finds nothing with ${name}`, async ({ page, mount, options }) => {
    await mount(inPage(dropdown(attributes, inPanel)));
    await expectAccessible(page);
    await page.getByRole('combobox', { name: 'City' }).click();
    await expect(options.first()).toBeVisible();
    if (attributes === MANY) await options.last().click();
    await expectAccessible(page);
    await page.keyboard.type('zz');
    await expectAccessible(page);
  });
}

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('the field waits to be tapped, through several picks', async ({ page, mount, options }) => {
    await mount(inPage(dropdown(MANY)));
    await page.locator('#t').tap();
    await options.first().tap();
    await options.nth(1).tap();
    await options.first().tap();
    await expect(page.locator('#t')).toHaveText('Lisbon');
    await expect(page.locator('#t')).toBeFocused();
    await page.locator('#q').tap();
    await options.nth(2).tap();
    await expect(page.locator('#q')).toBeFocused();
    await page.locator('h1').tap();
    await expect(options).toHaveCount(0);
    expect(await valueOf(page)).toEqual(['Lisbon', 'London']);
  });
});

test('the highlight stays clear of a sticky field and a sticky row', async ({ page, mount }) => {
  const styles = `ngc-omnibox-field { position: sticky; top: 0; height: 40px }
    [ngc-omnibox-suggestions-all] { position: sticky; top: 40px; background: #fff }`;
  const inPanel = `${SEARCH}<div>${ALL}${ITEM}</div>`;
  await mount(dropdown(MANY, inPanel), ({ range }) => ({ source: () => range(500) }), { styles });
  await page.locator('#t').click();
  await expect(page.locator('#q')).toBeFocused();
  for (const key of ['PageDown', 'PageDown', 'PageDown', ...Array(14).fill('ArrowUp')]) {
    await page.keyboard.press(key);
  }
  await settle(page);
  const [row, all] = await Promise.all(
    ['[data-highlighted]', '[ngc-omnibox-suggestions-all]'].map((each) =>
      page.locator(each).boundingBox(),
    ),
  );
  expect(Math.round(row.y - all.y - all.height)).toBe(0);
});

test('a menu that is opened from the panel is not outside', async ({ page, mount }) => {
  const menu = `<button id="sort" [matMenuTriggerFor]="menu">Sort</button>
    <mat-menu #menu><button mat-menu-item>By name</button></mat-menu>`;
  await mount(inPage(dropdown(MANY, SEARCHING + menu)));
  await page.locator('#t').click();
  await page.keyboard.type('l');
  for (const close of [
    () => page.getByRole('menuitem').click(),
    () => page.keyboard.press('Escape'),
    () => page.locator('.cdk-overlay-backdrop').click({ position: { x: 900, y: 600 } }),
  ]) {
    await page.locator('#sort').click();
    await expect(page.getByRole('menuitem')).toBeFocused();
    await close();
    await expect(page.getByRole('menu')).toHaveCount(0);
    await expect(page.locator('#q')).toHaveValue('l');
    await expect(page.locator('.list')).toBeVisible();
  }
  expect(await isTouched(page)).toBe(false);
  await page.mouse.click(900, 600);
  await expect(page.locator('.list')).toBeHidden();
  expect(await isTouched(page)).toBe(true);
});

test('going from one trigger to another closes the first', async ({ page, mount }) => {
  const other = `<ngc-omnibox #box2="ngcOmnibox" [source]="source" style="margin-left: 500px">
    <button ngc-omnibox-trigger id="other">Other</button>${panel(ITEM, 'ngcOmniboxOverlay')}</ngc-omnibox>`;
  await mount(other + dropdown());
  await page.locator('#t').click();
  await page.locator('#other').click();
  await expect(page.locator('#t')).toHaveAttribute('aria-expanded', 'false');
  await expect(page.locator('#other')).toHaveAttribute('aria-expanded', 'true');
  await expect(page.locator('#other')).toBeFocused();
  expect(await isTouched(page)).toBe(true);
});

for (const [kind, opener, setup] of [
  ['native', (box) => `<button (click)="d.showModal()">Open</button><dialog #d>${box}</dialog>`],
  [
    'Material',
    (box) => `<button (click)="dialogs.open(d)">Open</button><ng-template #d>${box}</ng-template>`,
    ({ inject, MatDialog }) => ({ dialogs: inject(MatDialog) }),
  ],
]) {
  for (const inPanel of [SEARCHING, ITEM]) {
    const name = inPanel === ITEM ? 'no field' : 'a field';
    test(`with ${name} in a ${kind} dialog, Escape closes the panel first`, async ({
      page,
      mount,
      options,
    }) => {
      await mount(opener(dropdown('', inPanel)), setup);
      await page.getByText('Open').click();
      await expect(page.locator('#t')).toBeFocused();
      await page.keyboard.press('Enter');
      await options.nth(1).click();
      await page.keyboard.press('ArrowDown');
      await expect(options.first()).toBeVisible();
      await page.keyboard.press('Escape');
      await expect(options).toHaveCount(0);
      await expect(page.locator('#t')).toBeFocused();
      await page.keyboard.press('Escape');
      await expect(page.locator('#t')).toBeHidden();
      expect(await valueOf(page)).toBe('Lisbon');
    });
  }
}

test('in a mat-form-field, the label names it and the whole box opens it', async ({
  page,
  mount,
  options,
}) => {
  await mount(
    inPage(`<mat-form-field><mat-label>City</mat-label>
      <ngc-omnibox #box="ngcOmnibox" ngcOmniboxMatField [formControl]="control" [source]="source">
        ${TRIGGER.replace(' || "Any city"', '')}${panel(SEARCHING, 'ngcOmniboxOverlay')}
      </ngc-omnibox>
      <mat-error>Choose one</mat-error></mat-form-field>`),
    ({ FormControl, Validators }) => ({ control: new FormControl(null, Validators.required) }),
  );
  const trigger = page.getByRole('combobox', { name: 'City' });
  const clickBox = () =>
    page.locator('.mat-mdc-text-field-wrapper').click({ position: { x: 4, y: 4 } });
  await clickBox();
  await expect(page.locator('#q')).toBeFocused();
  await page.locator('#q').click();
  await expect(page.getByText('Choose one')).toBeHidden();
  await clickBox();
  await expect(options).toHaveCount(0);
  await page.locator('#after').click();
  await expect(trigger).toHaveAccessibleDescription('Choose one');
  await page.locator('mat-label').click();
  await options.nth(2).click();
  await expect(trigger).toHaveText('London');
  await expect(options).toHaveCount(0);
  await expectAccessible(page);
});

test('a panel in a block of its own still gets and returns the focus', async ({ page, mount }) => {
  await mount(`<ngc-omnibox #box="ngcOmnibox" [formControl]="control" [source]="source">${TRIGGER}
    @if (box.shouldShowSuggestions()) { ${panel(SEARCHING, 'ngcOmniboxOverlay')} }</ngc-omnibox>`);
  for (const [letters, city] of [
    ['p', 'Paris'],
    ['n', 'New York'],
  ]) {
    await page.locator('#t').press('Enter');
    await expect(page.locator('#q')).toBeFocused();
    await page.keyboard.type(letters);
    await page.keyboard.press('Enter');
    await expect(page.locator('#t')).toBeFocused();
    expect([await valueOf(page), await isTouched(page)]).toEqual([city, false]);
  }
});

test('the clear button is a tab stop only while the panel is closed', async ({ page, mount }) => {
  await mount(
    dropdown().replace('</button>', '</button><button ngc-omnibox-clear>×</button>'),
    withParis,
  );
  await page.locator('#t').click();
  await expect(page.locator('#q')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(page.locator('#t')).toBeFocused();
  await page.keyboard.press('Escape');
  await settle(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.locator('#t')).toBeFocused();
  expect(await valueOf(page)).toBeNull();
});

test('a Tab that comes straight after Escape finds the clear button', async ({ page, mount }) => {
  const content = `${TRIGGER}<button ngc-omnibox-clear></button>${panel(SEARCHING)}`;
  await mount(omnibox('', content), withParis);
  await page.locator('#t').click();
  await expect(page.locator('[ngc-omnibox-clear]')).toHaveAttribute('tabindex', '-1');
  // In one task, so that no scheduled render can come between.
  const tabIndex = await page.evaluate(() => {
    for (const key of ['Escape', 'Tab'])
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, cancelable: true }));
    return document.querySelector('[ngc-omnibox-clear]').tabIndex;
  });
  expect(tabIndex).toBe(0);
});
