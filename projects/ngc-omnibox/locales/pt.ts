import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one' | 'many'>('pt');

const SUGGESTIONS = { one: '# sugestão', many: '# de sugestões', other: '# sugestões' };
const CHARACTERS = { one: '# caractere', many: '# de caracteres', other: '# caracteres' };
const ITEMS = { one: '# item', many: '# de itens', other: '# itens' };
const CHOSEN = {
  one: '# item selecionado',
  many: '# de itens selecionados',
  other: '# itens selecionados',
};

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} de ${grammar.number(total)}`;

/** The messages in Portuguese, as written in Brazil. */
export const pt: Required<OmniboxMessages> = {
  suggestions: 'Sugestões',
  loading: 'Carregando…',
  empty: 'Nenhum resultado.',
  error: 'A pesquisa falhou.',
  guess: 'Nenhuma correspondência exata.',
  tooShort: (length) => `Digite pelo menos ${grammar.plural(length, CHARACTERS)}.`,
  count: (count, hasMore) =>
    hasMore
      ? `Pelo menos ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Pressione a seta para a direita para completar.`
      : `${text}. Pressione a seta para a esquerda para completar.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Pressione Backspace para remover este item.`,
  added: (labels) => `Você adicionou ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `Você removeu ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `É possível selecionar no máximo ${grammar.plural(max, ITEMS)}.`,
  refused: (texts) => `Não foi possível aceitar ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `Adicionando ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'Não foi possível carregar todas as sugestões, por isso nada foi alterado.',
  tooLong: (text) => `Não há espaço para “${text}”.`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Mostrar sugestões',
  clear: 'Limpar',
  dialog: 'Pesquisar e selecionar',
  search: 'Digite para pesquisar.',
  searchField: 'Pesquisar',
  selectAll: 'Selecionar tudo',
  create: (text) => `Criar “${text}”`,
  remove: (label) => `Remover ${label}`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Já está na seleção',
};
