import { ErrorHandler, signal } from '@angular/core';
import { TestKey } from '@angular/cdk/testing';
import { TestBed } from '@angular/core/testing';
import { Validators } from '@angular/forms';
import { localSource } from 'ngc-omnibox/sources';
import { BINDINGS, FORMS, FRUIT, renderBound } from '../../specs/bindings';
import { create, FIELD, heldSource, ITEM, nextSpoken, panel } from '../../specs/render';

const { DOWN_ARROW: DOWN, UP_ARROW: UP, ENTER, ESCAPE, TAB, HOME, END, BACKSPACE } = TestKey;
const TRIGGER =
  '<button ngc-omnibox-trigger aria-label="Fruit">{{ box.label() || "Any" }}</button>';
const SEARCHING = TRIGGER + panel(`${FIELD}<div>${ITEM}</div>`);
const SELECT_ONLY = TRIGGER + panel();

async function dropdown(content, attributes = '', state = {}, binding = 'reactive') {
  const view = await renderBound(binding, `#box="ngcOmnibox" ${attributes}`, { content, ...state });
  const keys = async (...all) => {
    for (const key of all) await view.user.press(key);
  };
  return Object.assign(view, { keys, trigger: view.find('[ngc-omnibox-trigger]') });
}

describe('a trigger with a field in its panel', () => {
  it.each(BINDINGS)(
    'opens on the value with an empty field, and returns after a pick: %s',
    async (binding) => {
      const { user, keys, read, trigger, field } = await dropdown(
        SEARCHING,
        '',
        { start: 'Cherry' },
        binding,
      );
      expect(await user.getTriggerText()).toBe('Cherry');
      await user.open();
      expect([await user.getText(), await user.getHighlightedText()]).toEqual(['', 'Cherry']);
      expect(document.activeElement).toBe(field);
      await user.enterText('ban');
      await keys(ENTER);
      expect([read(), await user.getTriggerText(), await user.getText()]).toEqual([
        'Banana',
        'Banana',
        '',
      ]);
      expect([document.activeElement, await user.isOpen()]).toEqual([trigger, false]);
    },
  );

  it('keeps the value whatever is typed, and the panel whatever is found', async () => {
    const onSubmit = jest.fn();
    const bare = `${TRIGGER}<ngc-omnibox-suggestions>${FIELD}<div>${ITEM}</div></ngc-omnibox-suggestions>`;
    const { user, press, values, keys, trigger } = await dropdown(
      bare,
      'minQueryLength="2" updateOnInput',
      {
        start: 'Cherry',
        onSubmit,
      },
    );
    await user.enterText('z');
    expect(await user.isOpen()).toBe(true);
    await user.enterText('z');
    expect([await press('Enter'), await user.isOpen()]).toEqual([true, true]);
    await user.clear();
    await user.enterText('ap');
    await keys(ESCAPE);
    expect([values, document.activeElement, await user.getText()]).toEqual([[], trigger, '']);
  });

  it('returns to the chosen row when the search is emptied', async () => {
    const { user, keys, read } = await dropdown(SEARCHING, '', { start: 'Cherry' });
    await user.enterText('ap');
    await user.clear();
    await keys(ENTER);
    expect(read()).toBe('Cherry');
  });

  it('is touched on leaving, and not by moving into the panel and back', async () => {
    const { user, keys, control, record } = await dropdown(SEARCHING);
    const [focused, blurred] = [record('focused'), record('blurred')];
    await user.open();
    await keys(ESCAPE, DOWN);
    expect([control.touched, focused.length, blurred.length]).toEqual([false, 1, 0]);
    await user.blur();
    expect([control.touched, blurred.length, await user.isOpen()]).toEqual([true, 1, false]);
  });

  it('starts a search with a letter that is typed on the button', async () => {
    const { user, trigger, settle, field } = await dropdown(SEARCHING);
    trigger.focus();
    for (const key of 'ba') trigger.dispatchEvent(new KeyboardEvent('keydown', { key }));
    await settle();
    expect([await user.getText(), await user.getOptionTexts()]).toEqual(['ba', ['Banana']]);
    expect(document.activeElement).toBe(field);
  });

  it('stays open for several choices, which Backspace cannot remove unseen', async () => {
    const { user, keys, read, field } = await dropdown(
      SEARCHING,
      'multiple [hideOnChosen]="false"',
    );
    await user.open();
    await user.selectOption({ text: 'Banana' });
    await keys(DOWN, ENTER, BACKSPACE, BACKSPACE);
    expect([read().length, await user.getTriggerText()]).toEqual([2, read().join(', ')]);
    expect([await user.isOpen(), document.activeElement]).toEqual([true, field]);
  });

  it('is a combobox with a dialog, and carries the status of the form', async () => {
    const { user, trigger, field, control, find, settle } = await dropdown(SEARCHING, 'required');
    control.addValidators(Validators.required);
    await user.focus();
    await user.blur();
    await user.open();
    await settle();
    const aria = (element, ...names) => names.map((name) => element.getAttribute(`aria-${name}`));
    expect([trigger.getAttribute('role'), trigger.type]).toEqual(['combobox', 'button']);
    expect(aria(trigger, 'haspopup', 'expanded', 'required', 'invalid')).toEqual([
      'dialog',
      'true',
      'true',
      'true',
    ]);
    expect(aria(trigger, 'controls')).toEqual([find('[role=dialog]').id]);
    expect(aria(field, 'controls', 'required', 'invalid')).toEqual([
      find('[role=listbox]').id,
      null,
      null,
    ]);
  });

  it.each(FORMS)('drops its search on a reset: %s', async (binding) => {
    const { user, reset, settle } = await dropdown(SEARCHING, '', { start: 'Cherry' }, binding);
    await user.enterText('ap');
    reset(null);
    await settle();
    expect([await user.getText(), await user.getTriggerText()]).toEqual(['', 'Any']);
  });
});

