import { signal } from '@angular/core';
import { provideOmnibox } from 'ngc-omnibox';
import { mentionSource } from 'ngc-omnibox/sources';
import { BINDINGS } from '../../specs/bindings';
import { caretBox, INPUT, MENTIONS, PEOPLE, TEXTAREA } from '../../specs/caret';
import { cityBox, heldSource, nextSpoken, panel, render } from '../../specs/render';

const warnings = () => jest.mocked(console.warn).mock.calls.map(([text]) => text);

it.each(BINDINGS)('has the whole text as its value on every key and pick: %s', async (binding) => {
  const { type, edit, press, read } = await caretBox('', { binding, start: 'hi' });
  await type(' @g');
  expect(read()).toBe('hi @g');
  await press('Tab');
  expect(read()).toBe('hi @Grace Hopper ');
  await edit('', 'deleteContentBackward', 0, 17);
  expect(read()).toBe('');
});

it('keeps its text whatever the app provides for its selects', async () => {
  const providers = [provideOmnibox({ requireMatch: true, clearWhenEmptied: 'never' })];
  const template = cityBox('atCaret', TEXTAREA + panel()).replace('[displayWith]="name"', '');
  const { fill, user, values } = await render(template, { source: MENTIONS }, { providers });
  for (const text of ['hello', '']) {
    await fill(text);
    await user.blur();
  }
  expect(values).toEqual(['hello', '']);
});

it('changes nothing when the user only looks at a term', async () => {
  const { moveTo, rows, user, control, values } = await caretBox('', { start: 'hi @gr\r\nbye' });
  await moveTo(6);
  expect(await rows()).toHaveLength(2);
  await user.blur();
  expect([values, control.dirty]).toEqual([[], false]);
});

describe('a move of the caret', () => {
  it('closes the list, also when Enter comes before the browser tells of it', async () => {
    const { enter, field, press, read, rows } = await caretBox();
    await enter('hi @gr');
    field.setSelectionRange(0, 0);
    expect([await press('Enter'), read(), await rows()]).toEqual([false, 'hi @gr', []]);
  });

  it.each([
    [6, 'ArrowLeft', 2],
    [5, 'ArrowLeft', 0],
    [6, 'ArrowUp', 0],
  ])('to %i by %s lists %i rows', async (offset, key, count) => {
    const { enter, moveTo, rows } = await caretBox();
    await enter('hi @gr\nsecond line');
    await moveTo(offset, key);
    expect(await rows()).toHaveLength(count);
  });

  it('has the arrows while no list shows', async () => {
    const { enter, press, rows } = await caretBox();
    await enter('hello');
    expect([await press('ArrowDown'), await press('ArrowUp'), await rows()]).toEqual([
      false,
      false,
      [],
    ]);
  });
});

it('stays shut for a term after Escape, until it is asked', async () => {
  const { enter, type, edit, press, moveTo, rows } = await caretBox();
  await enter('@a');
  expect([await press('Escape'), await press('Escape')]).toEqual([true, false]);
  await type('d');
  await edit('oh ', 'insertText', 0, 0);
  await moveTo(6);
  expect(await rows()).toEqual([]);
  await press({ key: 'ArrowDown', altKey: true });
  expect(await rows()).toHaveLength(2);
  await press('Escape');
  await type(' @g');
  expect(await rows()).toHaveLength(2);
});

it('opens for a paste only within a term', async () => {
  const { edit, type, rows, box } = await caretBox();
  await edit('run @ad', 'insertFromPaste');
  expect(await rows()).toEqual([]);
  await type('\n@');
  await edit('gra', 'insertFromPaste');
  expect([box.term().query, await rows()]).toEqual(['gra', ['Grace Hopper', 'Grace Hopper']]);
});

