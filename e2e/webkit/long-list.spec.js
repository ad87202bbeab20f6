import { Key } from 'selenium-webdriver';
import { probeList } from '../lab/list-probe.js';
import { FIELD, omnibox, panel, UNEVEN_ITEM } from '../lab/templates.js';
import { expect, test } from './fixtures.js';

const LAST = 999_999;
const TURN = 120;
const withMillion = ({ range }) => {
  const all = range(1e6);
  return { source: () => all };
};

for (const [place, attribute] of [
  ['in the page', ''],
  ['in the overlay', 'ngcOmniboxOverlay'],
]) {
  test(`keys, the scrollbar and the wheel move through a million rows ${place}`, async ({
    lab,
  }) => {
    const probe = () => lab.evaluate(probeList);
    const expectAt = (active) =>
      expect.poll(probe).toMatchObject({ active, isActiveSeen: true, isSound: true });
    const scrollTo = (fraction) =>
      lab.evaluate((part) => {
        const list = document.querySelector('.list');
        list.scrollTop = part * list.scrollHeight;
      }, fraction);

    await lab.mount(omnibox('requireMatch', FIELD + panel(UNEVEN_ITEM, attribute)), withMillion);
    await lab.click('#q');
    await lab.press('a');
    await expect.poll(() => lab.texts('[data-highlighted]')).toEqual(['0']);
    await lab.press(Key.ARROW_UP);
    await expectAt(LAST);
    expect((await probe()).rendered).toBeLessThan(100);
    await lab.press(Key.ARROW_DOWN);
    await expectAt(0);

    await scrollTo(1);
    await expect.poll(async () => (await probe()).seen.at(-1)).toBe(LAST);
    await scrollTo(0.5);
    await expect
      .poll(async () => Math.abs((await probe()).seen[0] - LAST / 2))
      .toBeLessThan(10_000);

    for (let turn = 0; turn < 3; turn++) {
      const { seen, tops } = await probe();
      const row = seen.at(-1);
      await lab.turnWheel('.list', TURN);
      await expect
        .poll(async () => Math.abs(tops[row] - (await probe()).tops[row] - TURN))
        .toBeLessThanOrEqual(1);
    }
    const { seen, isSound } = await probe();
    expect(isSound).toBe(true);
    await lab.click(`[aria-posinset="${seen[2] + 1}"]`);
    await expect.poll(() => lab.state()).toMatchObject({ isFocused: true, value: seen[2] });
  });
}
