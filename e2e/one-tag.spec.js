import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test, valueOf } from './fixtures.js';
import { addTheme, SEARCHES, select, shownIn, withCountries } from './lab/selects.js';
import { serve } from './lab/server-page.js';

const BOUND = '[formControl]="control"';
const holding = (value) =>
  withCountries(
    `({ FormControl }) => ({ control: new FormControl(${JSON.stringify(value)}), create: (name) => ({ code: name, name }) })`,
  );
const option = (page, name) => page.getByRole('option', { name, exact: true });

for (const search of SEARCHES) {
  test.describe(`search="${search}"`, () => {
    const attributes = `${BOUND} search="${search}"`;

    for (const [name, more, value, content] of [
      ['one value', '', 'JP', '<button ngcSelectFooter>Manage</button>'],
      ['several', 'multiple selectAll selectGroups', ['JP', 'PE'], ''],
      ['one that no item has', 'multiple', ['JP', 'XX'], ''],
    ]) {
      test(`passes axe with ${name}, closed and open`, async ({ page, mount }) => {
        await mount(
          select(`${attributes} itemGroup="region" itemDisabled="isClosed" ${more}`, content),
          holding(value),
        );
        await addTheme(page);
        await expectAccessible(page);
        await page.locator('#s').click();
        await expect(option(page, 'France')).toBeVisible();
        await expectAccessible(page);
      });
    }

    test('is passed by Tab, and takes keys that come at once after it', async ({
      page,
      mount,
      options,
    }) => {
      await mount(
        `${select(`${attributes} [clearable]="false"`)}<input id="next" />`,
        holding('JP'),
      );
      for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
      await expect(page.locator('#next')).toBeFocused();
      await expect(options).toHaveCount(0);
      await mount(select(attributes), holding('JP'));
      for (const key of ['Tab', 's', 'p', 'Enter']) await page.keyboard.press(key);
      expect(await valueOf(page)).toBe('ES');
    });

    test('is rendered on the server, and hydrates', async ({ page }) => {
      const options = `<ngc-select inputId="o" aria-label="Size" search="${search}" [value]="null">
        <ngc-option [value]="null"><b>Any</b></ngc-option>@for (size of [1, 2]; track size) {<ngc-option [value]="size">Size {{ size }}</ngc-option>}
      </ngc-select>`;
      const hydrate = await serve(page, select(attributes) + options, holding('JP'));
      const texts = async () => [
        await shownIn(page),
        await page.locator('#o').evaluate((each) => each.value || each.textContent.trim()),
      ];
      expect(await texts()).toEqual(['Japan', 'Any']);
      await hydrate();
      expect(await texts()).toEqual(['Japan', 'Any']);
      await page.locator('#o').click();
      await expect(page.getByRole('option')).toHaveText(['Any', 'Size 1', 'Size 2']);
      await option(page, 'Size 2').click();
      await expect.poll(texts).toEqual(['Japan', 'Size 2']);
    });

    test('keeps Escape and its list from a dialog around it', async ({ page, mount, options }) => {
      await mount(
        `<ng-template #content>${select(attributes)}</ng-template><button (click)="dialog.open(content)">Edit</button>`,
        withCountries(({ inject, MatDialog }) => ({ dialog: inject(MatDialog) })),
      );
      await addTheme(page);
      await page.getByText('Edit').click();
      await expect(page.locator('#s')).toBeFocused();
      await page.locator('#s').click();
      await expect(options).toHaveCount(4);
      await page.keyboard.press('Escape');
      await expect(options).toHaveCount(0);
      await page.locator('#s').click();
      await option(page, 'Spain').click();
      expect([await valueOf(page), await shownIn(page)]).toEqual(['ES', 'Spain']);
    });

    test.describe('on a touch screen', () => {
      test.use({ hasTouch: true, isMobile: true, viewport: { width: 400, height: 700 } });

      test('ticks by taps, right to left', async ({ page, mount, options }) => {
        await mount(`<div dir="rtl">${select(`${attributes} multiple`)}</div>`, holding([]));
        await addTheme(page);
        await page.locator('#s').tap();
        for (const name of ['Spain', 'France']) await option(page, name).tap();
        expect(await valueOf(page)).toEqual(['ES', 'FR']);
        await page.getByRole('heading').tap();
        await expect(options).toHaveCount(0);
        const clear = page.getByRole('button', { name: 'Clear' });
        expect((await clear.boundingBox()).x).toBeLessThan(100);
        await clear.tap();
        expect(await valueOf(page)).toEqual([]);
      });
    });
  });
}

