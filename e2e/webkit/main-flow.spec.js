import { Key } from 'selenium-webdriver';
import { CHIPS, FIELD, inForm, omnibox, panel } from '../lab/templates.js';
import { expect, test } from './fixtures.js';

const OPTIONS = '[role=option]';
const HIGHLIGHT = '[role=option][data-highlighted]';

test('typing searches, and the keys choose a row and submit the form', async ({ lab }) => {
  await lab.mount(inForm(omnibox()));
  await lab.click('#q');
  await lab.press('l');
  await expect.poll(() => lab.texts(OPTIONS)).toEqual(['Lima', 'Lisbon', 'London']);
  await lab.press('i');
  await expect.poll(() => lab.texts(OPTIONS)).toEqual(['Lima', 'Lisbon']);
  await lab.press(Key.ARROW_DOWN, Key.ARROW_DOWN);
  await expect.poll(() => lab.texts(HIGHLIGHT)).toEqual(['Lisbon']);
  await lab.press(Key.RETURN);
  await expect
    .poll(() => lab.state())
    .toEqual({ text: 'Lisbon', isFocused: true, value: 'Lisbon' });
  await expect.poll(() => lab.texts(OPTIONS)).toEqual([]);
  expect(await lab.evaluate(() => window.app.log)).toEqual([]);
  await lab.press(Key.RETURN);
  await expect.poll(() => lab.evaluate(() => window.app.log)).toEqual(['submit Lisbon']);
});

test('free text is the value by the time a click submits the form', async ({ lab }) => {
  // A button below the panel would move from under the pointer as the panel closes.
  const styles = 'form > button { position: fixed; top: 0; right: 0 }';
  await lab.mount(inForm(omnibox()), undefined, { styles });
  await lab.click('#q');
  await lab.press('oslo');
  await lab.click('form > button');
  await expect.poll(() => lab.evaluate(() => window.app.log)).toEqual(['submit oslo']);
});

test('a click chooses a row, and leaving drops text that matches nothing', async ({ lab }) => {
  await lab.mount(omnibox('requireMatch'));
  await lab.click('#q');
  await lab.press('l');
  await lab.click(`${OPTIONS}[aria-posinset="3"]`);
  await expect
    .poll(() => lab.state())
    .toEqual({ text: 'London', isFocused: true, value: 'London' });
  await lab.press('x');
  await expect.poll(() => lab.state()).toMatchObject({ text: 'Londonx' });
  await lab.click('h1');
  await expect
    .poll(() => lab.state())
    .toEqual({ text: 'London', isFocused: false, value: 'London' });
});

test('Tab chooses the highlight and moves on', async ({ lab }) => {
  await lab.mount(inForm(omnibox('requireMatch')));
  await lab.click('#q');
  await lab.press('p');
  await expect.poll(() => lab.texts(HIGHLIGHT)).toEqual(['Paris']);
  await lab.press(Key.TAB);
  await expect.poll(() => lab.state()).toEqual({ text: 'Paris', isFocused: false, value: 'Paris' });
  expect(await lab.texts(':focus')).toEqual(['Send']);
});

test('chips are added and removed by key and by mouse', async ({ lab }) => {
  const expectChosen = async (value) => {
    await expect.poll(() => lab.state()).toEqual({ text: '', isFocused: true, value });
    await expect.poll(() => lab.texts('.chip')).toEqual(value.map((city) => `${city} ×`));
  };
  await lab.mount(omnibox('multiple', CHIPS + FIELD + panel()));
  await lab.click('#q');
  await lab.press('p', Key.RETURN, 'n', Key.RETURN);
  await expectChosen(['Paris', 'New York']);
  await lab.press('lo');
  await expect.poll(() => lab.texts(OPTIONS)).toEqual(['London']);
  await lab.click(OPTIONS);
  await expectChosen(['Paris', 'New York', 'London']);
  await lab.click('[aria-label="Remove New York"]');
  await expectChosen(['Paris', 'London']);
  await lab.press(Key.BACK_SPACE);
  await expect.poll(() => lab.texts('.chip[data-highlighted]')).toEqual(['London ×']);
  await lab.press(Key.BACK_SPACE);
  await expectChosen(['Paris']);
});

test('the hint shows after the typed text, and Right completes it', async ({ lab }) => {
  await lab.mount(omnibox(), () => ({ source: () => ({ suggestions: [], hint: 'new york' }) }));
  await lab.click('#q');
  await lab.press('new');
  await expect.poll(() => lab.texts('[data-omnibox-hint]')).toEqual(['york']);
  const field = await lab.rect('#q');
  const hint = await lab.rect('[data-omnibox-hint]');
  expect(hint.left).toBeGreaterThan(field.left + 20);
  expect(hint.top).toBeGreaterThanOrEqual(field.top);
  expect(hint.bottom).toBeLessThanOrEqual(field.bottom);
  await lab.press(Key.ARROW_RIGHT);
  await expect.poll(() => lab.state()).toMatchObject({ text: 'new york' });
});
