import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { cachedSource, localSource } from 'ngc-omnibox/sources';
import { CHIPS, cityBox, FIELD, heldSource, panel, render, sleep } from '../../specs/render';

const fruit = (score, names = ['Apple', 'Banana']) => names.map((name) => ({ name, score }));

/** A list that has shown its rows, and is open again while its source has yet to answer. */
async function reopened({
  mode = 'requireMatch',
  text = '',
  leaves = false,
  wrap = (s) => s,
} = {}) {
  const { source, requests } = heldSource();
  const view = await render(cityBox(`${mode} openOnFocus`, CHIPS + FIELD + panel()), {
    source: wrap(source),
  });
  const reply = async (rows) => {
    requests.at(-1).resolve(rows);
    await sleep(0);
    await view.settle();
    return view.control.value;
  };
  await (text ? view.fill(text) : view.user.focus());
  await reply(fruit(1));
  await (leaves ? view.user.blur() : view.user.close());
  await (leaves ? view.user.focus() : view.user.open());
  return Object.assign(view, { reply, requests });
}

describe('a list that is opened again, before its reply', () => {
  it.each([
    ['requireMatch', { name: 'Banana', score: 1 }],
    ['multiple', [{ name: 'Banana', score: 1 }]],
  ])('takes a click at once, though the reply has another score: %s', async (mode, value) => {
    const { user, control, reply } = await reopened({ mode });
    await user.selectOption({ text: 'Banana' });
    expect([control.value, await reply(fruit(2))]).toEqual([value, value]);
  });

  it.each(['Enter', 'Tab'])('takes the row that the user moved to at once, by %s', async (key) => {
    const { press, control } = await reopened();
    await press('ArrowDown', key);
    expect(control.value.name).toBe('Banana');
  });

  it('leaves the user on their row when the reply comes', async () => {
    const { press, reply, user } = await reopened();
    await press('ArrowDown');
    await reply(fruit(2, ['Acai', 'Apple', 'Banana']));
    expect(await user.getHighlightedText()).toBe('Banana');
  });

  it('has Enter on its own highlight wait for the best match of the text', async () => {
    const { press, control, reply } = await reopened({ text: 'a' });
    await press('Enter');
    expect([control.value, await reply(fruit(2, ['Acai']))]).toEqual([null, fruit(2, ['Acai'])[0]]);
  });

  it.each([
    [['Acai', 'Apple'], { name: 'Apple', score: 2 }],
    [['Acai'], null],
  ])('has Enter with no text take only the row that showed, from %j', async (names, value) => {
    const { press, reply } = await reopened();
    await press('Enter');
    expect(await reply(fruit(2, names))).toEqual(value);
  });

  it('has no rows once the user has been elsewhere', async () => {
    const { user, press, reply } = await reopened({ leaves: true });
    expect(await user.getOptionTexts()).toEqual([]);
    await press('Enter');
    expect(await reply(fruit(2))).toBe(null);
  });

  it('has them at once from a cache', async () => {
    const { user, requests } = await reopened({ leaves: true, wrap: cachedSource });
    expect([await user.getOptionTexts(), requests.length]).toEqual([['Apple', 'Banana'], 1]);
  });
});

it('offers no row of a source that has been replaced', async () => {
  const current = signal<unknown>(localSource(['Paris']));
  const { user } = await render(cityBox('requireMatch').replace('"source"', '"current()"'), {
    current,
  });
  await user.open();
  expect(await user.getOptionTexts()).toEqual(['Paris']);
  current.set(heldSource().source);
  expect(await user.getOptionTexts()).toEqual([]);
});

it.each([
  ['chooseAll()', ({ box }) => box.chooseAll()],
  ['createChoice', ({ fill }) => fill('Fig,')],
])('calls a slow %s off on a reset to the same value, after the user has left', async (_, ask) => {
  const { source, requests } = heldSource();
  const view = await render(cityBox('multiple separators="," [createChoice]="create"'), {
    source,
    control: new FormControl([]),
    create: (text) => sleep(5).then(() => text),
  });
  view.box.focus();
  void ask(view);
  view.box.blur();
  view.control.reset(view.control.value);
  for (const request of requests) request.resolve(['Apple']);
  await sleep(20);
  expect(view.control.value).toEqual([]);
});