describe('Enter', () => {
  it('picks and then sends once in a chat box, where Shift adds a line', async () => {
    const { enter, press, record } = await caretBox('submitOnEnter');
    const sent = record('submitted');
    await enter('@gr');
    expect([await press('Enter'), await press({ key: 'Enter', repeat: true }), sent]).toEqual([
      true,
      true,
      [],
    ]);
    expect([await press({ key: 'Enter', shiftKey: true }), await press('Enter')]).toEqual([
      false,
      true,
    ]);
    await enter('@zzz');
    await press('Enter');
    expect(sent.map(({ query }) => query)).toEqual(['@Grace Hopper ', '@zzz']);
  });

  it('only adds a line to any other textarea', async () => {
    const { enter, press, record } = await caretBox('[submitOnEnter]="false"');
    const sent = record('submitted');
    await enter('@zzz');
    expect([await press('Enter'), sent]).toEqual([false, []]);
  });

  describe.each(['Enter', 'Tab'])('or Tab on outdated rows: %s', (key) => {
    it.each([
      [['Grace'], '@Grace '],
      [[], '@gr'],
    ])('waits for the reply %j', async (reply, text) => {
      const { source, requests } = heldSource();
      const view = await caretBox('submitOnEnter', { source: mentionSource({ '@': source }) });
      const sent = view.record('submitted');
      await view.type('@');
      requests[0].resolve(['Ada', 'Grace']);
      await view.settle();
      await view.type('gr');
      expect(await view.press(key)).toBe(true);
      requests.at(-1).resolve(reply);
      await view.settle();
      expect([view.read(), sent]).toEqual([text, []]);
    });
  });

  it('is a plain one while no row shows yet', async () => {
    const { source, requests } = heldSource();
    const { type, press, settle, rows } = await caretBox('', {
      source: mentionSource({ '@': source }),
    });
    await type('@g');
    expect(await press('Enter')).toBe(false);
    requests.at(-1).resolve(['Grace']);
    await settle();
    expect(await rows()).toEqual([]);
  });
});

describe('a pick that is held back', () => {
  const held = async () => {
    const view = await caretBox();
    const events = view.record('chosen');
    view.box.chosen.subscribe((event) => event.preventDefault());
    await view.enter('hi @gr');
    await view.press('Enter');
    expect([view.read(), events[0].choice.value]).toEqual(['hi @gr', PEOPLE[2]]);
    return Object.assign(view, { letThrough: events[0].performDefault });
  };

  it('is written where its term has moved to, and leaves the caret with the user', async () => {
    const { edit, letThrough, shown, mentions } = await held();
    await edit('oh ', 'insertText', 0, 0);
    letThrough();
    expect([shown(), mentions()[0].start]).toEqual(['oh ‸hi @Grace Hopper ', 6]);
  });

  it('is written after focus has left', async () => {
    const { user, letThrough, read } = await held();
    await user.blur();
    letThrough();
    expect(read()).toBe('hi @Grace Hopper ');
  });

  it('is dropped once its term has gone', async () => {
    const { edit, letThrough, read } = await held();
    await edit('there', 'insertText', 3, 6);
    letThrough();
    expect(read()).toBe('hi there');
  });
});

it.each([
  ['hi', '@', 'hi @‸', 6],
  ['hi ', '@', 'hi @‸', 6],
  ['', '@', '@‸', 6],
  ['hi', '🙂', 'hi🙂‸', 0],
])('inserts into %j the %s of a toolbar', async (start, text, result, count) => {
  const { box, shown, rows, user, read } = await caretBox('', { start });
  box.insertText(text);
  expect([shown(), read(), (await rows()).length, await user.isFocused()]).toEqual([
    result,
    result.slice(0, -1),
    count,
    true,
  ]);
});

it('never writes past maxlength, and says why', async () => {
  const limit = signal(10);
  const view = await caretBox('', {
    limit,
    field: TEXTAREA.replace('>', ' [maxLength]="limit()">'),
  });
  await view.enter('hi @gr');
  await view.press('Enter');
  expect([view.read(), await nextSpoken(view)]).toEqual([
    'hi @gr',
    expect.stringContaining('There is no room for @Grace Hopper.'),
  ]);
  limit.set(16);
  await view.settle();
  await view.press('Enter');
  expect(view.read()).toBe('hi @Grace Hopper');
});

it('leaves a screen reader in the text until an arrow, and says the best match and the pick', async () => {
  const view = await caretBox();
  const { field, enter, press } = view;
  await enter('@gr');
  expect(
    ['role', 'aria-expanded', 'aria-activedescendant'].map((name) => field.getAttribute(name)),
  ).toEqual([null, null, null]);
  expect(await nextSpoken(view)).toBe('2 suggestions. Grace Hopper, 1 of 2.');
  await press('ArrowDown');
  expect(field.getAttribute('aria-activedescendant')).toBe(view.find('[data-highlighted]').id);
  await press('Enter');
  expect(await nextSpoken(view)).toBe('Grace Hopper added.');
});

