import { cachedSource, localSource, mentionSource } from 'ngc-omnibox/sources';
import { caretBox, people, PEOPLE } from '../../specs/caret';
import { heldSource } from '../../specs/render';

const ADAS = ['Ada Byron', 'Adam Smith'];

it.each([
  'write to info@ad',
  'café@ad',
  'cafe\u0301@ad',
  '안녕@ad',
  'meet @ ‸noon',
  'see https://example.com/@ad',
  'at 19:14',
  'fine :P',
  ':heart:',
  'std::he',
  'and/or',
  'see /he',
  '#ad ',
  '#a\u3000',
  '@ada\nb',
  '{{name}}',
  '@ada thanks for that',
])('lists nothing for %j, and leaves Enter alone', async (text) => {
  const { enter, rows, press, read } = await caretBox();
  await enter(text);
  expect([await rows(), await press('Enter'), read()]).toEqual([[], false, text.replace('‸', '')]);
});

it.each([
  ['(@ad', '(@Ada Byron ‸'],
  ['"@ad', '"@Ada Byron ‸'],
  ['drinks:@ad', 'drinks:@Ada Byron ‸'],
  ['hi\n@ad', 'hi\n@Ada Byron ‸'],
  ['请问@ad', '请问@Ada Byron ‸'],
  ['確認は@田', '確認は@田中 ‸'],
  ['＠田', '@田中 ‸'],
  ['👍@ad', '👍@Ada Byron ‸'],
  ['@grace h', '@Grace Hopper ‸'],
  ["@l'haÿ-l", "@L'Haÿ-les-Roses ‸"],
  ['@ada.b', '@Ada Byron ‸'],
  ['@ada #gr', '@ada #Grace Hopper ‸'],
  ['hi @gr‸ bye', 'hi @Grace Hopper ‸bye'],
  ['hi @gr‸bye', 'hi @Grace Hopper ‸bye'],
  ['hi @gr‸\nbye', 'hi @Grace Hopper ‸\nbye'],
  ['I :he', 'I ❤️ ‸'],
  [':pizza::he', ':pizza:❤️ ‸'],
  ['/he', '/help ‸'],
  ['  /he', '  /help ‸'],
  ['Dear{{na', 'Dear{{name}}‸'],
  ['{{na‸}}', '{{name}}‸'],
  ['{{na‸xx}}', '{{name}}‸'],
  ['{{na‸ and {{name}}', '{{name}}‸ and {{name}}'],
])('completes %j to %j', async (text, result) => {
  const { enter, press, shown, read, rows } = await caretBox();
  await enter(text);
  expect(await press('Enter')).toBe(true);
  expect([shown(), read(), await rows()]).toEqual([result, result.replace('‸', ''), []]);
});

it.each(['thanks @ada.', '@ada,', '(@ada)', '@ada! ', '@ada:', '@田中。', ':-p'])(
  'keeps the punctuation of %j on Enter',
  async (text) => {
    const { enter, user, press, read } = await caretBox();
    await enter(text);
    expect([await user.getHighlightedText(), await press('Enter'), read()]).toEqual([
      null,
      false,
      text,
    ]);
  },
);

it('asks nothing outside a term, after a pick, or once further words have found nothing', async () => {
  const spy = jest.fn(people);
  const { enter, type, press } = await caretBox('', {
    source: mentionSource({ '@': { source: spy, spaces: true, label: 'name' } }),
  });
  await enter('info@a @g');
  await press('Enter');
  await type('is here @ada thanks a lot');
  const queries = spy.mock.calls.map(([{ query }]) => query);
  expect(queries.slice(0, 6)).toEqual(['', 'g', '', 'a', 'ad', 'ada']);
  expect(queries.at(-1).length).toBeLessThan('ada thanks'.length);
});

it('ends a term with spaces after 50 characters', async () => {
  const { enter, type, box } = await caretBox('', {
    source: mentionSource({ '@': { source: () => ['any'], spaces: true } }),
  });
  await enter(`@${'a '.repeat(25)}`);
  expect(box.term()).toEqual({ prefix: '@', query: 'a '.repeat(25), start: 0, end: 51 });
  await type('a');
  expect(box.term()).toBe(null);
});

describe('the source of a prefix', () => {
  it('may have names that hold the prefix', async () => {
    const { enter, rows } = await caretBox('', {
      source: mentionSource({ '@': localSource(['bob@example.org']) }),
    });
    await enter('@bob@ex');
    expect(await rows()).toEqual(['bob@example.org']);
  });

  it('keeps its pages and its groups', async () => {
    const grouped = localSource(PEOPLE, {
      label: 'name',
      pageSize: 2,
      groupBy: ({ name }) => name[0],
    });
    const { enter, box, rows, find } = await caretBox('', {
      source: mentionSource({ '@': grouped }),
    });
    await enter('@');
    while (box.hasMore()) box.loadMore();
    expect([await rows(), find('[role=group] b').textContent]).toEqual([
      PEOPLE.map(({ name }) => name),
      'A',
    ]);
    expect(box.highlightedSuggestion()).toEqual({
      prefix: '@',
      value: PEOPLE[0],
      label: 'Ada Byron',
    });
  });

  it('is aborted when its term ends, and leaves no row for the next', async () => {
    const { source, requests } = heldSource();
    const { enter, type, rows } = await caretBox('', {
      source: mentionSource({ '#': source, '@': { source: people, spaces: true } }),
    });
    await enter('@ad #');
    expect(await rows()).not.toContain('Ada Byron');
    await type(' ');
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true]);
  });

  it('is told apart from another by a cache around them', async () => {
    const tags = jest.fn(() => ['admin']);
    const { enter, rows } = await caretBox('', {
      source: cachedSource(mentionSource({ '@': people, '#': tags })),
    });
    for (const [text, listed] of [
      ['#ad', ['admin']],
      ['@ad', ADAS],
      ['hi #ad', ['admin']],
    ]) {
      await enter(text);
      expect(await rows()).toEqual(listed);
    }
    expect(tags).toHaveBeenCalledTimes(3);
  });

  it('is named when its items have no text', async () => {
    const { enter, box, read } = await caretBox('', {
      source: mentionSource({ '@': () => PEOPLE }),
    });
    await enter('@a');
    expect([String(box.error()), read()]).toEqual([
      expect.stringMatching(/prefix "@".*"label"/),
      '@a',
    ]);
  });
});

it.each([
  [undefined, /object of sources by prefix/],
  [{ '': people }, /"" cannot be a prefix/],
  [{ '@': PEOPLE }, /"source" of the prefix "@"/],
  [{ '@': { source: people, space: true } }, /"space" of the prefix "@" is no option/],
  [{ '@': { source: people, at: 'end' } }, /"at" of the prefix "@"/],
  [{ '@': { source: people, close: '' } }, /"close" of the prefix "@"/],
  [{ '@': { source: people, minQueryLength: -1 } }, /"minQueryLength" of the prefix "@"/],
])('names the fault in the prefixes %j', (prefixes, message) => {
  expect(() => mentionSource(prefixes as never)).toThrow(message);
});
