import { TestKey } from '@angular/cdk/testing';
import { localSource } from 'ngc-omnibox/sources';
import { renderBound } from '../../specs/bindings';
import { CHIPS, FIELD, heldSource, ITEM, panel } from '../../specs/render';

const { DOWN_ARROW: DOWN, ENTER, TAB } = TestKey;
const TRIGGER = '<button ngc-omnibox-trigger aria-label="Fruit">{{ box.label() }}</button>';
const CREATE = '<div *ngcOmniboxCreate="let text">Create {{ text }}</div>';
const FRUIT = ['Apple', 'Banana', 'Cherry'].map((name) => ({
  id: name.toLowerCase(),
  name,
  stock: name === 'Banana' ? 0 : 1,
}));
const local = (items = FRUIT) => localSource(items, { label: 'name', value: 'id' });
const can = ({ suggestion }) => suggestion.stock > 0;

async function box(attributes, content, state = {}) {
  const view = await renderBound('reactive', `#box="ngcOmnibox" ${attributes}`, {
    source: local(),
    can,
    content,
    ...state,
  });
  const keys = async (...all) => {
    for (const key of all) await view.user.press(key);
  };
  /** Tells whether the key was consumed. */
  const send = (init) =>
    !document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }),
    );
  return Object.assign(view, { keys, send });
}

describe('a barred row', () => {
  const find = (text) => FRUIT.find(({ name }) => name === text) ?? { id: text, name: text };
  const tags = (state, attributes = '') =>
    box(
      `multiple separators="," [isSelectable]="can" [createChoice]="create" ${attributes}`,
      CHIPS + FIELD + panel(),
      state,
    );

  it.each([
    ['at once', find],
    ['later', async (text) => find(text)],
    ['as a new item', (text) => ({ id: `new ${text}`, name: text })],
  ])('is refused when it is typed as a tag, and made %s', async (_, create) => {
    const { user, read } = await tags({ create });
    await user.enterText('Banana,');
    expect([read(), await user.getText()]).toEqual([null, 'Banana,']);
  });

  it('is refused in a pasted list, whose new tags are no rows and are taken', async () => {
    const { fill, read, user } = await tags({ create: find });
    await fill('Apple,Banana,Fig,');
    expect([read(), await user.getText()]).toEqual([['apple', 'Fig'], 'Banana,']);
  });

  it('is refused in a pasted list by its label, though a new item would be made of it', async () => {
    const { fill, read } = await tags({ create: (name) => ({ id: `new ${name}`, name }) });
    await fill('banana,Fig,');
    expect(read()).toEqual(['new Fig']);
  });

  it('is refused in a pasted list where the source has not shown it', async () => {
    const { fill, read } = await tags({ create: find, source: () => [] }, '[valueWith]="id"');
    await fill('Apple,Banana,');
    expect(read()).toEqual(['apple']);
  });

  it.each([
    ['ban', null],
    ['ban', 'cherry'],
    ['x', null],
  ])('leaves Enter nothing to take after the letters %j, from %j', async (letters, start) => {
    const { user, keys, read } = await box('[isSelectable]="can"', TRIGGER + panel(), { start });
    await user.enterText(letters);
    await keys(ENTER);
    expect([read(), await user.isOpen()]).toEqual([start, false]);
  });

  it('is where Down goes on from, after its letters', async () => {
    const { user, keys } = await box('[isSelectable]="can"', TRIGGER + panel());
    await user.enterText('b');
    await keys(DOWN);
    expect(await user.getHighlightedText()).toBe('Cherry');
  });
});

describe('the keys of a select with no search', () => {
  it.each([
    ['ja', '🇯🇵 Japan'],
    ['(', '(None)'],
    ['no', '(None)'],
  ])('jump by %j past what adorns a label, to %s', async (letters, expected) => {
    const source = localSource(['🇫🇷 France', '🇯🇵 Japan', '(None)']);
    const { user } = await box('', TRIGGER + panel(), { source });
    await user.enterText(letters);
    expect(await user.getHighlightedText()).toBe(expected);
  });

  it('leave a shortcut with Alt alone, and take a letter with AltGr', async () => {
    const { user, send, keys, read } = await box('', TRIGGER + panel());
    await user.focus();
    expect(send({ key: 'c', altKey: true })).toBe(false);
    await keys(TAB);
    expect(read()).toBe(null);
    expect(send({ key: 'c', altKey: true, ctrlKey: true })).toBe(true);
  });
});

