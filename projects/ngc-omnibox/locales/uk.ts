import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one' | 'few' | 'many'>('uk');

const SUGGESTIONS = {
  one: '# варіант',
  few: '# варіанти',
  many: '# варіантів',
  other: '# варіанта',
};
const CHARACTERS = { one: '# символ', few: '# символи', many: '# символів', other: '# символу' };
const ITEMS = { one: '# елемент', few: '# елементи', many: '# елементів', other: '# елемента' };
const CHOSEN = {
  one: 'Вибрано # елемент',
  few: 'Вибрано # елементи',
  many: 'Вибрано # елементів',
  other: 'Вибрано # елемента',
};

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} з ${grammar.number(total)}`;

/** The messages in Ukrainian. */
export const uk: Required<OmniboxMessages> = {
  suggestions: 'Варіанти',
  loading: 'Завантаження…',
  empty: 'Нічого не знайдено.',
  error: 'Не вдалося виконати пошук.',
  guess: 'Точних збігів немає.',
  tooShort: (length) => `Введіть принаймні ${grammar.plural(length, CHARACTERS)}.`,
  count: (count, hasMore) =>
    hasMore
      ? `Щонайменше ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Щоб доповнити, натисніть стрілку вправо.`
      : `${text}. Щоб доповнити, натисніть стрілку вліво.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Щоб вилучити, натисніть Backspace.`,
  added: (labels) => `Додано: ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `Вилучено: ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `Можна вибрати щонайбільше ${grammar.plural(max, ITEMS)}.`,
  refused: (texts) => `Не прийнято: ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `Триває додавання: ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'Не вдалося завантажити всі варіанти, тому нічого не змінилося.',
  tooLong: (text) => `Недостатньо місця для тексту «${text}».`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Показати варіанти',
  clear: 'Очистити',
  dialog: 'Пошук і вибір',
  search: 'Введіть текст для пошуку.',
  searchField: 'Пошук',
  selectAll: 'Вибрати все',
  create: (text) => `Створити: «${text}»`,
  remove: (label) => `Вилучити: ${label}`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Уже вибрано',
};