describe('a trigger with no field', () => {
  it('moves as a select does, and stops at the ends', async () => {
    const { user, keys, read, trigger, find } = await dropdown(SELECT_ONLY, '', {
      start: 'Banana',
    });
    await keys(DOWN);
    expect(await user.getHighlightedText()).toBe('Banana');
    await keys(DOWN, DOWN);
    expect([await user.getHighlightedText(), read()]).toEqual(['Cherry', 'Banana']);
    expect(trigger.getAttribute('aria-activedescendant')).toBe(find('[data-highlighted]').id);
    await keys(HOME, UP, ENTER);
    expect([read(), await user.isOpen()]).toEqual(['Apple', false]);
    expect(trigger.hasAttribute('aria-activedescendant')).toBe(false);
  });

  it('takes by Tab only a row that the user moved to, and nothing by Escape', async () => {
    const { keys, read } = await dropdown(SELECT_ONLY);
    await keys(ENTER, TAB, END, ESCAPE);
    expect(read()).toBeNull();
    await keys(END, TAB);
    expect(read()).toBe('Cherry');
  });

  it.each([
    ['b', 'Banana'],
    ['a', 'Apple'],
    ['aa', 'Apple pie'],
    ['aaaa', 'Apple'],
    ['APR', 'Apricot'],
    ['apple p', 'Apple pie'],
    ['bz', 'Banana'],
  ])('jumps on "%s" to %s, and chooses nothing', async (letters, row) => {
    const { user, read } = await dropdown(SELECT_ONLY);
    await user.enterText(letters);
    expect([await user.getHighlightedText(), read()]).toEqual([row, null]);
  });

  it('jumps to rows on pages that are not loaded', async () => {
    const { user, keys } = await dropdown(SELECT_ONLY, '', {
      source: localSource(FRUIT, { pageSize: 1 }),
    });
    await user.enterText('b');
    expect(await user.getHighlightedText()).toBe('Banana');
    await keys(END);
    expect(await user.getHighlightedText()).toBe('Cherry');
  });

  it('jumps once late rows have come', async () => {
    const { source, requests } = heldSource();
    const { user, settle } = await dropdown(SELECT_ONLY, '', { source });
    await user.enterText('c');
    requests[0].resolve({ suggestions: FRUIT.slice(0, 2), nextCursor: 2 });
    await settle();
    requests[1].resolve(FRUIT.slice(2));
    await settle();
    expect(await user.getHighlightedText()).toBe('Cherry');
  });

  it.each([
    [null, 'aa', 'Apple pie'],
    [null, 'aaaa', 'Apple'],
    ['Apple', 'a', 'Apple pie'],
  ])('from %s, takes "%s" and Enter before the rows to mean %s', async (start, letters, row) => {
    const { source, requests } = heldSource();
    const { user, keys, settle, read } = await dropdown(SELECT_ONLY, '', { source, start });
    await user.enterText(letters);
    await keys(ENTER);
    requests[0].resolve([...FRUIT.slice(0, 2), 'Apricot']);
    await settle();
    expect(read()).toBe(row);
  });

  it.each([
    ['b ', ['Banana']],
    ['ban ch ', ['Banana', 'Cherry']],
    ['apple pie ', ['Apple pie']],
    ['bx ', []],
  ])('ticks by a Space that no label goes on with: "%s"', async (letters, value) => {
    const { user, read } = await dropdown(
      SELECT_ONLY,
      'multiple toggleChosen [hideOnChosen]="false"',
      { start: [] },
    );
    await user.enterText(letters);
    expect(read()).toEqual(value);
  });

  it('ticks and unticks several by Space, and leaves by Tab with no pick', async () => {
    const { user, keys, read } = await dropdown(
      SELECT_ONLY,
      'multiple toggleChosen [hideOnChosen]="false"',
    );
    await user.enterText(' ');
    expect(read()).toEqual(['Apple']);
    await user.enterText(' ');
    await keys(DOWN);
    await user.enterText('   ');
    await keys(DOWN, TAB);
    expect([read(), await user.isOpen()]).toEqual([['Apple pie'], false]);
  });
});