test('a value’s template covers the field until that is typed in or emptied', async ({
  page,
  mount,
  field,
}) => {
  await mount(select(BOUND, '<b *ngcSelectChoice="let each">{{ each.code }}</b>'), holding('JP'));
  await addTheme(page);
  const template = page.locator('ngc-select b');
  await expect(template).toHaveText('JP');
  for (const text of ['', 'fr']) {
    await field.fill(text);
    await expect(template).toBeHidden();
    await expect(field).toHaveCSS('opacity', '1');
  }
  await field.press('Enter');
  await expect(template).toHaveText('FR');
});

test('says when the theme is missing', async ({ page, mount }) => {
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  await mount(select(), withCountries());
  expect((await warning).text()).toMatch(/theme is missing/);
});

test('has the measures and colours of mat-select in a form field', async ({ page, mount }) => {
  const inField = (control) =>
    `<mat-form-field><mat-label>Country</mat-label>${control}</mat-form-field>`;
  await mount(
    inField(
      '<mat-select value="JP">@for (each of items; track each) {<mat-option [value]="each.code">{{ each.name }}</mat-option>}</mat-select>',
    ) +
      inField(
        '<ngc-select ngcOmniboxMatField search="none" value="JP" [items]="items" itemLabel="name" itemValue="code" />',
      ),
    withCountries(),
  );
  await addTheme(page);
  await page.addStyleTag({
    content: readFileSync('node_modules/@angular/material/prebuilt-themes/azure-blue.css', 'utf8'),
  });
  const looks = [];
  for (const box of await page.locator('.mat-mdc-text-field-wrapper').all()) {
    await box.click();
    await page
      .getByRole('listbox')
      .evaluate((list) => Promise.all(list.getAnimations().map(({ finished }) => finished)));
    const look = await option(page, 'Spain').evaluate((row) => {
      const text = document.createRange();
      text.selectNodeContents(row.querySelector('span'));
      const panel = row.closest('[role=listbox]');
      return {
        height: row.offsetHeight,
        indent: Math.round(text.getBoundingClientRect().left - panel.getBoundingClientRect().left),
        background: getComputedStyle(panel).backgroundColor,
        colour: getComputedStyle(row).color,
      };
    });
    looks.push({ ...look, box: (await box.boundingBox()).height });
    await page.keyboard.press('Escape');
    await expect(page.getByRole('option')).toHaveCount(0);
  }
  expect(looks[1]).toEqual(looks[0]);
});

test('the theme says that rows are only guesses', async ({ page, mount, field }) => {
  await mount(
    '<ngc-select aria-label="Country" [formControl]="control" [items]="[\'North Korea\']" />',
  );
  await addTheme(page);
  await field.fill('south korea');
  const note = () =>
    page.locator('[data-guess]').evaluate((panel) => getComputedStyle(panel, '::before').content);
  await expect.poll(note).toBe('"No exact match."');
  await expectAccessible(page);
  await field.press('Enter');
  expect(await valueOf(page)).toBe(null);
});

for (const search of ['panel', 'none']) {
  test(`keys remove a value that has no row, with search="${search}"`, async ({ page, mount }) => {
    await mount(select(`${BOUND} multiple search="${search}"`), holding(['XX', 'JP']));
    await addTheme(page);
    await page.locator('#s').click();
    await expect(option(page, 'France')).toBeVisible();
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name: 'Remove XX' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect.poll(() => valueOf(page)).toEqual(['JP']);
    await expect(option(page, 'France')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.locator('#s')).toBeFocused();
  });
}

test('"Select all" says why it cannot take more than maxChoices', async ({ page, mount }) => {
  await mount(select(`${BOUND} multiple selectAll maxChoices="2"`), holding([]));
  await addTheme(page);
  await page.locator('#s').click();
  const all = page.locator('[data-omnibox-slot=all]');
  await all.click();
  await expect
    .poll(() => all.evaluate((row) => getComputedStyle(row, '::after').content))
    .toContain('2');
});

