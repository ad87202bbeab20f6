import { localSource, querySource } from 'ngc-omnibox/sources';
import { BAR, caretBox, INPUT, PEOPLE } from '../../specs/caret';
import { heldSource } from '../../specs/render';

const bar = (source: unknown = BAR, state = {}) => caretBox('', { field: INPUT, source, ...state });
const FIELDS = ['is:', 'label:', 'author:'];

it.each([
  ['is:open some words lab', 'label:', 'is:open some words label:‸'],
  ['-lab', 'label:', '-label:‸'],
  ['-', 'author:', '-author:‸'],
  ['ta', 'label:', 'label:‸'],
  ['lab‸is:open', 'label:', 'label:‸ is:open'],
  ['is:‸ author:bot', 'open', 'is:open ‸author:bot'],
  ['label:bu‸x', 'bug', 'label:bug ‸'],
  ['TAG：bu', 'bug', 'TAG：bug ‸'],
  ['label:bug,he', 'help wanted', 'label:bug,"help wanted" ‸'],
  ['label:he‸,bug', 'help wanted', 'label:"help wanted"‸,bug'],
  ['label:"help w', 'help wanted', 'label:"help wanted" ‸'],
  ['label:“help w‸x” a', 'help wanted', 'label:"help wanted" ‸a'],
  ['label:"help w‸ is:open', 'help wanted', 'label:"help wanted" ‸is:open'],
  [
    'label:"he‸ author:"Hopper, Grace"',
    'help wanted',
    'label:"help wanted" ‸author:"Hopper, Grace"',
  ],
  ['label:say', 'say "hi"', 'label:"say \\"hi\\"" ‸'],
  ['-author:ho', 'Hopper, Grace', '-author:"Hopper, Grace" ‸'],
  ['is:open in new yo', 'New York', 'is:open in New York ‸'],
  ['-new', 'New York', '-"New York" ‸'],
])('in %j, picking %j gives %j', async (text, row, result) => {
  const { enter, user, shown, read, box } = await bar();
  await enter(text, { isWhole: true });
  expect(await user.getHighlightedText()).toBe(null);
  await user.selectOption({ text: row });
  expect([shown(), read()]).toEqual([result, result.replace('‸', '')]);
  // A field's values follow it at once.
  expect([await user.isOpen(), box.term()?.field ?? null]).toEqual(
    row.endsWith(':') ? [true, row.slice(0, -1)] : [false, box.term().field],
  );
});

it.each([
  ['-', FIELDS],
  ['is:open ', FIELDS],
  ['"lab', []],
  ['other:', []],
])('lists for %j: %j', async (text, listed) => {
  const { enter, rows } = await bar();
  await enter(text);
  expect(await rows()).toEqual(listed);
});

it('changes a field and keeps its values', async () => {
  const { edit, user, shown } = await bar(BAR, { start: 'author:bot' });
  await edit('', 'deleteContentForward', 2, 2);
  await user.selectOption({ text: 'author:' });
  expect(shown()).toBe('author:‸bot');
});

it('tells the term at the caret', async () => {
  const { enter, box } = await bar();
  await enter('a -label:bug,"help w‸" b', { isWhole: true });
  expect(box.term()).toEqual({ field: 'label', query: 'help w', start: 2, end: 21 });
});

it('submits the text as typed when Enter comes with the rows, and closes', async () => {
  const { source, requests } = heldSource();
  const { enter, press, record, settle, rows } = await bar(
    querySource({ fields: { label: source }, otherwise: source }),
  );
  const submitted = record('submitted');
  await enter('is:open lab');
  expect(await press('Enter')).toBe(false);
  requests.at(-1).resolve(['labour']);
  await settle();
  expect([submitted.map(({ query }) => query), await rows()]).toEqual([['is:open lab'], []]);
});

it('picks by an arrow, and opens again after Escape', async () => {
  const { enter, type, press, read } = await bar();
  await enter('is:');
  await press('Escape');
  await type('c');
  expect(await press('Tab')).toBe(false);
  await press('ArrowDown', 'Enter');
  expect(read()).toBe('is:closed ');
});

it.each([
  [{ label: 'name' }, 'author:"Ada Byron" '],
  [{ label: 'name', insert: ({ id }) => id }, 'author:0 '],
  [{ source: localSource(PEOPLE, { label: 'name' }) }, 'author:"Ada Byron" '],
  [{}, 'author:'],
])('writes an object by its field’s options %j', async (options, text) => {
  const { enter, press, read } = await bar(
    querySource({ fields: { author: { source: () => PEOPLE, ...options } } }),
  );
  await enter('author:');
  await press('ArrowDown', 'Enter');
  expect(read()).toBe(text);
});

it('sets a toolbar’s field apart from its neighbours', async () => {
  const { box, field, shown, rows } = await bar(BAR, { start: 'onetwo' });
  field.setSelectionRange(3, 3);
  box.insertText('is:');
  expect([shown(), await rows()]).toEqual(['one is:‸ two', ['open', 'closed']]);
});

it.each(['is:open', 'crash', 'author:"Hopper, Grace" x'])(
  'keeps %s when a term is typed straight before it',
  async (rest) => {
    const { enter, user, shown } = await bar();
    await enter(`label:b‸${rest}`);
    await user.selectOption({ text: 'bug' });
    expect(shown()).toBe(`label:bug ‸${rest}`);
  },
);
