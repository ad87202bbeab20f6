import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { CHIPS, cityBox, FIELD, nextSpoken, render } from '../../specs/render';

async function tagBox(create = (text) => text, attributes = 'separators=",;"', content = FIELD) {
  const errors = [];
  const handleError = (error) => errors.push(error);
  TestBed.configureTestingModule({
    providers: [{ provide: ErrorHandler, useValue: { handleError } }],
  });
  const view = await render(cityBox(`multiple [createChoice]="create" ${attributes}`, content), {
    create,
    source: () => [],
  });
  const { field, box } = view;
  box.focus();
  const send = (event, properties = {}) => field.dispatchEvent(Object.assign(event, properties));
  const insert = (data, inputType = 'insertText', cancelable = true) => {
    if (!send(new InputEvent('beforeinput', { data, inputType, cancelable }))) return;
    field.setRangeText(
      data.replace(/[\r\n]/g, ''),
      field.selectionStart,
      field.selectionEnd,
      'end',
    );
    send(new InputEvent('input', { data, inputType, bubbles: true }));
  };
  const enter = () => send(new KeyboardEvent('keydown', { key: 'Enter', cancelable: true }));
  const transfer = (type, property) => (text) => {
    const data = { [property]: { getData: () => text } };
    if (send(new Event(type, { cancelable: true }), data)) insert(text, 'insertFromPaste');
  };
  return {
    ...view,
    errors,
    enter,
    paste: transfer('paste', 'clipboardData'),
    drop: transfer('drop', 'dataTransfer'),
    'clipboard bar': insert,
    'an edit that cannot be stopped': (text) => insert(text, 'insertText', false),
    type: (text) => [...text].forEach((character) => insert(character)),
  };
}

const onlyAddresses = (text) => (text.includes('@') ? text : null);

describe.each(['paste', 'drop', 'clipboard bar', 'an edit that cannot be stopped', 'type'])(
  'a list that arrives by %s',
  (way) => {
    const LISTS = [
      [
        '"Sales, North" <north@example.com>, "Sales, South" <south@example.com>',
        ['"Sales, North" <north@example.com>', '"Sales, South" <south@example.com>'],
      ],
      ['"red","green, dark"; “a, b”;"say ""hi"""', ['red', 'green, dark', 'a, b', 'say "hi"']],
      ['5" nail, 6" nail,"open, end', ['5" nail', '6" nail', '"open', 'end']],
      ['\ufeffred,red\u200b,\u200b,caf\u00e9,cafe\u0301', ['red', 'caf\u00e9']],
      ['a\u00a0b,\u200ea b\u2060', ['a b']],
      ['👩‍👧,❤️,می‌روم', ['👩‍👧', '❤️', 'می‌روم']],
      ['红，绿；蓝', ['红', '绿', '蓝']],
      ['a\u2028b\u2029c\u0085d\ve\tf', [...'abcdef']],
    ];
    const LINES = [['"two\r\nlines"\r\nnext\rlast\n', ['two\nlines', 'next', 'last']]];

    it.each(way === 'type' ? LISTS : [...LISTS, ...LINES])('%j', async (text, tags) => {
      const view = await tagBox();
      view[way](text);
      if (way === 'type') view.enter();
      expect([view.control.value, view.field.value]).toEqual([tags, '']);
    });
  },
);

describe('what is refused', () => {
  it('stays apart from what is typed next, and is spoken', async () => {
    const view = await tagBox(onlyAddresses);
    view.type('x,y@example.com,');
    expect([view.control.value, view.field.value]).toEqual([['y@example.com'], 'x,']);
    expect(await nextSpoken(view)).toContain('x not accepted.');
  });

  it('can be mended, and is not taken before the user has finished', async () => {
    const { type, enter, field, control } = await tagBox(onlyAddresses);
    type('x,');
    field.setSelectionRange(1, 1);
    type('@example.com');
    enter();
    expect([control.value, field.value]).toEqual([['x@example.com'], '']);
  });

  it('never merges when no separators are set', async () => {
    const create = jest.fn((text) => (text.length > 3 ? text : null));
    const { paste, enter, control } = await tagBox(create, '');
    paste('ab\ncd');
    enter();
    expect([control.value, create.mock.calls.flat()]).toEqual([null, ['ab', 'cd', 'ab', 'cd']]);
  });

  it('includes a line on which createChoice throws', async () => {
    const { paste, control, field, errors } = await tagBox((text) => String(BigInt(text)));
    paste('1\nx\n3');
    expect([control.value, field.value, errors.map(String)]).toEqual([
      ['1', '3'],
      'x,',
      [expect.stringContaining('BigInt')],
    ]);
  });
});

