import {
  CHIPS,
  cityBox,
  FIELD,
  heldSource,
  LIMA,
  LISBON,
  LONDON,
  panel,
  PARIS,
  render,
} from '../../specs/render';

describe('keys in free text', () => {
  it('highlights nothing at first, and goes round through nothing', async () => {
    const { user, press } = await render();
    await user.enterText('li');
    const seen = [await user.getHighlightedText()];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp']) {
      await press(key);
      seen.push(await user.getHighlightedText());
    }
    expect(seen).toEqual([null, 'Lima', 'Lisbon', null, 'Lima', null, 'Lisbon']);
  });

  it('chooses the highlighted suggestion on Enter', async () => {
    const { user, press, values, box } = await render();
    await user.enterText('li');
    expect(await press('ArrowDown', 'Enter')).toBe(true);
    expect([values, await user.getText(), box.query(), await user.isOpen()]).toEqual([
      [LIMA],
      'Lima',
      '',
      false,
    ]);
  });

  it('commits and submits the text on Enter, and lets the form submit', async () => {
    const displayWith = jest.fn();
    const { user, press, values, record } = await render(cityBox(), { name: displayWith });
    const submitted = record('submitted');
    await user.enterText('li');
    expect(values).toEqual([]);
    expect(await press('Enter')).toBe(false);
    expect([values, submitted.map(({ query }) => query), await user.isOpen()]).toEqual([
      ['li'],
      ['li'],
      false,
    ]);
    expect(await user.getText()).toBe('li');
    expect(displayWith).not.toHaveBeenCalled();
  });

  it('keeps a chosen object when Enter is pressed on its label', async () => {
    const { user, press, values } = await render();
    await user.enterText('p');
    expect(await press('ArrowDown', 'Enter', 'Enter')).toBe(false);
    expect(values).toEqual([PARIS]);
  });

  it('drops the hint, then the highlight, then the list on Escape', async () => {
    const { user, press } = await render(cityBox(), {
      source: () => ({ suggestions: [LIMA], hint: 'Lima' }),
    });
    await user.enterText('li');
    await press('ArrowDown');
    const seen = [];
    for (let i = 0; i < 4; i++) {
      seen.push([
        await press('Escape'),
        await user.getHint(),
        await user.getHighlightedText(),
        await user.isOpen(),
      ]);
    }
    expect(seen).toEqual([
      [true, '', 'Lima', true],
      [true, '', null, true],
      [true, '', null, false],
      [false, '', null, false],
    ]);
    expect(await user.getText()).toBe('li');
  });

  it('makes the text the value on leaving, and null once it is emptied', async () => {
    const { user, values } = await render();
    await user.enterText('x');
    await user.blur();
    await user.clear();
    expect(values).toEqual(['x', null]);
  });
});

describe('keys with requireMatch', () => {
  it('highlights the first selectable row, and wraps past unselectable ones', async () => {
    const { user, press } = await render(cityBox('requireMatch [isSelectable]="can"'), {
      can: ({ suggestion }) => suggestion !== LIMA,
    });
    await user.enterText('l');
    expect(await user.getHighlightedText()).toBe('Lisbon');
    await press('ArrowUp');
    expect(await user.getHighlightedText()).toBe('London');
    await press('ArrowDown');
    await user.selectOption({ text: 'Lima' });
    expect([await user.getHighlightedText(), await user.getText()]).toEqual(['Lisbon', 'l']);
  });

  it.each(['Escape', 'blur'])('shows the value again after %s', async (how) => {
    const { user, press, fill, control, values } = await render(cityBox('requireMatch'));
    control.setValue(PARIS, { emitEvent: false });
    await fill('li');
    await (how === 'blur' ? user.blur() : press(how));
    expect([await user.getText(), await user.isOpen(), values]).toEqual(['Paris', false, []]);
  });

  it('keeps the value on Enter with no match', async () => {
    const { press, fill, control } = await render(cityBox('requireMatch'));
    control.setValue(PARIS);
    await fill('zz');
    await press('Enter');
    expect(control.value).toBe(PARIS);
  });

  it.each([
    ['waits for the newer search on Enter', [], [LONDON]],
    ['stops waiting when the user moves on', ['Escape'], []],
  ])('%s', async (_, keys, expected) => {
    const { source, requests } = heldSource();
    const { user, press, settle, values } = await render(cityBox('requireMatch'), { source });
    await user.enterText('l');
    requests[0].resolve([LIMA]);
    await user.enterText('o');
    await press('Enter', ...keys);
    expect(values).toEqual([]);
    requests[1].resolve([LONDON]);
    await settle();
    expect(values).toEqual(expected);
  });

  it('chooses no stale row on Enter or Tab within the debounce', async () => {
    const { fill, press, values } = await render(cityBox('requireMatch debounce="60000"'));
    await press('ArrowDown');
    await fill('p');
    await press('Tab');
    expect(values).toEqual([]);
    await press('Enter');
    expect(values).toEqual([PARIS]);
  });

  it('chooses on Tab only in a list that the user has typed for or moved in', async () => {
    const { user, press, values } = await render(cityBox('requireMatch openOnFocus'));
    expect(await press('Tab')).toBe(false);
    expect([await user.getHighlightedText(), values]).toEqual(['Lima', []]);
    expect(await press('ArrowDown', 'Tab')).toBe(false);
    expect(values).toEqual([LISBON]);
  });
});

