import { expect, test, valueOf } from './fixtures.js';
import { CHIPS, FIELD, inForm, omnibox, OVERLAY, panel } from './lab/templates.js';

const tags = omnibox('multiple separators=",、" [createChoice]="tag"', CHIPS + FIELD + panel());
const withTags = () => ({ tag: (text) => text });
const withHint = () => ({ source: () => ({ suggestions: ['New York'], hint: 'New York' }) });
const withMany = ({ range }) => ({ source: () => range(60) });

async function inputMethod(page) {
  const cdp = await page.context().newCDPSession(page);
  return {
    compose: (text) =>
      cdp.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text) => cdp.send('Input.insertText', { text }),
    enter: () =>
      cdp.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      }),
  };
}

test.describe('composition', () => {
  for (const order of [
    ['enter', 'commit'],
    ['commit', 'enter'],
  ]) {
    test(`the confirming Enter chooses and submits nothing: ${order}`, async ({
      page,
      mount,
      field,
      options,
    }) => {
      await mount(inForm(omnibox(`requireMatch (submitted)="log.push('submitted')"`)));
      await field.focus();
      const ime = await inputMethod(page);
      await ime.compose('東');
      await expect(options).toHaveText(['東京']);
      for (const step of order) await ime[step]('東');
      expect(await page.evaluate(() => [window.app.control.value, window.app.log])).toEqual([
        null,
        [],
      ]);
      await field.press('Enter');
      expect(await valueOf(page)).toBe('東京');
    });
  }

  test('results and form writes never rewrite the field', async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(omnibox('requireMatch'));
    await field.focus();
    const ime = await inputMethod(page);
    await ime.compose('서');
    await expect(options).toHaveText(['서울']);
    await page.evaluate(() => window.app.control.setValue('Paris'));
    await ime.compose('선');
    await ime.commit('선');
    await expect(field).toHaveValue('선');
  });

  test('a word is searched as it grows, and an option can be tapped meanwhile', async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(omnibox());
    await field.focus();
    const ime = await inputMethod(page);
    await ime.compose('l');
    await expect(options).toHaveCount(3);
    await ime.compose('lo');
    await options.getByText('London').click();
    await expect(field).toHaveValue('London');
    await field.blur();
    expect(await valueOf(page)).toBe('London');
  });

  test('a composed separator makes its tag once the composition ends', async ({
    page,
    mount,
    field,
  }) => {
    await mount(tags, withTags);
    await field.focus();
    const ime = await inputMethod(page);
    await ime.compose('すし、');
    await expect(field).toHaveValue('すし、');
    await ime.commit('寿司、');
    await expect(field).toHaveValue('');
    expect(await valueOf(page)).toEqual(['寿司']);
  });
});

test.describe('paste', () => {
  test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
  const paste = async (page, text) => {
    await page.evaluate((each) => navigator.clipboard.writeText(each), text);
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Input.dispatchKeyEvent', { type: 'char', commands: ['paste'] });
  };

  test('without a key, it searches', async ({ page, mount, field, options }) => {
    await mount(omnibox());
    await field.click();
    await paste(page, 'Par');
    await expect(options).toHaveText(['Paris']);
  });

  test('a spreadsheet column becomes distinct tags', async ({ page, mount, field }) => {
    await mount(tags, withTags);
    await field.click();
    await paste(page, ' red \r\n\r\ndark blue\r\nred\r\n');
    await expect.poll(() => valueOf(page)).toEqual(['red', 'dark blue']);
  });
});

