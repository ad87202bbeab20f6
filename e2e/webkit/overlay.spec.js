import { Key } from 'selenium-webdriver';
import { FIELD, omnibox, OVERLAY } from '../lab/templates.js';
import { expect, test } from './fixtures.js';

const overlayBox = omnibox('requireMatch', FIELD + OVERLAY);
const LONDON = '[role=option][aria-posinset="3"]';

/** Waits for the panel to touch the field on a side, and to be as wide. */
async function expectBeside(lab, side) {
  const offsets = async () => {
    const field = await lab.rect('#q');
    const list = await lab.rect('.list');
    const gap = side === 'below' ? list.top - field.bottom : field.top - list.bottom;
    return [gap, list.left - field.left, list.width - field.width].map((offset) =>
      Math.abs(Math.round(offset)),
    );
  };
  await expect.poll(offsets).toEqual([0, 0, 0]);
}

test('the overlay escapes a clipping parent, and lies over the page', async ({ lab }) => {
  const styles = `.clip { height: 30px; overflow: hidden; transform: translateX(9px) }
    .cover { position: relative; z-index: 99999; height: 400px }`;
  const template = `<div class="clip">${overlayBox}</div><div class="cover"></div>`;
  await lab.mount(template, undefined, { styles });
  await lab.click('#q');
  await lab.press('l');
  await expectBeside(lab, 'below');
  await lab.click(LONDON);
  await expect
    .poll(() => lab.state())
    .toEqual({ text: 'London', isFocused: true, value: 'London' });
});

test('the overlay flips above a field at the foot of the window', async ({ lab }) => {
  await lab.mount(
    `<div style="position: fixed; bottom: 40px">${overlayBox}</div>`,
    ({ range }) => ({ source: () => range(60) }),
  );
  await lab.click('#q');
  await lab.press('a');
  await expectBeside(lab, 'above');
});

const DIALOGS = {
  native: [
    `<button (click)="dialog.showModal()">Open</button><dialog #dialog>${overlayBox}</dialog>`,
  ],
  Material: [
    `<button (click)="dialogs.open(content)">Open</button><ng-template #content>${overlayBox}</ng-template>`,
    ({ inject, MatDialog }) => ({ dialogs: inject(MatDialog) }),
  ],
};
for (const [kind, [template, setup]] of Object.entries(DIALOGS)) {
  test(`the overlay works in a ${kind} dialog, which only a later Escape closes`, async ({
    lab,
  }) => {
    const openDialogs = () => lab.texts('dialog[open], [role=dialog]');
    const chosen = { text: 'London', isFocused: true, value: 'London' };
    await lab.mount(template, setup);
    await lab.click('button');
    await expect.poll(() => lab.texts('#q:focus')).toHaveLength(1);
    await lab.press('l');
    await expectBeside(lab, 'below');
    await lab.click(LONDON);
    await expect.poll(() => lab.state()).toEqual(chosen);
    await lab.press(Key.BACK_SPACE);
    await expect.poll(() => lab.texts('[role=option]')).toEqual(['London']);
    await lab.press(Key.ESCAPE);
    await expect.poll(() => lab.texts('[role=option]')).toEqual([]);
    await expect.poll(() => lab.state()).toEqual(chosen);
    expect(await openDialogs()).toHaveLength(1);
    await lab.press(Key.ESCAPE);
    await expect.poll(openDialogs).toEqual([]);
  });
}
