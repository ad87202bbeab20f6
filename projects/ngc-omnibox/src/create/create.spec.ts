import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { BINDINGS, FORMS, renderBound } from '../../specs/bindings';
import {
  CHIPS,
  create,
  FIELD,
  heldSource,
  ITEM,
  nextSpoken,
  panel,
  sleep,
} from '../../specs/render';

const CREATE = '<div *ngcOmniboxCreate="let text">Create {{ text }}</div>';
const content = CHIPS + FIELD + panel(ITEM + CREATE);
const upper = (text) => text.toUpperCase();

const box = (attributes, state = {}, binding = 'reactive') =>
  renderBound(binding, `[createChoice]="make" ${attributes}`, { content, make: upper, ...state });

/** An omnibox whose `createChoice` the test answers by hand. It is unstable meanwhile, so nothing waits for it. */
async function slowBox(attributes, state = {}, binding = 'reactive') {
  const asked = {};
  const make = jest.fn(
    (text) => new Promise((resolve, reject) => (asked[text] = { resolve, reject })),
  );
  const view = await box(attributes, { make, ...state }, binding);
  const errors = jest.spyOn(TestBed.inject(ErrorHandler), 'handleError').mockImplementation();
  const act = async (action) => {
    action();
    await sleep(0);
    TestBed.tick();
    await sleep(0);
  };
  const { field } = view;
  return Object.assign(view, {
    make,
    errors,
    act,
    type: (text) =>
      act(() => {
        field.focus();
        field.value += text;
        field.dispatchEvent(new InputEvent('input', { inputType: 'insertText', data: text }));
      }),
    key: (key) =>
      act(() => field.dispatchEvent(new KeyboardEvent('keydown', { key, cancelable: true }))),
    leave: () => act(() => field.blur()),
    answer: (text, choice = upper(text)) => act(() => asked[text].resolve(choice)),
    fail: (text) => act(() => asked[text].reject(new Error('down'))),
  });
}

describe('the Create row', () => {
  it.each(BINDINGS)('is the last option, also for the start of a row: %s', async (binding) => {
    const { user, read, fill, press } = await box('multiple', { start: [] }, binding);
    await fill('app');
    expect(await user.getOptionTexts()).toEqual(['Apple', 'Apple pie', 'Create app']);
    expect(await user.getHighlightedText()).toBe('Apple');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([read(), await user.getText()]).toEqual([['APP'], '']);
  });

  it.each(['requireMatch', ''])('makes a single value by a click %s', async (attributes) => {
    const { user, read } = await box(attributes, { start: 'Cherry' });
    await user.clear();
    await user.enterText(' kiwi ');
    await user.create();
    expect([read(), await user.getText(), await user.isOpen()]).toEqual(['KIWI', 'KIWI', false]);
  });

  it('opens a panel by itself, and is then taken by Enter but not by Tab', async () => {
    const bare = `${FIELD}<ngc-omnibox-suggestions>${ITEM}${CREATE}</ngc-omnibox-suggestions>`;
    const { user, read, fill, press, field, find } = await box('requireMatch', { content: bare });
    await fill('kiwi');
    expect(await user.getHighlightedText()).toBe('Create kiwi');
    expect(field.getAttribute('aria-activedescendant')).toBe(
      find('[role=listbox] [role=option]').id,
    );
    await press('Tab');
    expect(read()).toBeNull();
    await press('Enter');
    expect(read()).toBe('KIWI');
  });

  it('leaves Enter to free text', async () => {
    const { read, fill, press } = await box('');
    await fill('kiwi');
    await press('Enter');
    expect(read()).toBe('kiwi');
  });

  it.each(['', '  ', 'apple', 'Kiwi '])(
    'is absent for "%s", where Enter creates nothing',
    async (text) => {
      const make = jest.fn(upper);
      const { user, fill, press } = await box('multiple', { make, start: ['kiwi'] });
      await fill(text);
      expect(await user.getCreateText()).toBeNull();
      await press('Enter');
      expect(make).not.toHaveBeenCalled();
    },
  );

  it("takes the app's own test", async () => {
    const own = FIELD + panel(ITEM + CREATE.replace('let text', 'let text; when: isNew'));
    const { user, fill } = await box('', { content: own, isNew: ({ query }) => query.length > 4 });
    await fill('kiwi');
    expect(await user.getCreateText()).toBeNull();
    await fill('Apple');
    expect(await user.getCreateText()).toBe('Create Apple');
  });

  it.each([
    [['kiwi fruit'], ['kiwi fruit']],
    [[], ['KIWI']],
  ])('is absent during a search, for which Enter waits: %j', async (rows, value) => {
    const { source, requests } = heldSource();
    const { user, fill, press, settle, read } = await box('multiple', { source });
    await fill('kiwi');
    expect(await user.getCreateText()).toBeNull();
    await press('Enter');
    requests[0].resolve(rows);
    await settle();
    expect(read()).toEqual(value);
  });

  it('asks for nothing that maxChoices would refuse', async () => {
    const make = jest.fn(upper);
    const { user } = await box('multiple maxChoices="1"', { make, start: ['a'] });
    await user.enterText('kiwi');
    await user.create();
    expect(make).not.toHaveBeenCalled();
  });

  it.each([
    ['has no createChoice', `>${FIELD}${panel(ITEM + CREATE)}`, /Bind \[createChoice\]/],
    [
      'is outside the panel',
      `[createChoice]="name">${FIELD}${CREATE}`,
      /outside an ngc-omnibox-suggestions/,
    ],
    [
      'is doubled',
      `[createChoice]="name">${FIELD}${panel(ITEM + CREATE + CREATE)}`,
      /more than one/,
    ],
    [
      'has no asterisk',
      `[createChoice]="name">${FIELD}${panel('<b ngcOmniboxCreate></b>')}`,
      /asterisk/,
    ],
  ])('names the fix when it %s', (_, rest, message) => {
    const start = () =>
      create(`<ngc-omnibox [source]="source" ${rest}</ngc-omnibox>`).fixture.detectChanges();
    expect(start).toThrow(message);
  });
});

