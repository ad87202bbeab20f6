import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one' | 'many'>('es');

const SUGGESTIONS = { one: '# sugerencia', many: '# de sugerencias', other: '# sugerencias' };
const CHARACTERS = { one: '# carácter', many: '# de caracteres', other: '# caracteres' };
const ITEMS = { one: '# elemento', many: '# de elementos', other: '# elementos' };
const CHOSEN = {
  one: '# elemento seleccionado',
  many: '# de elementos seleccionados',
  other: '# elementos seleccionados',
};

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} de ${grammar.number(total)}`;

/** The messages in Spanish. */
export const es: Required<OmniboxMessages> = {
  suggestions: 'Sugerencias',
  loading: 'Cargando…',
  empty: 'No hay resultados.',
  error: 'No se ha podido realizar la búsqueda.',
  guess: 'No hay coincidencias exactas.',
  tooShort: (length) => `Escribe al menos ${grammar.plural(length, CHARACTERS)}.`,
  count: (count, hasMore) =>
    hasMore
      ? `${grammar.plural(count, SUGGESTIONS)} o más.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Usa la flecha derecha para completar.`
      : `${text}. Usa la flecha izquierda para completar.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Usa la tecla Retroceso para quitar este elemento.`,
  added: (labels) => `Has añadido ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `Has quitado ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `Puedes seleccionar ${grammar.plural(max, ITEMS)} como máximo.`,
  refused: (texts) => `No se ha podido aceptar lo siguiente: ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `Añadiendo ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'No se han podido cargar todas las sugerencias, así que no ha cambiado nada.',
  tooLong: (text) => `No hay espacio para «${text}».`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Mostrar sugerencias',
  clear: 'Borrar',
  dialog: 'Buscar y seleccionar',
  search: 'Escribe para buscar.',
  searchField: 'Buscar',
  selectAll: 'Seleccionar todo',
  create: (text) => `Crear «${text}»`,
  remove: (label) => `Quitar ${label}`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Ya está en la selección',
};
