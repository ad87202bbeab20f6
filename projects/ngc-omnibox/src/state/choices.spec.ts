import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { NEVER, Subject } from 'rxjs';
import {
  CHIPS,
  CITIES,
  cityBox,
  FIELD,
  LIMA,
  LISBON,
  LONDON,
  panel,
  PARIS,
  render,
} from '../../specs/render';

const chipBox = (attributes = '') => cityBox(`multiple ${attributes}`, CHIPS + FIELD + panel());

describe('choices', () => {
  it.each([0, false])('takes %s as a real value, chosen or preset', async (falsy) => {
    const template = cityBox('requireMatch').replace('[displayWith]="name"', '');
    const { user, press, values, control } = await render(template, { source: () => [falsy] });
    await press('ArrowDown', 'Enter');
    expect([values, await user.getText()]).toEqual([[falsy], `${falsy}`]);
    control.reset();
    expect(await user.getText()).toBe('');
    control.setValue(falsy);
    expect(await user.getText()).toBe(`${falsy}`);
  });

  it('takes a null suggestion as no choice', async () => {
    const { box, control, fill, press } = await render(cityBox('requireMatch'), {
      source: () => [null],
    });
    control.setValue(LIMA);
    await fill('none');
    await press('Enter');
    expect([control.value, box.hasChoices()]).toEqual([null, false]);
  });

  it('tells rows with the same label apart', async () => {
    const twins = [{ name: 'Paris' }, { name: 'Paris' }, 'x', 'x'];
    const { user, press, control } = await render(cityBox(), { source: () => twins });
    await press('ArrowUp');
    expect(await user.getOptions({ selector: '[data-highlighted]' })).toHaveLength(1);
    await press('ArrowUp', 'ArrowUp', 'Enter');
    expect(control.value).toBe(twins[1]);
  });

  it('gives a new array on each change, with no duplicates, up to maxChoices', async () => {
    const same = (a, b) => a.id === b.id;
    const { box, values, control } = await render(chipBox('maxChoices="2" [compareWith]="same"'), {
      same,
    });
    control.setValue(Object.freeze([LIMA]), { emitEvent: false });
    for (const city of [{ ...LIMA }, PARIS, LONDON]) box.choose(city);
    box.unchoose({ ...LIMA });
    expect(values).toEqual([[LIMA, PARIS], [PARIS]]);
  });

  it('reads an array that was written just before multiple was switched on', async () => {
    const { app, box, control, settle } = await render(cityBox('[multiple]="!show()"'));
    app.show.set(false);
    control.setValue([LIMA, PARIS]);
    await settle();
    expect(box.choices()).toEqual([LIMA, PARIS]);
  });

  it('marks chosen rows until the form is reset', async () => {
    const { user, press, control } = await render(chipBox());
    await press('ArrowDown', 'Enter', 'ArrowDown');
    expect(await user.getOptions({ selector: '[data-chosen][aria-selected=true]' })).toHaveLength(
      1,
    );
    control.reset();
    expect(await user.getOptions({ selector: '[data-chosen], [aria-selected=true]' })).toHaveLength(
      0,
    );
  });

  it('refuses a value that is no array, and keeps its text and choices', async () => {
    const { user, control } = await render(chipBox());
    control.setValue([LIMA]);
    await user.enterText('p');
    expect(() => control.setValue('Paris')).toThrow(/"multiple".*array.*string/);
    expect([await user.getChipTexts(), await user.getText()]).toEqual([['Lima'], 'p']);
  });

  it.each([
    ['chosen', 'choose', [LIMA, PARIS], PARIS],
    ['unchosen', 'unchoose', [], LIMA],
  ])('lets %s be held back and performed later, once', async (output, method, expected, city) => {
    const { box, values, record } = await render(chipBox(`(${output})="$event.preventDefault()"`), {
      control: new FormControl([LIMA]),
    });
    const events = record(output);
    box[method](city);
    expect([values, events[0].choice, events[0].isDefaultPrevented]).toEqual([[], city, true]);
    events[0].performDefault();
    events[0].performDefault();
    expect(values).toEqual([expected]);
  });

  it('keeps what was typed while a pick was held back', async () => {
    const { user, press, fill, record } = await render(
      chipBox('(chosen)="$event.preventDefault()"'),
    );
    const events = record('chosen');
    await fill('p');
    await press('Enter');
    await fill('lo');
    events[0].performDefault();
    expect(events[0].sourceEvent.key).toBe('Enter');
    expect([await user.getChipTexts(), await user.getText()]).toEqual([['Paris'], 'lo']);
  });

  it.each(['readonly', 'disabled'])(
    'lets only the binding change a value that is %s',
    async (attribute) => {
      const value = signal([LIMA]);
      const { box, user } = await render(
        chipBox(attribute).replace('[formControl]="control"', '[(value)]="value"'),
        { value },
      );
      box.choose(PARIS);
      box.unchoose(LIMA);
      box.clear();
      box.open();
      expect([value(), await user.isOpen(), box.fieldElement().hasAttribute(attribute)]).toEqual([
        [LIMA],
        false,
        true,
      ]);
      value.set([PARIS]);
      expect(await user.getChipTexts()).toEqual(['Paris']);
    },
  );

  it('does not turn a query that stayed after a pick into the value', async () => {
    const { user, values } = await render(cityBox('[hideOnChosen]="false"'));
    await user.enterText('li');
    await user.selectOption({ text: 'Lisbon' });
    expect(await user.isOpen()).toBe(true);
    await user.blur();
    expect([values, await user.getText()]).toEqual([[LISBON], 'Lisbon']);
  });
});

