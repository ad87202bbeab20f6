import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one' | 'few' | 'many'>('ru');

const SUGGESTIONS = {
  one: '# вариант',
  few: '# варианта',
  many: '# вариантов',
  other: '# варианта',
};
const CHARACTERS = { one: '# символ', few: '# символа', many: '# символов', other: '# символа' };
const ITEMS = { one: '# элемент', few: '# элемента', many: '# элементов', other: '# элемента' };
const CHOSEN = {
  one: 'Выбран # элемент',
  few: 'Выбрано # элемента',
  many: 'Выбрано # элементов',
  other: 'Выбрано # элемента',
};

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} из ${grammar.number(total)}`;

/** The messages in Russian. */
export const ru: Required<OmniboxMessages> = {
  suggestions: 'Варианты',
  loading: 'Загрузка…',
  empty: 'Ничего не найдено.',
  error: 'Не удалось выполнить поиск.',
  guess: 'Точных совпадений нет.',
  tooShort: (length) => `Введите хотя бы ${grammar.plural(length, CHARACTERS)}.`,
  count: (count, hasMore) =>
    hasMore
      ? `Как минимум ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Чтобы дополнить, нажмите стрелку вправо.`
      : `${text}. Чтобы дополнить, нажмите стрелку влево.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Чтобы удалить, нажмите Backspace.`,
  added: (labels) => `Добавлено: ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `Удалено: ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `Можно выбрать максимум ${grammar.plural(max, ITEMS)}.`,
  refused: (texts) => `Не принято: ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `Идёт добавление: ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'Не удалось загрузить все варианты, поэтому ничего не изменилось.',
  tooLong: (text) => `Недостаточно места для текста «${text}».`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Показать варианты',
  clear: 'Очистить',
  dialog: 'Поиск и выбор',
  search: 'Введите текст для поиска.',
  searchField: 'Поиск',
  selectAll: 'Выбрать все',
  create: (text) => `Создать: «${text}»`,
  remove: (label) => `Удалить: ${label}`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Уже выбрано',
};
