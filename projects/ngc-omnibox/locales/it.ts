import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one' | 'many'>('it');

const SUGGESTIONS = { one: '# suggerimento', many: '# di suggerimenti', other: '# suggerimenti' };
const CHARACTERS = { one: '# carattere', many: '# di caratteri', other: '# caratteri' };
const ITEMS = { one: '# elemento', many: '# di elementi', other: '# elementi' };
const CHOSEN = {
  one: '# elemento selezionato',
  many: '# di elementi selezionati',
  other: '# elementi selezionati',
};

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} di ${grammar.number(total)}`;

/** The messages in Italian. */
export const it: Required<OmniboxMessages> = {
  suggestions: 'Suggerimenti',
  loading: 'Caricamento…',
  empty: 'Nessun risultato.',
  error: 'Ricerca non riuscita.',
  guess: 'Nessuna corrispondenza esatta.',
  tooShort: (length) => `Digita almeno ${grammar.plural(length, CHARACTERS)}.`,
  count: (count, hasMore) =>
    hasMore
      ? `Almeno ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Premi la freccia destra per completare.`
      : `${text}. Premi la freccia sinistra per completare.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Premi Backspace per rimuovere questo elemento.`,
  added: (labels) => `Hai aggiunto ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `Hai rimosso ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `Puoi selezionare al massimo ${grammar.plural(max, ITEMS)}.`,
  refused: (texts) => `Inserimento non accettato: ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `Aggiunta in corso: ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'Non è stato possibile caricare tutti i suggerimenti, quindi non è cambiato nulla.',
  tooLong: (text) => `Non c’è spazio per «${text}».`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Mostra suggerimenti',
  clear: 'Cancella',
  dialog: 'Cerca e seleziona',
  search: 'Digita per cercare.',
  searchField: 'Cerca',
  selectAll: 'Seleziona tutto',
  create: (text) => `Crea «${text}»`,
  remove: (label) => `Rimuovi ${label}`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Già nella selezione',
};
