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
  // Place names have either of these between two ideographs, as 霞が関 and 霞ヶ関 do.
  (query) =>
    query.replace(/(?<=[一-鿿])[がガヶケ]/g, (kana) => ('がガ'.includes(kana) ? 'ケ' : 'が')),
  // A Japanese input method shows Latin consonants until a vowel makes them kana, as in とうky.
  (query) => query.replace(/(?<=[ぁ-ー一-鿿])(?:(?![aeiouａｅｉｏｕ])[a-zａ-ｚ]){1,3}$/, ''),
];

/** Other ways to write a query, which are tried if it finds nothing as it stands. */
export function rewordings(query: string): string[] {
  const composed = query.normalize();
  return REWORDINGS.map((reword) => reword(composed)).filter((other) => other !== composed);
}

/** The query with the zeros that people leave out, as `.5` for 0.5 and `utc+1` for UTC+01:00. */
export function withZeros(query: string): string[] {
  const padded = query.replace(/(?<!\S)(?=\.\d)|(?<![\d.:]|\d,)(?=[1-9](?![.,]?\d))/g, '0');
  return padded === query ? [] : [padded];
}

/** The singular of a plural that differs from it by more than one letter, as `tomatoes` does. */
export function singulars(query: string): string[] {
  const singular = query.replace(/(?<=[a-z]{2})ies$/i, 'y').replace(/(?<=[a-z]{2}[hosxz])es$/i, '');
  return singular === query ? [] : [singular];
}