describe('a misuse is named', () => {
  it.each([
    ['multiple', {}, /"atCaret" does nothing with "multiple"/],
    [
      '',
      { field: INPUT.replace('<input', '<input type="email"') },
      /no caret in <input type="email">/,
    ],
    ['', { source: () => ['plain'] }, /no mentionSource or querySource/],
    ['requireMatch', {}, /"requireMatch" has no use/],
  ])('%s %j', async (attributes, state, message) => {
    const { fill, field } = await caretBox(attributes, state);
    await fill('@ad');
    expect([warnings(), field.value]).toEqual([[expect.stringMatching(message)], '@ad']);
  });

  it('without atCaret', async () => {
    const { box } = await render(cityBox('markTerms'), { source: MENTIONS });
    box.insertText('@');
    expect(warnings()).toEqual(
      [/"markTerms"/, /mentionSource/, /insertText/].map((each) => expect.stringMatching(each)),
    );
  });
});

it('is driven by the harness, also in the middle of a text', async () => {
  const { user, read } = await caretBox('', { start: 'hi  bye' });
  await user.moveCaret(3);
  await user.typeAtCaret('@gr');
  await user.selectOption({ text: 'Grace Hopper' });
  await user.enterText(' #ad');
  expect(await user.getOptionTexts()).toEqual(['Ada Byron', 'Adam Smith']);
  await user.moveCaret(0);
  expect([read(), await user.getCaret(), await user.isOpen()]).toEqual([
    'hi @Grace Hopper bye #ad',
    0,
    false,
  ]);
});

describe.each(BINDINGS)('an earlier text that the app writes: %s', (binding) => {
  it('is shown if it is empty, or the user has stopped typing', async () => {
    const { type, edit, write, settle, field } = await caretBox('', { binding, start: '' });
    await type('x');
    await edit('', 'deleteContentBackward', 0, 1);
    await type('draft');
    write('');
    await settle();
    expect(field.value).toBe('');

    await type('hello!');
    const later = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 1500);
    write('hello');
    await settle();
    later.mockRestore();
    expect(field.value).toBe('hello');
  });
});

it('outlasts a slow store, and follows one that has caught up', async () => {
  const { type, write, field } = await caretBox();
  await type('abc');
  const later = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000);
  const shown = ['a', 'abc', 'ab'].map((text) => (write(text), field.value));
  later.mockRestore();
  expect(shown).toEqual(['abc', 'abc', 'ab']);
});

it('gives a control that updates on blur its text before a send', async () => {
  const { type, press, box, read } = await caretBox('submitOnEnter', { updateOn: 'blur' });
  const sent = [];
  box.submitted.subscribe(() => sent.push(read()));
  await type('hello');
  await press('Enter');
  expect(sent).toEqual(['hello']);
});

it.each([
  ['hi @‸', 'can you', ['Grace'], 'hi @Grace can you‸'],
  ['hi @‸', ', hello', ['Grace'], 'hi @Grace, hello‸'],
  ['@‸ bye', 'and', ['Grace'], '@Grace and‸ bye'],
  ['hi @‸', 'x', [], 'hi @gr x‸'],
])('keeps a pick that waits in %j while the user types %j', async (start, typed, reply, text) => {
  const { source, requests } = heldSource();
  const { enter, type, press, settle, shown } = await caretBox('', {
    source: mentionSource({ '@': source }),
  });
  await enter(start);
  requests[0].resolve(['Ada']);
  await settle();
  await type('gr');
  await press('Enter');
  await type(typed);
  requests.at(-1).resolve(reply);
  await settle();
  expect(shown()).toBe(text);
});

it('writes nothing into a field that is itself readonly', async () => {
  const { type, press, field, box, read } = await caretBox();
  await type('@gr');
  field.readOnly = true;
  await press('Enter');
  box.insertText('@');
  expect(read()).toBe('@gr');
});

