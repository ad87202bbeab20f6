import { Key } from 'selenium-webdriver';
import { dropdown, ITEM, omnibox } from '../lab/templates.js';
import { expect, test } from './fixtures.js';

const focusAndValue = () => [document.activeElement.id, window.app.control.value];

test('a trigger hands the focus to its field and takes it back', async ({ lab }) => {
  await lab.mount(dropdown());
  await lab.click('#t');
  await expect.poll(() => lab.evaluate(focusAndValue)).toEqual(['q', null]);
  await lab.press('lo', Key.RETURN);
  await expect.poll(() => lab.evaluate(focusAndValue)).toEqual(['t', 'London']);
});

test('Space opens a list with no field, and picks in it', async ({ lab }) => {
  await lab.mount(dropdown('', ITEM));
  await lab.evaluate(() => document.querySelector('#t').focus());
  await lab.press(' ', Key.ARROW_DOWN, ' ');
  await expect.poll(() => lab.evaluate(focusAndValue)).toEqual(['t', 'Lisbon']);
  await expect.poll(() => lab.texts('[role=option]')).toEqual([]);
});

test('selectOnFocus outlasts the click that gave the focus', async ({ lab }) => {
  await lab.mount(omnibox('selectOnFocus'), ({ FormControl }) => ({
    control: new FormControl('Paris'),
  }));
  await lab.click('#q');
  await lab.press('l');
  await expect.poll(async () => (await lab.state()).text).toBe('l');
});
