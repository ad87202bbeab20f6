import { signal } from '@angular/core';
import { combineSources, localSource } from 'ngc-omnibox/sources';
import { Observable } from 'rxjs';
import { sleep } from '../specs/render';
import { BY_CODE, COUNTRIES, select } from '../specs/select';

const CREATES = 'itemDisabled="isClosed" [createChoice]="create" createOnBlur';
const TAGS = `${CREATES} multiple separators=","`;
const LOADING = 'a list that is loading';
const COMBINED = 'the slower of two sources';
const make = (name) => ({ code: `new ${name}`, name });
const named = (...names) => signal(names.map((name) => ({ code: name, name })));

async function creating(attributes, state = {}) {
  const view = await select(attributes, { create: jest.fn(make), ...state });
  return Object.assign(view, {
    async paste(text) {
      await view.user.open();
      const event = new Event('paste', { cancelable: true });
      view.field.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
      await shown();
    },
    shown,
  });
  /** The app is not stable while an answer is awaited. */
  async function shown() {
    await sleep(0);
    view.fixture.detectChanges();
    return [view.read(), view.field.value];
  }
}

/** The rows come when `answer()` is called: from a server, latest request first, or as the items. */
async function waiting(from, attributes, state = {}) {
  const replies = [];
  const items = signal(undefined);
  const create = jest.fn(make);
  const source = ({ query }) =>
    new Observable((subscriber) => {
      const rows = COUNTRIES.filter(({ name }) => query && name.startsWith(query));
      const reply = () => (query === 'err' ? subscriber.error('down') : subscriber.next(rows));
      if (query) replies.push(reply);
      else reply();
    });
  const near = localSource(['Frances', 'Japanese', 'Perugia'].map(make), { label: 'name' });
  const data = from === LOADING ? BY_CODE : '[source]="source" itemLabel="name" itemValue="code"';
  const view = await creating(`${data} ${attributes}`, {
    source: from === COMBINED ? combineSources([near, source]) : source,
    items,
    create,
    ...state,
  });
  return Object.assign(view, {
    replies,
    create,
    async type(text) {
      view.field.focus();
      view.field.value = text;
      view.field.dispatchEvent(new InputEvent('input', { inputType: 'insertText' }));
      await view.shown();
    },
    async enter() {
      view.field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', cancelable: true }));
      await view.shown();
    },
    async leave() {
      view.field.blur();
      await view.shown();
    },
    async answer() {
      items.set(COUNTRIES);
      do {
        while (replies.length) replies.pop()();
        await view.shown();
        await view.shown();
      } while (replies.length);
      return view.shown();
    },
  });
}

describe.each(['a server', LOADING, COMBINED])('a text that awaits %s', (from) => {
  it.each([
    ['France', ['FR', 'France']],
    ['Italy', ['new Italy', 'Italy']],
    ['Peru', [null, '']],
  ])('is created on leaving only if it is new: %s', async (text, outcome) => {
    const view = await waiting(from, CREATES);
    await view.type(text);
    await view.leave();
    expect(view.create).not.toHaveBeenCalled();
    expect(await view.answer()).toEqual(outcome);
  });

  it('is not doubled by a separator', async () => {
    const view = await waiting(from, TAGS, { start: [] });
    await view.type('Japan,');
    expect(await view.answer()).toEqual([['JP'], '']);
    await view.type('Japan,');
    expect(await view.answer()).toEqual([['JP'], '']);
  });

  it('keeps the order of a pasted list, and its barred piece', async () => {
    const view = await waiting(from, TAGS, { start: [] });
    await view.paste('Italy, Spain, Peru, italy, France');
    expect(await view.answer()).toEqual([['new Italy', 'ES', 'FR'], 'Peru,']);
    expect(view.create).toHaveBeenCalledTimes(1);
  });

  it('is chosen on leaving where nothing can be created', async () => {
    const view = await waiting(from, '');
    await view.type('France');
    await view.leave();
    expect(await view.answer()).toEqual(['FR', 'France']);
  });

  it('is not doubled by a separator after its first rows', async () => {
    const view = await waiting(from, TAGS, { start: [] });
    await view.type('Japan');
    await view.type('Japan,');
    expect(await view.answer()).toEqual([['JP'], '']);
  });

  it('makes no tag of a whole list on Enter', async () => {
    const view = await waiting(from, TAGS, { start: [] });
    await view.paste('Italy,Spain');
    await view.enter();
    await view.leave();
    expect(await view.answer()).toEqual([['new Italy', 'ES'], '']);
  });

  it('outlasts a lock after Enter', async () => {
    const view = await waiting(from, TAGS, { start: [] });
    await view.type('Italy');
    await view.enter();
    view.control.disable();
    await view.shown();
    expect((await view.answer())[0]).toEqual([]);
    view.control.enable();
    expect(await view.answer()).toEqual([['new Italy'], '']);
  });

  it('is dropped by a reset', async () => {
    const view = await waiting(from, TAGS, { start: [] });
    await view.paste('Italy, Spain');
    view.reset([]);
    expect(await view.answer()).toEqual([[], '']);
    expect(view.create).not.toHaveBeenCalled();
  });
});

