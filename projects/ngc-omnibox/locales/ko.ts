import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar('ko');

const ITEMS = { other: '항목 #개' };
const CHOSEN = { other: '#개 선택됨' };

const place = (position: number, total: number) =>
  total < 0
    ? `${grammar.number(position)}번째`
    : `${grammar.number(total)}개 중 ${grammar.number(position)}번째`;

/** The messages in Korean. */
export const ko: Required<OmniboxMessages> = {
  suggestions: '추천 항목',
  loading: '불러오는 중…',
  empty: '검색 결과가 없습니다.',
  error: '검색에 실패했습니다.',
  guess: '정확히 일치하는 항목이 없습니다.',
  tooShort: (length) => `${grammar.number(length)}자 이상 입력하세요.`,
  count: (count, hasMore) =>
    hasMore
      ? `추천 항목이 ${grammar.number(count)}개 이상 있습니다.`
      : `추천 항목이 ${grammar.number(count)}개 있습니다.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. 완성하려면 오른쪽 화살표 키를 누르세요.`
      : `${text}. 완성하려면 왼쪽 화살표 키를 누르세요.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. 삭제하려면 백스페이스 키를 누르세요.`,
  added: (labels) => `${grammar.listOrCount(labels, ITEMS)} 추가됨.`,
  removed: (labels) => `${grammar.listOrCount(labels, ITEMS)} 삭제됨.`,
  full: (max) => `최대 ${grammar.number(max)}개까지 선택할 수 있습니다.`,
  refused: (texts) => `추가할 수 없음: ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `${grammar.listOrCount(texts, ITEMS)} 추가 중.`,
  incomplete: '일부 추천 항목을 불러오지 못해 아무것도 변경되지 않았습니다.',
  tooLong: (text) => `“${text}” 텍스트를 입력할 공간이 부족합니다.`,
  list: (labels) => grammar.shortList(labels),
  toggle: '추천 항목 표시',
  clear: '지우기',
  dialog: '검색 및 선택',
  search: '검색어를 입력하세요.',
  searchField: '검색',
  selectAll: '모두 선택',
  create: (text) => `“${text}” 만들기`,
  remove: (label) => `${label} 삭제`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: '이미 선택됨',
};
