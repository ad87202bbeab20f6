import { signal } from '@angular/core';
import { localSource, mentionSource, querySource } from 'ngc-omnibox/sources';
import { renderBound } from './bindings';
import { CATEGORY, panel } from './render';

export const PEOPLE = [
  'Ada Byron',
  'Adam Smith',
  'Grace Hopper',
  'Grace Hopper',
  "L'Haÿ-les-Roses",
  '田中',
].map((name, id) => ({ id, name }));
export const people = localSource(PEOPLE, { label: 'name' });

export const MENTIONS = mentionSource({
  '@': { source: people, spaces: true },
  '#': people,
  ':': {
    source: localSource(
      [
        { name: 'heart', char: '❤️' },
        { name: 'Pizza', char: '🍕' },
      ],
      { label: 'name' },
    ),
    minQueryLength: 2,
    insert: 'char',
  },
  '/': { source: localSource(['help']), at: 'start' },
  '{': localSource(['brace']),
  '{{': { source: localSource(['name']), close: '}}' },
});

export const BAR = querySource({
  fields: {
    is: localSource(['open', 'closed']),
    label: { source: localSource(['bug', 'help wanted', 'say "hi"', 'a\\b']), aliases: ['tag'] },
    author: localSource(['bot', 'Hopper, Grace']),
  },
  otherwise: localSource(['New York']),
});

export const TEXTAREA = '<textarea ngc-omnibox-field aria-label="Comment"></textarea>';
export const INPUT = '<input ngc-omnibox-field aria-label="Search" />';
const ROW = '<div *ngcOmniboxItem="let row; omnibox as box">{{ box.labelOf(row) }}</div>';

/** Renders a box that completes at the caret. In its texts, `‸` is the caret. */
export async function caretBox(
  attributes = '',
  { field: markup = TEXTAREA, binding = 'reactive', ...state } = {},
) {
  const mentions = state['mentions'] ?? signal([]);
  const view = await renderBound(binding, `atCaret [(mentions)]="mentions" ${attributes}`, {
    source: MENTIONS,
    content: markup + panel(CATEGORY + ROW),
    ...state,
    mentions,
  });
  const { field, box } = view;
  const edit = async (text, inputType = 'insertText', start?, end?) => {
    box.focus();
    field.dispatchEvent(new InputEvent('beforeinput', { inputType, data: text }));
    field.setRangeText(text, start ?? field.selectionStart, end ?? field.selectionEnd, 'end');
    field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType }));
    await view.settle();
  };
  const type = async (letters) => {
    for (const letter of letters) await edit(letter);
  };
  return Object.assign(view, {
    mentions,
    edit,
    type,
    /** Pastes what follows the caret and types what comes before it, or with `isWhole` only the last letter of that. */
    async enter(text, { isWhole = false } = {}) {
      const [before, after = ''] = text.split('‸');
      if (isWhole && after) {
        await edit(before.slice(0, -1) + after, 'insertFromPaste');
        return edit(before.at(-1), 'insertText', before.length - 1, before.length - 1);
      }
      await edit(after, 'insertFromPaste', 0, field.value.length);
      field.setSelectionRange(0, 0);
      await type(before);
    },
    async moveTo(offset, key = 'ArrowLeft') {
      await view.press({ key, shiftKey: key.endsWith('Up') });
      field.setSelectionRange(offset, offset);
      document.dispatchEvent(new Event('selectionchange'));
      await view.settle();
    },
    shown: () =>
      `${field.value.slice(0, field.selectionStart)}‸${field.value.slice(field.selectionEnd)}`,
    rows: async () => ((await view.user.isOpen()) ? view.user.getOptionTexts() : []),
  });
}
