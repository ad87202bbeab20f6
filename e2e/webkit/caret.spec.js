import { Key } from 'selenium-webdriver';
import {
  caretBox,
  GRID,
  INPUT,
  missesGrid,
  readCaretBox,
  withFields,
  withPeople,
} from '../lab/caret.js';
import { expect, test } from './fixtures.js';

const expectBox = (lab, state) =>
  expect.poll(() => lab.evaluate(readCaretBox)).toMatchObject({ isSaved: true, ...state });

test('a mention is picked, undone and redone', async ({ lab }) => {
  // This browser's window has no key for undo.
  const command = (name) => lab.evaluate((each) => document.execCommand(each), name);
  await lab.mount(caretBox(), withPeople);
  await lab.click('#q');
  await lab.press('hi @gr', Key.ENTER, 'ok');
  await expectBox(lab, { text: 'hi @Grace Hopper ok‸', mentions: ['@Grace Hopper 3'] });
  for (const [name, text, mentions] of [
    ['undo', 'hi @Grace Hopper ‸', ['@Grace Hopper 3']],
    ['undo', 'hi @gr‸', []],
    ['redo', 'hi @Grace Hopper ‸', ['@Grace Hopper 3']],
  ]) {
    await command(name);
    await expectBox(lab, { text, mentions });
  }
  await lab.press('@ad', Key.HOME, Key.ENTER);
  await expectBox(lab, { text: '\n‸hi @Grace Hopper @ad' });
});

test('the panel is at the prefix, in a scrolled textarea and a scrolled input', async ({ lab }) => {
  await lab.mount(caretBox(), withPeople, { styles: GRID });
  await lab.click('#q');
  await lab.press(
    ...[...'abcd'].flatMap((line) => [line, Key.ENTER]),
    `${'x'.repeat(28)} word @ad`,
  );
  await expect.poll(() => lab.evaluate(missesGrid, [5, 5])).toBeLessThan(2);
  await lab.mount(caretBox('', INPUT), withPeople, { styles: GRID });
  await lab.click('#q');
  await lab.press(`${'x'.repeat(39)} @ad`);
  await expect.poll(() => lab.evaluate(missesGrid, [40, 0])).toBeLessThan(2);
});

test('a bar completes a field and then its value, in plain text', async ({ lab }) => {
  await lab.mount(caretBox('markTerms', INPUT), withFields);
  await lab.click('#q');
  await lab.press('-lab', Key.ARROW_DOWN, Key.ENTER, 'he');
  await expect.poll(() => lab.texts('[role=option]')).toEqual(['help wanted']);
  await lab.click('[role=option]');
  await expectBox(lab, { text: '-label:"help wanted" ‸' });
});
