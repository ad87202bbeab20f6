import { signal } from '@angular/core';
import { nextSpoken } from '../specs/render';
import { BY_CODE, COUNTRIES, select, warnings } from '../specs/select';

const textOf = (selector) => document.querySelector(selector)?.textContent.trim();
const unavailable = () =>
  Array.from(document.querySelectorAll('[aria-disabled=true]'), (row) => row.textContent.trim());

it('marks the rows for which there is no room, until there is', async () => {
  const { user, read } = await select(
    `${BY_CODE} itemDisabled="isClosed" multiple maxChoices="2"`,
    {
      start: ['FR'],
    },
  );
  await user.open();
  // It is there from the start, or the rows would move under the pointer.
  expect(textOf('.ngc-select-note')).toBe('No more than 2 can be chosen.');
  await user.selectOption({ text: 'Japan' });
  await user.selectOption({ text: 'Spain' });
  expect([read(), unavailable()]).toEqual([
    ['FR', 'JP'],
    ['Peru', 'Spain'],
  ]);
  await user.selectOption({ text: 'Japan' });
  expect(unavailable()).toEqual(['Peru']);
});

it('says that a hidden match is chosen already', async () => {
  const { fill } = await select(`${BY_CODE} multiple hideChosen`, { start: ['JP'] });
  await fill('jap');
  expect(textOf('[data-omnibox-slot=empty]')).toBe('Already chosen');
  await fill('zzz');
  expect(textOf('[data-omnibox-slot=empty]')).toBe('No matches');
});

it.each(['field', 'panel'])('asks for more letters, with search="%s"', async (search) => {
  const server = jest.fn(() => COUNTRIES);
  const view = await select(
    `[source]="server" itemLabel="name" minQueryLength="2" search="${search}"`,
    { server },
  );
  const { user, fill } = view;
  await user.open();
  await fill('j');
  expect([await user.isOpen(), await user.isTooShort(), server.mock.calls]).toEqual([
    true,
    true,
    [],
  ]);
  expect(await nextSpoken(view)).toMatch('Type at least 2 characters.');
  await fill('ja');
  expect([await user.isTooShort(), await user.getOptionTexts()]).toEqual([
    false,
    COUNTRIES.map(({ name }) => name),
  ]);
  await fill('j');
  expect([await user.isTooShort(), await user.getOptionTexts()]).toEqual([true, []]);
});

it('shows an array that is left over from multiple as it is, and warns', async () => {
  const many = signal(true);
  const { user, read } = await select(`${BY_CODE} [multiple]="many()"`, {
    many,
    start: ['FR', 'JP'],
  });
  many.set(false);
  expect([await user.getValueText(), read()]).toEqual(['FR, JP', ['FR', 'JP']]);
  await Promise.resolve();
  expect(warnings()).toEqual([expect.stringMatching(/array.*not "multiple"/)]);
});

it('warns of nothing when its search moves while it is open', async () => {
  const where = signal('none');
  const { user, settle } = await select(`${BY_CODE} [search]="where()"`, { where });
  await user.open();
  for (const each of ['panel', 'field', 'panel']) {
    where.set(each);
    await settle();
  }
  expect(warnings()).toEqual([]);
});
