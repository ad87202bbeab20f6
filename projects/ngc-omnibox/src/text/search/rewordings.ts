const DIGRAPHS: Record<string, string> = { ä: 'ae', ö: 'oe', ø: 'oe', ü: 'ue', å: 'aa' };

/** Each gives another way to write a query, or the query itself where it does not apply. */
const REWORDINGS: ((query: string) => string)[] = [
  // München for Muenchen.
  (query) => query.replace(/[äöøüå]/gi, (letter) => DIGRAPHS[letter.toLowerCase()] ?? letter),
  // The text may have & for "and", which is also "an" for a moment while it is typed.
  (query) => query.replace(/\s(?:and|an$|und|et|y|e)(?!\S)/gi, ' &'),
  // The text may have a word for &, in any language.
  (query) => query.replace(/\s&(?!\S)/g, ''),
  // A telephone number may be stored without its plus sign.
  (query) => query.replace(/^\(?\+(?=(?:\D*\d){5})/, ''),
  // A Japanese input method shows Latin consonants until a vowel makes them kana, as in とうky.
  (query) => query.replace(/(?<=[ぁ-ー一-鿿])(?:(?![aeiouａｅｉｏｕ])[a-zａ-ｚ]){1,3}$/, ''),
];

/** Other ways to write a query, which are tried if it finds nothing as it stands. */
export function rewordings(query: string): string[] {
  const composed = query.normalize();
  return REWORDINGS.map((reword) => reword(composed)).filter((other) => other !== composed);
}
