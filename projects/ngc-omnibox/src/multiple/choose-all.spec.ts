import { signal } from '@angular/core';
import { TestKey } from '@angular/cdk/testing';
import { FormControl } from '@angular/forms';
import { provideOmnibox } from 'ngc-omnibox';
import { combineSources, localSource } from 'ngc-omnibox/sources';
import { of, Subject } from 'rxjs';
import { BINDINGS, FRUIT, renderBound } from '../../specs/bindings';
import {
  CATEGORY,
  create,
  FIELD,
  heldSource,
  ITEM,
  nextSpoken,
  panel,
  render,
  sleep,
} from '../../specs/render';

const ALL = '<div ngc-omnibox-suggestions-all>All</div>';
const CHIPS = `
  <ngc-omnibox-choices maxShown="2">
    <span *ngcOmniboxChoice="let each">{{ each }}</span>
    <span *ngcOmniboxMore="let count">+{{ count }}</span>
  </ngc-omnibox-choices>`;
const OPEN = 'multiple toggleChosen [hideOnChosen]="false"';
const content = CHIPS + FIELD + panel(ALL + ITEM);
const fruit = (start = [], attributes = '', state = {}) =>
  renderBound('reactive', `${OPEN} ${attributes}`, { content, start, ...state });
const numbers = (length) => Array.from({ length }, (_, index) => index);

describe('toggleChosen', () => {
  it('removes a chosen row that is clicked, and keeps the list and the query', async () => {
    const { user, read, record } = await fruit(['Apple', 'Cherry']);
    const removed = record('unchosen');
    await user.enterText('ap');
    await user.selectOption({ text: 'Apple' });
    expect([read(), await user.getText(), await user.isOpen()]).toEqual([['Cherry'], 'ap', true]);
    expect(removed.map(({ choice }) => choice)).toEqual(['Apple']);
  });

  it.each(['Enter', 'Tab'])('removes by %s only a row that the user moved to', async (key) => {
    const { fill, press, read } = await fruit(['Apple', 'Apple pie']);
    await fill('app');
    await press(key);
    expect(read()).toEqual(['Apple', 'Apple pie']);
    await press('ArrowDown', key);
    expect(read()).toEqual(['Apple']);
  });

  it('is off by default, can be provided, and does nothing to a single value', async () => {
    const after = async (attributes, start, providers = []) => {
      const { user, control } = await render(
        `<ngc-omnibox ${attributes} [formControl]="control" [source]="source">${FIELD}${panel()}</ngc-omnibox>`,
        { source: () => FRUIT, control: new FormControl(start) },
        { providers },
      );
      await user.open();
      await user.selectOption({ text: 'Cherry' });
      return control.value;
    };
    expect(await after('multiple', ['Cherry'])).toEqual(['Cherry']);
    expect(await after('multiple', ['Cherry'], [provideOmnibox({ toggleChosen: true })])).toEqual(
      [],
    );
    expect(await after('toggleChosen', 'Cherry')).toBe('Cherry');
  });
});

describe('the row for all matches', () => {
  it.each(BINDINGS)(
    'adds to the choices of another filter, and removes only its own: %s',
    async (binding) => {
      const { user, fill, read } = await renderBound(binding, OPEN, { content, start: ['Cherry'] });
      await fill('ap');
      expect(await user.getAllState()).toBe('none');
      await user.toggleAll();
      expect(read()).toEqual(['Cherry', 'Apple', 'Apple pie', 'Apricot']);
      expect([await user.getAllState(), await user.getText()]).toEqual(['all', 'ap']);
      await fill('');
      expect(await user.getAllState()).toBe('some');
      await fill('app');
      await user.toggleAll();
      expect(read()).toEqual(['Cherry', 'Apricot']);
    },
  );

  it('is reached by the arrows, but is never highlighted by itself or taken by Tab', async () => {
    const { user, press, read, field, find } = await fruit();
    await press('ArrowDown');
    expect(await user.getHighlightedText()).toBe('Apple');
    await press('ArrowUp');
    expect(field.getAttribute('aria-activedescendant')).toBe(find('[data-omnibox-slot=all]').id);
    await press('Tab');
    expect(read()).toEqual([]);
    await press('Enter');
    expect(read()).toEqual(FRUIT);
    await press('ArrowUp');
    expect(await user.getHighlightedText()).toBe('Cherry');
    await press('ArrowDown');
    expect(await user.getHighlightedText()).toBe('All');
  });

  it('counts as an option, and says that it is mixed', async () => {
    const { user, find } = await fruit(['Apple']);
    await user.open();
    const read = (selector, names) =>
      names.map((name) => find(selector).getAttribute(`aria-${name}`));
    expect(read('[data-omnibox-slot=all]', ['checked', 'posinset', 'setsize'])).toEqual([
      'mixed',
      '1',
      '6',
    ]);
    expect(read('[data-chosen]', ['posinset', 'setsize'])).toEqual(['2', '6']);
  });

  it('leaves rows that cannot be selected as they are', async () => {
    const allowed = ({ suggestion }) => !suggestion.startsWith('Ap');
    const { user, read } = await fruit(['Apple'], '[isSelectable]="allowed"', { allowed });
    await user.open();
    await user.toggleAll();
    expect([read(), await user.getAllState()]).toEqual([['Apple', 'Banana', 'Cherry'], 'all']);
    await user.toggleAll();
    expect(read()).toEqual(['Apple']);
  });

  it('is absent with no rows, where neither method changes anything', async () => {
    const { user, box, values } = await fruit(['Apple']);
    await user.enterText('zz');
    box.unchooseAll();
    box.chooseAll();
    expect([await user.getAllState(), values]).toEqual([null, []]);
  });

  it('notices one row that differs far down a long page', async () => {
    const start = numbers(999).concat(-1);
    const { user } = await fruit(start, '', { source: () => numbers(1000) });
    await user.open();
    while ((await user.getAllState()) !== 'some') await sleep(20);
    await user.toggleAll();
    expect(await user.getAllState()).toBe('all');
  });

  it.each([
    [
      'outside the panel',
      `multiple>${FIELD}${ALL}${panel()}`,
      /outside an ngc-omnibox-suggestions/,
    ],
    ['doubled', `multiple>${FIELD}${panel(ALL + ALL + ITEM)}`, /more than one/],
    ['with a single value', `>${FIELD}${panel(ALL + ITEM)}`, /Add "multiple"/],
  ])('names the fix when it is %s', (_, rest, message) => {
    const start = () =>
      create(`<ngc-omnibox [source]="source" ${rest}</ngc-omnibox>`).fixture.detectChanges();
    expect(start).toThrow(message);
  });
});

