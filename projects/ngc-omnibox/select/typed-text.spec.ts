import { signal } from '@angular/core';
import { Observable } from 'rxjs';
import { BINDINGS } from '../specs/bindings';
import { BY_CODE, COUNTRIES, select } from '../specs/select';

describe('leaving a typed text', () => {
  it.each(BINDINGS)('chooses the item with that label: %s', async (binding) => {
    const { user, fill, read, selections } = await select(BY_CODE, { binding, start: 'JP' });
    await fill(' france');
    await user.blur();
    expect([read(), await user.getText(), selections]).toEqual(['FR', 'France', [COUNTRIES[0]]]);
  });

  it('gives a control that updates on blur that item', async () => {
    const { user, fill, read } = await select(BY_CODE, { start: 'JP', updateOn: 'blur' });
    await fill('France');
    await user.blur();
    expect(read()).toBe('FR');
  });

  it.each(['Fra', 'Peru', 'Spain'])('takes no part, barred or shared label: %s', async (text) => {
    const items = signal([...COUNTRIES, { code: 'EA', name: 'Spain' }]);
    const { user, fill, read } = await select(`${BY_CODE} itemDisabled="isClosed"`, {
      items,
      start: 'JP',
    });
    await fill(text);
    await user.blur();
    expect([read(), await user.getText()]).toEqual(['JP', 'Japan']);
  });

  it.each([
    ['France', 'FR'],
    ['Italy', 'new Italy'],
  ])('with createOnBlur, makes an item only of a new text: %s', async (text, value) => {
    const create = (name) => ({ code: `new ${name}`, name });
    const { user, fill, read } = await select(`${BY_CODE} createOnBlur [createChoice]="create"`, {
      create,
    });
    await fill(text);
    await user.blur();
    expect([read(), await user.getText()]).toEqual([value, text]);
  });
});

describe('leaving before a server has answered', () => {
  async function left(text, { isEntered = false, ...state } = {}) {
    const replies = [];
    const source = ({ query }) =>
      new Observable((subscriber) => {
        const rows = COUNTRIES.filter(({ name }) => name.toLowerCase().startsWith(query));
        replies.push(() =>
          query === 'err' ? subscriber.error(new Error('down')) : subscriber.next(rows),
        );
      });
    const view = await select(
      '[source]="source" itemLabel="name" itemValue="code" itemDisabled="isClosed" [resolveValue]="find"',
      {
        source,
        find: (code) => COUNTRIES.find((each) => each.code === code),
        start: 'JP',
        ...state,
      },
    );
    await view.fill(text);
    if (isEntered) await view.press('Enter');
    await view.user.blur();
    const answer = async () => {
      for (const reply of replies.splice(0)) reply();
      await view.settle();
      return [view.read(), await view.user.getText()];
    };
    return { ...view, answer };
  }

  it.each(['change', 'blur'])('keeps an Enter, with updateOn %s', async (updateOn) => {
    const { answer, user } = await left('fr', { isEntered: true, updateOn });
    expect(await answer()).toEqual(['FR', 'France']);
    expect([await user.isFocused(), await user.isOpen()]).toEqual([false, false]);
  });

  it('keeps a whole label', async () => {
    expect(await (await left('spain')).answer()).toEqual(['ES', 'Spain']);
  });

  it.each([
    ['fr', false],
    ['per', true],
    ['xyz', true],
    ['err', true],
  ])('shows the value again where %s gives no choice', async (text, isEntered) => {
    jest.spyOn(console, 'warn').mockImplementation();
    expect(await (await left(text, { isEntered })).answer()).toEqual(['JP', 'Japan']);
  });

  it('shows the value again if it is disabled meanwhile', async () => {
    const view = await left('fr', { isEntered: true });
    view.control.disable();
    await view.settle();
    expect(await view.answer()).toEqual(['JP', 'Japan']);
  });

  it.each([
    ['a submit', ({ submit }) => submit(), ['JP', 'Japan']],
    ['a write', ({ write }) => write('ES'), ['ES', 'Spain']],
    ['a reset', ({ reset }) => reset(null), [null, '']],
  ])('is called off by %s', async (_, act, outcome) => {
    const view = await left('fr', { isEntered: true });
    act(view);
    expect(await view.answer()).toEqual(outcome);
  });
});