describe.each(BINDINGS)('a write that passes for an echo: %s', (binding) => {
  it('is shown once nothing has followed it', async () => {
    const { type, write, settle, field, read } = await caretBox('', { binding, start: '' });
    await type('hello world');
    write('hello');
    await settle();
    expect(field.value).toBe('hello world');
    await new Promise((resolve) => setTimeout(resolve, 1100));
    await settle();
    expect([field.value, read()]).toEqual(['hello', 'hello']);
  });

  it('does not bring back what a slow store has emptied', async () => {
    const { type, write, settle, field, read } = await caretBox('', { binding, start: '' });
    const arrive = async (...texts) => {
      for (const text of texts) {
        write(text);
        await settle();
      }
    };
    await type('hi');
    await arrive('h', 'hi');
    await type('abc');
    await arrive('', 'hia');
    await type('d');
    await arrive('hiab');
    await type('e');
    await arrive('hiabc', 'd', 'de');
    expect([field.value, read()]).toEqual(['de', 'de']);
  });
});

it('is emptied by clear() on a send', async () => {
  const { type, press, box, field } = await caretBox('submitOnEnter');
  const sent = [];
  box.submitted.subscribe(({ query }) => (sent.push(query), box.clear()));
  for (const text of ['hello', 'bye']) {
    await type(text);
    await press('Enter');
  }
  expect([sent, field.value]).toEqual([['hello', 'bye'], '']);
});

describe.each(BINDINGS)('what is typed after a send outlasts a late write: %s', (binding) => {
  it.each([[['h', 'hi']], [[]]])('of the emptied box, after the echoes %j', async (early) => {
    const view = await caretBox('submitOnEnter', { binding, start: '' });
    const { type, press, write, settle, box, field } = view;
    jest.spyOn(Date, 'now').mockReturnValue(0);
    box.submitted.subscribe(() => box.clear());
    const shown = new Set();
    await type('hi!');
    for (const text of early) {
      write(text);
      await settle();
    }
    await press('Enter');
    await type('yo');
    for (const text of ['h', 'hi', 'hi!', null, 'y', 'yo'].slice(early.length)) {
      write(text);
      await settle();
      shown.add(field.value);
    }
    jest.mocked(Date.now).mockRestore();
    expect([...shown]).toEqual(['yo']);
  });
});

it('keeps what is typed after Enter, where the app writes back only what was submitted', async () => {
  const { type, press, write, settle, field } = await caretBox('submitOnEnter');
  await type('open');
  await press('Enter');
  await type(' now');
  write('open');
  await new Promise((resolve) => setTimeout(resolve, 1100));
  await settle();
  expect(field.value).toBe('open now');
});

it('shows a text that the app brings back after a send', async () => {
  const { type, press, write, settle, box, field } = await caretBox('submitOnEnter');
  box.submitted.subscribe(() => box.clear());
  await type('hello');
  await press('Enter');
  write('hello');
  await settle();
  expect(field.value).toBe('hello');
});

describe.each(BINDINGS)('a store that skips texts: %s', (binding) => {
  it.each([[['hello', 'n']], [['hel', null, 'n']], [[null]]])(
    'leaves the next message alone with %j',
    async (echoes) => {
      const view = await caretBox('submitOnEnter', { binding, start: '' });
      const { type, press, write, settle, box, field } = view;
      const now = jest.spyOn(Date, 'now').mockReturnValue(0);
      box.submitted.subscribe(() => box.clear());
      await type('hello!');
      await press('Enter');
      await type('ne');
      const shown = new Set();
      for (const text of echoes) {
        write(text);
        await settle();
        shown.add(field.value);
      }
      now.mockRestore();
      expect([...shown]).toEqual(['ne']);
    },
  );
});

it('keeps what is typed after Enter, where the app writes back a tidied query', async () => {
  const { type, press, write, settle, field } = await caretBox('submitOnEnter');
  await type('is:open ');
  await press('Enter');
  await type('crash');
  write('is:open');
  await settle();
  expect(field.value).toBe('is:open crash');
});

it('tells of an edit back to the text that a slow store has just echoed', async () => {
  const { type, edit, write, settle, read, app } = await caretBox();
  await type('ab');
  write('a');
  await settle();
  const heard = [];
  app.control.valueChanges.subscribe((value) => heard.push(value));
  await edit('', 'deleteContentBackward', 1, 2);
  expect([heard, read()]).toEqual([['a'], 'a']);
});