describe('chooseAll', () => {
  it.each([
    ['at once', (page) => page],
    ['by Promise', (page) => Promise.resolve(page)],
    ['by Observable', (page) => of(page)],
  ])('takes every page that comes %s as one change, with the list closed', async (_, answer) => {
    const source = ({ cursor = 0 }) =>
      answer({
        suggestions: numbers(250).slice(cursor, cursor + 100),
        nextCursor: cursor < 200 ? cursor + 100 : null,
      });
    const { box, values, settle, user } = await fruit([7], '', { source });
    box.chooseAll();
    await settle();
    expect(values).toEqual([[7, ...numbers(250).filter((each) => each !== 7)]]);
    expect(await user.isOpen()).toBe(false);
    box.unchooseAll();
    await settle();
    expect(values.slice(1)).toEqual([[]]);
  });

  it('takes the items of categories, and not their headers', async () => {
    const source = localSource(FRUIT, { groupBy: (name) => name[0], pageSize: 1 });
    const { box, read } = await fruit([], 'selectableCategories', {
      source,
      content: FIELD + panel(CATEGORY + ITEM),
    });
    box.chooseAll();
    expect(read()).toEqual(FRUIT);
  });

  it('waits for all the parts of a first page', async () => {
    const parts = new Subject();
    const { box, read, settle } = await fruit([], '', { source: () => parts });
    box.chooseAll();
    parts.next(['a']);
    parts.next(['a', 'b']);
    parts.complete();
    await settle();
    expect(read()).toEqual(['a', 'b']);
  });

  it('waits for the slow part of a combined list that already shows its fast one', async () => {
    const { source: slow, requests } = heldSource();
    const source = combineSources([() => ['a'], slow]);
    const { box, user, read, settle } = await fruit([], '', { source });
    await user.open();
    box.chooseAll();
    requests.forEach((request) => request.resolve(['b']));
    await settle();
    expect(read()).toEqual(['a', 'b']);
  });

  it('takes an object once that overlapping pages repeat', async () => {
    const source = ({ cursor }) => ({
      suggestions: [{ id: 1 }, { id: cursor ?? 2 }],
      nextCursor: 3,
    });
    const same = (a, b) => a.id === b.id;
    const { box, read } = await fruit([], '[compareWith]="same"', { source, same });
    box.chooseAll();
    expect(read()).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
  });

  /** The user has asked for all, and the second page is on its way. */
  async function halfway(attributes = '') {
    const { source, requests } = heldSource();
    const view = await fruit(['z'], attributes, { source });
    await view.fill('a');
    requests[0].resolve({ suggestions: ['a1', 'a2'], nextCursor: 2 });
    await view.settle();
    view.find('[data-omnibox-slot=all]').click();
    return Object.assign(view, {
      requests,
      second: requests.findLast(({ cursor }) => cursor === 2),
    });
  }

  it('goes on for the query that it began with, though the user types or leaves', async () => {
    const { field, second, settle, read } = await halfway();
    field.value = 'b';
    field.dispatchEvent(new InputEvent('input', { inputType: 'insertText' }));
    field.blur();
    second.resolve(['a3']);
    await settle();
    expect(read()).toEqual(['z', 'a1', 'a2', 'a3']);
  });

  it('runs beside that of another query, and leaves later picks as they are', async () => {
    const { field, second, requests, settle, read, box } = await halfway();
    box.choose('a1');
    box.unchoose('a1');
    field.value = 'b';
    field.dispatchEvent(new InputEvent('input', { inputType: 'insertText' }));
    box.chooseAll();
    requests.at(-1).resolve(['b1']);
    second.resolve(['a3']);
    await settle();
    expect(read()).toEqual(['z', 'b1', 'a2', 'a3']);
  });

  it('is called off by a reset', async () => {
    const { control, second, settle, read } = await halfway();
    control.reset([]);
    second.resolve(['a3']);
    await settle();
    expect([read(), second.signal.aborted]).toEqual([[], true]);
  });

  it('changes nothing when a page fails, and reports that', async () => {
    const view = await halfway();
    const errors = view.record('sourceError');
    view.second.reject(new Error('down'));
    await view.settle();
    expect([view.values, view.field.value, errors[0].error.message]).toEqual([[], 'a', 'down']);
    expect(view.find('[data-refusal]').dataset.refusal).toMatch(/nothing has changed/);
    expect(await nextSpoken(view)).toMatch(/nothing has changed/);
  });

  it.each([
    ['holds matches back', () => ({ suggestions: ['a'], total: 9 }), /gave 1 of its 9 matches/],
    [
      'never ends',
      ({ cursor = 0 }) => ({ suggestions: [], nextCursor: cursor + 1 }),
      /more than 10000 pages/,
    ],
  ])('refuses a source that %s', async (_, source, message) => {
    const { box, values, record } = await fruit([], '', { source });
    const errors = record('sourceError');
    box.chooseAll();
    expect([values, errors[0].error.message]).toEqual([[], expect.stringMatching(message)]);
  });

  it('refuses past maxChoices, counting the choices that it did not match', async () => {
    const view = await fruit(['Cherry'], 'maxChoices="3"');
    await view.fill('ap');
    await view.user.toggleAll();
    expect(view.values).toEqual([]);
    expect(view.find('[data-refusal]').dataset.refusal).toBe('No more than 3 can be chosen.');
    expect(await nextSpoken(view)).toMatch('No more than 3 can be chosen.');
  });

  it('counts a match that is listed twice once against maxChoices', async () => {
    const source = () => ({ suggestions: ['Fig', 'Kiwi', 'Fig'], total: 3 });
    const { box, read } = await fruit([], 'maxChoices="2"', { source });
    box.chooseAll();
    expect(read()).toEqual(['Fig', 'Kiwi']);
  });

  it('offers each choice to the app, which can hold one back', async () => {
    const { box, values } = await fruit();
    let held;
    box.chosen.subscribe((event) => event.choice === 'Banana' && (held = event).preventDefault());
    box.chooseAll();
    held.performDefault();
    expect(values.map((value) => value.length)).toEqual([4, 5]);
  });

  it('compares no new choice with another', async () => {
    const same = jest.fn((a, b) => a === b);
    const { box, read, control } = await fruit([], '[compareWith]="same"', {
      source: () => numbers(500),
      same,
    });
    box.chooseAll();
    control.setValue([...read()]);
    expect([read().length, same.mock.calls.length]).toEqual([500, 0]);
  });

  it.each(['readonly', 'disabled'])('does nothing while %s', async (lock) => {
    const { box, read } = await renderBound('value', `multiple ${lock}`, { start: ['Apple'] });
    box.chooseAll();
    box.unchooseAll();
    expect(read()).toEqual(['Apple']);
  });
});

