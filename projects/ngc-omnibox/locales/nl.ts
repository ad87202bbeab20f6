import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one'>('nl');

const SUGGESTIONS = { one: '# suggestie', other: '# suggesties' };
const CHARACTERS = { one: '# teken', other: '# tekens' };
const ITEMS = { one: '# optie', other: '# opties' };
const CHOSEN = { one: '# optie geselecteerd', other: '# opties geselecteerd' };

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} van ${grammar.number(total)}`;

/** The messages in Dutch. */
export const nl: Required<OmniboxMessages> = {
  suggestions: 'Suggesties',
  loading: 'Laden…',
  empty: 'Geen resultaten.',
  error: 'Het zoeken is mislukt.',
  guess: 'Geen exacte overeenkomst.',
  tooShort: (length) => `Typ minstens ${grammar.plural(length, CHARACTERS)}.`,
  count: (count, hasMore) =>
    hasMore
      ? `Minstens ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Druk op pijl naar rechts om aan te vullen.`
      : `${text}. Druk op pijl naar links om aan te vullen.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Druk op Backspace om te verwijderen.`,
  added: (labels) => `${grammar.listOrCount(labels, ITEMS)} toegevoegd.`,
  removed: (labels) => `${grammar.listOrCount(labels, ITEMS)} verwijderd.`,
  full: (max) => `Je kunt maximaal ${grammar.plural(max, ITEMS)} selecteren.`,
  refused: (texts) => `${grammar.listOrCount(texts, ITEMS)} niet geaccepteerd.`,
  creating: (texts) => `Bezig met toevoegen van ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'Niet alle suggesties konden worden geladen, dus er is niets gewijzigd.',
  tooLong: (text) => `Er is geen ruimte voor ‘${text}’.`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Suggesties tonen',
  clear: 'Wissen',
  dialog: 'Zoeken en selecteren',
  search: 'Typ om te zoeken.',
  searchField: 'Zoeken',
  selectAll: 'Alles selecteren',
  create: (text) => `‘${text}’ aanmaken`,
  remove: (label) => `${label} verwijderen`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Al geselecteerd',
};
