import { FormControl } from '@angular/forms';
import { CHIPS, cityBox, FIELD, heldSource, panel, render, sleep } from '../../specs/render';

const FRUIT = ['Apple', 'Banana', 'Cherry'];

/** Ticks rows of a reopened list, and types before its reply has come. */
async function tickAndType(ticks, chosen = []) {
  const { source, requests } = heldSource();
  const view = await render(
    cityBox('multiple toggleChosen openOnFocus [hideOnChosen]="false"', CHIPS + FIELD + panel()),
    { source, control: new FormControl(chosen) },
  );
  const { user } = view;
  await user.focus();
  requests[0].resolve(FRUIT);
  await user.blur();
  await user.focus();
  for (const text of ticks) await user.selectOption({ text });
  await user.enterText('ch');
  const open = (query) => requests.filter((each) => each.query === query && !each.signal.aborted);
  const reply = async (query, rows) => {
    open(query)[0].resolve(rows);
    await sleep(0);
    await view.settle();
  };
  return Object.assign(view, { open, reply });
}

describe('ticks on a reopened list, when the user types before its reply', () => {
  it.each([
    [['Banana', 'Apple'], [], FRUIT, ['Banana', 'Apple']],
    [['Banana', 'Apple'], [], ['Apple'], ['Apple']],
    [['Banana', 'Apple', 'Banana'], [], FRUIT, ['Apple']],
    [['Banana'], ['Banana', 'Apple'], FRUIT, ['Apple']],
  ])('%j on %j, with %j left, give %j', async (ticks, chosen, rows, expected) => {
    const { control, reply, box, field } = await tickAndType(ticks, chosen);
    await reply('ch', ['Cherry']);
    expect(control.value).toEqual(chosen);
    await reply('', rows);
    expect([control.value, field.value, box.suggestions()]).toEqual([expected, 'ch', ['Cherry']]);
  });

  it('do not undo what the user has done with the row since', async () => {
    const { control, reply, find } = await tickAndType(['Cherry']);
    await reply('ch', ['Cherry']);
    find('[role=option]').click();
    find('[role=option]').click();
    await reply('', FRUIT);
    expect(control.value).toEqual([]);
  });

  it.each([
    ['a reset', ({ control }) => control.reset([])],
    ['clear()', ({ box }) => box.clear()],
    ['the end of the omnibox', ({ fixture }) => fixture.destroy()],
  ])('are called off by %s', async (_, callOff) => {
    const view = await tickAndType(['Banana']);
    const [request] = view.open('');
    callOff(view);
    request.resolve(FRUIT);
    await sleep(0);
    expect([view.control.value, request.signal.aborted]).toEqual([[], true]);
  });

  it('change nothing if the source fails, and the failure is reported', async () => {
    const { control, open, record, field } = await tickAndType(['Banana']);
    const errors = record('sourceError');
    open('')[0].reject('down');
    await sleep(0);
    expect([control.value, field.value]).toEqual([[], 'ch']);
    expect(errors).toMatchObject([{ error: 'down', query: '' }]);
  });
});
