import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one'>('tr');

const SUGGESTIONS = { one: '# öneri', other: '# öneri' };
const CHARACTERS = { one: '# karakter', other: '# karakter' };
const ITEMS = { one: '# öğe', other: '# öğe' };
const CHOSEN = { one: '# öğe seçildi', other: '# öğe seçildi' };

const place = (position: number, total: number) =>
  total < 0
    ? grammar.number(position)
    : `${grammar.number(total)} öğeden ${grammar.number(position)}`;

/** The messages in Turkish. */
export const tr: Required<OmniboxMessages> = {
  suggestions: 'Öneriler',
  loading: 'Yükleniyor…',
  empty: 'Sonuç bulunamadı.',
  error: 'Arama başarısız oldu.',
  guess: 'Tam eşleşme yok.',
  tooShort: (length) => `En az ${grammar.plural(length, CHARACTERS)} yazın.`,
  count: (count, hasMore) =>
    hasMore
      ? `En az ${grammar.plural(count, SUGGESTIONS)}.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. Tamamlamak için sağ ok tuşuna basın.`
      : `${text}. Tamamlamak için sol ok tuşuna basın.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}, ${place(position, total)}. Kaldırmak için Geri Silme tuşuna basın.`,
  added: (labels) => `${grammar.listOrCount(labels, ITEMS)} eklendi.`,
  removed: (labels) => `${grammar.listOrCount(labels, ITEMS)} kaldırıldı.`,
  full: (max) => `En fazla ${grammar.plural(max, ITEMS)} seçilebilir.`,
  refused: (texts) => `${grammar.listOrCount(texts, ITEMS)} kabul edilmedi.`,
  creating: (texts) => `${grammar.listOrCount(texts, ITEMS)} ekleniyor.`,
  incomplete: 'Önerilerin tümü yüklenemediği için hiçbir değişiklik yapılmadı.',
  tooLong: (text) => `“${text}” için yeterli yer yok.`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'Önerileri göster',
  clear: 'Temizle',
  dialog: 'Ara ve seç',
  search: 'Aramak için yazın.',
  searchField: 'Ara',
  selectAll: 'Tümünü seç',
  create: (text) => `“${text}” oluştur`,
  remove: (label) => `${label} öğesini kaldır`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'Zaten seçili',
};
