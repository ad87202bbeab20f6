/** Letters that take two keys, each followed by those keys. */
const COMPOUNDS =
  'ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ ' +
  'ㄳㄱㅅ ㄵㄴㅈ ㄶㄴㅎ ㄺㄹㄱ ㄻㄹㅁ ㄼㄹㅂ ㄽㄹㅅ ㄾㄹㅌ ㄿㄹㅍ ㅀㄹㅎ ㅄㅂㅅ';

/** The vowels and the final consonants of syllables, in Unicode's order. */
const VOWELS = 'ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ';
const FINALS = 'ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ';
const FIRST_VOWEL = 0x1161;
const FIRST_FINAL = 0x11a8;

/** Whether it is the vowel or the final consonant of a decomposed syllable. */
export function endsSyllable(code: number): boolean {
  return code >= FIRST_VOWEL && code < FIRST_FINAL + FINALS.length;
}

/**
 * What the last syllable may yet turn into as typing goes on. Its final consonant may begin the next
 * syllable, as 성 becomes 서울, and its last letter may grow, as 고 becomes 과 and 달 becomes 닭.
 */
export function hangulContinuations(query: string): string[] {
  if (!/[가-힣]$/.test(query.normalize())) return [];
  const decomposed = query.normalize('NFD');
  const stem = decomposed.slice(0, -1);
  const code = decomposed.charCodeAt(stem.length);
  const isFinal = code >= FIRST_FINAL;
  const [letters, firstCode] = isFinal ? [FINALS, FIRST_FINAL] : [VOWELS, FIRST_VOWEL];
  const inSyllable = (letter: string) => String.fromCharCode(firstCode + letters.indexOf(letter));

  const last = letters[code - firstCode];
  const grown = COMPOUNDS.split(' ')
    .filter(([, firstKey]) => firstKey === last)
    .map(([compound]) => stem + inSyllable(compound));
  if (!isFinal) return grown;
  const keys = keysOf(last);
  const moved = keys.length > 1 ? inSyllable(keys[0]) + keys[1] : keys;
  return [stem + moved, ...grown];
}

/** The consonants of a query that has nothing else. An input method joins some, as in ㅄ. */
export function hangulInitials(query: string): string | undefined {
  if (!/^[ㄱ-ㅎ][ㄱ-ㅎ\s]*$/.test(query)) return undefined;
  const keys = query.replace(/\S/g, keysOf);
  return keys.length > 1 ? keys : undefined;
}

function keysOf(letter: string): string {
  const compound = COMPOUNDS.split(' ').find((each) => each[0] === letter);
  return compound?.slice(1) ?? letter;
}
