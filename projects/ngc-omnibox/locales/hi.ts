import type { OmniboxMessages } from 'ngc-omnibox';
import { Grammar } from './grammar';

const grammar = /* @__PURE__ */ new Grammar<'one'>('hi');

const SUGGESTIONS = { one: '# सुझाव', other: '# सुझाव' };
const CHARACTERS = { one: '# अक्षर', other: '# अक्षर' };
const ITEMS = { one: '# आइटम', other: '# आइटम' };
const CHOSEN = { one: '# आइटम चुना गया', other: '# आइटम चुने गए' };

const place = (position: number, total: number) =>
  total < 0 ? grammar.number(position) : `${grammar.number(total)} में से ${grammar.number(position)}`;

/** The messages in Hindi. */
export const hi: Required<OmniboxMessages> = {
  suggestions: 'सुझाव',
  loading: 'लोड हो रहा है…',
  empty: 'कोई नतीजा नहीं मिला।',
  error: 'खोज पूरी नहीं हो सकी।',
  guess: 'कोई सटीक मिलान नहीं मिला।',
  tooShort: (length) => `कम से कम ${grammar.plural(length, CHARACTERS)} लिखें।`,
  count: (count, hasMore) =>
    hasMore
      ? `कम से कम ${grammar.plural(count, SUGGESTIONS)}।`
      : `${grammar.plural(count, SUGGESTIONS)}।`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${place(position, total)}।`,
  hint: (text, key) =>
    key === 'Right'
      ? `${text}। पूरा करने के लिए दायाँ ऐरो दबाएँ।`
      : `${text}। पूरा करने के लिए बायाँ ऐरो दबाएँ।`,
  choices: (labels) => `${grammar.countAndList(labels, CHOSEN)}।`,
  choice: (label, position, total) => `${label}, ${place(position, total)}। हटाने के लिए बैकस्पेस दबाएँ।`,
  added: (labels) => `जोड़ा गया: ${grammar.listOrCount(labels, ITEMS)}।`,
  removed: (labels) => `हटाया गया: ${grammar.listOrCount(labels, ITEMS)}।`,
  full: (max) => `आप ज़्यादा से ज़्यादा ${grammar.plural(max, ITEMS)} चुन सकते हैं।`,
  refused: (texts) => `स्वीकार नहीं किया गया: ${grammar.listOrCount(texts, ITEMS)}।`,
  creating: (texts) => `जोड़ा जा रहा है: ${grammar.listOrCount(texts, ITEMS)}।`,
  incomplete: 'सभी सुझाव लोड नहीं हो सके, इसलिए कोई बदलाव नहीं हुआ।',
  tooLong: (text) => `“${text}” के लिए जगह नहीं है।`,
  list: (labels) => grammar.shortList(labels),
  toggle: 'सुझाव दिखाएँ',
  clear: 'मिटाएँ',
  dialog: 'खोजें और चुनें',
  search: 'खोजने के लिए लिखें।',
  searchField: 'खोजें',
  selectAll: 'सभी चुनें',
  create: (text) => `“${text}” बनाएँ`,
  remove: (label) => `${label} हटाएँ`,
  more: (count) => `+${grammar.number(count)}`,
  allChosen: 'पहले से चयनित',
};
