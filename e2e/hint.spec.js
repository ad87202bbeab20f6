import { expect, test } from './fixtures.js';
import { omnibox } from './lab/templates.js';

const withHint = () => ({ source: ({ query }) => ({ suggestions: [], hint: `${query} York` }) });
const ghostOf = (page) => page.locator('[data-omnibox-hint]');

for (const [name, text, styles] of [
  ['after text that is longer than the field', 'new '.repeat(20).trim(), ''],
  ['in text that is aligned to the end', 'new', 'input { text-align: right }'],
  ['in a field with a zoom of its own', 'new', 'input { zoom: 1.4 }'],
  ['against the field’s direction', 'new', 'input { direction: rtl }'],
]) {
  test(`a hint with no place ${name} takes no keys`, async ({ page, mount, field }) => {
    await mount(omnibox(), withHint, { styles });
    await field.pressSequentially(text);
    await expect.poll(() => page.evaluate(() => window.box().hint())).toBe(null);
    await expect(ghostOf(page)).toHaveCount(0);
    for (const key of ['ArrowRight', 'ArrowLeft', 'Escape']) await field.press(key);
    await expect(field).toHaveValue(text);
    await expect(field).toHaveAttribute('aria-expanded', 'false');
  });
}

test('in centred text, the hint begins where the typed text ends', async ({
  page,
  mount,
  field,
}) => {
  await mount(omnibox(), withHint, { styles: 'input { text-align: center }' });
  await field.fill('new');
  const end = await field.evaluate((input) => {
    const context = document.createElement('canvas').getContext('2d');
    context.font = '16px sans-serif';
    const { left, width } = input.getBoundingClientRect();
    return left + width / 2 + context.measureText('new').width / 2;
  });
  expect(Math.abs((await ghostOf(page).boundingBox()).x - end)).toBeLessThan(1.5);
});

test('a render that has nothing to do with the hint leaves it in place, and a move takes it along', async ({
  page,
  mount,
  field,
}) => {
  await mount(`<p>{{ show() }}</p>${omnibox()}`, withHint, { styles: 'p { height: 20px }' });
  await field.fill('new');
  await ghostOf(page).evaluate((ghost) => (ghost.isMarked = true));
  const before = await ghostOf(page).boundingBox();
  await field.evaluate((input) => {
    input.style.marginLeft = '40px';
    window.app.show.set(false);
  });
  await expect
    .poll(async () => Math.round((await ghostOf(page).boundingBox()).x - before.x))
    .toBe(40);
  expect(await ghostOf(page).evaluate((ghost) => ghost.isMarked)).toBe(true);
});