describe('keys in any mode', () => {
  it.each([
    [{ key: 'ArrowDown' }, 'Lima'],
    [{ key: 'ArrowUp' }, 'Paris'],
    [{ key: 'ArrowDown', altKey: true }, null],
  ])('opens a closed list with %j', async (key, highlighted) => {
    const { source, requests } = heldSource();
    const { user, press, settle } = await render(cityBox(), { source });
    expect(await press(key)).toBe(true);
    requests[0].resolve([LIMA, PARIS]);
    await settle();
    expect([await user.isOpen(), await user.getHighlightedText()]).toEqual([true, highlighted]);
    await press({ key: 'ArrowUp', altKey: true });
    expect(await user.isOpen()).toBe(false);
  });

  it('moves by pages, and stops at the ends', async () => {
    const { box, press } = await render(cityBox(), { source: () => [...Array(15).keys()] });
    const seen = [];
    for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp']) {
      await press(key);
      seen.push(box.highlightedSuggestion());
    }
    expect(seen).toEqual([0, 10, 14, 4, 0]);
  });

  it('leaves text-editing keys to the browser', async () => {
    const { user, press } = await render(cityBox('requireMatch'));
    await user.enterText('l');
    const keys = [
      'Home',
      'End',
      'ArrowLeft',
      'ArrowRight',
      'Backspace',
      'Delete',
      ' ',
      { key: 'ArrowUp', shiftKey: true },
      { key: 'ArrowDown', metaKey: true },
    ];
    for (const key of keys) expect([key, await press(key)]).toEqual([key, false]);
  });

  it('keeps a held Enter or Escape from reaching the form or the dialog', async () => {
    const { fill, press } = await render(cityBox('requireMatch'));
    for (const key of ['Enter', 'Escape']) {
      await fill('l');
      expect(await press(key, { key, repeat: true }, { key, repeat: true })).toBe(true);
      expect(await press(key)).toBe(false);
    }
  });
});

describe('keys among chips', () => {
  async function withChips(attributes = '') {
    const view = await render(cityBox(`multiple ${attributes}`, CHIPS + FIELD + panel()));
    view.control.setValue([LIMA, LONDON, PARIS]);
    return view;
  }

  it.each([
    [['ArrowLeft'], PARIS],
    [['Backspace'], PARIS],
    [['ArrowRight'], LIMA],
    [['Delete'], LIMA],
    [['ArrowLeft', 'ArrowLeft'], LONDON],
    [['ArrowLeft', 'ArrowRight'], null],
    [['ArrowRight', 'ArrowLeft'], null],
    [['ArrowLeft', 'Escape'], null],
    [[{ key: 'Backspace', repeat: true }], null],
  ])('highlights with %j', async (keys, expected) => {
    const { box, press, find, field } = await withChips();
    await press(...keys);
    expect(box.highlightedChoice()).toBe(expected);
    expect(find('span[data-highlighted]')?.textContent).toBe(expected?.name);
    // A screen reader would take a chip for a place to browse, and leave the field.
    expect(field.getAttribute('aria-activedescendant')).toBe(null);
  });

  it.each([
    ['Backspace', LIMA],
    ['Delete', PARIS],
  ])('removes with %s and moves on', async (key, next) => {
    const { box, user, press } = await withChips();
    await press('ArrowLeft', 'ArrowLeft', key, { key, repeat: true });
    expect([await user.getChipTexts(), box.highlightedChoice()]).toEqual([['Lima', 'Paris'], next]);
  });

  it('keeps focus after a pick by Tab, but never traps it', async () => {
    const { user, press } = await withChips('[hideOnChosen]="false"');
    await user.enterText('lis');
    expect([await press('Tab'), await press('Tab')]).toEqual([true, false]);
    expect([await user.getText(), await user.isOpen()]).toEqual(['lis', true]);
  });
});