describe.each([
  ['one value', 'requireMatch', (choice) => choice],
  ['several', 'multiple', (choice) => [choice]],
])('a createChoice that answers late, for %s', (_, mode, valueOf) => {
  async function asking(attributes = '', binding = 'reactive') {
    const view = await slowBox(`${mode} ${attributes}`, {}, binding);
    await view.type('kiwi');
    await view.key('Enter');
    return view;
  }

  it('keeps the text until then, and is asked once', async () => {
    const { field, key, answer, read, make, find } = await asking();
    await key('Enter');
    expect([field.value, read(), make.mock.calls.length]).toEqual(['kiwi', null, 1]);
    expect(find('[data-omnibox-slot=create]').getAttribute('aria-busy')).toBe('true');
    await answer('kiwi');
    expect([read(), field.value]).toEqual([valueOf('KIWI'), mode === 'multiple' ? '' : 'KIWI']);
  });

  it('keeps the text when it fails, reports that, and can be tried again', async () => {
    const view = await asking();
    await view.fail('kiwi');
    expect([view.field.value, view.read()]).toEqual(['kiwi', null]);
    expect(view.errors).toHaveBeenCalledWith(new Error('down'));
    expect(await nextSpoken(view)).toMatch('kiwi not accepted.');
    await view.key('Enter');
    await view.answer('kiwi');
    expect(view.read()).toEqual(valueOf('KIWI'));
  });

  it('goes on after the user has left, and neither takes focus nor opens', async () => {
    const { field, leave, answer, read, box } = await asking();
    await leave();
    expect(field.value).toBe('kiwi');
    await answer('kiwi');
    expect([read(), box.isFocused(), box.shouldShowSuggestions()]).toEqual([
      valueOf('KIWI'),
      false,
      false,
    ]);
  });

  it.each(FORMS)('does not outlive a reset: %s', async (binding) => {
    const { field, act, reset, answer, read } = await asking('', binding);
    await act(() => reset(null));
    await answer('kiwi');
    expect([read(), field.value]).toEqual([null, '']);
  });

  it('takes the first value of a stream, and unsubscribes', async () => {
    const stream = new Subject();
    const { type, key, act, read } = await slowBox(mode, { make: () => stream });
    await type('kiwi');
    await key('Enter');
    await act(() => stream.next('Kiwi'));
    expect([read(), stream.observed]).toEqual([valueOf('Kiwi'), false]);
  });
});

