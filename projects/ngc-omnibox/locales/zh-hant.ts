import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar('zh-Hant');

const ITEMS = { other: '# 個項目' };
const CHOSEN = { other: '已選取 # 個項目' };

const place = (position: number, total: number) =>
  total < 0
    ? `第 ${grammar.number(position)} 項`
    : `第 ${grammar.number(position)} 項，共 ${grammar.number(total)} 項`;

/** The messages in Chinese, in traditional characters, as written in Taiwan. */
export const zhHant: Required<OmniboxMessages> = {
  suggestions: '建議',
  loading: '載入中…',
  empty: '沒有相符的項目。',
  error: '搜尋失敗。',
  guess: '沒有完全相符的結果。',
  tooShort: (length) => `請至少輸入 ${grammar.number(length)} 個字元。`,
  count: (count, hasMore) =>
    hasMore ? `至少有 ${grammar.number(count)} 項建議。` : `有 ${grammar.number(count)} 項建議。`,
  option: (label, position, total, group) =>
    `${label}，${group ? group + '，' : ''}${place(position, total)}。`,
  hint: (text, key) =>
    key === 'Right' ? `${text}。按向右鍵即可自動完成。` : `${text}。按向左鍵即可自動完成。`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN, '：')}。`,
  choice: (label, position, total) => `${label}，${place(position, total)}。按退格鍵即可移除。`,
  added: (labels) => `已新增：${grammar.listOrCount(labels, ITEMS)}。`,
  removed: (labels) => `已移除：${grammar.listOrCount(labels, ITEMS)}。`,
  full: (max) => `最多可選取 ${grammar.number(max)} 個項目。`,
  refused: (texts) => `無法新增：${grammar.listOrCount(texts, ITEMS)}。`,
  creating: (texts) => `正在新增：${grammar.listOrCount(texts, ITEMS)}。`,
  incomplete: '無法載入所有建議，因此未做任何變更。',
  tooLong: (text) => `空間不足，無法輸入「${text}」。`,
  list: (labels) => grammar.shortList(labels),
  toggle: '顯示建議',
  clear: '清除',
  dialog: '搜尋並選取',
  search: '輸入文字即可搜尋。',
  searchField: '搜尋',
  selectAll: '全選',
  create: (text) => `建立「${text}」`,
  remove: (label) => `移除「${label}」`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: '已選取',
};
