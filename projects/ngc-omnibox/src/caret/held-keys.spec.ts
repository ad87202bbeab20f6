import { localSource, mentionSource } from 'ngc-omnibox/sources';
import { BINDINGS } from '../../specs/bindings';
import { caretBox, INPUT } from '../../specs/caret';
import { heldSource } from '../../specs/render';

const NAMES = ['Ada Byron', 'Grace Hopper'];
const KEYS = { '⇥': 'Tab', '⏎': 'Enter', '⎋': 'Escape', '↓': 'ArrowDown' };

/** A box that shows the rows for `hi @`. Its server answers only on `reply()`. */
async function slowBox(attributes = '', state = {}) {
  const { source, requests } = heldSource();
  const view = await caretBox(attributes, {
    source: mentionSource({
      '@': { source, spaces: true },
      '#': localSource(['general']),
      '{{': { source, close: '}}' },
    }),
    ...state,
  });
  const reply = async () => {
    while (requests.length) {
      const { query, resolve } = requests.splice(0).at(-1);
      resolve(NAMES.filter((name) => name.toLowerCase().startsWith(query)));
      await view.settle();
      await view.settle();
    }
  };
  const play = async (keys) => {
    for (const key of keys) {
      const end = view.field.selectionEnd;
      if (key === '⌫' && (await view.press('Backspace'))) continue;
      if (key === '⌫') await view.edit('', 'deleteContentBackward', end - 1, end);
      else if (key === '⇤')
        await view.edit('', 'deleteWordBackward', view.field.value.search(/\w*$/), end);
      else await (KEYS[key] ? view.press(KEYS[key]) : view.type(key));
    }
  };
  await view.type('hi @');
  await reply();
  return Object.assign(view, { reply, play });
}

