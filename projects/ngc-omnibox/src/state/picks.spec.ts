import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { Subject } from 'rxjs';
import { BINDINGS, FRUIT, renderBound } from '../../specs/bindings';
import { CATEGORY, CHIPS, cityBox, FIELD, ITEM, panel, render } from '../../specs/render';

const fruitBox = (attributes, options?) => renderBound('reactive', attributes, options);
const mouse = (element, type) => element.dispatchEvent(new MouseEvent(type, { bubbles: true }));

describe('looking is not choosing', () => {
  it.each(BINDINGS)('opens on the value, which Enter keeps: %s', async (binding) => {
    const { user, press, read } = await renderBound(binding, 'requireMatch openOnFocus', {
      start: 'Cherry',
    });
    await user.focus();
    expect(await user.getHighlightedText()).toBe('Cherry');
    await press('Enter');
    expect(read()).toBe('Cherry');
  });

  it.each(['ArrowDown', 'ArrowUp'])(
    'opens on the value with %s, and Tab leaves it',
    async (key) => {
      const { user, press, record } = await fruitBox('requireMatch', { start: 'Apricot' });
      const chosen = record('chosen');
      await press(key, 'Tab');
      expect([await user.getHighlightedText(), chosen]).toEqual(['Apricot', []]);
    },
  );

  it.each([
    ['is not in the list', 'Fig', '', 'Apple'],
    ['cannot be selected', 'Banana', '[isSelectable]="can"', 'Cherry'],
  ])('highlights nothing when the value %s', async (_, start, attribute, next) => {
    const { user, press, read } = await fruitBox(`requireMatch openOnFocus ${attribute}`, {
      start,
      can: ({ suggestion }) => suggestion !== 'Banana',
    });
    await press('Enter');
    expect([await user.getHighlightedText(), read()]).toEqual([null, start]);
    await press('ArrowDown');
    expect(await user.getHighlightedText()).toBe(next);
  });

  it('finds the row of an id in a category that comes late', async () => {
    const replies = new Subject();
    const { user } = await fruitBox('requireMatch openOnFocus [valueWith]="id"', {
      start: 2,
      content: FIELD + panel(CATEGORY + ITEM),
      source: () => replies,
    });
    const first = { id: 1, name: 'Apple' };
    await user.focus();
    replies.next([first]);
    expect(await user.getHighlightedText()).toBe(null);
    replies.next([first, { name: 'Red', children: [{ id: 2, name: 'Cherry' }] }]);
    expect(await user.getHighlightedText()).toBe('Cherry');
  });

  it('follows a value that the app writes while the list is open', async () => {
    const { user, write } = await fruitBox('requireMatch openOnFocus', { start: 'Cherry' });
    await user.focus();
    write('Banana');
    expect(await user.getHighlightedText()).toBe('Banana');
  });

  it.each(['requireMatch', ''])(
    'keeps a namesake whose label is typed again: "%s"',
    async (mode) => {
      const twins = [4, 5].map((id) => ({ id, name: 'Paris' }));
      const name = signal('Paris');
      const { user, fill, press, read } = await fruitBox(
        `${mode} [displayWith]="name" [valueWith]="id" [resolveValue]="byId"`,
        { start: 5, source: () => twins, byId: (id) => ({ id, name: name() }) },
      );
      await fill('Parisx');
      name.set('Lutetia');
      await fill('Paris');
      await press('Tab');
      await user.blur();
      expect(read()).toBe(5);
    },
  );

  it('lets go of the value’s row when the field is emptied', async () => {
    const { user } = await fruitBox('requireMatch openOnFocus', { start: 'Cherry' });
    await user.clear();
    expect(await user.getHighlightedText()).toBe('Apple');
  });

  it('takes no row that the mouse only crossed', async () => {
    const { user, press, find, read } = await fruitBox('requireMatch openOnFocus', {
      start: 'Cherry',
    });
    await user.focus();
    mouse(find('[role=option]'), 'mousemove');
    await press('Tab');
    mouse(find('[role=listbox]'), 'mouseleave');
    await press('Enter');
    expect(read()).toBe('Cherry');
  });
});

