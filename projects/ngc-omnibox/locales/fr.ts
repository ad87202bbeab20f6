import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one' | 'many'>('fr');

const SUGGESTIONS = { one: '# suggestion', many: '# de suggestions', other: '# suggestions' };
const CHARACTERS = { one: '# caractère', many: '# de caractères', other: '# caractères' };
const ITEMS = { one: '# élément', many: '# d’éléments', other: '# éléments' };
const CHOSEN = {
  one: '# élément sélectionné',
  many: '# d’éléments sélectionnés',
  other: '# éléments sélectionnés',
};

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} sur ${grammar.number(total)}`;

/** The messages in French. */
export const fr: Required<OmniboxMessages> = {
  suggestions: 'Suggestions',
  loading: 'Chargement…',
  empty: 'Aucun résultat.',
  error: 'La recherche a échoué.',
  guess: 'Aucune correspondance exacte.',
  tooShort: (length) => `Saisissez au moins ${grammar.plural(length, CHARACTERS)}.`,
  count: (count, hasMore) =>
    hasMore
      ? `Au moins ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Appuyez sur la flèche droite pour compléter.`
      : `${text}. Appuyez sur la flèche gauche pour compléter.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN, '\u00a0: ')}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Appuyez sur Retour arrière pour retirer cet élément.`,
  added: (labels) => `Ajout effectué\u00a0: ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `Retrait effectué\u00a0: ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `Vous pouvez sélectionner ${grammar.plural(max, ITEMS)} au maximum.`,
  refused: (texts) => `Saisie refusée\u00a0: ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `Ajout en cours\u00a0: ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'Certaines suggestions n’ont pas pu être chargées. Rien n’a donc été modifié.',
  tooLong: (text) => `Il n’y a pas assez de place pour «\u00a0${text}\u00a0».`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Afficher les suggestions',
  clear: 'Effacer',
  dialog: 'Rechercher et sélectionner',
  search: 'Saisissez du texte pour rechercher.',
  searchField: 'Rechercher',
  selectAll: 'Tout sélectionner',
  create: (text) => `Créer «\u00a0${text}\u00a0»`,
  remove: (label) => `Retirer ${label}`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Déjà dans la sélection',
};
