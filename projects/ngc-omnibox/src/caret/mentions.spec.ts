import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { localSource, mentionSource } from 'ngc-omnibox/sources';
import { BINDINGS } from '../../specs/bindings';
import { caretBox, PEOPLE } from '../../specs/caret';

const ada = (start = 0) => ({
  prefix: '@',
  value: PEOPLE[0],
  text: '@Ada Byron',
  start,
  end: start + 10,
});

it('tells two people with one name apart', async () => {
  const { type, press, mentions } = await caretBox();
  await type('@gr');
  await press('ArrowDown', 'Enter');
  expect(mentions()).toEqual([
    { prefix: '@', value: PEOPLE[3], text: '@Grace Hopper', start: 0, end: 13 },
  ]);
});

it('is none while its name runs on into another', async () => {
  const { type, edit, mentions, rows } = await caretBox('', {
    start: '@Ada',
    mentions: signal([{ ...ada(), text: '@Ada', end: 4 }]),
  });
  await type('m');
  expect([mentions(), (await rows())[0]]).toEqual([[], 'Adam Smith']);
  await edit('', 'deleteContentBackward', 4, 5);
  await type('さん');
  expect(mentions()).toHaveLength(1);
});

it.each([
  ['@Ann', '-Marie', 0],
  ['@Ann', '_b', 0],
  ['#release-1.2', '.1', 0],
  ['#release-1.2', '-2', 0],
  ['@Ann', "'s", 1],
  ['@Ann', '.', 1],
  ['@Ann', '.Hi', 1],
  ['@Ann', '-', 1],
  ['@Ann', ' - hi', 1],
  ['@Ann', '--hi', 1],
])('counts %s with %j after it as %i', async (name, typed, count) => {
  const source = mentionSource({ [name[0]]: localSource([name.slice(1)]) });
  const { type, press, edit, mentions, read } = await caretBox('', { source });
  await type(name.slice(0, 3));
  await press('Enter');
  await edit('', 'deleteContentBackward', name.length, name.length + 1);
  await type(typed);
  expect([read(), mentions().length]).toEqual([name + typed, count]);
});

describe.each(BINDINGS)('saved mentions: %s', (binding) => {
  it('stand from the start', async () => {
    const { type, mentions, rows } = await caretBox('', {
      binding,
      start: '@Ada Byron, hi',
      mentions: signal([ada()]),
    });
    await type('!');
    expect([mentions(), await rows()]).toEqual([[ada()], []]);
  });

  it('come with each text that the app writes, and go with it', async () => {
    const { write, mentions, settle, type } = await caretBox('', { binding });
    await type('draft');
    mentions.set([ada(3), ada(20)]);
    write('hi @Ada Byron');
    await settle();
    await settle();
    expect(mentions()).toEqual([ada(3)]);
    write('');
    await settle();
    await settle();
    expect(mentions()).toEqual([]);
  });

  it('wait for a text that comes later', async () => {
    const { write, mentions, settle } = await caretBox('', { binding, mentions: signal([ada()]) });
    write('@Ada Byron');
    await settle();
    await settle();
    expect(mentions()).toEqual([ada()]);
  });
});

it('outlast a slow store’s copies of earlier ones', async () => {
  const told = [];
  const mentions = Object.assign(signal([ada()]), { set: (list) => told.push(list) });
  const { edit, box, fixture } = await caretBox('', { start: '@Ada Byron', mentions });
  for (const letter of 'ab') await edit(letter, 'insertText', 0, 0);
  mentions.update(() => JSON.parse(JSON.stringify(told[0])));
  await fixture.whenStable();
  await edit('c', 'insertText', 0, 0);
  expect([box.value(), told.at(-1)]).toEqual(['cba@Ada Byron', [ada(3)]]);
});

it('follow any edits as a model of marked letters does', async () => {
  const place = fc.double({ min: 0, max: 1, noNaN: true });
  const step = fc.oneof(
    fc.record({ do: fc.constant('pick'), place, row: fc.nat(3) }),
    fc.record({
      do: fc.constant('insert'),
      place,
      text: fc.constantFrom('@', 'A', 'r', ' ', 'n ', '\n', '@Ada Byron', '🙂'),
    }),
    fc.record({ do: fc.constant('delete'), place, length: fc.integer({ min: 1, max: 14 }) }),
    fc.record({ do: fc.constantFrom('undo', 'redo'), place }),
  );
  let revived = 0;
  const play = async (steps) => {
    TestBed.resetTestingModule();
    const { edit, box, field, mentions, read } = await caretBox();
    // Each letter knows the pick that wrote it. A pick stands while all its letters are side by side.
    const history = [[]];
    let now = 0;
    const textOf = (letters) => letters.map(({ letter }) => letter).join('');
    const standing = (letters) =>
      letters.flatMap(({ pick }, start) => {
        const end = start + pick?.text.length;
        const isWhole =
          pick &&
          end <= letters.length &&
          letters.slice(start, end).every((each) => each.pick === pick);
        return isWhole ? [{ ...pick, start, end }] : [];
      });
    const splice = (start, count, text, pick?) => {
      const letters = [...history[now]];
      letters.splice(
        start,
        count,
        ...text
          .split('')
          .map((letter, at) => ({ letter, pick: at < pick?.text.length ? pick : undefined })),
      );
      const whole = standing(letters);
      const isMarked = (at) => whole.some(({ start, end }) => start <= at && at < end);
      history.splice(
        ++now,
        Infinity,
        letters.map((each, at) => (isMarked(at) ? each : { letter: each.letter })),
      );
    };

    for (const each of steps) {
      const at = Math.round(each.place * history[now].length);
      if (each.do === 'undo' || each.do === 'redo') {
        const next = now + (each.do === 'undo' ? -1 : 1);
        if (!history[next]) continue;
        if (standing(history[next]).length > standing(history[now]).length) revived++;
        now = next;
        await edit(
          textOf(history[now]),
          each.do === 'undo' ? 'historyUndo' : 'historyRedo',
          0,
          field.value.length,
        );
      } else if (each.do === 'delete') {
        splice(at, each.length, '');
        await edit('', 'deleteContentForward', at, at + each.length);
      } else {
        const typed = each.text ?? '\n@';
        splice(at, 0, typed);
        await edit(typed, 'insertText', at, at);
      }
      if (each.do === 'pick') {
        const pick = { prefix: '@', value: PEOPLE[each.row], text: `@${PEOPLE[each.row].name}` };
        splice(at + 1, field.value[at + 2] === ' ' ? 2 : 1, `${pick.text} `, pick);
        box.choose(box.suggestions()[each.row]);
      }
      const text = textOf(history[now]);
      const told = standing(history[now]).filter(({ end }) => !/[a-z]/i.test(text.charAt(end)));
      expect([read() ?? '', mentions()]).toEqual([text, told]);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 15, maxLength: 30 }), play), {
    seed: 22,
    numRuns: 40,
    endOnFailure: true,
  });
  expect(revived).toBeGreaterThan(3);
});

it('come back with a draft that was left before its store had them', async () => {
  const told = [];
  const mentions = Object.assign(signal([]), { set: (list) => told.push(list) });
  const { type, press, write, settle, edit } = await caretBox('', { start: '', mentions });
  const open = async (text, list) => {
    write(text);
    mentions.update(() => list);
    await settle();
  };
  await type('@ad');
  await press('Enter');
  const saved = told.at(-1);
  await open('other', []);
  await open('@Ada Byron ', saved);
  await edit('c', 'insertText', 0, 0);
  expect(told.at(-1)).toEqual([ada(1)]);
});
