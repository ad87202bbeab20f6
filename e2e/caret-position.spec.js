import { expect, test } from './fixtures.js';
import { caretBox, INPUT, TEXTAREA, withPeople } from './lab/caret.js';
import { settle } from './lab/overlay.js';

const URL = 'https://example.com/a/very/long/address/that/has/to/wrap/somewhere?in=the&field=1';
const LINES = `${'a line\n'.repeat(4)}${URL} `;

/** Runs in the page. The browser's own range is the truth, also where the library may not use it. */
function miss() {
  const field = document.querySelector('#q');
  const at = field.value.lastIndexOf('@');
  const letter = window.createValueRange.call(field, at, at + 1).getBoundingClientRect();
  const list = document.querySelector('.list').getBoundingClientRect();
  const side = getComputedStyle(field).direction === 'rtl' ? 'right' : 'left';
  return Math.max(Math.abs(list[side] - letter[side]), Math.abs(list.top - letter.bottom));
}

const LAYOUTS = {
  'a scrolled textarea': { text: LINES },
  'a scrolled input': { field: INPUT, text: URL + ' ' },
  'a centred input': {
    field: INPUT,
    text: 'hi ',
    styles: '#q { text-align: center; height: 50px }',
  },
  'right to left, with a scrollbar': {
    around: 'dir="rtl"',
    text: `${'שורה\n'.repeat(8)}שלום `,
    typed: 'דו',
  },
  'an input from right to left': {
    around: 'dir="rtl"',
    field: INPUT,
    text: 'שלום '.repeat(20),
    typed: 'דו',
  },
  'a transformed box': {
    around: 'style="transform: translate(40px, 30px) scale(1.2); transform-origin: 0 0"',
    text: LINES,
  },
  zoom: { around: 'style="zoom: 1.5"', text: LINES },
  'tabs, spacing and a width with a fraction': {
    text: `a\tb ${'word '.repeat(14)}`,
    styles:
      '#q { width: 287.6px; padding: 9px 13px; letter-spacing: 0.7px; line-height: 1.7; font-family: serif }',
  },
};

for (const way of ['a range', 'a mirror']) {
  test.describe(`measured by ${way}, the panel is at the prefix`, () => {
    test.beforeEach(({ page }) =>
      page.addInitScript((isMirror) => {
        const own = [HTMLInputElement, HTMLTextAreaElement].map(({ prototype }) => {
          const { createValueRange } = prototype;
          if (isMirror) delete prototype.createValueRange;
          return createValueRange;
        });
        window.createValueRange = function (...span) {
          return own[this.localName === 'input' ? 0 : 1].apply(this, span);
        };
      }, way === 'a mirror'),
    );

    for (const [name, layout] of Object.entries(LAYOUTS)) {
      test(name, async ({ page, mount, options }) => {
        const { field = TEXTAREA, around = '', text, typed = 'ada', styles } = layout;
        await mount(`<div ${around}>${caretBox('', field)}</div>`, withPeople, { styles });
        await page.locator('#q').fill(text);
        for (const letter of `@${typed}`) {
          await page.keyboard.type(letter);
          await expect(options.first()).toBeVisible();
          await expect.poll(() => page.evaluate(miss)).toBeLessThan(2);
        }
      });
    }

    test('as its field scrolls', async ({ page, mount }) => {
      await mount(caretBox(), withPeople);
      await page.locator('#q').fill(`${LINES}\n\n\n`);
      await page
        .locator('#q')
        .evaluate((field) =>
          field.setSelectionRange(field.value.length - 3, field.value.length - 3),
        );
      await page.keyboard.type('@a');
      for (const step of [25, -15]) {
        await page.locator('#q').evaluate((field, by) => (field.scrollTop += by), step);
        await settle(page);
        await expect.poll(() => page.evaluate(miss)).toBeLessThan(2);
      }
    });
  });
}

test('the panel stays on screen for a term at its edge', async ({ page, mount, options }) => {
  await mount(`<div style="position: fixed; right: 0; bottom: 0">${caretBox()}</div>`, withPeople, {
    styles: '#q { text-align: right }',
  });
  await page.locator('#q').fill('\n\n\n');
  await page.keyboard.type('@');
  await expect(options.first()).toBeVisible();
  await expect(page.locator('.list')).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator('.list')).toHaveAttribute('data-placement', 'above');
});