test('Tab passes through the footer of a select with no search', async ({ page, mount }) => {
  const footer = '<button ngcSelectFooter>Manage</button>';
  await mount(
    `${select(`${BOUND} search="none" [clearable]="false"`, footer)}<input id="next" />`,
    holding('JP'),
  );
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(option(page, 'France')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Manage' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.locator('#next')).toBeFocused();
  await expect(option(page, 'France')).toBeHidden();
  expect(await valueOf(page)).toBe('JP');
});

test('a double click on a row presses nothing under the list', async ({ page, mount }) => {
  const under = '<input type="checkbox" style="display: block; width: 100%; height: 400px" />';
  await mount(select(BOUND) + under, holding(null));
  await addTheme(page);
  await page.locator('#s').fill('peru');
  await option(page, 'Peru').dblclick({ delay: 60 });
  expect(await valueOf(page)).toBe('PE');
  await expect(page.getByRole('checkbox')).not.toBeChecked();
  await page.getByRole('checkbox').click();
  await expect(page.getByRole('checkbox')).toBeChecked();
});

for (const more of ['', 'hideChosen selectAll']) {
  test(`a double click changes no second item ${more}`, async ({ page, mount }) => {
    await mount(select(`${BOUND} multiple ${more}`), holding([]));
    await addTheme(page);
    await page.locator('#s').fill('peru');
    await option(page, 'Peru').dblclick({ delay: 60 });
    await expect.poll(() => valueOf(page)).toEqual(['PE']);
    await option(page, 'Japan').click();
    expect(await valueOf(page)).toEqual(['PE', 'JP']);
  });
}
test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a double tap changes no second item', async ({ page, mount }) => {
    await mount(select(`${BOUND} multiple hideChosen`), holding([]));
    await addTheme(page);
    await page.locator('#s').tap();
    const { x, y } = await option(page, 'Japan').boundingBox();
    const cdp = await page.context().newCDPSession(page);
    // The times are given, so that a busy machine does not make two single taps of it.
    const now = Date.now() / 1000;
    for (const [step, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
      const touchPoints = type === 'touchStart' ? [{ x: x + 20, y: y + 10 }] : [];
      await cdp.send('Input.dispatchTouchEvent', {
        type,
        touchPoints,
        timestamp: now + step * 0.06,
      });
    }
    await expect.poll(() => valueOf(page)).toEqual(['JP']);
    await option(page, 'France').tap({ position: { x: 80, y: 10 } });
    await expect.poll(() => valueOf(page)).toEqual(['JP', 'FR']);
  });
});

test('a double click on a chip’s button removes no second chip', async ({ page, mount }) => {
  await mount(
    '<ngc-select aria-label="Years" [items]="[2023, 2024, 2025]" multiple [formControl]="control" />',
    holding([2023, 2024, 2025]),
  );
  await addTheme(page);
  await page.getByRole('button', { name: 'Remove 2023' }).dblclick({ delay: 60 });
  expect(await valueOf(page)).toEqual([2024, 2025]);
  await page.getByRole('button', { name: 'Remove 2024' }).click();
  expect(await valueOf(page)).toEqual([2025]);
});

test('an Enter that waits for a server outlasts a click on another row', async ({
  page,
  mount,
  field,
}) => {
  await mount(`<ngc-select aria-label="Name" multiple [source]="source" ${BOUND} />`, () => ({
    source: ({ query }) =>
      query ? new Promise((resolve) => (window.answer = () => resolve(['Ann']))) : ['Bob', 'Dave'],
  }));
  await addTheme(page);
  await field.click();
  await field.pressSequentially('ann\n');
  await option(page, 'Dave').click();
  await page.evaluate(() => window.answer());
  await expect.poll(() => valueOf(page)).toEqual(['Dave', 'Ann']);
});

test('Enter saves nothing for a text with no match, and a click on Save takes a whole label', async ({
  page,
  mount,
}) => {
  await mount(
    `<form (submit)="$event.preventDefault(); saved.value = saved.value + control.value">
      <button>Save</button><output #saved></output>${select(BOUND)}
    </form>`,
    holding('JP'),
  );
  await page.locator('#s').fill('Atlantis');
  await page.keyboard.press('Enter');
  await expect(page.locator('#s')).toHaveValue('Atlantis');
  await page.locator('#s').fill('France');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.locator('output')).toHaveText('FR');
});

test('a quick click elsewhere does not call off an Enter that waits for a server', async ({
  page,
  mount,
}) => {
  await mount(
    `<input id="other" /><ngc-select inputId="s" ${BOUND} [source]="source" itemLabel="name" itemValue="code" />`,
    `({ FormControl }) => ({
      control: new FormControl(null),
      source: () => new Promise((resolve) => (window.answer = () => resolve([{ code: 'FR', name: 'France' }]))),
    })`,
  );
  await page.locator('#s').fill('fr');
  await page.keyboard.press('Enter');
  // With no render between them, as the events of a tap have none.
  await page.locator('#other').evaluate((other) => {
    other.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    other.focus();
    other.click();
  });
  await page.evaluate(() => window.answer());
  await expect.poll(() => valueOf(page)).toBe('FR');
  await expect(page.locator('#other')).toBeFocused();
});

test('says in a form field that a label is loading', async ({ page, mount }) => {
  await mount(
    '<mat-form-field><mat-label>Country</mat-label><ngc-select ngcOmniboxMatField value="JP" [items]="null" itemValue="code" /></mat-form-field>',
  );
  await addTheme(page);
  const opacity = () =>
    page
      .getByPlaceholder('Loading…')
      .evaluate((field) => getComputedStyle(field, '::placeholder').opacity);
  await expect.poll(opacity).toBe('1');
});
