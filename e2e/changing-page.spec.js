import { expect, test } from './fixtures.js';
import { probeList } from './lab/list-probe.js';
import { expectBeside, settle } from './lab/overlay.js';
import { CHIPS, FIELD, ITEM, omnibox, OVERLAY, panel, SEARCH, TRIGGER } from './lab/templates.js';

for (const [name, list] of Object.entries({
  'an overlay': OVERLAY,
  'a list in the flow': panel(),
})) {
  test(`${name} that is open and scrolled still shows once its row has moved`, async ({
    page,
    mount,
    field,
  }) => {
    const box = omnibox('[hideOnBlur]="false"', FIELD + list);
    await mount(
      `@for (row of rows(); track row) { <div>{{ row }} @if (row === 'c') { ${box} }</div> }`,
      ({ range, signal }) => ({ rows: signal(['a', 'b', 'c']), source: () => range(5000) }),
    );
    await field.press('ArrowDown');
    await field.blur();
    await settle(page);
    await page.locator('.list').evaluate((list) => (list.scrollTop = 30_000));
    await settle(page);
    await page.evaluate(() => window.app.rows.set(['c', 'a', 'b']));
    await settle(page);
    await expect(page.locator('.list')).toBeVisible();
    if (list === OVERLAY) await expectBeside(page);
    expect((await page.evaluate(probeList)).isSound).toBe(true);
  });
}

const BUTTONS = {
  removed: '@if (show()) { <button id="b">More</button> }',
  disabled: '<button id="b" [disabled]="!show()">More</button>',
  hidden: `<button id="b" [style.display]="show() ? '' : 'none'">More</button>`,
};

for (const zone of [false, true]) {
  test.describe(zone ? 'with zone.js' : 'zoneless', () => {
    for (const [fate, button] of Object.entries(BUTTONS)) {
      const rows = `<div>${ITEM}</div>${button}`;
      for (const [name, content] of Object.entries({
        'a panel': FIELD + panel(rows),
        'a trigger’s overlay': TRIGGER + panel(SEARCH + rows, 'ngcOmniboxOverlay'),
      })) {
        test(`a button in ${name} that is ${fate} gives its focus to the field`, async ({
          page,
          mount,
          field,
          options,
        }) => {
          await mount(omnibox(`requireMatch (blurred)="log.push('left')"`, content), undefined, {
            zone,
          });
          await field.pressSequentially('lo');
          await page.locator('#b').focus();
          await page.evaluate(() => window.app.show.set(false));
          await expect(page.locator('#q')).toBeFocused();
          await page.keyboard.type('n');
          await expect(page.locator('#q')).toHaveValue('lon');
          await expect(options).toHaveText(['London']);
          expect(await page.evaluate(() => window.app.log)).toEqual([]);
        });
      }
    }

    const focusChip = async (page, mount, field) => {
      await mount(
        `${omnibox('multiple', CHIPS + FIELD + panel())}<input id="next" aria-label="Next" />`,
        ({ FormControl }) => ({ control: new FormControl(['Lima', 'Paris']) }),
        { zone },
      );
      await field.fill('lo');
      await page.getByLabel('Remove Paris').focus();
    };

    test('a chip that the app removes gives its focus to the field', async ({
      page,
      mount,
      field,
    }) => {
      await focusChip(page, mount, field);
      await page.evaluate(() => window.box().unchoose('Paris', false));
      await expect(field).toBeFocused();
      await expect(field).toHaveValue('lo');
    });

    test('so does a chip that the app writes away', async ({ page, mount, field }) => {
      await focusChip(page, mount, field);
      await page.evaluate(() => window.app.control.setValue([]));
      await expect(field).toBeFocused();
    });

    test('a chip that the app moves keeps its focus', async ({ page, mount, field }) => {
      await focusChip(page, mount, field);
      await page.evaluate(() => window.app.control.setValue(['Paris', 'Lima']));
      await expect(page.locator('.chip')).toHaveText([/Paris/, /Lima/]);
      await expect(page.getByLabel('Remove Paris')).toBeFocused();
    });

    test('focus that the app moves from a removed chip stays where it is put', async ({
      page,
      mount,
      field,
    }) => {
      await focusChip(page, mount, field);
      await page.evaluate(() => {
        window.app.control.setValue([]);
        document.querySelector('#next').focus();
      });
      await settle(page);
      await expect(page.locator('#next')).toBeFocused();
    });
  });
}

test('a hint moves with its field when a box around it scrolls, and is cut off with it', async ({
  page,
  mount,
  field,
}) => {
  await mount(
    `<div id="box" style="height: 100px; overflow: auto"><div style="margin: 40px 0 400px">${omnibox()}</div></div>`,
    () => ({ source: () => ({ suggestions: ['London'], hint: 'London' }) }),
  );
  await field.pressSequentially('Lo');
  const ghost = page.locator('[data-omnibox-hint]');
  await expect(ghost).toHaveText('ndon');
  const offset = async () =>
    Math.round((await ghost.boundingBox()).y - (await field.boundingBox()).y);
  const before = await offset();
  const shareSeenAt = async (top) => {
    await page.locator('#box').evaluate((box, top) => (box.scrollTop = top), top);
    await settle(page);
    expect(await offset()).toBe(before);
    return ghost.evaluate(
      (letters) =>
        new Promise((resolve) =>
          new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(letters),
        ),
    );
  };
  expect(await shareSeenAt(25)).toBe(1);
  expect(await shareSeenAt(80)).toBe(0);
  expect(await shareSeenAt(0)).toBe(1);
});

for (const [name, setup] of Object.entries({
  whole: ({ range }) => ({ source: () => range(5000) }),
  paged: ({ range, localSource }) => ({ source: localSource(range(5000).map(String)) }),
})) {
  test(`a key that comes just before a ${name} list hears of a scroll shows its row`, async ({
    page,
    mount,
    field,
  }) => {
    await mount(omnibox('requireMatch'), setup);
    await field.press('ArrowDown');
    await settle(page);
    await page.locator('.list').evaluate((list) => (list.scrollTop = 2000));
    await settle(page);
    await field.evaluate((input) => {
      const up = () => input.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp' }));
      document.addEventListener('scroll', up, { capture: true, once: true });
    });
    await page.keyboard.type('1');
    await settle(page);
    expect(await page.evaluate(probeList)).toMatchObject({ isActiveSeen: true, isSound: true });
  });
}

test('a key that comes just before a list hears of the user’s scroll shows its row', async ({
  page,
  mount,
  field,
}) => {
  await mount(omnibox('requireMatch'), ({ range }) => ({ source: () => range(5000) }));
  await field.fill('1');
  await settle(page);
  await field.evaluate((input) => {
    const list = document.querySelector('.list');
    list.scrollTop = 30_000;
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp' }));
    list.dispatchEvent(new Event('scroll'));
  });
  await settle(page);
  expect(await page.evaluate(probeList)).toMatchObject({ active: 4999, isActiveSeen: true });
});
