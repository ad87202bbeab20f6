import { TestKey } from '@angular/cdk/testing';
import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { localSource } from 'ngc-omnibox/sources';
import { BINDINGS, renderBound } from '../../specs/bindings';
import { CATEGORY, CHIPS, FIELD, ITEM, panel, render, sleep } from '../../specs/render';

const TRIGGER = '<button ngc-omnibox-trigger aria-label="Answer">{{ box.label() }}</button>';
const byId = (items, options = {}) =>
  localSource<{ id; name }>(items, { label: 'name', value: 'id', ...options });
const answers = (id) => [
  { id: true, name: 'Yes' },
  { id, name: 'Other' },
];
const warnings = () => jest.mocked(console.warn).mock.calls.map(([text]) => text);

describe.each(['', null, 0, false])('an option whose value is %j', (id) => {
  it.each(BINDINGS)('looks the same whether it is written or picked: %s', async (binding) => {
    const { user, read, write, settle } = await renderBound(binding, 'requireMatch', {
      start: id,
      source: byId(answers(id)),
    });
    expect(await user.getText()).toBe('Other');
    write(true);
    await settle();
    await user.open();
    await user.selectOption({ text: 'Other' });
    expect([read(), await user.getText()]).toEqual([id, 'Other']);
  });

  it.each([
    ['a local list', '', byId(answers(id))],
    ['a server', '[displayWith]="name" [valueWith]="id"', () => answers(id)],
  ])('is kept by Enter, Enter on a trigger, with %s', async (_, attributes, source) => {
    const { user, control } = await renderBound('reactive', `#box="ngcOmnibox" ${attributes}`, {
      start: id,
      source,
      content: TRIGGER + panel(),
    });
    await user.press(TestKey.ENTER);
    await user.press(TestKey.ENTER);
    expect([control.value, control.dirty, await user.getTriggerText()]).toEqual([
      id,
      false,
      'Other',
    ]);
  });

  it('may be the item itself', async () => {
    const source = localSource([true, id], { label: (each) => (each === true ? 'Yes' : 'Other') });
    const { user, read, write } = await renderBound('reactive', 'requireMatch', {
      start: id,
      source,
    });
    expect(await user.getText()).toBe('Other');
    write(true);
    await user.open();
    await user.press(TestKey.DOWN_ARROW);
    await user.press(TestKey.ENTER);
    expect([read(), await user.getText()]).toEqual([id, 'Other']);
  });
});

it.each([[''], [null], [['', null]]])('does not ask resolveValue about %j', async (start) => {
  const resolve = jest.fn();
  const mode = Array.isArray(start) ? 'multiple' : 'requireMatch';
  await renderBound('reactive', `${mode} [valueWith]="id" [resolveValue]="resolve"`, {
    start,
    resolve,
  });
  expect(resolve).not.toHaveBeenCalled();
});

it('does not show a command row with no id as the value of an empty field', async () => {
  const { user, fill } = await renderBound(
    'reactive',
    'requireMatch [displayWith]="name" [valueWith]="id"',
    {
      source: ({ query }) => [{ id: null, name: `Add ${query}` }],
    },
  );
  await fill('fig');
  await user.blur();
  expect(await user.getText()).toBe('');
});

it('changes nothing when a fresh copy of the chosen object is picked', async () => {
  const { user, control, values } = await renderBound(
    'reactive',
    '[displayWith]="name" [compareWith]="same"',
    {
      start: { id: 1, name: 'Lima' },
      source: () => [{ id: 1, name: 'Lima' }],
      same: (a, b) => a.id === b.id,
    },
  );
  await user.open();
  await user.selectOption({ text: 'Lima' });
  expect([control.dirty, values, await user.isOpen()]).toEqual([false, [], false]);
});

describe('the header of a local group', () => {
  const cities = [
    { id: 1, name: 'Paris', country: 'France' },
    { id: 2, name: 'Lima', country: 'Peru' },
    { id: 3, name: 'Atlantis' },
  ];
  const grouped = (attributes, start) =>
    renderBound('reactive', `selectableCategories ${attributes}`, {
      start,
      source: byId(cities, { groupBy: 'country' }),
      content: CHIPS + FIELD + panel(CATEGORY + ITEM),
    });

  it('stores its name, and shows when that is written', async () => {
    const { user, read } = await grouped('requireMatch', 'Peru');
    await user.open();
    expect([await user.getText(), await user.getHighlightedText()]).toEqual(['Peru', 'Peru']);
    await user.selectOption({ text: 'France' });
    expect([read(), await user.getText()]).toEqual(['France', 'France']);
  });

  it('is ticked alone, and an item with no group has none', async () => {
    const { user, read } = await grouped('multiple [hideOnChosen]="false"', []);
    await user.open();
    await user.selectOption({ text: 'France' });
    const ticked = await user.getOptions({ selector: '[data-chosen]' });
    expect([read(), ticked.length]).toEqual([['France'], 1]);
    expect(await user.getOptionTexts()).toEqual(['France', 'Paris', 'Peru', 'Lima', 'Atlantis']);
  });
});