describe.each([
  ['a field', SEARCHING],
  ['no field', SELECT_ONLY],
])('a trigger with %s', (_, content) => {
  it.each(['readonly', 'disabled'])('does not open while %s', async (lock) => {
    const { user, keys, trigger } = await dropdown(content, lock, {}, 'value');
    await user.open();
    await keys(DOWN);
    expect([await user.isOpen(), await user.isDisabled()]).toEqual([false, lock === 'disabled']);
    expect(trigger.getAttribute('aria-readonly')).toBe(lock === 'readonly' ? 'true' : null);
  });

  it("takes the host's focus, which opens nothing", async () => {
    const { user, find, trigger } = await dropdown(content, 'openOnFocus');
    find('ngc-omnibox').focus();
    expect([document.activeElement, await user.isOpen()]).toEqual([trigger, false]);
  });
});

it('a trigger that gives way to a field has no more to say', async () => {
  const isButton = signal(true);
  const content = `@if (isButton()) { ${TRIGGER} } @else { ${FIELD} } ${panel()}`;
  const view = await dropdown(content, '', { isButton });
  isButton.set(false);
  await view.user.open();
  expect(await nextSpoken(view)).toBe('5 suggestions.');
});

describe('misplaced parts', () => {
  it.each([
    [TRIGGER + FIELD + panel(), /belongs in the panel/],
    [panel(TRIGGER + ITEM), /inside the panel that it opens/],
    [TRIGGER + TRIGGER + panel(), /more than one ngc-omnibox-trigger/],
  ])('are named with their fix: %#', async (content, message) => {
    const errors = [];
    jest
      .spyOn(TestBed.inject(ErrorHandler), 'handleError')
      .mockImplementation((error) => errors.push(error));
    const { fixture } = create(
      `<ngc-omnibox #box="ngcOmnibox" [source]="source">${content}</ngc-omnibox>`,
    );
    await fixture.whenStable().catch((error) => errors.push(error));
    expect(String(errors)).toMatch(message);
  });

  it('include rows with no wrapper beside the field, which still work', async () => {
    const { user, read } = await dropdown(TRIGGER + panel(FIELD + ITEM));
    await user.enterText('ch');
    await user.selectOption({ text: 'Cherry' });
    expect(read()).toBe('Cherry');
    expect(console.warn).toHaveBeenCalledWith(expect.stringMatching(/Wrap \*ngcOmniboxItem/));
  });
});

