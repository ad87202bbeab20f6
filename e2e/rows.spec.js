import { expect, test, valueOf } from './fixtures.js';
import { probeList } from './lab/list-probe.js';
import { CATEGORY, CHIPS, FIELD, ITEM, omnibox, panel } from './lab/templates.js';

const expectHighlightSeen = (page) =>
  expect(page.locator('[role=option][data-highlighted]')).toBeInViewport({ ratio: 0.95 });

test('what the user did in a row does not pass to another as the list scrolls', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(omnibox(), ({ range }) => ({ source: () => range(5000) }));
  await field.fill('a');
  const stampAndCompare = () =>
    options.evaluateAll((rows) =>
      rows.every((row) => (row.firstShown ??= row.textContent) === row.textContent),
    );
  for (const top of [0, 300, 90_000, 89_800, 0]) {
    await page.locator('.list').evaluate((list, to) => list.scrollTo(0, to), top);
    await page.evaluate(probeList);
    expect(await stampAndCompare()).toBe(true);
  }
});

const LATE_ROOTS = {
  'comes through an async pipe': '@if (later | async) { <div class="row">{{ each }}</div> }',
  'changes with a signal':
    '@if (show()) { <div class="row">Wait</div> } @else { <b class="row">{{ each }}</b> }',
};
for (const [name, row] of Object.entries(LATE_ROOTS)) {
  test(`a row whose root ${name} is a working option`, async ({ page, mount, field, options }) => {
    const item = `<ng-container *ngcOmniboxItem="let each">${row}</ng-container>`;
    await mount(omnibox('requireMatch', FIELD + panel(item)), () => ({
      later: new Promise((resolve) => (window.arrive = resolve)),
    }));
    await field.fill('l');
    await expect(field).toHaveAttribute('aria-expanded', 'true');
    await page.evaluate(() => (window.arrive(true), window.app.show.set(false)));
    await expect(options).toHaveText(['Lima', 'Lisbon', 'London']);
    await expect(field).toHaveAttribute(
      'aria-activedescendant',
      await options.first().getAttribute('id'),
    );
    await options.last().click();
    expect(await valueOf(page)).toBe('London');
  });
}

test('a header that comes late names its group', async ({ page, mount, field }) => {
  const category = CATEGORY.replace(
    /<div ngc-omnibox-suggestions-header.*/,
    '@if (!show()) { $& }',
  );
  await mount(omnibox('', FIELD + panel(category + ITEM)), () => ({
    source: () => [{ name: 'Peru', children: ['Lima'] }],
  }));
  await field.fill('l');
  await expect(page.getByRole('group')).toHaveCount(1);
  await page.evaluate(() => window.app.show.set(false));
  await expect(page.getByRole('group', { name: 'Peru' })).toBeVisible();
});

for (const length of [80, 5000]) {
  test(`a key that comes before the scroll event keeps the highlight in view, among ${length}`, async ({
    page,
    mount,
    field,
  }) => {
    await mount(omnibox('requireMatch'), `({ range }) => ({ source: () => range(${length}) })`);
    await field.fill('a');
    const cases = [0.01, 0.5, 1].flatMap((part) =>
      ['ArrowUp', 'ArrowDown'].flatMap((key) =>
        ['type', 'type and render', 'only scroll'].map((between) => ({ part, key, between })),
      ),
    );
    for (const each of cases) {
      await field.evaluate((input, { part, key, between }) => {
        const list = document.querySelector('.list');
        list.scrollTop = part * list.scrollHeight;
        if (between !== 'only scroll') document.execCommand('insertText', false, 'a');
        if (between === 'type and render') window.appRef.tick();
        input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
      }, each);
      await page.evaluate(probeList);
      expect({ ...each, ...(await page.evaluate(probeList)) }).toMatchObject({
        ...each,
        isActiveSeen: true,
        isSound: true,
      });
    }
  });
}

const CLIPPED = {
  'a panel that scrolls around a wrapper that scrolls': omnibox(
    'requireMatch',
    `${FIELD}<div ngc-omnibox-suggestions style="max-height: 120px; overflow: auto">
      <div class="list">${ITEM}</div><button type="button">More</button></div>`,
  ),
  'a box of the app’s around the omnibox': `<div style="height: 160px; overflow: auto">${omnibox('requireMatch')}</div>`,
};
for (const [name, template] of Object.entries(CLIPPED)) {
  test(`the highlight stays in view in ${name}`, async ({ page, mount, field }) => {
    await mount(template, ({ range }) => ({ source: () => range(500) }));
    await field.fill('a');
    for (const key of ['ArrowDown', 'ArrowUp']) {
      for (let i = 0; i < 25; i++) await page.keyboard.down(key);
      await expectHighlightSeen(page);
    }
  });
}

test('a chip that is leaving shares its id with no other', async ({ page, mount }) => {
  const chips = CHIPS.replace('class="chip"', 'class="chip" animate.leave="leaving"');
  await mount(
    omnibox('multiple', chips + FIELD),
    ({ FormControl }) => ({ control: new FormControl(['a', 'b', 'c']) }),
    { styles: '.leaving { animation: 60s fade } @keyframes fade { to { opacity: 0 } }' },
  );
  await page.getByLabel('Remove a').click();
  await expect(page.locator('.leaving')).toHaveCount(1);
  const ids = await page.locator('.chip').evaluateAll((all) => all.map(({ id }) => id));
  expect(new Set(ids).size).toBe(3);
});

test.describe('rows with animate.leave', () => {
  const item = ITEM.replace('class="row"', 'class="row" animate.leave="leaving"');
  const styles = '.leaving { animation: 60s fade } @keyframes fade { to { opacity: 0 } }';

  test('are no options while they leave', async ({ page, mount, field, options }) => {
    await mount(omnibox('requireMatch', FIELD + panel(item)), undefined, { styles });
    await field.fill('l');
    await expect(options).toHaveCount(3);
    await field.fill('lo');
    await expect(page.locator('.leaving')).toHaveCount(2);
    await expect(options).toHaveText(['London']);
    await expect(page.locator('[data-highlighted]')).toHaveText('London');
  });

  test('do not disturb the scrolling of a long list', async ({ page, mount, field }) => {
    await mount(omnibox('', FIELD + panel(item)), ({ range }) => ({ source: () => range(1000) }), {
      styles,
    });
    await field.fill('a');
    for (const row of [10, 20, 30, 40, 50]) {
      await page.locator('.list').evaluate((list) => list.scrollBy(0, 300));
      const { seen, isSound } = await page.evaluate(probeList);
      expect([seen[0], isSound]).toEqual([row, true]);
    }
  });
});
