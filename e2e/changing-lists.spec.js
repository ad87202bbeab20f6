import { expect, test, valueOf } from './fixtures.js';
import { probeList } from './lab/list-probe.js';
import { settle } from './lab/overlay.js';
import { FIELD, omnibox, OVERLAY } from './lab/templates.js';

const SOURCES = {
  'a local list': ({ signal, localSource, range }) => {
    const items = signal(range(1000));
    return { source: localSource(items), change: (next) => items.set(next) };
  },
  'a server': ({ range }) => {
    let items = range(1000);
    return {
      source: async ({ cursor = 0 }) => {
        await new Promise((resolve) => setTimeout(resolve, 5));
        return { suggestions: items.slice(cursor, cursor + 100), nextCursor: cursor + 100 };
      },
      change: (next) => {
        items = next;
        window.box().refresh();
      },
    };
  },
};

const scrollTop = (page) => page.locator('.list').evaluate((list) => list.scrollTop);

async function change(page, added = []) {
  await page.evaluate((added) => window.app.change([...added, ...Array(1000).keys()]), added);
  await settle(page);
  await page.waitForFunction(() => !window.box().isLoading());
  await settle(page);
}

for (const [name, setup] of Object.entries(SOURCES)) {
  test.describe(`new data for ${name}`, () => {
    test.beforeEach(async ({ page, mount, field }) => {
      await mount(omnibox('requireMatch', FIELD + OVERLAY), setup);
      await field.press('ArrowDown');
      await page.waitForFunction(() => {
        window.box().loadMore();
        return window.box().suggestions().length >= 200;
      });
      await page.evaluate(() => window.box().highlightSuggestion(150));
      await expect
        .poll(() => page.evaluate(probeList))
        .toMatchObject({ active: 150, isActiveSeen: true });
      await settle(page);
    });

    test('keeps the scroll position and the highlight', async ({ page, field }) => {
      const before = await scrollTop(page);
      await change(page);
      expect(await scrollTop(page)).toBe(before);
      await field.press('Enter');
      expect(await valueOf(page)).toBe(150);
    });

    test('keeps a shifted highlight in view', async ({ page }) => {
      await change(page, [-1, -2, -3]);
      await expect(page.locator('[data-highlighted]')).toHaveText('150');
      await expect(page.locator('[data-highlighted]')).toBeInViewport();
    });

    test('does not pull back a user who has scrolled away from the highlight', async ({ page }) => {
      await page.locator('.list').evaluate((list) => list.scrollTo(0, 900));
      await settle(page);
      await change(page, [-1]);
      expect(Math.abs((await scrollTop(page)) - 900)).toBeLessThanOrEqual(30);
    });
  });
}

test('a barred value far down is in view on opening, and Down goes on from it', async ({
  page,
  mount,
  field,
}) => {
  await mount(
    omnibox('requireMatch openOnFocus [isSelectable]="can"', FIELD + OVERLAY),
    ({ localSource, range, FormControl }) => ({
      control: new FormControl(700),
      source: localSource(range(1000)),
      can: ({ suggestion }) => suggestion !== 700,
    }),
  );
  await field.focus();
  await expect(page.getByRole('option', { name: '700' })).toBeInViewport();
  await field.press('ArrowDown');
  await expect(page.locator('[data-highlighted]')).toHaveText('701');
});

test('a list that changes faster than it is searched still shows rows', async ({
  mount,
  field,
  options,
}) => {
  await mount(omnibox(), ({ signal, localSource, range }) => {
    const items = signal(range(50_000).map((id) => `Item ${id}`));
    let reads = 0;
    // Every search sees the list change while it is under way.
    const text = (item) => {
      if (++reads % 20_000 === 0) setTimeout(() => items.update((all) => [...all]));
      for (const until = performance.now() + (reads % 1000 ? 0 : 2); performance.now() < until;);
      return item;
    };
    return { source: localSource(items, { text }) };
  });
  await field.fill('item 49999');
  await expect(options).toHaveText(['Item 49999']);
});

test('Material’s label floats over an option whose value is empty', async ({
  page,
  mount,
  field,
}) => {
  await mount(
    `<mat-form-field><mat-label>Size</mat-label>${omnibox('requireMatch ngcOmniboxMatField', FIELD)}</mat-form-field>`,
    ({ localSource }) => ({
      source: localSource([{ id: null, name: 'Any' }], { label: 'name', value: 'id' }),
    }),
  );
  await expect(field).toHaveValue('Any');
  await expect(page.locator('label')).toHaveClass(/float-above/);
});
