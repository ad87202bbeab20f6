import { expect, expectAccessible, test } from './fixtures.js';
import {
  caretBox,
  INPUT,
  readCaretBox,
  TEXTAREA,
  withFields,
  withPeople,
  withSlowPeople,
} from './lab/caret.js';
import { THEME } from './lab/overlay.js';
import { inForm } from './lab/templates.js';

const expectBox = (page, state) =>
  expect.poll(() => page.evaluate(readCaretBox)).toMatchObject({ isSaved: true, ...state });

/** Texts are typed, and the names in arrays are pressed. */
async function keys(page, ...steps) {
  await page.locator('#q').focus();
  for (const step of steps) {
    if (Array.isArray(step)) for (const key of step) await page.keyboard.press(key);
    else await page.keyboard.type(step);
  }
}

async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((each) => navigator.clipboard.writeText(each), text);
  await keys(page, ['Control+v']);
}

for (const [name, options] of Object.entries({
  zoneless: {},
  'zone.js': { zone: true },
  'a shadow root': { shadow: true },
})) {
  test(`undo and redo go through picks, with their mentions: ${name}`, async ({
    page,
    mount,
    options: rows,
  }) => {
    await mount(caretBox(), withPeople, options);
    // One letter, since Chromium begins a new undo step whenever a render removes any node.
    await keys(page, 'hi @gr', ['Enter'], 'k');
    const picked = ['@Grace Hopper 3'];
    for (const [key, text, mentions] of [
      ['z', 'hi @Grace Hopper ‸', picked],
      ['z', 'hi @gr‸', []],
      // The browser decides how much of the earlier typing is one step.
      ['z', expect.stringMatching(/^(hi )?@?g?‸$/), []],
      ['Shift+z', 'hi @gr‸', []],
      ['Shift+z', 'hi @Grace Hopper ‸', picked],
      ['Shift+z', 'hi @Grace Hopper k‸', picked],
    ]) {
      await keys(page, [`Control+${key}`]);
      await expectBox(page, { text, mentions });
    }
    await keys(page, ' @ad');
    await expect(rows).toHaveCount(2);
    await keys(page, ['Home']);
    await expect(rows).toHaveCount(0);
  });
}

test('mentions move with the text, and undo brings a broken one back', async ({ page, mount }) => {
  await mount(caretBox(), withPeople);
  await keys(page, '@ada', ['Tab'], '@gr', ['Tab', 'Home'], 'oh ');
  await expectBox(page, { mentions: ['@Ada Byron 3', '@Grace Hopper 14'] });
  await keys(page, ['ArrowRight', 'ArrowRight', 'Delete']);
  await expectBox(page, { text: 'oh @A‸a Byron @Grace Hopper ', mentions: ['@Grace Hopper 13'] });
  await keys(page, ['Control+z']);
  await expectBox(page, { mentions: ['@Ada Byron 3', '@Grace Hopper 14'] });
  await keys(page, ['Control+a', 'Delete', 'Control+z']);
  await expectBox(page, { mentions: ['@Ada Byron 3', '@Grace Hopper 14'] });
});

test('a chat box picks, sends once and starts afresh', async ({ page, mount }) => {
  const box = caretBox('submitOnEnter').replace(
    '.query)',
    '.query, mentions().length); control.reset()',
  );
  await mount(box, withPeople);
  await keys(page, '@gr', ['Enter', 'Shift+Enter'], 'hi', ['Enter'], '@zzz', ['Enter', 'Enter']);
  await expectBox(page, { text: '‸', mentions: [], sent: ['@Grace Hopper \nhi', 1, '@zzz', 0] });
});

test('a pick is in the form by the time of a submit', async ({ page, mount }) => {
  await mount(inForm(caretBox()), withPeople);
  await keys(page, '@gr');
  await page.getByRole('option').click();
  await page.getByText('Send').click();
  await expectBox(page, { sent: ['submit @Grace Hopper '] });
  expect(await page.evaluate(() => window.app.control.dirty)).toBe(true);
});

test('a pick in a long text leaves the scrolling alone', async ({ page, mount }) => {
  await mount(caretBox(), withPeople);
  await page.locator('#q').fill('line\n'.repeat(20) + 'hi  bye' + '\nline'.repeat(20));
  await page.locator('#q').evaluate((field) => field.setSelectionRange(103, 103));
  await keys(page, '@gr');
  const scrollTop = () => page.locator('#q').evaluate((field) => field.scrollTop);
  const before = await scrollTop();
  await keys(page, ['Enter']);
  await expectBox(page, { text: expect.stringContaining('hi @Grace Hopper ‸bye') });
  expect(await scrollTop()).toBe(before);
});

test('a paste opens a list only within a term, and can be undone', async ({
  page,
  mount,
  options,
}) => {
  await mount(caretBox(), withPeople);
  await paste(page, 'run @ad');
  await expectBox(page, { text: 'run @ad‸' });
  await expect(options).toHaveCount(0);
  await keys(page, ['Enter'], '@');
  await paste(page, 'gra');
  await expect(options).toHaveText(['Grace Hopper']);
  await keys(page, ['Control+z']);
  await expectBox(page, { text: 'run @ad\n@‸' });
});