describe('a trigger that is opened again, before a slow source has answered', () => {
  async function reopened(content, attributes = '', rows: () => unknown[] = () => FRUIT) {
    const { source, requests } = heldSource();
    const view = await dropdown(content, attributes, { source });
    const reply = async (suggestions = rows()) => {
      requests.at(-1).resolve(suggestions);
      await view.settle();
    };
    await view.user.open();
    await reply();
    await view.user.close();
    await view.user.open();
    return Object.assign(view, { reply });
  }

  it('picks by Enter the row that the letters asked for', async () => {
    const { user, keys, reply, read } = await reopened(SELECT_ONLY);
    await user.enterText('ch');
    await keys(ENTER);
    await reply();
    expect(read()).toBe('Cherry');
  });

  it('takes a click at once, whatever the reply says', async () => {
    const { user, reply, read } = await reopened(SELECT_ONLY);
    await user.selectOption({ text: 'Cherry' });
    expect(read()).toBe('Cherry');
    await reply(['Apple']);
    expect(read()).toBe('Cherry');
  });

  it('keeps the highlight on its row when the reply has new objects', async () => {
    const copies = () => FRUIT.map((name) => ({ name }));
    const { user, keys, reply, read } = await reopened(SELECT_ONLY, '[displayWith]="name"', copies);
    await user.enterText('b');
    await reply();
    await keys(ENTER);
    expect(read()).toEqual({ name: 'Banana' });
  });

  it('picks by Tab the row that the user moved to', async () => {
    const { user, keys, reply, read } = await reopened(SELECT_ONLY);
    await keys(DOWN, TAB);
    await user.blur();
    await reply();
    expect([read(), await user.isOpen(), await user.isFocused()]).toEqual([
      'Apple pie',
      false,
      false,
    ]);
  });

  it('keeps every tick, though the mouse moves on and the panel is closed', async () => {
    const { user, keys, reply, read, find } = await reopened(
      SEARCHING,
      'multiple [hideOnChosen]="false"',
    );
    await user.selectOption({ text: 'Cherry' });
    await user.selectOption({ text: 'Banana' });
    find('[role=option]:nth-child(2)').dispatchEvent(
      new MouseEvent('mousemove', { bubbles: true }),
    );
    await keys(DOWN, ESCAPE);
    await reply();
    expect([read(), await user.isOpen()]).toEqual([['Cherry', 'Banana'], false]);
  });

  it('takes the best match of the typed text by Enter on the trigger, and no older row', async () => {
    const { user, reply, read, find } = await reopened(SEARCHING);
    await user.enterText('ch');
    find('[ngc-omnibox-trigger]').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    await reply(['Cherry']);
    expect(read()).toBe('Cherry');
  });

  it.each([
    [[], 'Apple'],
    [[ESCAPE], null],
  ])('has Enter on its own highlight wait for the reply, and then %j', async (then, value) => {
    const { keys, reply, read } = await reopened(SELECT_ONLY);
    await keys(ENTER, ...then);
    expect(read()).toBeNull();
    await reply();
    expect(read()).toBe(value);
  });
});

describe('a highlight that the user has moved', () => {
  it.each([null, 'Cherry'])('is not brought back by Tab after a reset to %s', async (value) => {
    const { keys, reset, read, control } = await dropdown(SELECT_ONLY);
    await keys(DOWN, DOWN);
    reset(value);
    await keys(TAB);
    expect([read(), control.dirty]).toEqual([value, false]);
  });
});
