/** Letters that Unicode does not decompose but that people type as plainer ones. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ŧ: 't',
  ŋ: 'n',
  ı: 'i',
  ə: 'e',
  ς: 'σ',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
};

/** A letter with a mark that makes it another letter: й, ї, ў, ѓ, ќ and voiced kana. */
const OWN_LETTER = /[иу]\u0306|і\u0308|[гк]\u0301|.[\u3099\u309a]/g;

/** Accents, Hebrew and Arabic vowel points, and invisible characters. Indic and Thai marks stay. */
// eslint-disable-next-line no-misleading-character-class -- the marks are meant one by one
const OPTIONAL = /(?=\p{M})[\u0300-\u036f\u0591-\u06ed\u1ab0-\u1aff\u1dc0-\u1dff]|\u0640|\p{DI}/gu;

/**
 * Removes differences of case, accent, width and typography, and keeps every punctuation mark.
 * Katakana becomes hiragana, which is what an input method shows until the word is converted.
 * Hangul stays decomposed, so a syllable that is still being composed matches its finished form.
 */
export function foldLetters(text: string): string {
  if (!/[^ -_a-~]/.test(text)) return text.toLowerCase();
  return text
    .replace(/´/g, "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(OWN_LETTER, (letter) => letter.normalize())
    .replace(OPTIONAL, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[`‘’‛′ʹʻʼʾʿ׳]/g, "'")
    .replace(/[“”„«»״]/g, '"')
    .replace(/\s/g, ' ')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(/[ß-ی]/g, (letter) => PLAIN[letter] ?? letter);
}

/** Like `foldLetters`, but drops apostrophes and full stops, and reads dividers as spaces. */
export function foldPunctuation(text: string): string {
  return foldLetters(text)
    .replace(/['.]/g, '')
    .replace(/[-/_"·・¡¿‹›\p{Ps}\p{Pe}\p{Term}]/gu, ' ');
}

/**
 * The form in which text is searched: no case, accents, width or punctuation variants, and words
 * divided by single spaces. `foldText('St.-Étienne')` is `'st etienne'`.
 */
export function foldText(text: string): string {
  return foldPunctuation(text).replace(/ {2,}/g, ' ').trim();
}

/** Splits text into characters with their marks, the pieces that fold on their own. */
export function characters(text: string): string[] {
  return text.match(/[^](?:\p{M}|[\uff9e\uff9f])*/gu) ?? [];
}
