import { CHIPS, FIELD, omnibox, panel } from '../lab/templates.js';
import { expect, test, valueOf } from './fixtures.js';

const CHOSEN = ['Lima', 'Paris', 'London'];

// Each test starts on the last chip's button, one Tab from the field.
test.beforeEach(async ({ open, orca }) => {
  await open(omnibox('multiple', CHIPS + FIELD + panel()), ({ FormControl }) => ({
    control: new FormControl(['Lima', 'Paris', 'London']),
  }));
  for (const city of CHOSEN) {
    orca.press('Tab');
    await orca.expectToHear(`Remove ${city} push button`);
  }
});

test('Tab from the chips’ buttons speaks the field and no chip', async ({ page, field, orca }) => {
  await orca.hearTheRest();
  orca.press('Tab');
  await orca.expectToHear('City', 'combo box', '3 chosen: Lima, Paris, London.');
  const heard = await orca.hearTheRest();
  // The field's description names every choice, and nothing else should name one.
  expect(heard.replace('3 chosen: Lima, Paris, London.', '')).not.toMatch(/Lima|Paris|London/);
  await expect(field).toBeFocused();
  await expect(page.locator('.chip[data-highlighted]')).toHaveCount(0);
});

test.describe('from the field', () => {
  // A click gives these tests the same start, whatever Tab does to the chips.
  test.beforeEach(async ({ field, orca }) => {
    orca.begin('A click on the field');
    await field.click();
    await orca.expectToHear('City', 'combo box');
    await orca.hearTheRest();
  });

  test('Left names each chip, never in browse mode, and typing goes on', async ({
    field,
    orca,
  }) => {
    for (const chip of ['London, 3 of 3', 'Paris, 2 of 3', 'Lima, 1 of 3']) {
      orca.press('Left');
      await orca.expectToHear(`${chip}. Backspace removes it.`);
      expect(await orca.hearTheRest()).not.toContain('Browse mode');
    }
    await expect(field).toBeFocused();
    orca.press('n');
    await orca.expectToHear('New York', '1 suggestion.');
    await expect(field).toHaveValue('n');
  });

  test('an added chip and a removed chip are both spoken', async ({ page, orca }) => {
    orca.press('n');
    await orca.expectToHear('New York', '1 suggestion.');
    orca.press('Return');
    await orca.expectToHear('New York added.');
    expect(await valueOf(page)).toEqual([...CHOSEN, 'New York']);
    orca.press('BackSpace');
    await orca.expectToHear('New York, 4 of 4. Backspace removes it.');
    orca.press('BackSpace');
    await orca.expectToHear('New York removed.');
    expect(await valueOf(page)).toEqual(CHOSEN);
  });
});