test.describe('focus', () => {
  test('a click on an option or on the scrollbar leaves it in the field', async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(omnibox(), withMany);
    await field.fill('a');
    const list = await page.locator('.list').boundingBox();
    await page.mouse.click(list.x + list.width - 6, list.y + list.height - 30);
    await expect
      .poll(() => page.locator('.list').evaluate((each) => each.scrollTop))
      .toBeGreaterThan(0);
    await options.nth(12).click();
    await expect(field).toBeFocused();
    expect(
      await page.evaluate(() => [window.app.control.value, window.app.control.touched]),
    ).toEqual([12, false]);
  });

  test('Tab chooses and moves past the list', async ({ page, mount, field }) => {
    await mount(
      inForm(omnibox('requireMatch [hideOnChosen]="false" [hideOnBlur]="false"')),
      withMany,
    );
    await field.fill('a');
    await field.press('Tab');
    await expect(page.getByText('Send')).toBeFocused();
    expect(await valueOf(page)).toBe(0);
  });

  test('returning from another browser tab neither opens nor commits', async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(omnibox('openOnFocus'));
    await field.click();
    await options.first().click();
    // A window that loses focus sends these while the field stays the active element.
    await field.evaluate((input) => {
      for (const type of ['blur', 'focusout', 'focus', 'focusin'])
        input.dispatchEvent(new FocusEvent(type, { bubbles: type.length > 5 }));
    });
    expect(await page.evaluate(() => [window.box().state(), window.app.control.touched])).toEqual([
      'chosen',
      false,
    ]);
    await field.click();
    await expect(options).toHaveCount(7);
  });

  test('typing on a chip’s button returns to the field with its character', async ({
    page,
    mount,
    field,
  }) => {
    await mount(tags, ({ FormControl }) => ({ control: new FormControl(['a', 'b']), tag: String }));
    await field.press('Shift+Tab');
    await expect(page.getByLabel('Remove b')).toBeFocused();
    await page.keyboard.type('li');
    await expect(field).toHaveValue('li');
    await page.getByLabel('Remove a').press('Enter');
    await expect(field).toBeFocused();
    expect(await valueOf(page)).toEqual(['b']);
  });

  test('removing an omnibox that has focus commits nothing', async ({ page, mount, field }) => {
    await mount(`@if (show()) { ${omnibox(`(blurred)="log.push('blurred')"`, FIELD + OVERLAY)} }`);
    await field.fill('l');
    await page.evaluate(() => window.app.show.set(false));
    await expect(field).toHaveCount(0);
    expect(await page.evaluate(() => [window.app.control.value, window.app.log])).toEqual([
      null,
      [],
    ]);
  });
});

test('Enter submits the form with the current value, but not when it chooses', async ({
  page,
  mount,
  field,
}) => {
  await mount(inForm(omnibox()));
  await field.fill('p');
  for (const key of ['ArrowDown', 'Enter', 'Enter', '!', 'Enter']) await page.keyboard.press(key);
  expect(await page.evaluate(() => window.app.log)).toEqual(['submit Paris', 'submit Paris!']);
});

test('a resting mouse does not take the highlight from the keyboard', async ({
  page,
  mount,
  field,
  options,
}) => {
  await mount(omnibox('requireMatch'), withMany);
  await field.fill('a');
  const { x, y } = await options.nth(3).boundingBox();
  await page.mouse.move(x + 9, y + 9);
  await expect(page.locator('[data-highlighted]')).toHaveText('3');
  for (let i = 0; i < 20; i++) await page.keyboard.press('ArrowDown');
  await page.mouse.move(x + 9, y + 9);
  await page.keyboard.press('Enter');
  expect(await valueOf(page)).toBe(23);
});

test('a held Backspace empties the text and spares the chips', async ({ page, mount, field }) => {
  await mount(tags, withTags);
  await field.pressSequentially('a,b,cd');
  for (let i = 0; i < 8; i++) await page.keyboard.down('Backspace');
  await expect(field).toHaveValue('');
  expect(await valueOf(page)).toEqual(['a', 'b']);
});

test('a textarea keeps its new lines and its caret keys', async ({ page, mount, options }) => {
  const field = page.getByRole('textbox');
  await mount(
    omnibox('', FIELD.replace('<input', '<textarea').replace('/>', '></textarea>') + panel()),
    withMany,
  );
  await field.focus();
  for (const key of ['a', 'Shift+Enter', 'b', 'ArrowUp', 'c']) await page.keyboard.press(key);
  await expect(field).toHaveValue('ac\nb');
  await expect(options).toHaveCount(60);
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(field).toHaveValue('0');
});

