import { Observable } from 'rxjs';
import { nextSpoken, sleep } from '../specs/render';
import { COUNTRIES, select } from '../specs/select';

const matches = (query) => COUNTRIES.filter(({ name }) => name.toLowerCase().startsWith(query));
const CREATES = '[createChoice]="create"';

/** A select of several, whose server answers, latest first, when `answer()` is called. */
async function served(attributes = '', { make = (name) => ({ code: name, name }) } = {}) {
  const replies = [];
  const source = ({ query }) =>
    new Observable((subscriber) => {
      replies.push(() =>
        query === 'err' ? subscriber.error(new Error('down')) : subscriber.next(matches(query)),
      );
    });
  const view = await select(
    `[source]="source" itemLabel="name" itemValue="code" itemDisabled="isClosed" multiple ${attributes}`,
    { source, create: make, start: [] },
  );
  await view.user.open();
  const answer = async () => {
    while (replies.length) replies.pop()();
    await sleep(0);
    await view.settle();
  };
  await answer();
  return Object.assign(view, {
    answer,
    async answerLatest() {
      replies.pop()();
      await view.settle();
    },
    /** Types as a keyboard does. A line break is Enter, and `<` is Backspace. */
    async keys(letters) {
      for (const letter of letters) {
        const { field } = view;
        if (letter === '\n') await view.press('Enter');
        else if (letter === '<') await view.fill(field.value.slice(0, -1));
        else {
          field.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertText' }));
          await view.fill(field.value.slice(0, field.selectionStart) + letter);
        }
      }
    },
  });
}

describe.each(['', 'search="panel"', 'debounce="5000"', 'hideChosen', CREATES])(
  'typing ahead of a server %s',
  (form) => {
    it('picks the best match of each query in turn, and keeps the rest of the text', async () => {
      const { keys, answer, read, field } = await served(form);
      await keys('ja\nfr\n\njapan\ns');
      expect([read(), field.value]).toEqual([[], 's']);
      await answer();
      expect([read(), field.value]).toEqual([['JP', 'FR'], 's']);
    });

    it.each(['peru', 'err'])('brings back a text that gave no choice: %s', async (text) => {
      const { keys, answer, read, user } = await served(form);
      await keys(`${text}\nfr\n`);
      await answer();
      expect([read(), await user.getSelectedText()]).toEqual([['FR'], text]);
    });
  },
);

it('calls the pick off when its text is mended', async () => {
  const { keys, answer, read, user } = await served();
  await keys('f\n<s');
  await answer();
  expect([read(), await user.getOptionTexts()]).toEqual([[], ['Spain']]);
});

it('keeps the entered queries through a click on a row', async () => {
  const { keys, answer, read, user } = await served();
  await keys('ja\nfr\n');
  await user.selectOption({ text: 'Spain' });
  await answer();
  expect(read()).toEqual(['ES', 'JP', 'FR']);
});

it('picks for an Enter just before leaving', async () => {
  const { keys, answer, read, user } = await served();
  await keys('ja\n');
  await user.blur();
  await answer();
  expect([read(), await user.isOpen(), await user.getText()]).toEqual([['JP'], false, '']);
});

it('drops them on a reset', async () => {
  const { keys, answer, read, control, field } = await served();
  await keys('ja\nzz\n');
  control.reset([]);
  await answer();
  expect([read(), field.value]).toEqual([[], '']);
});

it('says what was not found, and shows it once the field is free', async () => {
  const view = await served();
  await view.keys('zz\nfr');
  await view.answer();
  expect([view.field.value, await nextSpoken(view)]).toEqual(['fr', expect.stringMatching(/zz/)]);
  await view.keys('\n');
  expect([view.read(), view.field.value]).toEqual([['FR'], 'zz']);
});

it.each([
  ['at once', (choice) => choice],
  ['later', (choice) => Promise.resolve(choice)],
])('creates in turn where the app answers %s, and keeps a refusal apart', async (_, give) => {
  const make = (name) => give(name === 'bad' ? null : { code: name, name });
  const { keys, answer, read, field } = await served(CREATES, { make });
  await keys('zed\nbad\nyan\nfr\n');
  await answer();
  expect([read(), field.value]).toEqual([['zed', 'yan', 'FR'], 'bad']);
});

it('keeps an Enter that comes while a tag is being made', async () => {
  let save;
  const make = (name) => new Promise((resolve) => (save = () => resolve({ code: name, name })));
  const view = await served(CREATES, { make });
  // The app is not stable while it saves.
  view.fixture.whenStable = () => sleep(5);
  await view.keys('zed\n');
  await view.answer();
  await view.keys('ja\nfr\n');
  save();
  await sleep(0);
  await view.answer();
  expect([view.read(), view.field.value]).toEqual([['zed', 'JP', 'FR'], '']);
});

it('creates nothing for an Enter whose search fails', async () => {
  const { keys, answer, read, field } = await served(CREATES);
  await keys('err\n');
  await answer();
  expect([read(), field.value]).toEqual([[], 'err']);
});

it('brings back several texts one at a time', async () => {
  const { keys, answer, read, user } = await served(CREATES);
  await keys('err\nperu\n');
  await answer();
  expect(await user.getSelectedText()).toBe('err');
  await keys('fr\n');
  await answer();
  expect([read(), await user.getSelectedText()]).toEqual([['FR'], 'peru']);
});

it.each([
  ['', 'zz\n', ''],
  ['search="panel"', 'zz', '\n'],
  [CREATES, 'err\n', ''],
  [`${CREATES} minQueryLength="2"`, 'z\n', ''],
])(
  'does not run the next query into one that Enter could not use: %s',
  async (form, early, late) => {
    const { keys, answer, read } = await served(form);
    await keys(early);
    await answer();
    await keys(`${late}fr\n`);
    await answer();
    expect(read()).toEqual(['FR']);
  },
);

it('lets no quick reply overtake a slow one', async () => {
  const { keys, answer, answerLatest, read } = await served('maxChoices="2"');
  await keys('ja\nfr\nsp');
  await answerLatest();
  await keys('\n');
  await answer();
  expect(read()).toEqual(['JP', 'FR']);
});

it('keeps a single waiting Enter through a click on a row', async () => {
  const { keys, answer, read, user } = await served();
  await keys('ja\n');
  await user.selectOption({ text: 'Spain' });
  await answer();
  expect(read()).toEqual(['ES', 'JP']);
});
