import { expect, expectAccessible, test } from './fixtures.js';
import { CATEGORY, CHIPS, FIELD, ITEM, omnibox, panel } from './lab/templates.js';

const setup = ({ FormControl, range }) => ({
  control: new FormControl(['Lima']),
  source: ({ query }) =>
    ({
      loading: () => new Promise(() => undefined),
      empty: () => [],
      failed: () => Promise.reject(new Error('down')),
      grouped: () => [
        'Oslo',
        { name: 'Europe', children: ['London', { name: 'France', children: ['Paris'] }] },
      ],
      long: () => range(5000),
    })[query]?.() ?? ['Lima', 'Lisbon'],
});

const LAYOUTS = {
  inline: panel(CATEGORY + ITEM),
  overlay: panel(CATEGORY + ITEM, 'ngcOmniboxOverlay'),
  'list markup': `<div ngc-omnibox-suggestions class="list"><p>Cities</p><ul><li *ngcOmniboxItem="let each">{{ each.name ?? each }}</li></ul>
    <p ngc-omnibox-suggestions-loading>Loading</p><p ngc-omnibox-suggestions-empty>Nothing</p><p ngc-omnibox-suggestions-error>Failed <b>badly</b></p></div>`,
  'a footer with a button': `<div ngc-omnibox-suggestions><div class="list">${CATEGORY + ITEM}</div><button type="button">More</button>
    <p ngc-omnibox-suggestions-loading>Loading</p><p ngc-omnibox-suggestions-empty>Nothing</p><p ngc-omnibox-suggestions-error>Failed</p></div>`,
};

for (const [layout, markup] of Object.entries(LAYOUTS)) {
  test(`axe finds nothing in any state: ${layout}`, async ({ page, mount, field }) => {
    await mount(omnibox('multiple loadingDelay="0"', CHIPS + FIELD + markup), setup);
    await expectAccessible(page);
    for (const query of ['loading', 'open', 'empty', 'failed', 'grouped', 'long']) {
      await field.fill(query);
      await expect(field).toHaveAttribute('aria-expanded', 'true');
      await expectAccessible(page);
    }
    await field.fill('');
    await field.press('Backspace');
    await expectAccessible(page);
  });
}

test('a screen reader hears a whole search, choice and removal', async ({ page, mount, field }) => {
  await mount(omnibox('multiple', CHIPS + FIELD + panel(CATEGORY + ITEM)), setup);
  await page.evaluate(() => window.screenReader.start({ container: document.body }));
  const log = () => page.evaluate(() => window.screenReader.spokenPhraseLog());
  const hear = async (pattern) => {
    await expect.poll(async () => (await log()).join('\n')).toMatch(pattern);
    const phrases = await log();
    await page.evaluate(() => window.screenReader.clearSpokenPhraseLog());
    return phrases;
  };
  const read = async (way, steps) => {
    for (let i = 0; i < steps; i++) await page.evaluate((each) => window.screenReader[each](), way);
  };

  await field.focus();
  await hear(/combobox, City.*1 chosen: Lima\..*not expanded/);
  await field.fill('grouped');
  expect(await hear(/polite: 3 suggestions\./)).toEqual(['polite: 3 suggestions.']);
  await field.press('ArrowDown');
  await read('next', 24);
  await read('previous', 24);
  await hear(/listbox, Suggestions[^]*group, Europe[^]*option, London.*position 2.*set size 3/);
  await field.press('Enter');
  await hear(/polite: London added\./);
  await field.press('Backspace');
  await hear(/polite: London, 2 of 2\. Backspace removes it\./);
  await field.press('Backspace');
  await hear(/polite: London removed\./);
  await field.fill('failed');
  await hear(/polite: The search failed\./);
});

test('axe finds nothing with a textarea as the field', async ({ page, mount, options }) => {
  const textarea = '<textarea ngc-omnibox-field aria-label="City"></textarea>';
  await mount(omnibox('requireMatch', textarea + panel()));
  await expectAccessible(page);
  await page.getByRole('textbox').fill('l');
  await expect(options).toHaveCount(3);
  await expectAccessible(page);
});

test('a label around the omnibox names the field by its own text alone', async ({
  page,
  mount,
  field,
}) => {
  const content = CHIPS + FIELD.replace('aria-label="City"', '') + panel();
  await mount(
    `<label>{{ show() ? 'City' : 'Town' }} ${omnibox('multiple', content)}</label>`,
    setup,
  );
  await field.fill('l');
  await expect(page.locator('[aria-live]')).toHaveText('2 suggestions.');
  await expect(field).toHaveAccessibleName('City');
  await page.evaluate(() => window.app.show.set(false));
  await expect(field).toHaveAccessibleName('Town');
});

test('tabbing through the chips’ buttons into the field leaves no chip highlighted', async ({
  page,
  mount,
  field,
}) => {
  await mount(omnibox('multiple', CHIPS + FIELD + panel()), ({ FormControl }) => ({
    control: new FormControl(['Lima', 'Oslo']),
  }));
  const highlighted = page.locator('.chip[data-highlighted]');
  await page.getByLabel('Remove Oslo').focus();
  await expect(highlighted).toContainText('Oslo');
  await page.keyboard.press('Tab');
  await expect(field).toBeFocused();
  await expect(highlighted).toHaveCount(0);
  for (const key of ['Shift+Tab', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(highlighted).toContainText('Lima');
});
