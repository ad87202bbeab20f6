import { FormControl } from '@angular/forms';
import { combineSources } from 'ngc-omnibox/sources';
import { Subject } from 'rxjs';
import { CHIPS, cityBox, FIELD, heldSource, panel, render, sleep } from '../../specs/render';

const FRUIT = ['Apple', 'Banana', 'Cherry'];
const MANY = 'multiple toggleChosen [hideOnChosen]="false"';

/** A list that has shown `pages`, and is open again while its source has yet to answer. */
async function reopened({ chosen = [], pages = [FRUIT], mode = MANY } = {}) {
  const { source, requests } = heldSource();
  const view = await render(cityBox(`${mode} openOnFocus`, CHIPS + FIELD + panel()), {
    source,
    control: new FormControl(chosen),
  });
  const { user, box } = view;
  const answered = new Set();
  const open = (query) =>
    requests.filter((each) => each.query === query && !each.signal.aborted && !answered.has(each));
  /** Answers every request for a query that is open now. */
  const reply = async (query, ...all) => {
    await sleep(0);
    for (const request of open(query)) {
      const page = request.cursor ?? 0;
      answered.add(request);
      request.resolve({ suggestions: all[page], nextCursor: all[page + 1] ? page + 1 : null });
    }
    await sleep(0);
    view.fixture.detectChanges();
  };
  await user.focus();
  for (let page = 0; page < pages.length; page++) {
    box.loadMore();
    await reply('', ...pages);
  }
  await user.blur();
  await user.focus();
  const tick = async (...texts) => {
    for (const text of texts) await user.selectOption({ text });
  };
  return Object.assign(view, { open, reply, tick });
}

describe('ticks on a reopened list, before its reply', () => {
  it.each([
    [['Banana', 'Apple'], FRUIT, ['Banana', 'Apple']],
    [['Banana', 'Apple'], ['Apple'], ['Apple']],
    [['Banana', 'Banana'], FRUIT, ['Banana']],
  ])('outlast typing: %j, with %j left, give %j', async (ticks, rows, expected) => {
    const { control, reply, tick, user, box, field } = await reopened();
    await tick(...ticks);
    await user.enterText('ch');
    await reply('ch', ['Cherry']);
    expect(control.value).toEqual([]);
    await reply('', rows);
    expect([control.value, field.value, box.suggestions()]).toEqual([expected, 'ch', ['Cherry']]);
  });

  it('remove a choice at once, and for good', async () => {
    const { control, reply, tick } = await reopened({ chosen: ['Banana', 'Apple'] });
    await tick('Banana');
    expect(control.value).toEqual(['Apple']);
    await reply('', FRUIT);
    expect(control.value).toEqual(['Apple']);
  });

  it.each([
    ['choose()', (box) => box.choose('Banana'), ['Banana']],
    ['choose() and unchoose()', (box) => [box.choose('Banana'), box.unchoose('Banana')], []],
    ['unchooseAll()', (box) => box.unchooseAll(), []],
    ['chooseAll()', (box) => box.chooseAll(), ['Banana', 'Apple', 'Cherry']],
    ['clear()', (box) => box.clear(), []],
  ])('do not undo a later %s', async (_, act, expected) => {
    const { control, reply, tick, box } = await reopened();
    await tick('Banana');
    act(box);
    await reply('', FRUIT);
    expect([...control.value].sort()).toEqual([...expected].sort());
  });

  it.each([
    [MANY, [], ['Cherry']],
    ['requireMatch', null, 'Cherry'],
  ])('reach a further page: %s', async (mode, chosen, expected) => {
    const pages = [['Apple'], ['Banana'], ['Cherry']];
    const { control, reply, tick } = await reopened({ pages, mode, chosen });
    await tick('Cherry');
    for (let page = 0; page < pages.length; page++) await reply('', ...pages);
    expect(control.value).toEqual(expected);
  });

  it.each([
    [MANY, []],
    ['requireMatch', null],
  ])('look no further than the list had gone: %s', async (mode, chosen) => {
    const { control, reply, tick, open, user } = await reopened({ mode, chosen });
    await tick('Cherry');
    await user.blur();
    await reply('', ['Apple'], ['Cherry']);
    await sleep(0);
    expect([control.value, open('')]).toEqual([chosen, []]);
  });

  it.each([
    ['a reset to the same value', ({ control }) => control.reset(control.value)],
    ['the end of the omnibox', ({ fixture }) => fixture.destroy()],
  ])('are called off by %s, after the user has left', async (_, callOff) => {
    const view = await reopened();
    await view.tick('Banana');
    await view.user.blur();
    const [request] = view.open('');
    callOff(view);
    request.resolve(FRUIT);
    await sleep(0);
    expect([view.control.value, request.signal.aborted]).toEqual([[], true]);
  });

  it.each(['', 'ch'])('are dropped with one report if the source fails, text %j', async (text) => {
    const { control, open, record, field, tick, user } = await reopened();
    const errors = record('sourceError');
    await tick('Banana');
    if (text) await user.enterText(text);
    open('')[0].reject('down');
    await sleep(0);
    expect([control.value, field.value]).toEqual([[], text]);
    expect(errors).toMatchObject([{ error: 'down', query: '' }]);
  });
});

it('calls a slow chooseAll() off on a reset to the same value, after the user has left', async () => {
  const { control, box, reply } = await reopened();
  box.chooseAll();
  box.blur();
  control.reset(control.value);
  await reply('', FRUIT);
  expect(control.value).toEqual([]);
});

describe('a pick on a reopened list whose reply comes in parts', () => {
  /** Picks a row, and leaves, before either part has answered again. */
  async function picked(mode, text) {
    const parts = [new Subject(), new Subject()];
    const source = combineSources(parts.map((part) => () => part));
    const view = await render(cityBox(`${mode} openOnFocus`), { source });
    await view.user.focus();
    parts[0].next(['Home']);
    parts[1].next(FRUIT);
    await view.user.blur();
    await view.user.focus();
    await view.user.selectOption({ text });
    await view.user.blur();
    return { parts, control: view.control };
  }

  it.each([
    ['requireMatch', 'Cherry'],
    ['multiple', ['Cherry']],
  ])('is taken from the slower part as soon as that emits: %s', async (mode, expected) => {
    const { parts, control } = await picked(mode, 'Cherry');
    parts[0].next(['Home']);
    parts[1].next(FRUIT);
    expect(control.value).toEqual(expected);
  });

  it.each([
    ['requireMatch', 'Home'],
    ['multiple', ['Home']],
  ])('is taken from a sound part when another fails: %s', async (mode, expected) => {
    const { parts, control } = await picked(mode, 'Home');
    parts[1].error('down');
    parts[0].next(['Home']);
    expect(control.value).toEqual(expected);
  });
});
