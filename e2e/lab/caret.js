import { omnibox, panel } from './templates.js';

const ROW = '<div *ngcOmniboxItem="let row" class="row">{{ box.labelOf(row) }}</div>';

export const TEXTAREA = '<textarea id="q" aria-label="Comment" rows="4"></textarea>';
export const INPUT = '<input id="q" aria-label="Comment" />';

export const caretBox = (attributes = '', field = TEXTAREA) =>
  omnibox(
    `atCaret [(mentions)]="mentions" (submitted)="log.push($event.query)" ${attributes}`,
    `<ngc-omnibox-field>${field}</ngc-omnibox-field>${panel(ROW, 'ngcOmniboxOverlay')}`,
  );

export const withPeople = ({ localSource, mentionSource, signal }) => ({
  mentions: signal([]),
  source: mentionSource({
    '@': {
      source: localSource([
        'Ada Byron',
        'Adam Smith',
        'Grace Hopper',
        '田中',
        'たなか',
        '한글',
        'דוד',
      ]),
      spaces: true,
    },
  }),
});

/** `@` answers at once up to two letters. For more, it waits for `reply()`. */
export const withSlowPeople = ({ localSource, mentionSource, signal }) => {
  const people = localSource(['Ada Lovelace', 'Grace Hopper']);
  const source = (request) =>
    request.query.length <= 2
      ? people(request)
      : new Promise((resolve) => (window.reply = () => resolve(people(request))));
  return {
    mentions: signal([]),
    source: mentionSource({ '@': { source, spaces: true }, '#': localSource(['general']) }),
  };
};

export const withFields = ({ localSource, querySource, signal }) => ({
  mentions: signal([]),
  source: querySource({
    fields: { is: localSource(['open']), label: localSource(['bug', 'help wanted']) },
  }),
});

/** Runs in the page. `‸` is the caret, and each mention is its text and its start. */
export function readCaretBox() {
  const root = document.querySelector('lab-app');
  const { value, selectionStart, selectionEnd } = (root.shadowRoot ?? root).querySelector('#q');
  return {
    text: `${value.slice(0, selectionEnd)}‸${value.slice(selectionEnd)}`,
    isSelected: selectionStart !== selectionEnd,
    isSaved: (window.app.control.value ?? '') === value,
    mentions: window.app.mentions().map(({ text, start }) => `${text} ${start}`),
    sent: window.app.log,
  };
}

/** A field whose letters stand on a grid, so that a test knows their places without asking the browser. */
export const GRID = `#q { font: 16px/20px monospace; width: calc(30ch + 14px); padding: 5px; border: 2px solid; scrollbar-width: none }`;

/** Runs in the page. How far the panel's corner is from that of the letter in a column and a line of `GRID`. */
export function missesGrid([column, line]) {
  const field = document.querySelector('#q');
  const frame = field.getBoundingClientRect();
  const list = document.querySelector('.list').getBoundingClientRect();
  const x = frame.left + 7 + (column * (frame.width - 14)) / 30 - field.scrollLeft;
  // A font's letters may be taller or shorter than their line, in which they are centred.
  const probe = document.body.appendChild(
    Object.assign(document.createElement('span'), { textContent: '@' }),
  );
  probe.style.font = '16px monospace';
  const middle =
    field.localName === 'input' ? frame.height / 2 : 7 + (line + 0.5) * 20 - field.scrollTop;
  const y = frame.top + middle + probe.getBoundingClientRect().height / 2;
  probe.remove();
  return Math.max(Math.abs(list.left - x), Math.abs(list.top - y));
}
