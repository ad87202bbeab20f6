import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar('ja');

const ITEMS = { other: '#件の項目' };
const CHOSEN = { other: '#件を選択中' };

const place = (position: number, total: number) =>
  total < 0
    ? `${grammar.number(position)}件目`
    : `${grammar.number(total)}件中${grammar.number(position)}件目`;

/** The messages in Japanese. */
export const ja: Required<OmniboxMessages> = {
  suggestions: '候補',
  loading: '読み込み中…',
  empty: '一致する項目はありません。',
  error: '検索に失敗しました。',
  guess: '完全に一致する項目はありません。',
  tooShort: (length) => `${grammar.number(length)}文字以上入力してください。`,
  count: (count, hasMore) =>
    hasMore
      ? `候補が${grammar.number(count)}件以上あります。`
      : `候補が${grammar.number(count)}件あります。`,
  option: (label, position, total, group) =>
    `${label}、${group ? group + '、' : ''}${place(position, total)}。`,
  hint: (text, key) =>
    key === 'Right' ? `${text}。右矢印キーで補完できます。` : `${text}。左矢印キーで補完できます。`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN, '：')}。`,
  choice: (label, position, total) =>
    `${label}、${place(position, total)}。バックスペースキーで削除できます。`,
  added: (labels) => `${grammar.listOrCount(labels, ITEMS)}を追加しました。`,
  removed: (labels) => `${grammar.listOrCount(labels, ITEMS)}を削除しました。`,
  full: (max) => `選択できるのは${grammar.number(max)}件までです。`,
  refused: (texts) => `${grammar.listOrCount(texts, ITEMS)}は追加できませんでした。`,
  creating: (texts) => `${grammar.listOrCount(texts, ITEMS)}を追加しています。`,
  incomplete: '一部の候補を読み込めなかったため、何も変更されていません。',
  tooLong: (text) => `文字数の上限を超えるため、「${text}」を入力できません。`,
  list: (labels) => grammar.shortList(labels),
  toggle: '候補を表示',
  clear: 'クリア',
  dialog: '検索して選択',
  search: '入力して検索します。',
  searchField: '検索',
  selectAll: 'すべて選択',
  create: (text) => `「${text}」を作成`,
  remove: (label) => `${label}を削除`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: '選択済み',
};
