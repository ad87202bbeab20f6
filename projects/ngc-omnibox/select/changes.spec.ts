import { TestKey } from '@angular/cdk/testing';
import { ChangeDetectorRef, signal } from '@angular/core';
import { BINDINGS } from '../specs/bindings';
import { nextSpoken } from '../specs/render';
import { BY_CODE, COUNTRIES, select } from '../specs/select';

const recheck = ({ fixture }) =>
  fixture.debugElement.injector.get(ChangeDetectorRef).markForCheck();

it('names each choice once on a button, where an item is listed twice', async () => {
  const items = signal([{ ...COUNTRIES[0], region: 'Popular' }, ...COUNTRIES]);
  const { user } = await select(`${BY_CODE} itemGroup="region" multiple search="none"`, {
    items,
    start: ['PE', 'FR'],
  });
  expect(await user.getValueText()).toBe('France, Peru');
});

it.each(['{{ each.name }}', '<b>{{ each.name }}</b>'])(
  'stays on its item where options are tracked by index: %s',
  async (content) => {
    const inside = `@for (each of items(); track $index) { <ngc-option [value]="each.code">${content}</ngc-option> }`;
    const { user, items, read } = await select('search="none"', { inside, start: 'ES' });
    await user.enterText('j');
    items.set([{ code: 'IT', name: 'Italy', region: '' }, ...COUNTRIES]);
    expect([await user.getValueText(), await user.getOptionTexts()]).toEqual([
      'Spain',
      ['Italy', 'France', 'Japan', 'Peru', 'Spain'],
    ]);
    await user.press(TestKey.ENTER);
    expect(read()).toBe('JP');
  },
);

it('follows a language in which only some labels differ', async () => {
  const german = { Munich: 'München', Cologne: 'Köln' };
  const language = { words: {} };
  const view = await select('[items]="list" [itemLabel]="label"', {
    list: ['Berlin', 'Munich', 'Bonn', 'Cologne', 'Ulm'],
    label: (name) => language.words[name] ?? name,
    start: 'Munich',
  });
  for (const [words, shown, typed] of [
    [german, 'München', 'Köln'],
    [{ Munich: 'München' }, 'München', 'Cologne'],
  ]) {
    language.words = words;
    recheck(view);
    expect(await view.user.getText()).toBe(shown);
    await view.fill(typed);
    expect(await view.user.getOptionTexts()).toEqual([typed]);
    await view.user.press(TestKey.ESCAPE);
    await view.user.blur();
  }
});

it('follows an array that is changed in place, again and again', async () => {
  const list = ['a', 'b', 'c'];
  const view = await select('[items]="list"', { list });
  await view.user.open();
  for (const change of [() => list.push('d'), () => (list[1] = 'x'), () => list.reverse()]) {
    change();
    recheck(view);
    expect(await view.user.getOptionTexts()).toEqual(list);
  }
});

it.each(['reactive', 'template-driven', 'value'])(
  'keeps what is pushed onto its value: %s',
  async (binding) => {
    const view = await select(`${BY_CODE} multiple`, { binding, start: ['FR'] });
    for (const [pushed, picked] of [
      ['JP', 'Spain'],
      ['XX', 'Peru'],
    ]) {
      view.read().push(pushed);
      recheck(view);
      await view.user.choose(picked);
    }
    expect(view.read()).toEqual(['FR', 'JP', 'ES', 'XX', 'PE']);
  },
);

describe('the search in a panel of ticks', () => {
  const search = async (text, start) => {
    const view = await select(`${BY_CODE} multiple search="panel"`, { start });
    await view.user.open();
    await view.fill(text);
    await view.press('Enter');
    return view;
  };

  it.each([[[]], [['JP']]])(
    'is selected after Enter, so that the next one replaces it: %j',
    async (start) => {
      const { read, user } = await search('japan', start);
      expect([read(), await user.getSelectedText()]).toEqual([['JP'], 'japan']);
    },
  );

  it('then leaves Space to the row that the user moves to', async () => {
    const { read, press, user } = await search('pa', []);
    await press('ArrowDown', ' ');
    expect([read().sort(), await user.getText()]).toEqual([['ES', 'JP'], 'pa']);
  });
});

it.each(BINDINGS)('keeps the newest copy of an object through a pick: %s', async (binding) => {
  const { user, read, write, settle } = await select(
    '[items]="items()" itemLabel="name" multiple [compareWith]="isSame"',
    { binding, isSame: (a, b) => a.code === b.code, start: [{ ...COUNTRIES[0], days: 5 }] },
  );
  write([{ ...COUNTRIES[0], days: 7 }]);
  await settle();
  await user.choose('Japan');
  expect(read()).toMatchObject([{ code: 'FR', days: 7 }, { code: 'JP' }]);
});

it.each(['field', 'none'])(
  'stores a pick that waits for a blur when it is disabled, with search="%s"',
  async (search) => {
    const { user, app, read, settle } = await select(`${BY_CODE} search="${search}"`, {
      start: 'JP',
      updateOn: 'blur',
    });
    await user.choose('Spain');
    expect(read()).toBe('JP');
    app.control.disable();
    await settle();
    app.control.enable();
    expect([read(), await user.getValueText()]).toEqual(['ES', 'Spain']);
  },
);

it.each([
  ['', 'JP'],
  ['multiple', ['JP']],
  ['search="none"', 'JP'],
])('says that a label is on its way, and not to pick one: %s', async (attributes, start) => {
  const items = signal(undefined);
  const { find, write, settle } = await select(`${BY_CODE} placeholder="Pick" ${attributes}`, {
    items,
    start,
  });
  const shown = () => find('.ngc-select-placeholder')?.textContent ?? find('input').placeholder;
  expect(shown()).toBe('Loading…');
  write(null);
  await settle();
  expect(shown()).toBe('Pick');
});

it('offers no key to remove a chip that must stay', async () => {
  const view = await select(`${BY_CODE} itemDisabled="isClosed" multiple`, { start: ['PE'] });
  await view.user.focus();
  await view.press('Backspace');
  expect(await nextSpoken(view)).toBe('Peru, 1 of 1.');
});

it('does not say that a pick was added which the app took back', async () => {
  const view = await select(`${BY_CODE} multiple`, { start: ['JP'] });
  view.app.control.valueChanges.subscribe((codes) => codes.includes('ES') && view.write(['JP']));
  await view.user.open();
  await view.user.selectOption({ text: 'Spain' });
  await view.user.selectOption({ text: 'France' });
  expect(await nextSpoken(view)).toMatch(/(^|\. )France added\./);
});

it.each(BINDINGS)('can be emptied as soon as it has been picked from: %s', async (binding) => {
  const picks = [];
  const { user, read } = await select(`${BY_CODE} #it (selectionChange)="take($event, it)"`, {
    binding,
    take: (item, { omnibox }) => item && picks.push(item.code) && omnibox.clear(),
  });
  await user.choose('Spain', 'Spain');
  expect([picks, read(), await user.getValueText()]).toEqual([['ES', 'ES'], null, '']);
});