test('a toolbar’s button begins a term', async ({ page, mount, options }) => {
  await mount(`<button (click)="box.insertText('@')">At</button>${caretBox()}`, withPeople);
  await keys(page, 'hi');
  for (const text of ['hi @‸', 'hi @Ada Byron @‸']) {
    await page.getByRole('button').click();
    await expectBox(page, { text });
    await expect(page.locator('#q')).toBeFocused();
    await expect(options.first()).toHaveText('Ada Byron');
    await page.keyboard.press('Enter');
  }
});

test('a pick that waited for a dialog is written into its own field', async ({ page, mount }) => {
  await mount(
    `<input id="other" aria-label="Other" />${caretBox('(chosen)="$event.preventDefault(); held = $event"')}`,
    withPeople,
  );
  await keys(page, '@gr', ['Enter']);
  await page.locator('#other').focus();
  await page.evaluate(() => window.app.held.performDefault());
  await expectBox(page, { text: '@Grace Hopper ‸', mentions: ['@Grace Hopper 0'] });
  await expect(page.locator('#other')).toHaveValue('');
});

test('one Escape closes the list, and the next its dialog', async ({ page, mount, options }) => {
  await mount(
    `<button (click)="dialog.showModal()">Open</button><dialog #dialog>${caretBox()}</dialog>`,
    withPeople,
  );
  await page.getByText('Open').click();
  await keys(page, '@a', ['Escape'], 'd', ['Home', 'End']);
  await expectBox(page, { text: '@ad‸' });
  await expect(options).toHaveCount(0);
  await keys(page, ['Escape']);
  await expect(page.locator('dialog')).toBeHidden();
});

test('a pick never passes maxlength, and the panel says why', async ({ page, mount }) => {
  await mount(caretBox('', TEXTAREA.replace('rows', 'maxlength="10" rows')), withPeople);
  await keys(page, 'hi @gr', ['Enter']);
  await expectBox(page, { text: 'hi @gr‸' });
  await expect(page.locator('.list')).toHaveAttribute('data-refusal', /no room/);
});

test.describe('an input method', () => {
  const compose = (cdp, text, caret = text.length) =>
    cdp.send('Input.imeSetComposition', { text, selectionStart: caret, selectionEnd: caret });

  test('keeps its keys, and the rows follow what it composes', async ({ page, mount, options }) => {
    await mount(caretBox('submitOnEnter'), withPeople);
    const cdp = await page.context().newCDPSession(page);
    await keys(page, '@');
    await compose(cdp, 'たな');
    await expect(options).toHaveText(['たなか']);
    await compose(cdp, '田中', 0);
    await expect(options).toHaveText(['田中']);
    for (const key of ['ArrowDown', 'Enter'])
      await cdp.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        windowsVirtualKeyCode: 229,
      });
    await cdp.send('Input.insertText', { text: '田中' });
    await expectBox(page, { text: '@田中‸', mentions: [], sent: [] });
    await keys(page, ['Enter']);
    await expectBox(page, { text: '@田中 ‸', sent: [] });
  });

  test('lets a row be tapped in mid-composition', async ({ page, mount, options }) => {
    await mount(caretBox(), withPeople);
    const cdp = await page.context().newCDPSession(page);
    await keys(page, 'hi @');
    await compose(cdp, 'gr');
    await expect(options).toHaveText(['Grace Hopper']);
    await page.evaluate(() => addEventListener('compositionend', () => (window.hasLetGo = true)));
    await options.click();
    expect(await page.evaluate(() => [window.hasLetGo, window.app.control.touched])).toEqual([
      true,
      false,
    ]);
    await compose(cdp, 'x');
    await expectBox(page, { text: 'hi @Grace Hopper x‸', mentions: ['@Grace Hopper 3'] });
    await expect(page.locator('#q')).toBeFocused();
  });
});

test('a bar completes a field and then its value, and Enter submits', async ({
  page,
  mount,
  options,
}) => {
  await mount(inForm(caretBox('', INPUT)), withFields);
  await keys(page, 'is:open -lab', ['ArrowDown', 'Enter']);
  await expect(options).toHaveText(['bug', 'help wanted']);
  await keys(page, ['ArrowUp', 'Enter'], 'lab', ['Enter']);
  const text = 'is:open -label:"help wanted" lab';
  await expectBox(page, { text: `${text}‸`, sent: [text, `submit ${text}`] });
  await expect(options).toHaveCount(0);
});