describe('a pasted list and a server', () => {
  it('creates nothing for a piece whose search fails', async () => {
    jest.spyOn(console, 'warn').mockImplementation();
    const view = await waiting('a server', TAGS, { start: [] });
    await view.paste('err,Japan');
    expect(await view.answer()).toEqual([['JP'], 'err,']);
  });

  it('keeps an entered text whose search fails after the user has left', async () => {
    jest.spyOn(console, 'warn').mockImplementation();
    const view = await waiting('a server', TAGS, { start: [] });
    await view.type('err');
    await view.enter();
    await view.leave();
    expect(await view.answer()).toEqual([[], 'err,']);
  });

  it('also asks about pieces that are too short for the list, which may fail', async () => {
    const view = await waiting('a server', `${TAGS} minQueryLength="6"`, { start: [] });
    await view.paste('Spain,err');
    expect(await view.answer()).toEqual([['ES', 'new err'], '']);
  });

  it('has few requests under way at a time', async () => {
    const view = await waiting('a server', TAGS, { start: [] });
    const names = Array.from({ length: 40 }, (_, at) => `tag ${at}`);
    await view.paste(names.join());
    expect(view.replies.length).toBeLessThan(10);
    expect(await view.answer()).toEqual([names.map((name) => `new ${name}`), '']);
  });
});

describe('a pasted list and a createChoice that answers later', () => {
  async function pasted(list, attributes = '') {
    const create = jest.fn((name) => Promise.resolve(make(name)));
    const view = await creating(`${BY_CODE} ${TAGS} ${attributes}`, { create, start: [] });
    await view.paste(list);
    return [...(await view.shown()), create.mock.calls.flat()];
  }

  it('keeps its order, and makes one tag of two spellings', async () => {
    expect(await pasted('Italy,Japan,italy,Chad,France')).toEqual([
      ['new Italy', 'JP', 'new Chad', 'FR'],
      '',
      ['Italy', 'Chad'],
    ]);
  });

  it('asks for no more than fit', async () => {
    expect(await pasted('Italy,Japan,Chad,France', 'maxChoices="2"')).toEqual([
      ['new Italy', 'JP'],
      'Chad,France,',
      ['Italy'],
    ]);
  });
});

it.each(['Enter', 'Tab'])('takes no other item for a refused piece on %s', async (key) => {
  const items = signal([...COUNTRIES, make('Peru Norte')]);
  const view = await creating(`${BY_CODE} ${TAGS}`, { items, start: [] });
  await view.paste('Japan,Peru');
  await view.press(key);
  expect([await view.shown(), await view.user.getCreateText()]).toEqual([[['JP'], 'Peru,'], null]);
});

describe('labels that differ only in case', () => {
  it.each([[[]], [['mW']]])('are told apart as tags, beside %j', async (start) => {
    const { fill, read } = await creating(`${BY_CODE} ${TAGS}`, {
      items: named('mW', 'MW'),
      start,
    });
    await fill('MW,');
    expect(read()).toEqual([...start, 'MW']);
  });

  it.each([
    ['MW', 'MW'],
    ['mw', 'kW'],
  ])('are told apart on leaving %s', async (text, value) => {
    const { fill, read, user } = await select(BY_CODE, {
      items: named('mW', 'MW', 'kW'),
      start: 'kW',
    });
    await fill(text);
    await user.blur();
    expect(read()).toBe(value);
  });
});

it.each([
  ['Korea, Republic of', ['Korea, Republic of']],
  ['Chad,korea, republic of, Mali', ['new Chad', 'Korea, Republic of', 'new Mali']],
  ['New\nYork', ['new New', 'new York']],
])('keeps a label with a separator whole in %j', async (list, value) => {
  const items = named('Korea, Republic of', 'New York');
  const view = await creating(`${BY_CODE} ${TAGS}`, { items, start: [] });
  await view.paste(list);
  expect(view.read()).toEqual(value);
});

describe('a single select', () => {
  it.each(["Cote d'Ivoire", 'côte d’ivoire'])('takes %s for a label on leaving', async (text) => {
    const { fill, read, user } = await select(BY_CODE, { items: named("Côte d'Ivoire") });
    await fill(text);
    await user.blur();
    expect(read()).toBe("Côte d'Ivoire");
  });

  it('takes a typed label when its form is submitted from the field', async () => {
    const { fill, submit, shown } = await creating(BY_CODE, { start: 'JP' });
    await fill('France');
    submit();
    expect(await shown()).toEqual(['FR', 'France']);
  });

  it('shows its value again when a barred label is left', async () => {
    const { fill, user, shown } = await creating(`${BY_CODE} ${CREATES}`, { start: 'JP' });
    await fill('Peru');
    await user.blur();
    expect(await shown()).toEqual(['JP', 'Japan']);
  });

  it('keeps a refused text until a submit shows the value', async () => {
    const state = { start: 'JP', create: () => null };
    const { fill, user, submit, shown } = await creating(`${BY_CODE} ${CREATES}`, state);
    await fill('Italy');
    await user.blur();
    expect(await shown()).toEqual(['JP', 'Italy']);
    submit();
    expect(await shown()).toEqual(['JP', 'Japan']);
  });
});
