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
  // The zero of 0.5 mg, where the query also leaves out a space.
  (query) => query.replace(/(?<!\S)(?=\.\d+\p{L})/gu, '0'),
  // An hour need have no zero before it.
  (query) => query.replace(/(?<![\d.:])0(?=\d:\d)/g, ''),
  // A pasted e-mail address is enough without the name and the brackets around it.
  (query) => query.replace(/^(?:[^<@]*<|mailto:)([^\s<>@]+@[^\s<>]+)(?:>\W*)?$/i, '$1'),
  // Keyboards have u for the µ of a unit.
  (query) => query.replace(/(?<=\d\s*)[uµμ](?=[a-z])/g, (micro) => (micro === 'u' ? 'µ' : 'u')),
  // A path may be stored with slashes.
  (query) => query.replace(/\\/g, '/'),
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
  const padded = query.replace(/(?<![^\s-])(?=\.\d)|(?<![\d.:]|\d,)(?=[1-9](?![.,]?\d))/g, '0');
  return padded === query ? [] : [padded];
}

/**
 * A number before a unit, or one that ends in .0 before any word. The 3.10 of `3.10 docs` is neither,
 * and 1,500 is left as it stands.
 */
const AMOUNT =
  /(?<![\p{L}\d.,:])(\d+)(?:(?:[.,](?!\d\d0\D)(\d+))?(?=\s*(?:%|\p{LC}{1,3}(?![\p{L}\d])))|[.,]00?(?=\s+\p{L}))/gu;

/** The query with no, one and two zeros at the end of its amounts' fractions, if it has an amount. */
export function equalAmounts(query: string): string[] {
  if (!query.match(AMOUNT)) return [];
  return ['', '0', '00'].flatMap((zeros) => {
    const other = query.replace(AMOUNT, (_, whole: string, fraction = '') => {
      const digits = fraction.replace(/0+$/, '') + zeros;
      return digits ? `${whole}.${digits}` : whole;
    });
    // Three digits after a point may be thousands.
    return zeros && /[1-9]\d*\.\d\d0/.test(other) ? [] : [other];
  });
}

/** The query without the zeros that end its last number, as `warfarin 0.50` has. */
export function withoutLastZeros(query: string): string[] {
  const shorter = query.replace(/(?<=\s\d+)(?:[.,]00?|([.,][1-9])0)$/, '$1');
  return shorter === query ? [] : [shorter];
}

/** The query without the # that begins a tag or a channel, which a list may not store. */
export function withoutHash(query: string): string[] {
  const bare = query.replace(/^\s*#(?=\p{L})/u, '');
  return bare === query ? [] : [bare];
}

/** The query with hyphens after its digits, where a Japanese input method gave long vowel marks. */
export function withHyphens(query: string): string[] {
  const hyphenated = query.replace(/(?<=\p{Nd})[ーｰ]/gu, '-');
  return hyphenated === query ? [] : [hyphenated];
}

/**
 * The query without an ending that may or may not matter: that of a plural such as `tomatoes`, or
 * the last zeros of a number by itself, since 2.50 is 2.5 as a price and not as a version.
 */
export function withoutEnding(query: string): string[] {
  const shorter = query
    .replace(/(?<=[a-z]{2})ies$/i, 'y')
    .replace(/(?<=[a-z]{2}[hosxz])es$/i, '')
    .replace(/(?<=^[^\p{L}\d]*\d+)(?:[.,]00?|([.,][1-9])0)$/u, '$1');
  return shorter === query ? [] : [shorter];
}
