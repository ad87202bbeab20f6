import { expect, expectAccessible, test as base } from './fixtures.js';
import { removePopovers, THEME, themeWithout } from './lab/overlay.js';
import { CHIPS, FIELD, omnibox } from './lab/templates.js';

const ACCENT = 'rgb(59, 79, 216)';
const ERROR = 'rgb(179, 38, 30)';

const CLEAR = '<button ngc-omnibox-clear></button>';
const BUTTONS = `${CLEAR}<button ngc-omnibox-toggle></button>`;
const TRIGGER = '<button ngc-omnibox-trigger aria-label="Cities">{{ box.label() }}</button>';
const ROW = '<div *ngcOmniboxItem="let each">{{ each }}</div>';
const ALL = '<ngc-omnibox-suggestions-all>All</ngc-omnibox-suggestions-all>';
const TOGGLING = 'multiple toggleChosen [hideOnChosen]="false"';

const panel = (content = ROW, attributes = '') =>
  `<ngc-omnibox-suggestions ${attributes}>${content}</ngc-omnibox-suggestions>`;
const dialog = (rows = ALL + ROW, attributes = '') =>
  panel(`${FIELD}<div>${rows}</div>`, attributes);
const inMaterial = (content) =>
  `<mat-form-field style="width: 100%"><mat-label>City</mat-label>
    ${omnibox('ngcOmniboxMatField', content)}</mat-form-field>`;

const withParis = ({ FormControl }) => ({ control: new FormControl('Paris') });
const withTwo = ({ FormControl }) => ({ control: new FormControl(['Lima', 'Paris']) });
const withLongLabel = ({ FormControl }) => ({ control: new FormControl('Long '.repeat(40)) });

const slot = (page, name) => page.locator(`[data-omnibox-slot=${name}]`);
const rectOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());
const middleOf = ({ top, bottom }) => (top + bottom) / 2;
/** A property of `::before` or `::after`, to be awaited. */
const pseudo = (locator, name, property) =>
  expect.poll(() =>
    locator.evaluate(
      (element, args) => getComputedStyle(element, args[0])[args[1]],
      [name, property],
    ),
  );

/** Mounts in a frame 300 pixels wide, and lets the theme set the width that the lab gives inputs. */
const test = base.extend({
  show: ({ page, mount }, use) =>
    use(async (template, setup, { dir = 'ltr', theme = THEME } = {}) => {
      const frame = `<div id="frame" dir="${dir}" style="width: 300px; font: 16px/1.5 sans-serif">`;
      await mount(`${frame}${template}</div>`, setup, { styles: 'input { width: 100% }' });
      await page.addStyleTag({ content: theme });
    }),
});

/** The parts share a line inside the box, and follow each other in reading order. */
async function expectInLine(page, parts, dir = 'ltr') {
  const frame = await rectOf(page.locator('#frame'));
  const rects = await Promise.all(parts.map(rectOf));
  if (dir === 'rtl') rects.reverse();
  let edge = frame.left;
  for (const rect of rects) {
    expect(Math.abs(middleOf(rect) - middleOf(rects[0]))).toBeLessThanOrEqual(1);
    expect(rect.left).toBeGreaterThanOrEqual(edge);
    edge = rect.right;
  }
  expect(edge).toBeLessThanOrEqual(frame.right);
}

const FORMS = { buttons: BUTTONS, elements: '<ngc-omnibox-clear /><ngc-omnibox-toggle />' };
for (const [form, buttons] of Object.entries(FORMS)) {
  for (const dir of ['ltr', 'rtl']) {
    test(`clear and toggle ${form} follow the field, ${dir}`, async ({ page, show, field }) => {
      await show(omnibox('', FIELD + buttons + panel()), withParis, { dir });
      const [clear, toggle] = [slot(page, 'clear'), slot(page, 'toggle')];
      await expectInLine(page, [field, clear, toggle], dir);
      await expect(page.locator('ngc-omnibox')).toHaveCSS('height', '42px');
      await pseudo(clear, '::after', 'clipPath').toMatch(/^polygon/);
      await pseudo(toggle, '::after', 'rotate').toBe('45deg');
      await toggle.click();
      await pseudo(toggle, '::after', 'rotate').toBe('225deg');
      await clear.click();
      await expect(clear).toBeHidden();
      await expectInLine(page, [field, toggle], dir);
    });
  }
}