it('offers a tag that is held back once, and takes only its text when it is let through', async () => {
  const { type, field, record } = await tagBox(
    undefined,
    'separators="," (chosen)="$event.preventDefault()"',
  );
  const picks = record('chosen');
  type('a,b,c');
  picks[0].performDefault();
  expect([picks.map(({ choice }) => choice), field.value]).toEqual([['a', 'b'], 'b,c']);
});

describe('typing a list', () => {
  it('takes the space after a separator as part of it', async () => {
    const { type, box, field } = await tagBox();
    type('red, ');
    expect([box.value(), box.query(), field.value]).toEqual([['red'], '', '']);
  });

  it('leaves the caret where it was when a separator is typed in the middle', async () => {
    const { type, enter, field, control, settle } = await tagBox();
    type('redblue');
    field.setSelectionRange(3, 3);
    type(',');
    await settle();
    type('dark ');
    enter();
    expect(control.value).toEqual(['red', 'dark blue']);
  });

  it('uses up a piece that the app replaces with a value of its own', async () => {
    const { type, box, field, control } = await tagBox();
    box.chosen.subscribe((event) => {
      event.preventDefault();
      control.setValue([...box.value(), event.choice.toUpperCase()]);
    });
    type('a,b,c');
    expect([control.value, field.value]).toEqual([['A', 'B'], 'c']);
  });

  it('warns of tags that have no id', async () => {
    const { type } = await tagBox((name) => ({ name }), 'separators="," [valueWith]="id"');
    type('a,');
    expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('undefined for the tag "a"'));
  });
});

describe('a long list', () => {
  const lines = (length) => Array.from({ length }, (_, index) => `t${index}`).join('\n');

  it('is counted, not read out', async () => {
    const view = await tagBox(undefined, '', CHIPS + FIELD);
    view.paste(lines(200));
    expect(await nextSpoken(view)).toBe('200 choices added.');
    const description = document.getElementById(view.field.getAttribute('aria-describedby'));
    expect(description.textContent).toBe('200 chosen.');
  });

  it('is refused whole past the limit on choices', async () => {
    const create = jest.fn((text) => text);
    const view = await tagBox(create);
    view.type('a,b');
    view.paste(lines(100_000));
    expect([view.control.value, view.field.value, create.mock.calls]).toEqual([
      ['a'],
      'b',
      [['a']],
    ]);
    expect(view.errors.map(String)).toEqual([expect.stringContaining('more than 100000 choices')]);
    expect(await nextSpoken(view)).toContain('No more than 100000');
  });
});

describe('any list', () => {
  const tried = [];
  const refuse = (text) => void tried.push(text);
  const options = { seed: 11, numRuns: 400 };
  const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 24 });

  /** The pieces that `createChoice` is offered when `arrive` is called on an empty field. */
  const offered = ({ box }, arrive) => {
    box.clear();
    tried.length = 0;
    arrive();
    return tried.splice(0);
  };

  it('loses no visible character, and its refused pieces split the same way again', async () => {
    const view = await tagBox(refuse);
    const check = (noise) => {
      // Each letter is another one, so that no piece repeats.
      let next = 0x4e00;
      const text = noise.replace(/x/g, () => String.fromCharCode(next++)) + '\n';
      const pieces = offered(view, () => view.paste(text));
      const letters = (each) => each.replace(/[^\u4e00-\u9fff]/g, '');
      expect(letters(pieces.join(''))).toBe(letters(text));
      view.enter();
      const onOneLine = (all) => [...new Set(all.map((piece) => piece.replaceAll('\n', ' ')))];
      expect(onOneLine(tried)).toEqual(onOneLine(pieces));
    };
    fc.assert(fc.property(textOf('xxxx,;，"""“” \n\r\t\u200b\u00a0\u2028'), check), options);
  });

  it('gives back the cells that it was made of, so that no two merge', async () => {
    const view = await tagBox(refuse);
    const cell = textOf('ab,;"\n \t<@').map((text) => `a${text}b`);
    const divider = fc.constantFrom(',', '; ', '，', '\t', '\n', '\r\n', '\r', '\u2028');
    const check = (cells) => {
      const write = (text) => (/[,;"\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const list = cells.map(([text, after]) => write(text) + after).join('');
      const expected = [...new Set(cells.map(([text]) => text))];
      expect(offered(view, () => view.paste(list))).toEqual(expected);
    };
    fc.assert(fc.property(fc.array(fc.tuple(cell, divider), { minLength: 1 }), check), options);
  });
});
