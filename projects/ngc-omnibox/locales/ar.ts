import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'zero' | 'one' | 'two' | 'few' | 'many'>('ar');

const SUGGESTIONS = {
  zero: 'لا توجد اقتراحات',
  one: 'اقتراح واحد',
  two: 'اقتراحان',
  few: '# اقتراحات',
  many: '# اقتراحًا',
  other: '# اقتراح',
};
// These follow a verbal noun, so they are in the genitive.
const CHARACTERS = {
  zero: '# حرف',
  one: 'حرف واحد',
  two: 'حرفين',
  few: '# أحرف',
  many: '# حرفًا',
  other: '# حرف',
};
// These follow a verbal noun, so they are in the genitive.
const ITEMS = {
  zero: '# عنصر',
  one: 'عنصر واحد',
  two: 'عنصرين',
  few: '# عناصر',
  many: '# عنصرًا',
  other: '# عنصر',
};
const CHOSEN = {
  zero: 'لم يتم اختيار أي عنصر',
  one: 'تم اختيار عنصر واحد',
  two: 'تم اختيار عنصرين',
  few: 'تم اختيار # عناصر',
  many: 'تم اختيار # عنصرًا',
  other: 'تم اختيار # عنصر',
};

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(position)} من ${grammar.number(total)}`;

/** The messages in Arabic. */
export const ar: Required<OmniboxMessages> = {
  suggestions: 'الاقتراحات',
  loading: 'جارٍ التحميل…',
  empty: 'لا توجد نتائج.',
  error: 'تعذّر إجراء البحث.',
  guess: 'لا يوجد تطابق تام.',
  tooShort: (length) => `يُرجى كتابة ${grammar.plural(length, CHARACTERS)} على الأقل.`,
  count: (count, hasMore) =>
    hasMore
      ? `${grammar.plural(count, SUGGESTIONS)} على الأقل.`
      : `${grammar.plural(count, SUGGESTIONS)}.`,
  option: (label, position, total, group) =>
    `${label}، ${group ? group + '، ' : ''}${place(position, total)}.`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}. للإكمال، اضغط على مفتاح السهم الأيمن.`
      : `${text}. للإكمال، اضغط على مفتاح السهم الأيسر.`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}.`,
  choice: (label, position, total) =>
    `${label}، ${place(position, total)}. للإزالة، اضغط على مفتاح مسافة للخلف.`,
  added: (labels) => `تمت إضافة ${grammar.listOrCount(labels, ITEMS)}.`,
  removed: (labels) => `تمت إزالة ${grammar.listOrCount(labels, ITEMS)}.`,
  full: (max) => `يمكن اختيار ${grammar.plural(max, ITEMS)} كحد أقصى.`,
  refused: (texts) => `لم يتم قبول ${grammar.listOrCount(texts, ITEMS)}.`,
  creating: (texts) => `جارٍ إضافة ${grammar.listOrCount(texts, ITEMS)}.`,
  incomplete: 'تعذّر تحميل كل الاقتراحات، لذلك لم يتغيّر شيء.',
  tooLong: (text) => `لا توجد مساحة كافية للنص «${text}».`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'عرض الاقتراحات',
  clear: 'مسح',
  dialog: 'البحث والاختيار',
  search: 'اكتب للبحث.',
  searchField: 'بحث',
  selectAll: 'اختيار الكل',
  create: (text) => `إنشاء «${text}»`,
  remove: (label) => `إزالة ${label}`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'تم الاختيار من قبل',
};
