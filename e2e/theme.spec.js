import { expect, test } from './fixtures.js';
import { THEME, themeWithout } from './lab/overlay.js';
import { CHIPS, FIELD, omnibox } from './lab/templates.js';

const PANEL = `<div ngc-omnibox-suggestions ngcOmniboxOverlay>
  <div *ngcOmniboxItem="let each"><span>{{ each }}</span></div></div>`;
const box = omnibox('multiple', CHIPS + FIELD + PANEL);
const CLEAR = 'rgba(0, 0, 0, 0)';

const LACKS = [[], ['light-dark'], ['color-mix'], ['light-dark', 'color-mix', ':has']];
for (const features of LACKS) {
  test(`the theme holds in a browser that lacks ${features.join(', ') || 'nothing'}`, async ({
    page,
    mount,
    field,
  }) => {
    await mount(box, ({ FormControl }) => ({ control: new FormControl(['Paris']) }));
    await page.addStyleTag({ content: themeWithout(...features) });
    await expect(page.locator('ngc-omnibox')).toHaveCSS('border', '1px solid rgb(133, 139, 160)');
    await field.fill('l');
    const list = page.getByRole('listbox');
    await expect(list).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await expect(list).toHaveCSS('color', 'rgb(26, 29, 41)');
    await expect(list).toHaveCSS('border-top-width', '1px');
    // A chip has the highlight's colour, which the lab's own styles override on rows.
    await expect(page.locator('.chip')).not.toHaveCSS('background-color', CLEAR);
  });
}

test('light or dark follows the page’s color-scheme', async ({ page, mount }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await mount(box);
  await page.addStyleTag({ content: THEME });
  await expect(page.locator('ngc-omnibox')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.addStyleTag({ content: ':root { color-scheme: light dark }' });
  await expect(page.locator('ngc-omnibox')).toHaveCSS('background-color', 'rgb(28, 31, 43)');
});

test('without :has(), the field shows that it is invalid or disabled', async ({
  page,
  mount,
  field,
}) => {
  await mount(box, ({ FormControl, Validators }) => ({
    control: new FormControl([], Validators.required),
  }));
  await page.addStyleTag({ content: themeWithout(':has') });
  await field.focus();
  await field.blur();
  await expect(field).toHaveCSS('box-shadow', /rgb\(179, 38, 30\)/);
  await page.evaluate(() => window.app.control.disable());
  await expect(field).toHaveCSS('opacity', '0.6');
});

test('without align-content on blocks, a tall row’s text is centred', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(`<div style="--ngc-omnibox-row-height: 60px; line-height: 1.5">${box}</div>`);
  await page.addStyleTag({ content: themeWithout('align-content', 'transition-behavior') });
  await field.fill('p');
  const row = await options.boundingBox();
  const text = await options.locator('span').boundingBox();
  expect(row.height).toBe(60);
  expect(Math.abs(text.y + text.height / 2 - row.y - 30)).toBeLessThanOrEqual(1);
});

test('no rule of the theme is nested or has any specificity', async ({ page }) => {
  const rules = await page.evaluate((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    const styleRulesIn = ({ cssRules }) =>
      [...cssRules]
        .filter((rule) => !(rule instanceof CSSKeyframesRule))
        .flatMap((rule) => (rule.selectorText ? rule : styleRulesIn(rule)));
    return styleRulesIn(sheet).map((rule) => [rule.selectorText, rule.cssRules.length]);
  }, THEME);
  expect(rules.length).toBeGreaterThan(0);
  for (const [selector, nestedRules] of rules) {
    let outline = selector;
    while (outline.includes('(')) outline = outline.replace(/\([^()]*\)/g, '');
    expect(outline).toMatch(/^(:where ?)+(::before|::after|::placeholder|::highlight)?$/);
    expect(nestedRules).toBe(0);
  }
});