test('markTerms keeps its colours on their letters', async ({ page, mount }) => {
  const marked = () =>
    page.evaluate(() => {
      const { value } = document.querySelector('#q') ?? {};
      return [...CSS.highlights]
        .flatMap(([name, ranges]) =>
          [...ranges].map(
            (range) => `${name.slice(12)} ${value.slice(range.startOffset, range.endOffset)}`,
          ),
        )
        .sort();
    });
  await mount(caretBox('markTerms', INPUT), withFields);
  await keys(page, 'is:open   a，b label:bug', ['Home'], '-');
  await expect.poll(marked).toEqual(['field label:', 'negated -is:', 'value bug', 'value open']);
  await page.evaluate(() => window.app.control.setValue('x label:"a b"'));
  await expect.poll(marked).toEqual(['field label:', 'value "a b"']);

  await mount(`@if (show()) { ${caretBox('markTerms')} }`, withPeople);
  await keys(page, '@ada', ['Tab', 'Home'], 'hi ', ['Control+a', 'Delete', 'Control+z']);
  await expect.poll(marked).toEqual(['mention @Ada Byron']);
  await page.evaluate(() => window.app.show.set(false));
  await expect.poll(marked).toEqual([]);
});

for (const [name, field, setup, typed] of [
  ['a comment box', TEXTAREA, withPeople, '@ad'],
  ['a bar', INPUT, withFields, 'label:'],
]) {
  test(`${name} passes axe`, async ({ page, mount, options }) => {
    await mount(caretBox('markTerms', field), setup);
    await page.addStyleTag({ content: THEME });
    await keys(page, typed, ['ArrowDown']);
    await expect(options).toHaveCount(2);
    await expectAccessible(page);
  });
}

test('markTerms colours whichever of many mentions are scrolled to', async ({ page, mount }) => {
  await mount(caretBox('markTerms'), withPeople);
  await page.evaluate(() => {
    const mention = (_, line) => ({
      prefix: '@',
      value: line,
      text: '@Ada',
      start: line * 5,
      end: line * 5 + 4,
    });
    window.app.control.setValue('@Ada\n'.repeat(200));
    window.app.mentions.set(Array.from({ length: 200 }, mention));
  });
  const lines = () =>
    page.evaluate(() =>
      [...(CSS.highlights.get('ngc-omnibox-mention') ?? [])].map((range) => range.startOffset / 5),
    );
  for (const line of [0, 100, 196]) {
    await page
      .locator('#q')
      .evaluate((field, at) => (field.scrollTop = (field.scrollHeight * at) / 201), line);
    await expect.poll(lines).toEqual(expect.arrayContaining([line, line + 1, line + 2, line + 3]));
  }
});

test('a text that is pasted over a mention does not inherit it', async ({ page, mount }) => {
  await mount(caretBox(), withPeople);
  await keys(page, '@gr', ['Enter', 'Control+a']);
  await paste(page, '@Grace Hopper is another');
  await expectBox(page, { text: '@Grace Hopper is another‸', mentions: [] });
});

test('undo brings back no piece of a message that was sent', async ({ page, mount }) => {
  await mount(caretBox('submitOnEnter').replace('.query)', '.query); control.reset()'), withPeople);
  await keys(page, '@gr', ['Enter', 'Enter', 'Control+z']);
  await expectBox(page, { text: '‸' });
  await keys(page, 'k', ['Control+z']);
  await expectBox(page, { text: '‸' });
});

test('a click on an outdated row keeps the words typed since', async ({ page, mount }) => {
  await mount(caretBox(), withSlowPeople);
  await keys(page, '@ada can you look');
  await page.getByRole('option', { name: 'Ada Lovelace' }).click();
  await expectBox(page, { text: '@Ada Lovelace can you look‸', mentions: ['@Ada Lovelace 0'] });
  await keys(page, ['Control+z']);
  await expectBox(page, { text: expect.stringMatching(/^@ada ‸?can you look‸?$/), mentions: [] });
});

test('a pick after a correction takes the whole name, and no other word', async ({
  page,
  mount,
}) => {
  await mount(caretBox(), withPeople);
  await keys(page, 'hi @Grace Hpper ok', Array(7).fill('ArrowLeft'), 'o', ['Enter']);
  await expectBox(page, { text: 'hi @Grace Hopper ‸ok', mentions: ['@Grace Hopper 3'] });
  await keys(page, '@ad', ['Enter']);
  await expectBox(page, { text: 'hi @Grace Hopper @Ada Byron ‸ok' });
});

test('keys that follow a waiting pick have their turns', async ({ page, mount }) => {
  const box = caretBox('submitOnEnter').replace('.query)', '.query); control.reset()');
  await mount(box, withSlowPeople);
  await keys(page, 'hi @gra', ['Tab'], 'and #gen', ['Tab'], 'ok', ['Enter'], 'next');
  await page.evaluate(() => window.reply());
  await expectBox(page, { text: 'next‸', sent: ['hi @Grace Hopper and #general ok'] });
});

test('a word that is typed behind a waiting pick stays apart from it', async ({ page, mount }) => {
  await mount(caretBox(), withSlowPeople);
  await keys(
    page,
    'hi @gra',
    ['Enter'],
    'teh',
    ['Control+Backspace'],
    'the',
    ['Enter', 'Enter'],
    'end',
  );
  await expectBox(page, { text: 'hi @gra the end‸' });
  await page.evaluate(() => window.reply());
  await expectBox(page, { text: 'hi @Grace Hopper the\n\nend‸', mentions: ['@Grace Hopper 3'] });
});
