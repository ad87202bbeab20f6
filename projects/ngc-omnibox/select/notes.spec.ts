import { signal } from '@angular/core';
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
  await user.selectOption({ text: 'Japan' });
  await user.selectOption({ text: 'Spain' });
  expect([read(), unavailable()]).toEqual([
    ['FR', 'JP'],
    ['Peru', 'Spain'],
  ]);
  expect(textOf('.ngc-select-note')).toBe('No more than 2 can be chosen.');
  await user.selectOption({ text: 'Japan' });
  expect([unavailable(), textOf('.ngc-select-note')]).toEqual([['Peru'], undefined]);
});

it('says that a hidden match is chosen already', async () => {
  const { fill } = await select(`${BY_CODE} multiple hideChosen`, { start: ['JP'] });
  await fill('jap');
  expect(textOf('[data-omnibox-slot=empty]')).toBe('Already chosen');
  await fill('zzz');
  expect(textOf('[data-omnibox-slot=empty]')).toBe('No matches');
});

describe('minQueryLength', () => {
  const SERVED = '[source]="server" itemLabel="name" itemValue="code" minQueryLength="2"';
  const server = () => COUNTRIES;

  it('is told in a panel, until enough is typed', async () => {
    const { user, fill } = await select(`${SERVED} search="panel"`, { server });
    await user.open();
    expect(textOf('.ngc-select-note')).toBe('Type at least 2 characters');
    await fill('ja');
    expect(textOf('.ngc-select-note')).toBe(undefined);
  });

  it.each([
    ['', 'Type at least 2 characters'],
    ['placeholder="Country"', 'Country'],
  ])('is told by a field with no placeholder of its own: %s', async (attribute, placeholder) => {
    const { field } = await select(`${SERVED} ${attribute}`, { server });
    expect(field.placeholder).toBe(placeholder);
  });
});

it('shows an array that is left over from multiple as it is, and warns', async () => {
  const many = signal(true);
  const { user, read } = await select(`${BY_CODE} [multiple]="many()"`, {
    many,
    start: ['FR', 'JP'],
  });
  many.set(false);
  expect([await user.getValueText(), read()]).toEqual(['FR, JP', ['FR', 'JP']]);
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