describe('late answers', () => {
  it('keep the next tag apart from the one that is being made', async () => {
    const { type, key, answer, read, field } = await slowBox('multiple', { content: FIELD });
    await type('red');
    await key('Enter');
    await type('b');
    await type('lue');
    await key('Enter');
    await answer('red');
    expect([read(), field.value]).toEqual([['RED'], 'blue']);
    await answer('blue');
    expect([read(), field.value]).toEqual([['RED', 'BLUE'], '']);
  });

  it("keep a list's order, and leave what was refused", async () => {
    const { type, answer, read, field } = await slowBox('multiple separators=","');
    await type('x,y,z,');
    await answer('z');
    await answer('y', null);
    await answer('x');
    expect([read(), field.value]).toEqual([['X', 'Z'], 'y,']);
  });

  it('leave the search to what is typed next, and stay in the field through its pick', async () => {
    const { type, key, fail, read, field } = await slowBox('multiple separators=","');
    await type('x,');
    await type(' ban');
    await key('Enter');
    await fail('x');
    expect([read(), field.value]).toEqual([['Banana'], 'x, ']);
  });

  it('outlast late echoes of the picks that were made meanwhile', async () => {
    const { type, key, act, write, answer, read } = await slowBox('multiple separators=","');
    await type('x,');
    for (const text of ['ban', 'che']) {
      await type(text);
      await key('Enter');
    }
    await act(() => write(['Banana']));
    await act(() => write(['Banana', 'Cherry']));
    await answer('x');
    expect(read()).toEqual(['Banana', 'Cherry', 'X']);
  });

  it('wait while the control is disabled', async () => {
    const { type, act, answer, read, control, field } = await slowBox('multiple separators=","');
    await type('x,');
    await act(() => control.disable());
    await answer('x');
    expect(read()).toBeNull();
    await act(() => control.enable());
    expect([read(), field.value]).toEqual([['X'], '']);
  });

  it('do not replace a single value that was picked since', async () => {
    const { type, key, answer, read } = await slowBox('requireMatch');
    await type('ban');
    await key('ArrowDown');
    await key('Enter');
    await key('ArrowUp');
    await key('Enter');
    await answer('ban');
    expect(read()).toBe('Banana');
  });
});

describe.each([
  ['one value', 'requireMatch', (choice) => choice],
  ['several', 'multiple', (choice) => [choice]],
])('createOnBlur, for %s', (_, mode, valueOf) => {
  it.each(BINDINGS)('makes a choice of the text on leaving: %s', async (binding) => {
    const { user, read } = await box(`${mode} createOnBlur`, {}, binding);
    await user.enterText('kiwi');
    await user.blur();
    expect([read(), await user.isOpen(), await user.isFocused()]).toEqual([
      valueOf('KIWI'),
      false,
      false,
    ]);
  });

  it('keeps refused text, through an autosave and the next visit', async () => {
    const { user, read, write } = await box(`${mode} createOnBlur`, { make: () => null });
    await user.enterText('kiwi');
    await user.blur();
    write(null);
    await user.focus();
    await user.blur();
    expect([read(), await user.getText(), await user.isOpen()]).toEqual([null, 'kiwi', false]);
  });

  it('keeps the text when a late answer fails', async () => {
    const { type, leave, fail, field, read, box } = await slowBox(`${mode} createOnBlur`);
    await type('kiwi');
    await leave();
    await fail('kiwi');
    expect([read(), field.value, box.shouldShowSuggestions()]).toEqual([null, 'kiwi', false]);
  });

  it('makes nothing of a label, or of text that a pick has used', async () => {
    const make = jest.fn(upper);
    const { user, read } = await box(`${mode} createOnBlur [hideOnChosen]="false"`, { make });
    await user.enterText('ban');
    await user.selectOption({ text: 'Banana' });
    await user.blur();
    await user.focus();
    await user.blur();
    expect([read(), make.mock.calls]).toEqual([valueOf('Banana'), []]);
  });

  it.each(['refused', 'held back'])('does not ask again for text that was %s', async (fate) => {
    const make = jest.fn((text) => (fate === 'refused' ? null : text));
    const view = await box(`${mode} createOnBlur (chosen)="$event.preventDefault()"`, { make });
    await view.fill('kiwi');
    await view.press('Enter');
    await view.user.blur();
    expect(make).toHaveBeenCalledTimes(1);
  });

  it('is off by default', async () => {
    const { user, read } = await box(mode);
    await user.enterText('kiwi');
    await user.blur();
    expect([read(), await user.getText()]).toEqual([null, '']);
  });
});

it('makes a tag on leaving of text that follows one which is still being made', async () => {
  const { type, leave, answer, read, field } = await slowBox(
    'multiple createOnBlur separators=","',
  );
  for (const text of ['aa', ',', 'bb']) await type(text);
  await leave();
  await answer('aa');
  await answer('bb');
  expect([read(), field.value]).toEqual([['AA', 'BB'], '']);
});
