import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar('zh-Hans');

const ITEMS = { other: '# 项' };
const CHOSEN = { other: '已选择 # 项' };

const place = (position: number, total: number) =>
  total < 0
    ? `第 ${grammar.number(position)} 项`
    : `第 ${grammar.number(position)} 项，共 ${grammar.number(total)} 项`;

/** The messages in Chinese, in simplified characters. */
export const zhHans: Required<OmniboxMessages> = {
  suggestions: '建议',
  loading: '正在加载…',
  empty: '没有匹配项。',
  error: '搜索失败。',
  guess: '没有完全匹配的结果。',
  tooShort: (length) => `请至少输入 ${grammar.number(length)} 个字符。`,
  count: (count, hasMore) =>
    hasMore ? `至少有 ${grammar.number(count)} 条建议。` : `有 ${grammar.number(count)} 条建议。`,
  option: (label, position, total, group) =>
    `${label}，${group ? group + '，' : ''}${place(position, total)}。`,
  hint: (text, key) =>
    key === 'Right' ? `${text}。按向右箭头键补全。` : `${text}。按向左箭头键补全。`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN, '：')}。`,
  choice: (label, position, total) => `${label}，${place(position, total)}。按退格键移除。`,
  added: (labels) => `已添加：${grammar.listOrCount(labels, ITEMS)}。`,
  removed: (labels) => `已移除：${grammar.listOrCount(labels, ITEMS)}。`,
  full: (max) => `最多可选择 ${grammar.number(max)} 项。`,
  refused: (texts) => `未能添加：${grammar.listOrCount(texts, ITEMS)}。`,
  creating: (texts) => `正在添加：${grammar.listOrCount(texts, ITEMS)}。`,
  incomplete: '未能加载全部建议，因此未做任何更改。',
  tooLong: (text) => `空间不足，无法输入“${text}”。`,
  list: (labels) => grammar.shortList(labels),
  toggle: '显示建议',
  clear: '清除',
  dialog: '搜索并选择',
  search: '输入内容以搜索。',
  searchField: '搜索',
  selectAll: '全选',
  create: (text) => `创建“${text}”`,
  remove: (label) => `移除“${label}”`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: '已选择',
};