describe('Enter', () => {
  it.each(['xyz', 'north france'])('submits nothing on %s, and keeps it', async (text) => {
    const view = await select(BY_CODE, { start: 'JP' });
    await view.fill(text);
    expect([await view.press('Enter'), view.read(), await view.user.getText()]).toEqual([
      true,
      'JP',
      text,
    ]);
  });

  it('submits a value that shows', async () => {
    const view = await select(BY_CODE, { start: 'JP' });
    expect(await view.press('Enter')).toBe(false);
  });

  describe.each([
    ['omeprazole', 'Omeprazole 20 mg', 'Esomeprazole 20 mg'],
    ['sertraline 10', 'Sertraline 10 mg', 'Sertraline 100 mg'],
    ['ann', 'Anna Lee', 'Joanna Smith'],
  ])('on %s', (query, meant, other) => {
    const items = signal([other, meant]);

    it(`takes no ${other} for a barred item`, async () => {
      const { fill, press, read, user } = await select('[items]="items()" [itemDisabled]="bars"', {
        items,
        bars: (each) => each === meant,
      });
      await fill(query);
      await press('Enter');
      expect([read(), await user.getOptionTexts()]).toEqual([null, [meant, other]]);
    });

    it(`takes no ${other} for a hidden choice`, async () => {
      const { fill, press, read } = await select('[items]="items()" multiple hideChosen', {
        items,
        start: [meant],
      });
      await fill(query);
      await press('Enter');
      expect(read()).toEqual([meant]);
    });
  });

  it('takes the next item where that fits as well as a barred one', async () => {
    const { fill, press, read } = await select('[items]="items()" [itemDisabled]="bars"', {
      items: signal(['Banana', 'Banoffee']),
      bars: (each) => each === 'Banana',
    });
    await fill('ban');
    await press('Enter');
    expect(read()).toBe('Banoffee');
  });
});

describe('tags', () => {
  const tags = (attributes = '', start = []) =>
    select(`[items]="items()" multiple [createChoice]="create" ${attributes}`, {
      items: signal(['angular', 'javascript']),
      create: (text) => text,
      start,
    });

  it('are made of a text that a chosen tag begins with', async () => {
    const { fill, press, read } = await tags('', ['javascript']);
    await fill('java');
    await press('Enter');
    expect(read()).toEqual(['javascript', 'java']);
  });

  it.each([
    ['red', 'red'],
    ['java', 'javascript'],
  ])('gain no other by a second Enter after %s', async (text, tag) => {
    const { fill, press, read, user } = await tags();
    await fill(text);
    await press('Enter', 'Enter');
    expect([read(), await user.isOpen()]).toEqual([[tag], true]);
    await press('ArrowDown', 'Enter');
    expect(read()).toEqual([tag, 'angular']);
  });

  it('are the items that have those labels, where there are such', async () => {
    const { fill, read, user } = await select(
      `${BY_CODE} multiple separators="," createOnBlur [createChoice]="create"`,
      {
        items: signal([...COUNTRIES, { code: 'EA', name: 'Spain' }]),
        create: (name) => ({ code: `new ${name}`, name }),
        start: [],
      },
    );
    await fill('france,Italy,');
    await fill('italy,');
    await fill('Japan');
    await user.blur();
    await fill('Spain,');
    expect([read(), await user.getText()]).toEqual([['FR', 'new Italy', 'JP'], 'Spain,']);
  });

  it('end at separators, and on leaving with createOnBlur', async () => {
    const { fill, press, read, user } = await tags('separators=",;" createOnBlur');
    await user.open();
    await fill('red, green;');
    await press('Enter');
    await fill('blue');
    await user.blur();
    expect(read()).toEqual(['red', 'green', 'blue']);
  });
});
