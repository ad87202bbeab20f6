import { localSource, mentionSource } from 'ngc-omnibox/sources';
import { caretBox } from '../../specs/caret';
import { heldSource } from '../../specs/render';

describe('a pick of an outdated row', () => {
  it.each([
    ['@ada', ' can you look', 'Ada Lovelace', '@Ada Lovelace can you look‸'],
    ['@ada', ' lovelace can you', 'Ada Lovelace', '@Ada Lovelace can you‸'],
    ['@ada', ' love you', 'Ada Lovelace', '@Ada Lovelace love you‸'],
    ['@ada', ' a', 'Ada Lovelace', '@Ada Lovelace a‸'],
    ['@a', 'da, hello ', 'Ada Lovelace', '@Ada Lovelace, hello ‸'],
    ['@ada', "'s turn", 'Ada Lovelace', "@Ada Lovelace's turn‸"],
    ['@ada', ' ', 'Ada Lovelace', '@Ada Lovelace ‸'],
    ['@the count', 'ess is here', 'Ada Lovelace', '@Ada Lovelace is here‸'],
    ['@', 'gra', 'Ada Lovelace', '@Ada Lovelace ‸'],
    ['@grace', ' h', 'Grace Hopper', '@Grace Hopper ‸'],
    ['@hopper', ' gr', 'Grace Hopper', '@Grace Hopper ‸'],
    ['@l', "'hay-l", "L'Haÿ-les-Roses", "@L'Haÿ-les-Roses ‸"],
    ['@田', '中さん', '田中', '@田中 さん‸'],
  ])('for %j keeps what is no name in %j', async (sought, typed, name, result) => {
    const { source, requests } = heldSource();
    const { type, settle, user, shown, mentions, rows } = await caretBox('', {
      source: mentionSource({ '@': { source, spaces: true } }),
    });
    await type(sought);
    requests.at(-1).resolve([name]);
    await settle();
    await type(typed);
    await user.selectOption({ text: name });
    expect([shown(), mentions().map(({ text }) => text), await rows()]).toEqual([
      result,
      [`@${name}`],
      [],
    ]);
  });
});

describe('a pick within a name', () => {
  const source = mentionSource({
    '@': { source: localSource(['Grace Hopper', 'Adam Smith', '田中']), spaces: true },
    '#': localSource(['general', 'generic', 'release-1.2', 'release-1.3']),
  });

  it.each([
    ['see #gene‸ral ok', 'general', 'see #general ‸ok'],
    ['see #gene‸ral, ok', 'general', 'see #general‸, ok'],
    ['see #gene‸ral ok', 'generic', 'see #generic ‸ok'],
    ['#rel‸ease-1.2 ok', 'release-1.3', '#release-1.3 ‸ok'],
    ['#rel‸ease-1. Next', 'release-1.3', '#release-1.3‸. Next'],
    ['hi @Grace Ho‸pper ok', 'Grace Hopper', 'hi @Grace Hopper ‸ok'],
    ['hi @Grace H‸opper ok', 'Grace Hopper', 'hi @Grace Hopper ‸ok'],
    ['hi @Gr‸ace Hopper ok', 'Grace Hopper', 'hi @Grace Hopper ‸ok'],
    ['hi @Grace‸ Hopper ok', 'Grace Hopper', 'hi @Grace Hopper ‸ok'],
    ['hi @ho‸pper ok', 'Grace Hopper', 'hi @Grace Hopper ‸ok'],
    ['hi @Gr‸ace hop in', 'Grace Hopper', 'hi @Grace Hopper ‸hop in'],
    ['hi @Gr‸ace\nHopper', 'Grace Hopper', 'hi @Grace Hopper ‸\nHopper'],
    ['@田‸中さん', '田中', '@田中 ‸さん'],
    ['(@ad‸hello', 'Adam Smith', '(@Adam Smith ‸hello'],
  ])('%j of %s gives %j', async (text, name, result) => {
    const { enter, user, shown } = await caretBox('', { source });
    await enter(text, { isWhole: true });
    await user.selectOption({ text: name });
    expect(shown()).toBe(result);
  });

  it.each([
    ['@ad‸hello', '@Adam Smith ‸hello'],
    ['@ad‸am I late', '@Adam Smith ‸am I late'],
  ])('leaves the word in front of which %j was typed', async (text, result) => {
    const { enter, press, shown } = await caretBox('', { source });
    await enter(text);
    await press('Enter');
    expect(shown()).toBe(result);
  });
});