test.describe('the hint', () => {
  test('begins where the typed text ends, and never changes it', async ({ page, mount, field }) => {
    await mount(omnibox(), withHint, { styles: 'input { padding: 9px 20px; margin: 7px }' });
    await field.pressSequentially('new y');
    const ghost = page.locator('[data-omnibox-hint]');
    await expect(ghost).toHaveText('ork');
    const end = await field.evaluate((input) => {
      const context = Object.assign(document.createElement('canvas').getContext('2d'), {
        font: '16px sans-serif',
      });
      const { left, top, height } = input.getBoundingClientRect();
      return {
        x: left + input.clientLeft + 20 + context.measureText('new y').width,
        middle: top + height / 2,
      };
    });
    const { x, y, height } = await ghost.boundingBox();
    expect(Math.hypot(x - end.x, y + height / 2 - end.middle)).toBeLessThan(1.5);
    for (const key of ['ArrowLeft', 'ArrowRight', 'Backspace']) await page.keyboard.press(key);
    await expect(field).toHaveValue('new ');
  });

  test('and the chips mirror their keys in right-to-left text', async ({ page, mount, field }) => {
    await mount(
      `<div dir="rtl">${omnibox('multiple', CHIPS + FIELD + panel())}</div>`,
      ({ FormControl }) => ({
        control: new FormControl(['א', 'ב']),
        source: () => ({ suggestions: [], hint: 'ירושלים' }),
      }),
    );
    await field.press('ArrowRight');
    await expect(page.locator('.chip[data-highlighted]')).toContainText('ב');
    await page.keyboard.insertText('ירו');
    const [ghost, input] = [
      await page.locator('[data-omnibox-hint]').boundingBox(),
      await field.boundingBox(),
    ];
    expect(input.x + input.width - ghost.x - ghost.width).toBeLessThan(40);
    await field.press('ArrowLeft');
    await expect(field).toHaveValue('ירושלים');
  });
});

test.describe('touch', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 380, height: 700 } });

  test('a drag chooses and closes nothing; a tap chooses, or closes from outside', async ({
    page,
    mount,
    field,
    options,
  }) => {
    await mount(`${omnibox('', FIELD + OVERLAY)}<div style="height: 2000px"></div>`, withMany);
    const cdp = await page.context().newCDPSession(page);
    const drag = async (x, y, distance) => {
      const touch = (type, touchPoints) =>
        cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', [{ x, y }]);
      for (let step = 1; step <= 5; step++)
        await touch('touchMove', [{ x, y: y - (distance * step) / 5 }]);
      // A finger that rests before it lifts starts no flick.
      await page.waitForTimeout(200);
      await touch('touchEnd', []);
    };
    await field.tap();
    await page.keyboard.type('a');
    await expect(options.first()).toBeVisible();
    await drag(100, 300, 100);
    await drag(100, 600, 40);
    await expect
      .poll(() => page.evaluate(() => scrollY && document.querySelector('.list').scrollTop))
      .toBeGreaterThan(0);
    await expect(options).toHaveCount(60);
    expect(await valueOf(page)).toBe(null);
    await options.nth(8).tap();
    await expect(field).toHaveValue('8');

    // As on iOS, where a tap on plain content leaves the field focused.
    await page.evaluate(() => addEventListener('mousedown', (event) => event.preventDefault()));
    await page.keyboard.type('a');
    await expect(options).toHaveCount(60);
    await page.touchscreen.tap(100, 650);
    await expect(options).toHaveCount(0);
  });
});

for (const zone of [false, true]) {
  test(`late results and choices show under OnPush, ${zone ? 'with' : 'without'} zone.js`, async ({
    page,
    mount,
    field,
    options,
  }) => {
    const template = `<p>{{ control.value }} {{ log.at(-1) }}</p>${omnibox('debounce="20" (stateChange)="log.push($event)"', FIELD + OVERLAY)}`;
    await mount(
      template,
      () => ({ source: () => new Promise((resolve) => setTimeout(resolve, 30, ['Lima'])) }),
      { zone },
    );
    await field.fill('l');
    await expect(page.locator('p')).toHaveText('open');
    await options.click();
    await expect(page.locator('p')).toHaveText('Lima chosen');
  });
}
