import { caretBox, withPeople } from '../lab/caret.js';
import { expect, test, valueOf } from './fixtures.js';

test('a mention is heard while the user stays in a text box', async ({ page, open, orca }) => {
  await open(caretBox(), withPeople);
  orca.press('Tab');
  await orca.expectToHear('Comment', 'entry');
  expect(await orca.hearTheRest()).not.toMatch(/combo box|collapsed/);
  orca.press('at');
  await orca.expectToHear('7 suggestions.', 'Ada Byron, 1 of 7.');
  orca.press('a');
  await orca.expectToHear(/^a\b/);
  await orca.hearTheRest();
  orca.press('d');
  await orca.expectToHear(/^d\b/, '2 suggestions.', 'Ada Byron, 1 of 2.');
  orca.press('Down');
  await orca.expectToHear('Adam Smith');
  orca.press('Return');
  await orca.expectToHear('Adam Smith added.');
  await orca.hearTheRest();
  orca.press('x');
  await orca.expectToHear(/^x\b/);
  expect(await valueOf(page)).toBe('@Adam Smith x');
});