describe('only a row that the user saw can be picked', () => {
  it.each(['', ' '])('takes nothing on Tab when the text is "%s"', async (text) => {
    const { fill, press, read } = await fruitBox('requireMatch', { source: () => FRUIT });
    await fill(text);
    await press('Tab');
    expect(read()).toBe(null);
  });

  it.each(['pointerdown', 'mousedown'])('takes no row that came after %s', async (type) => {
    const replies = new Subject();
    const { fill, find, settle, read } = await fruitBox('', { source: () => replies });
    await fill('a');
    replies.next(['Apple']);
    await settle();
    mouse(find('[role=option]'), type);
    replies.next(['Apricot']);
    await settle();
    find('[role=option]').click();
    expect(read()).toBe(null);
  });

  it.each(['ArrowLeft', 'ArrowRight', 'Home', 'End', { key: 'ArrowLeft', ctrlKey: true }])(
    'gives Enter back to free text with %j',
    async (key) => {
      const { fill, press, read } = await fruitBox('');
      await fill('ap');
      await press('ArrowDown', key, 'Enter');
      expect(read()).toBe('ap');
    },
  );

  it('chooses once for a label that passes the click to its radio button', async () => {
    const row = '<label *ngcOmniboxItem="let each"><input type="radio" />{{ each }}</label>';
    const { user, record } = await fruitBox('', { content: FIELD + panel(row) });
    const chosen = record('chosen');
    await user.enterText('b');
    await user.selectOption({ text: 'Banana' });
    expect(chosen).toHaveLength(1);
  });
});

describe('a pick that is held back', () => {
  it.each(BINDINGS)('changes nothing when a dialog takes focus at once: %s', async (binding) => {
    const { box, user, fill, press, read, settle } = await renderBound(binding, '', {
      start: 'Apple',
    });
    let pick;
    box.chosen.subscribe((event) => {
      box.blur();
      event.preventDefault();
      pick = event;
    });
    await fill('ban');
    await press('ArrowDown', 'Enter');
    expect([read(), await user.getText()]).toEqual(['Apple', 'Apple']);
    pick.performDefault();
    await settle();
    expect([read(), await user.getText()]).toEqual(['Banana', 'Banana']);
  });

  it('leaves its text for the user to enter', async () => {
    const { fill, press, read } = await fruitBox('(chosen)="$event.preventDefault()"');
    await fill('ban');
    await press('ArrowDown', 'Enter', 'Escape', 'Enter');
    expect(read()).toBe('ban');
  });
});

describe('chips', () => {
  const content = `<ngc-omnibox-choices>
      <span *ngcOmniboxChoice="let each; omnibox as box">{{ each }}<i (click)="box.unchoose(each)"></i></span>
    </ngc-omnibox-choices>${FIELD}`;

  it('do not pass the highlight on when one is removed by its icon', async () => {
    const { box, find, press, read } = await fruitBox('multiple', { start: FRUIT, content });
    find('i').click();
    expect(box.highlightedChoice()).toBe(null);
    await press('Backspace');
    expect(read()).toEqual(FRUIT.slice(1));
  });

  it('keep the highlight on its choice when the app writes others', async () => {
    const { box, write } = await fruitBox('multiple', { start: FRUIT, content: CHIPS + FIELD });
    box.highlightChoice('Banana');
    write(['Banana', 'Cherry']);
    expect(box.highlightedChoice()).toBe('Banana');
    write(['Apple', 'Cherry']);
    write(FRUIT);
    expect(box.highlightedChoice()).toBe(null);
  });

  it('stay while a fieldset around them is disabled', async () => {
    const isOff = signal(true);
    const { box, find, settle, control } = await render(
      `<fieldset [disabled]="isOff()">${cityBox('multiple', content)}</fieldset>`,
      { isOff, control: new FormControl(['a', 'b']) },
    );
    find('i').click();
    expect([control.value, box.isDisabled()]).toEqual([['a', 'b'], true]);
    isOff.set(false);
    await settle();
    await settle();
    find('i').click();
    expect([control.value, box.fieldElement().disabled]).toEqual([['b'], false]);
  });
});