test('chips never part the buttons from the field', async ({ page, show, field }) => {
  await show(omnibox('multiple', CHIPS + FIELD + BUTTONS + panel()), withTwo);
  for (let width = 160; width <= 420; width += 20) {
    await page.locator('#frame').evaluate((frame, px) => (frame.style.width = `${px}px`), width);
    await expectInLine(page, [field, slot(page, 'clear'), slot(page, 'toggle')]);
  }
});

test('a button with content of its own gets no drawing', async ({ page, show }) => {
  const buttons = '<button ngc-omnibox-clear>Reset</button><button ngc-omnibox-toggle>▾</button>';
  await show(omnibox('', FIELD + buttons + panel()), withParis);
  await pseudo(slot(page, 'clear'), '::after', 'content').toBe('none');
  await pseudo(slot(page, 'toggle'), '::after', 'content').toBe('none');
});

const TRIGGERS = {
  button: TRIGGER,
  element: '<ngc-omnibox-trigger aria-label="Cities">{{ box.label() }}</ngc-omnibox-trigger>',
};
for (const [form, markup] of Object.entries(TRIGGERS)) {
  test(`a trigger ${form} fills the box, long or empty`, async ({ page, show }) => {
    await show(omnibox('', markup + CLEAR + panel()), withLongLabel);
    const [trigger, clear] = [slot(page, 'trigger'), slot(page, 'clear')];
    const long = await rectOf(trigger);
    expect([long.width, long.height]).toEqual([298, 40]);
    await expect(trigger).toHaveCSS('text-overflow', 'ellipsis');
    const padding = await trigger.evaluate((each) => getComputedStyle(each).paddingRight);
    const cross = await rectOf(clear);
    expect(cross.left).toBeGreaterThanOrEqual(long.right - parseFloat(padding));
    expect(cross.right).toBeLessThan(long.right - 24);

    await clear.click();
    await expect(trigger).toBeEmpty();
    expect(await rectOf(trigger)).toEqual(long);
    await page.evaluate(() => window.app.control.disable());
    await expect(page.locator('ngc-omnibox')).toHaveCSS('opacity', '0.6');
  });
}

test('chips in a trigger leave room for the count of the rest', async ({ page, show }) => {
  const trigger = `<button ngc-omnibox-trigger><span ngc-omnibox-choices maxShown="1">
    <span *ngcOmniboxChoice="let each">{{ each }}</span>
    <span *ngcOmniboxMore="let count">+{{ count }}</span></span></button>`;
  await show(omnibox('multiple', trigger + CLEAR + panel()), ({ FormControl }) => ({
    control: new FormControl(['Long '.repeat(40), 'Lima']),
  }));
  await expectInLine(
    page,
    ['choice', 'more', 'clear'].map((name) => slot(page, name)),
  );
  await expect(page.locator('ngc-omnibox')).toHaveCSS('height', '42px');
});

for (const [browser, theme] of [
  ['with', THEME],
  ['without', themeWithout(':has')],
]) {
  test(`${browser} :has(), Material keeps a trigger’s height`, async ({ page, show }) => {
    await show(inMaterial(TRIGGER + CLEAR + panel()), withLongLabel, { theme });
    await expectInLine(page, [slot(page, 'trigger'), slot(page, 'clear')]);
    await expect(page.locator('.mat-mdc-text-field-wrapper')).toHaveCSS('height', '56px');
    await slot(page, 'clear').click();
    await expect(slot(page, 'trigger')).toBeEmpty();
    await expect(page.locator('.mat-mdc-text-field-wrapper')).toHaveCSS('height', '56px');
  });

  test(`${browser} :has(), a row shows one checkbox`, async ({ show, field, options }) => {
    const row = `<div *ngcOmniboxItem="let each"><input type="checkbox" inert />{{ each }}</div>`;
    await show(omnibox(TOGGLING, FIELD + panel(row)), withTwo, { theme });
    await field.fill('lima');
    const showsOwn = browser === 'with';
    await pseudo(options, '::before', 'content').toBe(showsOwn ? 'none' : '""');
    await pseudo(options, '::after', 'content').toBe('none');
    await expect(options.locator('input')).toBeVisible({ visible: showsOwn });
  });
}