describe('ids as values', () => {
  it('keeps the labels of earlier chips', async () => {
    const { user, press, control } = await render(chipBox('[valueWith]="id"'));
    for (const text of ['p', 'lim']) {
      await user.enterText(text);
      await press('Enter');
    }
    control.setValue([...control.value]);
    expect([control.value, await user.getChipTexts()]).toEqual([
      [PARIS.id, LIMA.id],
      ['Paris', 'Lima'],
    ]);
  });

  it('keeps ids that resolve late, fail or never do', async () => {
    const late = new Subject();
    const resolve = (id) =>
      id === 0 ? late : id === 98 ? Promise.reject(new Error('gone')) : NEVER;
    const { user, box, control, values } = await render(
      chipBox('[valueWith]="id" [resolveValue]="resolve"'),
      { resolve, control: new FormControl([0, 98, 99]) },
    );
    late.next(LIMA);
    expect([await user.getChipTexts(), values, control.dirty, late.observed]).toEqual([
      ['Lima'],
      [],
      false,
      true,
    ]);
    box.choose(PARIS);
    expect(control.value).toEqual([0, 98, 99, PARIS.id]);
    box.unchoose(LIMA);
    expect(late.observed).toBe(false);
  });

  it('ignores the label of a value that has been replaced', async () => {
    const late = new Subject();
    const resolve = (id) => (id === 0 ? late : CITIES[id]);
    const { user, control } = await render(cityBox('[valueWith]="id" [resolveValue]="resolve"'), {
      resolve,
      control: new FormControl(0),
    });
    control.setValue(PARIS.id);
    late.next(LIMA);
    expect(await user.getText()).toBe('Paris');
  });

  it('finds the label in data that loads later', async () => {
    const cities = signal([]);
    const resolve = (id) => cities()[id];
    const { user } = await render(cityBox('[valueWith]="id" [resolveValue]="resolve"'), {
      resolve,
      control: new FormControl(2),
    });
    expect(await user.getText()).toBe('');
    cities.set(CITIES);
    expect(await user.getText()).toBe('London');
  });

  it('finds the label among the suggestions', async () => {
    const { user, press } = await render(chipBox('[valueWith]="id"'), {
      control: new FormControl([2]),
    });
    await press('ArrowDown');
    expect(await user.getChipTexts()).toEqual(['London']);
  });
});

describe('free tags', () => {
  const tags = (attributes = '') =>
    render(chipBox(`[createChoice]="create" [separators]="[',', '、']" ${attributes}`), {
      create: (text) => (text.includes('!') ? null : text),
    });

  it('makes a tag on Enter and at a separator in the text', async () => {
    const { user, fill, press, control } = await tags();
    await fill(' one ');
    expect(await press('Enter')).toBe(true);
    await fill('two、 three,fo');
    expect([control.value, await user.getText()]).toEqual([['one', 'two', 'three'], 'fo']);
  });

  it('keeps the text of refused tags and of those past the limit', async () => {
    const { user, fill, control } = await tags('maxChoices="2"');
    await fill('a,no!,b,c,');
    expect([control.value, await user.getText()]).toEqual([['a', 'b'], 'no!,c,']);
  });

  it('takes a pasted column in one change', async () => {
    const { field, values, user } = await tags();
    const clipboardData = { getData: () => ' a \r\n\r\nb c\r\na\r\n \r\nd' };
    field.dispatchEvent(Object.assign(new Event('paste', { cancelable: true }), { clipboardData }));
    expect([values, await user.getText()]).toEqual([[['a', 'b c', 'd']], '']);
  });

  it('adds only the option when one is clicked after a prefix', async () => {
    const { user, control } = await tags();
    await user.enterText('li');
    await user.selectOption({ text: 'Lisbon' });
    await user.blur();
    expect(control.value).toEqual([LISBON]);
  });

  it('makes a tag of a prefix when autoHighlight is off', async () => {
    const { fill, press, control } = await tags('[autoHighlight]="false"');
    await fill('li');
    await press('Enter');
    expect(control.value).toEqual(['li']);
  });

  it('makes a held-back tag later, and clears its text then', async () => {
    const { user, fill, record } = await tags('(chosen)="$event.preventDefault()"');
    const events = record('chosen');
    await fill('a,');
    expect(await user.getText()).toBe('a,');
    events[0].performDefault();
    expect([await user.getChipTexts(), await user.getText()]).toEqual([['a'], '']);
  });
});