describe('maxShown', () => {
  it('renders so many chips and the count of the rest, and keys reach no other', async () => {
    const { user, read, box } = await fruit(FRUIT);
    expect([await user.getChipTexts(), await user.getMoreText()]).toEqual([
      FRUIT.slice(0, 2),
      '+3',
    ]);
    box.highlightChoice('Cherry');
    expect(box.highlightedChoice()).toBeNull();
    await user.press(TestKey.BACKSPACE);
    await user.press(TestKey.BACKSPACE);
    expect(read()).toEqual(['Apple', 'Apricot', 'Banana', 'Cherry']);
    expect(await user.getMoreText()).toBe('+2');
  });

  it('shows only the count at 0, and every chip with no limit', async () => {
    const max = signal(0);
    const chips = CHIPS.replace('maxShown="2"', '[maxShown]="max()"');
    const { user, press, read } = await fruit(FRUIT, '', { max, content: chips + FIELD });
    await press('Backspace', 'Backspace');
    expect([await user.getChipTexts(), await user.getMoreText(), read()]).toEqual([
      [],
      '+5',
      FRUIT,
    ]);
    max.set(undefined);
    expect([await user.getChipTexts(), await user.getMoreText()]).toEqual([FRUIT, null]);
  });

  it('names the place for a count that is outside the chips', () => {
    const template = `<ngc-omnibox [source]="source">${FIELD}<b *ngcOmniboxMore></b></ngc-omnibox>`;
    expect(() => create(template)).toThrow(/outside an ngc-omnibox-choices/);
  });
});