describe('a key that follows a waiting pick', () => {
  it.each([
    ['gra⇥and #gen⇥ok', 'hi @Grace Hopper and #general ok‸', 2],
    ['gra⇥and @ad⏎or #g⇥ok', 'hi @Grace Hopper and @Ada Byron or #general ok‸', 3],
    ['gra⏎ok⏎bye', 'hi @Grace Hopper ok\nbye‸', 1],
    ['gra⏎⏎', 'hi @Grace Hopper \n‸', 1],
    ['gra⏎@zz⏎bye', 'hi @Grace Hopper @zz\nbye‸', 1],
    ['gra⇥ok⇥!', 'hi @Grace Hopper ok!‸', 1],
    ['gra⏎ok⏎⌫h', 'hi @Grace Hopper okh‸', 1],
    ['gra⏎ok⏎⌫⌫h', 'hi @Grace Hopper oh‸', 1],
    ["gra⏎⌫'s idea", "hi @Grace Hopper's idea‸", 1],
    ['gra⏎a⏎⏎b', 'hi @Grace Hopper a\n\nb‸', 1],
    ['gra⏎cc @↓⏎ok', 'hi @Grace Hopper cc @Grace Hopper ok‸', 2],
    ['gra⏎ok↓⏎', 'hi @Grace Hopper ok\n‸', 1],
    ['zz⇥ #gen⇥ok', 'hi @zz #general ok‸', 1],
    ['gra⏎ok⏎⎋', 'hi @gra ok‸', 0],
    ['gra⏎ok⏎next⎋', 'hi @gra ok next‸', 0],
    ['zz⏎ok⏎next', 'hi @zz ok\nnext‸', 0],
    ['gra⏎:)', 'hi @Grace Hopper :)‸', 1],
    ['gra⏎teh⇤the end', 'hi @Grace Hopper the end‸', 1],
    ['gra⏎ok⏎nxet⇤next', 'hi @Grace Hopper ok\nnext‸', 1],
    ['gra⏎ok⏎n⌫⌫!', 'hi @Grace Hopper ok!‸', 1],
    ['gra⇥ok⇥next', 'hi @Grace Hopper ok next‸', 1],
  ])('has its turn in %s', async (keys, text, count) => {
    const { play, reply, shown, read, mentions } = await slowBox();
    await play(keys);
    await reply();
    expect([shown(), read(), mentions().length]).toEqual([text, text.replace('‸', ''), count]);
  });

  it('waits out the debounce of its own term', async () => {
    const { play, reply, shown, press, type } = await slowBox('[debounce]="1"');
    await type('g');
    await new Promise((resolve) => setTimeout(resolve, 20));
    await reply();
    await type('ra');
    await press('Tab');
    await play('#gen⇥ok');
    await reply();
    expect(shown()).toBe('hi @Grace Hopper #general ok‸');
  });

  describe.each(BINDINGS)('sends each message by itself: %s', (binding) => {
    it.each(['clear', 'write'])('where the app empties the box by %s', async (way) => {
      const view = await slowBox('submitOnEnter', { binding, start: '' });
      const { play, reply, settle, shown, box, write, mentions } = view;
      const sent = [];
      box.submitted.subscribe(({ query }) => {
        sent.push([query, mentions().length]);
        if (way === 'clear') box.clear();
        else write('');
      });
      await play('gra⏎ok⏎two⏎next');
      await reply();
      await settle();
      await settle();
      expect([sent, shown()]).toEqual([
        [
          ['hi @Grace Hopper ok', 1],
          ['two', 0],
        ],
        'next‸',
      ]);
    });
  });

  it('writes what was typed within a term behind its pick', async () => {
    const { play, reply, shown, enter } = await slowBox();
    await enter('Hi {{‸}} x');
    await reply();
    await play('gr⏎ yo');
    await reply();
    expect(shown()).toBe('Hi {{Grace Hopper}} yo‸ x');
  });

  it.each([
    ['gra⏎⏎two', 'draft ', 'draft two‸'],
    ['gra⏎⏎⏎two', '', 'two‸'],
  ])('goes on after the text that the app writes in answer to %s', async (keys, draft, text) => {
    const { play, reply, settle, shown, box, write } = await slowBox('submitOnEnter');
    box.submitted.subscribe(() => write(draft));
    await play(keys);
    await reply();
    for (let count = 0; count < 3; count++) await settle();
    expect(shown()).toBe(text);
  });

  it('sends nothing twice and loses nothing where the app empties the box later', async () => {
    const { play, reply, settle, shown, record, write } = await slowBox('submitOnEnter');
    const sent = record('submitted');
    const empty = async () => {
      write('');
      for (let count = 0; count < 3; count++) await settle();
    };
    await play('gra⏎ok⏎two⏎thr');
    await reply();
    await play('ee');
    expect(shown()).toBe('hi @Grace Hopper ok two three‸');
    await empty();
    await empty();
    expect([sent.map(({ query }) => query), shown()]).toEqual([
      ['hi @Grace Hopper ok', 'two'],
      'three‸',
    ]);
  });

  it.each(['during', 'after'])('outlasts a composition, with the reply %s it', async (when) => {
    const { play, reply, settle, shown, field, mentions } = await slowBox();
    await play('gra⏎');
    field.dispatchEvent(new CompositionEvent('compositionstart'));
    for (const text of ['d', 'で', 'です']) {
      field.setRangeText(text, 'hi @gra'.length, field.value.length, 'end');
      field.dispatchEvent(new InputEvent('input', { isComposing: true }));
    }
    if (when === 'during') await reply();
    expect(shown()).toBe('hi @graです‸');
    // A Korean input method ends each syllable in this way.
    field.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertText', data: 'です' }));
    field.dispatchEvent(new CompositionEvent('compositionend'));
    await reply();
    await settle();
    await settle();
    expect([shown(), mentions().length]).toEqual(['hi @Grace Hopper です‸', 1]);
  });

  it('submits the form of an input, and leaves a text that the app keeps', async () => {
    const { play, reply, shown, field, record } = await slowBox('', { field: INPUT });
    const sent = record('submitted');
    const form = document.body.appendChild(document.createElement('form'));
    const onSubmit = jest.fn((event) => event.preventDefault());
    form.id = 'chat';
    form.addEventListener('submit', onSubmit);
    field.setAttribute('form', 'chat');
    await play('gra⏎ok⏎!');
    await reply();
    form.remove();
    expect([sent.map(({ query }) => query), onSubmit.mock.calls.length, shown()]).toEqual([
      ['hi @Grace Hopper ok'],
      1,
      'hi @Grace Hopper ok!‸',
    ]);
  });
});