test('Material has the buttons on the field’s line', async ({ page, show, field }) => {
  await show(inMaterial(FIELD + BUTTONS + panel()), withParis);
  await expectInLine(page, [field, slot(page, 'clear'), slot(page, 'toggle')]);
  await expect(page.locator('.mat-mdc-text-field-wrapper')).toHaveCSS('height', '56px');
});

for (const place of ['inline', 'in an overlay', 'in an overlay without popovers']) {
  test(`${place}, the rows scroll under a field that stays`, async ({ page, show }) => {
    if (place.endsWith('popovers')) await removePopovers(page);
    const rows = `<div *ngcOmniboxCategory="let group">
      <div ngc-omnibox-suggestions-header>{{ group.name }}</div></div>${ROW}`;
    const content = TRIGGER + dialog(rows, place === 'inline' ? '' : 'ngcOmniboxOverlay');
    await show(omnibox('style="width: 5rem"', content), ({ range }) => ({
      source: () => [{ name: 'Numbers', children: range(40) }],
    }));
    await slot(page, 'trigger').click();
    await expect(page.locator('#q')).toBeFocused();
    await expect(page.getByRole('dialog')).toHaveCSS('width', '256px');
    const field = await rectOf(page.locator('ngc-omnibox-field'));
    expect(field.height).toBe(41);
    await expect(page.locator('ngc-omnibox-field')).toHaveCSS('border-bottom-color', ACCENT);

    await page.getByRole('option').last().scrollIntoViewIfNeeded();
    expect(await page.getByRole('listbox').evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
    expect(await rectOf(page.locator('ngc-omnibox-field'))).toEqual(field);
    expect((await rectOf(page.getByText('Numbers', { exact: true }))).top).toBe(field.bottom);
    const overflow = (each) => each.scrollHeight - each.clientHeight;
    expect(await page.getByRole('dialog').evaluate(overflow)).toBe(0);
  });
}

test('toggleChosen draws checkboxes in place of ticks', async ({ page, show, options }) => {
  await show(omnibox(TOGGLING, TRIGGER + dialog()), withTwo, { dir: 'rtl' });
  await slot(page, 'trigger').click();
  const [all, lima, lisbon] = [0, 1, 2].map((index) => options.nth(index));
  await pseudo(lima, '::before', 'borderTop').toBe(`8px solid ${ACCENT}`);
  await pseudo(lima, '::before', 'right').toBe('9px');
  await pseudo(lima, '::after', 'content').toBe('none');
  await pseudo(lisbon, '::before', 'borderTopWidth').toBe('1px');
  const tick = await lima.evaluate((row) => getComputedStyle(row, '::before').clipPath);
  await pseudo(all, '::before', 'borderTopWidth').toBe('8px');
  await pseudo(all, '::before', 'clipPath').not.toBe(tick);
  await all.click();
  await pseudo(all, '::before', 'clipPath').toBe(tick);
  await expectAccessible(page);
});

test('checkboxes follow a panel out of the omnibox', async ({ page, show, options }) => {
  await removePopovers(page);
  await show(omnibox(TOGGLING, TRIGGER + dialog(ROW, 'ngcOmniboxOverlay')), withTwo);
  await slot(page, 'trigger').click();
  await expect(page.locator('.ngc-omnibox-themed').getByRole('dialog')).toBeVisible();
  await pseudo(options.first(), '::before', 'borderTop').toBe(`8px solid ${ACCENT}`);
});

test('without toggleChosen, rows keep their ticks', async ({ page, show, options }) => {
  await show(omnibox('multiple', TRIGGER + dialog()), withTwo);
  await slot(page, 'trigger').click();
  await pseudo(options.nth(1), '::before', 'content').toBe('none');
  await pseudo(options.nth(1), '::after', 'rotate').toBe('45deg');
  await pseudo(slot(page, 'all'), '::after', 'borderTop').toBe(`2px solid ${ACCENT}`);
});

test('the "all" row shows a refusal as a second line', async ({ page, show }) => {
  await show(omnibox(`${TOGGLING} maxChoices="3"`, TRIGGER + dialog()), withTwo);
  await slot(page, 'trigger').click();
  const all = slot(page, 'all');
  await expect(all).toHaveCSS('height', '36px');
  await all.click();
  await pseudo(all, '::after', 'content').toBe('"No more than 3 can be chosen."');
  await pseudo(all, '::after', 'color').toBe(ERROR);
  expect((await rectOf(all)).height).toBeGreaterThan(50);
});

test('the "all" row spins while pages load', async ({ page, show }) => {
  await show(omnibox(TOGGLING, TRIGGER + dialog()), ({ range, rxjs }) => ({
    source: ({ cursor }) => (cursor ? rxjs.NEVER : { suggestions: range(40), nextCursor: 40 }),
  }));
  await slot(page, 'trigger').click();
  await slot(page, 'all').click();
  await pseudo(slot(page, 'all'), '::after', 'animationName').toBe('ngc-omnibox-spin');
});

test('the Create row has no checkbox, and spins while it saves', async ({ page, show, field }) => {
  const rows = `${ROW}<button *ngcOmniboxCreate="let text">Create {{ text }}</button>`;
  await show(omnibox(`${TOGGLING} [createChoice]="save"`, FIELD + panel(rows)), ({ rxjs }) => ({
    save: () => rxjs.NEVER,
  }));
  await field.fill('Lim');
  const create = slot(page, 'create');
  await pseudo(create, '::before', 'content').toBe('none');
  const { width, height } = await rectOf(page.getByRole('option', { name: 'Lima' }));
  expect(await rectOf(create)).toMatchObject({ width, height });
  await create.click();
  await pseudo(create, '::after', 'animationName').toBe('ngc-omnibox-spin');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await pseudo(create, '::after', 'animationName').toBe('none');
  await pseudo(create, '::after', 'content').toBe('""');
});

test('a link row looks like any other', async ({ show, field, options }) => {
  await show(omnibox('', FIELD + panel('<a *ngcOmniboxItem="let each" href="#">{{ each }}</a>')));
  await field.fill('lo');
  expect(await rectOf(options)).toMatchObject({ width: 298, height: 36 });
  await expect(options).toHaveCSS('color', 'rgb(26, 29, 41)');
  await expect(options).toHaveCSS('text-decoration-line', 'none');
});

test('forced colours keep the checkbox and the cross', async ({ page, show, options }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await show(omnibox(TOGGLING, TRIGGER + CLEAR + dialog()), withTwo);
  await slot(page, 'trigger').click();
  const paris = options.filter({ hasText: 'Paris' });
  await pseudo(paris, '::before', 'borderTop').toBe('8px solid rgb(0, 0, 0)');
  await pseudo(slot(page, 'clear'), '::after', 'borderTop').toBe('7px solid rgb(0, 0, 0)');
  await paris.hover();
  await pseudo(paris, '::before', 'borderTop').toBe('8px solid rgb(255, 255, 255)');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('the buttons are larger', async ({ page, show }) => {
    await show(omnibox('', FIELD + BUTTONS + panel()), withParis);
    expect(await rectOf(slot(page, 'clear'))).toMatchObject({ width: 36, height: 44 });
    expect(await rectOf(slot(page, 'toggle'))).toMatchObject({ width: 36, height: 44 });
  });
});
