import { expect, test, valueOf } from './fixtures.js';
import { probeList } from './lab/list-probe.js';
import { CHIPS, FIELD, omnibox, panel } from './lab/templates.js';

const tags = omnibox('multiple separators=",;" [createChoice]="tag"', CHIPS + FIELD + panel());

test('a long list opens with the chosen row in view', async ({ page, mount, field }) => {
  await mount(omnibox('requireMatch openOnFocus'), ({ range, FormControl }) => ({
    control: new FormControl(654_321),
    source: () => range(1e6),
  }));
  await field.focus();
  await expect
    .poll(() => page.evaluate(probeList))
    .toMatchObject({ active: 654_321, isActiveSeen: true, isSound: true });
});

test('a row that comes under a pressed mouse is not chosen', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(omnibox());
  await field.fill('l');
  await options.first().hover();
  await page.mouse.down();
  await field.fill('p');
  await expect(options).toHaveText(['Paris']);
  await page.mouse.up();
  expect(await valueOf(page)).toBe(null);
  await options.click();
  expect(await valueOf(page)).toBe('Paris');
});

test('undo after picks gives only texts that the field once held', async ({
  page,
  mount,
  field,
}) => {
  await mount(omnibox('requireMatch'));
  await field.focus();
  for (const key of ['p', 'Enter', 'ControlOrMeta+a', 'Delete', 'n', 'Enter']) {
    await page.keyboard.press(key);
  }
  for (const key of ['z', 'z', 'z', 'z', 'Shift+z', 'Shift+z', 'Shift+z']) {
    await page.keyboard.press(`ControlOrMeta+${key}`);
    expect(['', 'p', 'Paris', 'n', 'New York']).toContain(await field.inputValue());
  }
});

test('a label row with a radio button chooses once, and keeps focus in the field', async ({
  page,
  mount,
  field,
  options,
}) => {
  const row =
    '<label *ngcOmniboxItem="let each" class="row" style="display: block"><input type="radio" />{{ each }}</label>';
  await mount(omnibox('(chosen)="log.push($event.choice)"', FIELD + panel(row)));
  for (const target of [options, options.locator('input')]) {
    await field.fill('p');
    await target.click();
    await expect(field).toBeFocused();
  }
  expect(await page.evaluate(() => window.app.log)).toEqual(['Paris', 'Paris']);
});

test('lines from a phone’s clipboard bar become tags', async ({ page, mount, field }) => {
  await mount(tags, () => ({ tag: String }));
  await field.focus();
  await page.keyboard.insertText('red\n"green, dark"\nblue');
  expect(await valueOf(page)).toEqual(['red', 'green, dark', 'blue']);
  await expect(field).toHaveValue('');
});

test('lines that are dropped on the field become tags', async ({ page, mount, field }) => {
  await mount(tags, () => ({ tag: String }));
  const { x, y } = await field.boundingBox();
  const cdp = await page.context().newCDPSession(page);
  const data = { items: [{ mimeType: 'text/plain', data: 'red\r\nblue' }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await cdp.send('Input.dispatchDragEvent', { type, x: x + 9, y: y + 9, data });
  }
  await expect.poll(() => valueOf(page)).toEqual(['red', 'blue']);
  await expect(field).toBeFocused();
});

test('a refused address stays apart, and can be mended', async ({ page, mount, field }) => {
  await mount(tags, () => ({ tag: (text) => (text.includes('@') ? text : null) }));
  await field.pressSequentially('x,y@example.com,');
  await expect(field).toHaveValue('x,');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('@example.com');
  await page.keyboard.press('Enter');
  expect(await valueOf(page)).toEqual(['y@example.com', 'x@example.com']);
});

test('a list replaces the selection in an email field', async ({ page, mount, field }) => {
  await mount(tags.replace('<input', '<input type="email"'), () => ({ tag: String }));
  await field.pressSequentially('old');
  await field.press('ControlOrMeta+a');
  await page.keyboard.insertText('a@example.com,b@example.com');
  expect(await valueOf(page)).toEqual(['a@example.com', 'b@example.com']);
  await expect(field).toHaveValue('');
});

test('a label that is polled for without end leaves an app with zone.js stable', async ({
  mount,
  field,
}) => {
  // Mounting waits for the app to be stable.
  await mount(
    omnibox('[valueWith]="id" [resolveValue]="byId"'),
    ({ FormControl, rxjs }) => ({
      control: new FormControl(1),
      id: () => 1,
      byId: () => rxjs.interval(20).pipe(rxjs.map((count) => (count < 3 ? 'Lima' : 'Oslo'))),
    }),
    { zone: true },
  );
  await expect(field).toHaveValue('Oslo');
});