describe('a control that updates on blur', () => {
  const onBlur = (attributes, state) =>
    render(
      `<ngc-omnibox [formControl]="control" [source]="source" ${attributes}>${FIELD}</ngc-omnibox>`,
      {
        control: new FormControl('Lima', { updateOn: 'blur' }),
        ...state,
      },
    );

  it('takes a choice that is made after the user has left', async () => {
    const create = (text) => sleep(5).then(() => text.toUpperCase());
    const { user, fill, control } = await onBlur(
      'requireMatch createOnBlur [createChoice]="create"',
      { create },
    );
    await fill('oslo');
    await user.blur();
    await sleep(20);
    expect([control.value, await user.getText()]).toEqual(['OSLO', 'OSLO']);
  });

  it('takes a clear() from outside, and still waits for the blur of a user who is there', async () => {
    const { box, user, control } = await onBlur('', {});
    box.clear();
    box.choose('Oslo');
    expect(control.value).toBe(null);
    await user.blur();
    expect(control.value).toBe('Oslo');
  });
});

it.each([
  ['2', 2],
  [2, '2'],
  ['true', true],
])('warns of the value %j where the item has %j', async (start, id) => {
  await renderBound('reactive', 'requireMatch', { start, source: byId([{ id, name: 'Two' }]) });
  expect(warnings()).toEqual([expect.stringMatching(/is not found.*compareWith/)]);
});

it.each([
  ['written again', ({ write }) => write([1, 2])],
  ['refreshed', ({ box }) => box.refresh()],
])(
  'asks again for an id whose look-up failed, and for no other, when it is %s',
  async (_, retry) => {
    const isDown = signal(true);
    const resolve = jest.fn(async (id) => {
      await Promise.resolve();
      if (id === 2 && isDown()) throw new Error('down');
      return { id, name: `City ${id}` };
    });
    const view = await renderBound(
      'reactive',
      'multiple [valueWith]="id" [resolveValue]="resolve"',
      {
        start: [1, 2],
        resolve,
        content: CHIPS + FIELD + panel(),
      },
    );
    expect(await view.user.getChipTexts()).toEqual(['City 1']);
    isDown.set(false);
    retry(view);
    expect([await view.user.getChipTexts(), resolve.mock.calls.length]).toEqual([
      ['City 1', 'City 2'],
      3,
    ]);
  },
);

it('shows a bare null row of any source by the label that displayWith gives it', async () => {
  const { user, read } = await renderBound('reactive', 'requireMatch [displayWith]="word"', {
    start: true,
    source: () => [null, true],
    word: (each) => (each ? 'Yes' : 'Any'),
  });
  await user.open();
  await user.press(TestKey.UP_ARROW);
  await user.press(TestKey.ENTER);
  expect([read(), await user.getText()]).toEqual([null, 'Any']);
});

it('forgets the null option of a source that is replaced', async () => {
  const current = signal(() => [{ id: null, name: 'All of Japan' }]);
  const { user } = await render(
    `<ngc-omnibox requireMatch [source]="current()" [displayWith]="name" [valueWith]="id">${FIELD + panel()}</ngc-omnibox>`,
    { current },
  );
  await user.open();
  await user.blur();
  expect(await user.getText()).toBe('All of Japan');
  current.set(() => []);
  expect(await user.getText()).toBe('');
});

it('asks resolveValue once more when a row has another label for the value', async () => {
  let name = 'Banana';
  const resolve = jest.fn(async (id) => ({ id, name }));
  const { user, box } = await renderBound(
    'reactive',
    'requireMatch [displayWith]="name" [valueWith]="id" [resolveValue]="resolve"',
    {
      start: 2,
      source: () => [{ id: 2, name: `${name} (ripe)` }],
      resolve,
    },
  );
  name = 'Plantain';
  await user.open();
  box.refresh();
  expect([await user.getText(), resolve.mock.calls.length]).toEqual(['Plantain', 2]);
});

it('stops asking a store that loads on each miss for an id that it lacks', async () => {
  const list = signal([]);
  const resolve = jest.fn(() => void (list(), setTimeout(() => list.set([]))));
  await renderBound('reactive', 'requireMatch [valueWith]="id" [resolveValue]="resolve"', {
    start: 99,
    resolve,
  });
  while (resolve.mock.calls.length < 50) await sleep(10);
  await sleep(50);
  expect(resolve.mock.calls.length).toBe(50);
});
