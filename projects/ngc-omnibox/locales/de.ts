import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one'>('de');

const SUGGESTIONS = { one: '# Vorschlag', other: '# Vorschläge' };
const ITEMS = { one: '# Eintrag', other: '# Einträge' };
const CHOSEN = { one: '# Eintrag ausgewählt', other: '# Einträge ausgewählt' };

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} von ${grammar.number(total)}`;

/** The messages in German. */
export const de: Required<OmniboxMessages> = {
  suggestions: 'Vorschläge',
  loading: 'Wird geladen…',
  empty: 'Keine Treffer.',
  error: 'Die Suche ist fehlgeschlagen.',
  guess: 'Kein genauer Treffer.',
  tooShort: (length) => `Mindestens ${grammar.number(length)} Zeichen eingeben.`,
  count: (count, hasMore) =>
    hasMore
      ? `Mindestens ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Mit Pfeil nach rechts vervollständigen.`
      : `${text}. Mit Pfeil nach links vervollständigen.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Mit der Rücktaste entfernen.`,
  added: (labels) => `Hinzugefügt: ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `Entfernt: ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `Höchstens ${grammar.plural(max, ITEMS)} auswählbar.`,
  refused: (texts) => `Nicht übernommen: ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `Wird hinzugefügt: ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'Es konnten nicht alle Vorschläge geladen werden, daher wurde nichts geändert.',
  tooLong: (text) => `Nicht genug Platz für „${text}“.`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Vorschläge anzeigen',
  clear: 'Leeren',
  dialog: 'Suchen und auswählen',
  search: 'Suchbegriff eingeben.',
  searchField: 'Suchen',
  selectAll: 'Alle auswählen',
  create: (text) => `„${text}“ erstellen`,
  remove: (label) => `${label} entfernen`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Bereits ausgewählt',
};
