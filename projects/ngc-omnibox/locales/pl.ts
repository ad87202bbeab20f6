import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one' | 'few' | 'many'>('pl');

const SUGGESTIONS = {
  one: '# podpowiedź',
  few: '# podpowiedzi',
  many: '# podpowiedzi',
  other: '# podpowiedzi',
};
const CHARACTERS = { one: '# znak', few: '# znaki', many: '# znaków', other: '# znaku' };
const ITEMS = { one: '# element', few: '# elementy', many: '# elementów', other: '# elementu' };
const CHOSEN = {
  one: 'Wybrano # element',
  few: 'Wybrano # elementy',
  many: 'Wybrano # elementów',
  other: 'Wybrano # elementu',
};

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} z ${grammar.number(total)}`;

/** The messages in Polish. */
export const pl: Required<OmniboxMessages> = {
  suggestions: 'Podpowiedzi',
  loading: 'Wczytywanie…',
  empty: 'Brak wyników.',
  error: 'Wyszukiwanie nie powiodło się.',
  guess: 'Brak dokładnego dopasowania.',
  tooShort: (length) => `Wpisz co najmniej ${grammar.plural(length, CHARACTERS)}.`,
  count: (count, hasMore) =>
    hasMore
      ? `Co najmniej ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Aby uzupełnić, naciśnij strzałkę w prawo.`
      : `${text}. Aby uzupełnić, naciśnij strzałkę w lewo.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Aby usunąć, naciśnij Backspace.`,
  added: (labels) => `Dodano: ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `Usunięto: ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `Można wybrać maksymalnie ${grammar.plural(max, ITEMS)}.`,
  refused: (texts) => `Odrzucono: ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `Trwa dodawanie: ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'Nie udało się wczytać wszystkich podpowiedzi, więc nic nie zmieniono.',
  tooLong: (text) => `Brak miejsca na tekst „${text}”.`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Pokaż podpowiedzi',
  clear: 'Wyczyść',
  dialog: 'Wyszukaj i wybierz',
  search: 'Zacznij pisać, aby wyszukać.',
  searchField: 'Szukaj',
  selectAll: 'Wybierz wszystko',
  create: (text) => `Utwórz: „${text}”`,
  remove: (label) => `Usuń: ${label}`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Już wybrano',
};