describe('checkboxes behind a trigger', () => {
  const TICKS = 'multiple toggleChosen [hideOnChosen]="false"';
  const SEARCHING = TRIGGER + panel(`${FIELD}<div>${ITEM}</div>`);

  it.each([
    ['', [DOWN, TAB]],
    ['ch', [TAB]],
  ])('are left as they are by Tab, after %j', async (text, pressed) => {
    const { user, keys, read } = await box(TICKS, SEARCHING, { start: ['banana'] });
    await user.enterText(text);
    await keys(...pressed);
    expect(read()).toEqual(['banana']);
  });

  it.each([
    [
      'letters and Enter before the first reply',
      false,
      ['c', ENTER, 'b', ENTER],
      ['banana', 'cherry'],
    ],
    [
      'Enter on the list’s own highlight of a reopened list',
      true,
      [ENTER, DOWN, ENTER],
      ['apple', 'banana'],
    ],
  ])('lose no tick to the next key: %s', async (_, reopens, pressed, expected) => {
    const { source, requests } = heldSource();
    const { user, read, settle } = await box(
      `${TICKS} [displayWith]="name" [valueWith]="id"`,
      TRIGGER + panel(),
      { source },
    );
    await user.open();
    if (reopens) {
      requests[0].resolve(FRUIT);
      await user.close();
      await user.open();
    }
    for (const key of pressed)
      await (typeof key === 'string' ? user.enterText(key) : user.press(key));
    requests.at(-1).resolve(FRUIT);
    await settle();
    expect([...read()].sort()).toEqual(expected);
  });

  it('have their "all" row reached by Home', async () => {
    const { user, keys } = await box(
      TICKS,
      TRIGGER + panel(`<div ngc-omnibox-suggestions-all>All</div>${ITEM}`),
    );
    await keys(DOWN, DOWN, TestKey.HOME);
    expect(await user.getHighlightedText()).toBe('All');
  });

  it('are ticked by Space while the field is empty, and only on a row that the user moved to', async () => {
    const { user, keys, send, read } = await box(TICKS, SEARCHING);
    await user.open();
    send({ key: ' ' });
    await keys(DOWN, DOWN);
    expect([send({ key: ' ' }), read()]).toEqual([true, ['cherry']]);
    await user.enterText('a');
    expect(send({ key: ' ' })).toBe(false);
  });

  it.each([
    { key: 'a', ctrlKey: true },
    { key: 'A', metaKey: true },
    { key: 'ф', code: 'KeyA', ctrlKey: true },
  ])('are all ticked by %j where there is no field, and then all unticked', async (key) => {
    const { user, send, read } = await box(`${TICKS} [isSelectable]="can"`, TRIGGER + panel(), {
      start: ['cherry'],
    });
    await user.open();
    expect([send(key), read()]).toEqual([true, ['cherry', 'apple']]);
    expect([send(key), read()]).toEqual([true, []]);
  });
});

describe.each([
  ['multiple', ['cherry']],
  ['requireMatch', 'cherry'],
])('with a Create row and no autoHighlight, %s', (mode, expected) => {
  it.each([
    ['at once', local()],
    ['later', async (request) => local()(request)],
  ])('Enter on an existing label takes its row, which comes %s', async (_, source) => {
    const create = jest.fn();
    const {
      box: omnibox,
      field,
      send,
      settle,
      read,
    } = await box(
      `${mode} [autoHighlight]="false" [createChoice]="create" [displayWith]="name" [valueWith]="id"`,
      FIELD + panel(ITEM + CREATE),
      { create, source },
    );
    omnibox.focus();
    field.value = 'cherry';
    field.dispatchEvent(new InputEvent('input', { inputType: 'insertText' }));
    send({ key: 'Enter' });
    await settle();
    expect([read(), create.mock.calls]).toEqual([expected, []]);
  });
});
