import { TestKey } from '@angular/cdk/testing';
import { ChangeDetectorRef, signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { provideOmnibox } from 'ngc-omnibox';
import { NGC_SELECT } from 'ngc-omnibox/select';
import { batchedResolver } from 'ngc-omnibox/sources';
import { of } from 'rxjs';
import { BINDINGS, FORMS } from '../specs/bindings';
import { render, sleep } from '../specs/render';
import { BY_CODE, COUNTRIES, select, warnings } from '../specs/select';

const SEARCHES = ['field', 'panel', 'none'];

describe.each(SEARCHES)('a select with search="%s"', (search) => {
  it.each(BINDINGS)(
    'shows a stored id, stores a pick and reports only that: %s',
    async (binding) => {
      const { user, read, write, settle, selections } = await select(
        `${BY_CODE} search="${search}"`,
        { binding, start: 'JP' },
      );
      expect(await user.getValueText()).toBe('Japan');
      write('FR');
      await settle();
      await user.choose('Spain');
      expect([read(), await user.getValueText(), selections]).toEqual([
        'ES',
        'Spain',
        [COUNTRIES[3]],
      ]);
      await user.clickClear();
      expect([read(), await user.getValueText(), selections.at(-1)]).toEqual([null, '', null]);
    },
  );

  it('takes several, and stays open', async () => {
    const { user, read, selections } = await select(`${BY_CODE} multiple search="${search}"`, {
      start: ['ES'],
    });
    await user.open();
    await user.selectOption({ text: 'France' });
    expect([read(), await user.isOpen(), selections]).toEqual([
      ['ES', 'FR'],
      true,
      [[COUNTRIES[3], COUNTRIES[0]]],
    ]);
    expect(await user.getValueText()).toBe(search === 'field' ? 'Spain, France' : 'France, Spain');
  });

  it('shows a value that no item has, once the items have come', async () => {
    const items = signal(undefined);
    const { user, read } = await select(`${BY_CODE} search="${search}"`, { items, start: 'XX' });
    expect(await user.getValueText()).toBe('');
    items.set(COUNTRIES);
    expect([await user.getValueText(), read()]).toEqual(['XX', 'XX']);
    items.set([{ code: 'XX', name: 'Atlantis' }]);
    expect(await user.getValueText()).toBe('Atlantis');
  });

  it('builds no panel until it is used', async () => {
    const { find, user } = await select(`${BY_CODE} search="${search}"`, { start: 'JP' });
    expect(find('ngc-omnibox-suggestions')).toBe(null);
    await user.open();
    expect(await user.getHighlightedText()).toBe('Japan');
  });

  it.each(['aria-label="Country"', '[attr.aria-label]="\'Country\'"'])(
    'hands %s and its id to the control',
    async (name) => {
      const { find } = await select(
        `${BY_CODE} search="${search}" inputId="c" aria-describedby="d" ${name}`,
      );
      expect(find('#c[role=combobox][aria-label=Country][aria-describedby=d]')).not.toBe(null);
      expect(find('ngc-select[aria-label]')).toBe(null);
    },
  );
});

describe('the form around a select', () => {
  it('gives it its status, also where nothing else has changed', async () => {
    const { control, find, user, fixture, settle } = await select(BY_CODE);
    control.addValidators(Validators.required);
    control.updateValueAndValidity();
    control.markAsTouched();
    fixture.changeDetectorRef.markForCheck();
    await settle();
    expect(find('input[aria-required=true][aria-invalid=true]')).not.toBe(null);
    control.disable();
    expect(await user.isDisabled()).toBe(true);
  });

  it.each(FORMS)('drops the typing on a reset: %s', async (binding) => {
    const { user, fill, reset, settle } = await select(BY_CODE, { binding, start: 'JP' });
    await fill('fr');
    reset('JP');
    await settle();
    expect(await user.getText()).toBe('Japan');
  });

  it('is touched on leaving, and reaches the field through the select’s element', async () => {
    const { control, find, user } = await select(BY_CODE);
    find('ngc-select').focus();
    expect(await user.isFocused()).toBe(true);
    await user.blur();
    expect([control.touched, control.dirty]).toEqual([true, false]);
  });

  it('may swap its control', async () => {
    const current = signal(new FormControl('JP'));
    const { user, fill } = await render(
      `<ngc-select [formControl]="current()" ${BY_CODE} />`,
      { current, items: signal(COUNTRIES) },
      { imports: NGC_SELECT },
    );
    await fill('x');
    current.set(new FormControl('FR'));
    expect(await user.getText()).toBe('France');
  });
});

describe('an emptied field', () => {
  it('sends no null for a typo that is rubbed out, and clears on leaving or a submit', async () => {
    const { user, fill, press, values, submit } = await select(BY_CODE, { start: 'JP' });
    await fill('');
    await fill('fr');
    await press('Enter');
    await fill('');
    await user.blur();
    await user.choose('Japan');
    await fill('');
    submit();
    expect(values).toEqual(['FR', null, 'JP', null]);
  });

  it('cannot clear the value without clearable', async () => {
    const { user, fill, press, values } = await select(`${BY_CODE} [clearable]="false"`, {
      start: 'JP',
    });
    await fill('');
    await press('Enter');
    await fill('');
    await user.blur();
    expect([values, await user.getText(), await user.canClear()]).toEqual([[], 'Japan', false]);
  });
});

describe('items', () => {
  it.each([
    ['strings', ['a', 'b'], 'b'],
    ['numbers', [1, 0], 0],
  ])('may be %s', async (_, list, value) => {
    const { user, read } = await select('[items]="list"', { list });
    await user.choose(String(value));
    expect([read(), await user.getText(), warnings()]).toEqual([value, String(value), []]);
  });

  it('are the value without itemValue, and a partial copy shows its item', async () => {
    const same = (a, b) => a.code === b.code;
    const { user, read } = await select('[items]="items()" itemLabel="name" [compareWith]="same"', {
      same,
      start: { code: 'JP' },
    });
    expect(await user.getText()).toBe('Japan');
    await user.choose('Peru');
    expect(read()).toBe(COUNTRIES[2]);
  });

  it.each(['', 'itemGroup="region"'])('may have children of their own %s', async (attribute) => {
    const items = signal(COUNTRIES.map((each) => ({ ...each, children: [{ name: 'Child' }] })));
    const { user, read } = await select(`${BY_CODE} ${attribute}`, { items });
    await user.choose('Japan');
    expect(read()).toBe('JP');
  });

  it('may be new on every check, without moving the user', async () => {
    const copies = jest.fn(() => COUNTRIES.map((each) => ({ ...each })));
    const { user, press, read, fixture, settle } = await select(
      '[items]="copies()" itemLabel="name" itemValue="code"',
      { copies },
    );
    await press('ArrowDown', 'ArrowDown');
    for (let check = 0; check < 6; check++) {
      fixture.changeDetectorRef.markForCheck();
      await settle();
    }
    const calls = copies.mock.calls.length;
    await sleep(20);
    expect(copies.mock.calls.length).toBe(calls);
    await user.press(TestKey.ENTER);
    expect(read()).toBe('JP');
  });

  it('may be changed in place and given as a new array', async () => {
    const items = signal(COUNTRIES.map((each) => ({ ...each })));
    const { user } = await select(BY_CODE, { items, start: 'JP' });
    for (const name of ['Nippon', 'Nihon', 'Japon', 'Giappone']) {
      items()[1].name = name;
      items.set([...items()]);
      expect(await user.getText()).toBe(name);
    }
  });

  it('may be pushed, and labelled by a function that reads no signal', async () => {
    const list = ['one'];
    const words = { language: 'en' };
    const label = (item) => `${words.language} ${item}`;
    const { user, fill, fixture } = await select('[items]="list" [itemLabel]="label"', {
      list,
      label,
      start: 'one',
    });
    const view = fixture.debugElement.injector.get(ChangeDetectorRef);
    await fill('en');
    await user.blur();
    words.language = 'de';
    view.markForCheck();
    expect(await user.getText()).toBe('de one');
    await fill('de');
    list.push('two');
    view.markForCheck();
    expect(await user.getOptionTexts()).toEqual(['de one', 'de two']);
  });

  it('are text, never markup, and their matches are marked', async () => {
    const { fill, user } = await select('[items]="list"', { list: ['<img src=x> Lima'] });
    await fill('lim');
    expect(await user.getOptionTexts()).toEqual(['<img src=x> Lima']);
    expect([document.querySelector('img'), document.querySelector('mark').textContent]).toEqual([
      null,
      'Lim',
    ]);
  });

  it('may be drawn by templates, above a footer', async () => {
    const inside = `
      <b *ngcSelectItem="let each">{{ each.code }}!</b>
      <i *ngcSelectChoice="let each">{{ each.code }}?</i>
      <button ngcSelectFooter type="button">Manage</button>`;
    const { user } = await select(`${BY_CODE} multiple`, { inside, start: ['JP', 'XX'] });
    await user.open();
    expect([(await user.getOptionTexts())[0], await user.getChipTexts()]).toEqual([
      'FR!',
      ['JP?', 'XX'],
    ]);
    expect(document.querySelector('[role=listbox] ~ * > [ngcSelectFooter]')).not.toBe(null);
  });
});

describe('options', () => {
  const inside = `
    <ngc-option [value]="null">{{ words()[0] }}</ngc-option>
    <ngc-optgroup label="Short">
      @for (value of periods(); track value) { <ngc-option [value]="value">{{ words()[1] }} {{ value }}</ngc-option> }
      <ngc-option value="never" disabled>Never</ngc-option>
    </ngc-optgroup>
    <ngc-option><i aria-hidden="true">star</i> <b>{{ words()[2] }}</b></ngc-option>`;
  const options = async (attributes = '', start = null) => {
    const [words, periods] = [signal(['Any', 'Week', 'Other']), signal([1, 2])];
    return Object.assign(await select(attributes, { inside, words, periods, start }), {
      words,
      periods,
    });
  };

  it('stand in for items, in the order in which they are written', async () => {
    const { user, read, selections } = await options();
    expect(await user.getText()).toBe('Any');
    await user.open();
    expect(await user.getOptionTexts()).toEqual(['Any', 'Week 1', 'Week 2', 'Never', 'starOther']);
    await user.choose('Never', 'Week 2', /Other/);
    expect([read(), selections]).toEqual(['Other', [2, 'Other']]);
  });

  it('are shown and searched by the text that they have now', async () => {
    const { user, fill, words } = await options('', 2);
    await fill('week');
    words.set(['Alle', 'Woche', 'Andere']);
    expect(await user.getStatus()).toBe('empty');
    await fill('andere');
    expect(await user.getOptionTexts()).toEqual(['starAndere']);
    await user.press(TestKey.ESCAPE);
    expect(await user.getText()).toBe('Woche 2');
  });

  it('may come and go', async () => {
    const { user, periods } = await options('search="none"', 3);
    expect(await user.getValueText()).toBe('3');
    periods.set([3]);
    expect(await user.getValueText()).toBe('Week 3');
  });
});

describe('several choices', () => {
  it('keep a disabled item through its chip, the keys, "select none" and the clear button', async () => {
    const { user, read, press } = await select(
      `${BY_CODE} itemDisabled="isClosed" multiple selectAll`,
      { start: ['FR', 'JP', 'ES', 'PE'] },
    );
    await expect(user.removeChip('Peru')).rejects.toThrow(/no chip/);
    await press('Backspace', 'Backspace', 'Escape');
    await user.removeChip('Japan');
    expect(read()).toEqual(['FR', 'ES', 'PE']);
    await user.clickClear();
    expect([read(), await user.canClear()]).toEqual([['PE'], false]);
    await user.open();
    await user.toggleAll();
    await user.toggleAll();
    expect(read()).toEqual(['PE']);
  });

  it('empty the text after each pick, and may hide their rows', async () => {
    const { user, fill, press } = await select(
      `${BY_CODE} multiple hideChosen itemGroup="region"`,
      { start: ['FR'] },
    );
    await fill('ja');
    await press('Enter');
    expect([await user.getText(), await user.getOptionTexts()]).toEqual(['', ['Spain', 'Peru']]);
    await user.removeChip('France');
    expect(await user.getOptionTexts()).toEqual(['France', 'Spain', 'Peru']);
  });

  it('may be created, keep their label, and be removed', async () => {
    const create = (name) => ({ code: name.toUpperCase(), name });
    const { user, fill, press, read, write, items } = await select(
      `${BY_CODE} multiple [createChoice]="create"`,
      { create },
    );
    await fill('Oz');
    expect(await user.getCreateText()).toBe('Create “Oz”');
    await press('Enter');
    items.set([...COUNTRIES]);
    expect([read(), await user.getChipTexts()]).toEqual([['OZ'], ['Oz']]);
    await user.removeChip('Oz');
    expect(read()).toEqual([]);
    write(['OZ', 'XX']);
    expect(await user.getChipTexts()).toEqual(['Oz', 'XX']);
    await user.removeChip('XX');
    expect(read()).toEqual(['OZ']);
  });

  it('are ticked by their header, as one change, and Enter after typing takes the match', async () => {
    const { user, values, fill, press } = await select(
      `${BY_CODE} multiple selectGroups itemGroup="region"`,
      { start: ['FR'] },
    );
    await user.open();
    expect(document.querySelector('[aria-checked=mixed][data-mixed]').textContent.trim()).toBe(
      'Europe',
    );
    await user.choose('Europe', 'Europe');
    await fill('a');
    await press('Enter');
    expect(values).toEqual([['FR', 'ES'], [], ['FR']]);
  });

  it('stop at maxChoices, and are counted past maxShown', async () => {
    const { user, read } = await select(
      `${BY_CODE} multiple search="none" maxShown="1" maxChoices="2"`,
    );
    await user.choose('Spain', 'Japan', 'France');
    expect([read(), await user.getValueText()]).toEqual([['ES', 'JP'], 'Japan +1']);
  });
});

describe('a server', () => {
  it('is asked once for the labels of all stored ids, and its pages are grouped', async () => {
    const load = jest.fn((codes) => of(COUNTRIES.filter(({ code }) => codes.includes(code))));
    const { user, read } = await select(
      'multiple [source]="server" [resolveValue]="byCode" itemLabel="name" itemValue="code" itemGroup="region"',
      {
        start: ['JP', 'XX', 'FR'],
        server: async () => COUNTRIES.map((each) => ({ ...each })),
        byCode: batchedResolver<{ code }, string>(load, 'code'),
      },
    );
    expect([await user.getChipTexts(), load.mock.calls]).toEqual([
      ['Japan', 'XX', 'France'],
      [[['JP', 'XX', 'FR']]],
    ]);
    await user.choose('Spain');
    expect(read()).toEqual(['JP', 'XX', 'FR', 'ES']);
  });

  it('has a header read on to the end of its group', async () => {
    const server = async ({ cursor = 0 }) => ({
      suggestions: [COUNTRIES[[0, 3, 1][cursor]]],
      nextCursor: cursor < 2 ? cursor + 1 : null,
    });
    const { user, values } = await select(
      'multiple selectGroups [source]="server" itemLabel="name" itemValue="code" itemGroup="region"',
      { server },
    );
    await user.open();
    await user.selectOption({ text: 'Europe' });
    await sleep(0);
    expect(values).toEqual([['FR', 'ES']]);
  });
});

it('takes its words from the messages', async () => {
  const messages = { empty: 'Nichts', create: (text) => `${text} anlegen` };
  const { user, fill } = await render(
    '<ngc-select [items]="[]" [createChoice]="name" />',
    {},
    {
      imports: NGC_SELECT,
      providers: [provideOmnibox({ messages })],
    },
  );
  await fill('x');
  expect([
    await user.getCreateText(),
    document.querySelector('[data-omnibox-slot=empty]').textContent,
  ]).toEqual(['x anlegen', 'Nichts']);
});

it.each([
  ['[items]="stream"', /items\$ \| async/],
  ['[items]="items" itemLabel="name"', /call it/],
  ['[items]="items()"', /Add itemLabel/],
  ['[items]="items()" itemLabel="nmae"', /no property "nmae"/],
  [`${BY_CODE} [source]="source"`, /both a \[source\] and items/],
  [`${BY_CODE} bindLabel="name"`, /bindLabel.*itemLabel/],
  [`${BY_CODE} bindValue="code"`, /bindValue.*itemValue/],
  [`${BY_CODE} [searchable]="false"`, /searchable.*search="none"/],
  [`${BY_CODE} [addTag]="true"`, /addTag.*createChoice/],
])('warns of %s, and keeps the value', async (attributes, message) => {
  const { read } = await select(attributes, { stream: of(COUNTRIES), start: 'JP' });
  expect([warnings(), read()]).toEqual([[expect.stringMatching(message)], 'JP']);
});

describe('what shows is what is stored', () => {
  const CREATES = '[items]="[\'a\', \'b\']" [createChoice]="create"';
  const create = (text) => text.toLowerCase();

  it.each(['panel', 'none'])(
    'lets the user remove one value that has no row behind a button: %s',
    async (search) => {
      const { user, read, settle } = await select(`${BY_CODE} multiple search="${search}"`, {
        start: ['FR', 'XX', 'YY'],
      });
      await user.open();
      expect(document.querySelector('[aria-label="Remove France"]')).toBe(null);
      document.querySelector('[aria-label="Remove XX"]').click();
      await settle();
      expect(read()).toEqual(['FR', 'YY']);
    },
  );

  it.each([
    ['a created one', CREATES, 'rust'],
    ['a hidden one', `${CREATES} hideChosen`, 'b'],
  ])('does so for %s', async (_, attributes, text) => {
    const view = await select(`${attributes} multiple search="panel"`, { create, start: ['a'] });
    await view.user.open();
    await view.user.enterText(text);
    await view.user.press(TestKey.ENTER);
    expect(view.read()).toEqual(['a', text]);
    document.querySelector(`[aria-label="Remove ${text}"]`).click();
    await view.settle();
    expect(view.read()).toEqual(['a']);
  });

  it('empties the text of a tag that is there already', async () => {
    const { user, read } = await select(`${CREATES} multiple`, { create, start: ['rust'] });
    await user.enterText('RUST');
    await user.press(TestKey.ENTER);
    expect([read(), await user.getText()]).toEqual([['rust'], '']);
  });

  it('shows the label again when the form submits over text that matches nothing', async () => {
    const { user, read, find, settle } = await select(BY_CODE, { start: 'JP' });
    await user.enterText('Atlantis');
    find('form').requestSubmit();
    await settle();
    expect([read(), await user.getValueText()]).toEqual(['JP', 'Japan']);
  });

  it('keeps the label of an object whose option has gone, and warns that it may be a copy', async () => {
    jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    const [japan, isShown] = [{ id: 1 }, signal(true)];
    const { user, settle } = await select('', {
      inside: `<ngc-option>Other</ngc-option>
        @if (isShown()) { <ngc-option [value]="japan"><b>Japan</b> <i>Asia</i></ngc-option> }`,
      japan,
      isShown,
      start: japan,
    });
    expect([await user.getValueText(), warnings()]).toEqual(['Japan Asia', []]);
    isShown.set(false);
    await settle();
    expect(await user.getValueText()).toBe('Japan Asia');
    expect(warnings()).toEqual([expect.stringContaining('bind [compareWith]')]);
  });
});
