import { foldText } from 'ngc-omnibox';

// The rules of `localSource` for Latin letters and symbols, written with no index and no thought
// for speed. Numbers and other scripts have properties of their own.

export interface Item {
  names: string[];
  more: string;
}

interface Letter {
  char: string;
  beginsName: boolean;
  isDivided: boolean;
  beginsWord: boolean;
  kind: 'small' | 'capital' | 'symbol';
  isDigraph: boolean;
}

/** Typos, place and flaws. The lower is the better. */
type Rank = [number, number, number];
type Reading = (text: Letter[]) => Rank | undefined;

const [WHOLE, PREFIX, JOINED, WORD_PREFIX, SUBSTRING, SPREAD, SECONDARY] = [0, 1, 2, 3, 4, 5, 6];

const compare = (a: number[], b: number[]) => a.map((x, at) => x - b[at]).find(Boolean) ?? 0;
const best = <T extends number[]>(ranks: (T | undefined)[]) =>
  ranks.filter((rank) => rank !== undefined).sort(compare)[0] as T | undefined;
const spell = (letters: Letter[]) => letters.map(({ char }) => char).join('');

/** Remembers a function's answers, which keeps the tests quick. */
function remembered<From, To>(compute: (from: From) => To): (from: From) => To {
  const answers = new Map<From, To>();
  return (from) => {
    if (!answers.has(from)) answers.set(from, compute(from));
    return answers.get(from)!;
  };
}

const lettersOf = remembered(parse);
const wordsOf = remembered(split);

function parse(name: string): Letter[] {
  const letters: Letter[] = [];
  for (const [, gap, character] of name.matchAll(/([ .-]*)([^ .-])/gu)) {
    const isCapital = character !== character.toLowerCase();
    [...foldText(character)].forEach((char, at) => {
      const before = letters.at(-1);
      const separators = at ? '' : gap;
      const kind = isCapital ? 'capital' : /\p{L}/u.test(char) ? 'small' : 'symbol';
      const isAfterCapital = kind === 'small' && before?.kind === 'capital';
      if (isAfterCapital && !separators) before.beginsWord = true;
      letters.push({
        char,
        kind,
        beginsName: !before,
        isDivided: !before || /[ -]/.test(separators),
        beginsWord: separators !== '' || (kind !== before?.kind && !isAfterCapital),
        isDigraph: /[äöüøå]/.test(character),
      });
    });
  }
  return letters;
}

/** The letters from `at` up to the next one that passes the test. */
function runFrom(letters: Letter[], at: number, isEnd: (letter: Letter) => boolean): Letter[] {
  const end = letters.findIndex((letter, index) => index > at && isEnd(letter));
  return letters.slice(at, end < 0 ? undefined : end);
}

function split(letters: Letter[]): Letter[][] {
  return letters.flatMap(({ isDivided }, at) =>
    isDivided ? [runFrom(letters, at, (letter) => letter.isDivided)] : [],
  );
}

function distinctWordsOf(query: Letter[]): Letter[][] {
  return [...new Map(wordsOf(query).map((word) => [spell(word), word])).values()];
}

/** The worst of the words' best places, if `isAt` finds them all. */
function placeOfWords(query: Letter[], text: Letter[], isAt: typeof standsAt): Rank | undefined {
  const starts = wordsOf(query).map((word) => text.filter((_, at) => isAt(word, text, at)));
  if (starts.some(({ length }) => !length)) return undefined;
  const areWords = starts.every((letters) => letters.some(({ beginsWord }) => beginsWord));
  return [0, areWords ? WORD_PREFIX : SUBSTRING, 0];
}

function standsAt(word: Letter[], text: Letter[], at: number): boolean {
  return word.every(
    ({ char }, index) =>
      char === text[at + index]?.char && (index === 0 || !text[at + index].isDivided),
  );
}

function strict(query: Letter[]): Reading {
  return (text) => {
    const ofWords = placeOfWords(query, text, standsAt);
    const name = runFrom(text, 0, ({ beginsName }) => beginsName);
    if (!ofWords || !spell(name).startsWith(spell(query))) return ofWords;
    const isWhole = query.length === text.length;
    const fits = query.every(({ isDivided }, at) =>
      isDivided ? text[at].beginsWord : !text[at].isDivided,
    );
    if (fits) return [0, isWhole ? WHOLE : PREFIX, 0];
    return isWhole ? [0, JOINED, 0] : ofWords;
  };
}

/** How many letters of the text the typed ones cover, with symbols left out and digraphs read. */
function covered([typed, ...rest]: Letter[], [letter, ...text]: Letter[]): number {
  if (!typed) return 0;
  if (!letter) return NaN;
  if (typed.char !== letter.char) {
    return letter.kind === 'symbol' ? 1 + covered([typed, ...rest], text) : NaN;
  }
  const [next] = rest;
  const isDigraph =
    letter.isDigraph && next && !next.isDivided && /^(ae|oe|ue|aa)$/.test(typed.char + next.char);
  return 1 + covered(isDigraph && next.char !== text[0]?.char ? rest.slice(1) : rest, text);
}

function looseLength(typed: Letter[], text: Letter[], at: number): number {
  const run = runFrom(text, at, ({ beginsName, isDivided, kind }) =>
    text[at].beginsWord ? beginsName : isDivided || kind === 'symbol',
  );
  return covered(typed, run);
}

function loose(query: Letter[]): Reading {
  const isAt: typeof standsAt = (word, text, at) =>
    word[0].char === text[at].char && looseLength(word, text, at) > 0;
  return (text) => {
    const length = looseLength(query, text, 0);
    if (length > 0) return [0, length === text.length ? WHOLE : PREFIX, 0];
    return placeOfWords(query, text, isAt);
  };
}

/** For each letter, whether its word is long enough for a typo. */
const mayBeMistyped = remembered((typed: Letter[]) =>
  wordsOf(typed).flatMap((word) => word.map(() => word.length >= 3)),
);

const SOUNDS = ['aeiouy', 'ckq', 'csz', 'gj', 'ijy', 'mn', 'dt', 'bp', 'fvw', 'bv'];

/** For each way to reach a start of the text by typos: their number, their weight and its length. */
function edits(typed: Letter[], text: Letter[], most: number): number[][] {
  const isFree = mayBeMistyped(typed);
  const ways: number[][] = [];
  function go(i: number, j: number, typos: number, weight: number): void {
    const a = typed[i]?.char;
    const b = text[j]?.char;
    if (!a && j) ways.push([typos, weight, j]);
    if (a && a === b) go(i + 1, j + 1, typos, weight);
    if (typos === most) return;
    const typo = (toI: number, toJ: number, added: number) =>
      go(toI, toJ, typos + 1, weight + added + (toI <= 1 && toJ <= 1 ? 2 : 0));
    if (b && isFree[i] && a !== b) {
      const areAlike = SOUNDS.some((sound) => sound.includes(a) && sound.includes(b));
      typo(i + 1, j + 1, areAlike ? 4 : 7);
      if (isFree[i + 1] && a === text[j + 1]?.char && b === typed[i + 1].char)
        typo(i + 2, j + 2, 2);
    }
    if (isFree[i]) typo(i + 1, j, a === typed[i - 1]?.char ? 1 : 'aeiouy'.includes(a) ? 4 : 5);
    if (b && (isFree[i] || isFree[i - 1])) typo(i, j + 1, b === text[j - 1]?.char ? 1 : 3);
  }
  go(0, 0, 0, 0);
  return ways;
}

const typosBorneBy = ({ length }: Letter[]) => [3, 5, 8].filter((least) => length >= least).length;

/** Typos, what is left (nothing, words or part of a word) and weight, for the nearest run. */
function nearest(typed: Letter[], text: Letter[], at: number, most: number) {
  const run = runFrom(text, at, ({ beginsName }) => beginsName);
  const ways = edits(typed, run, Math.min(most, typosBorneBy(typed)));
  const way = best(
    ways.map(([typos, weight, length]) => {
      const next = text[at + length];
      return [typos, !next ? 0 : next.beginsWord ? 1 : 2, weight];
    }),
  );
  if (!way) return undefined;
  const [typos, left, weight] = way;
  const isLikely = weight + 2 * typos + (left === 2 ? 4 : 0) <= 3 * typed.length - 3;
  return typos <= 1 || isLikely ? { typos, left, weight } : undefined;
}

function mistyped(query: Letter[], most: number): Reading {
  const distinctWords = distinctWordsOf(query);
  const ofWord = (word: Letter[], text: Letter[]) => {
    if (text.some((_, at) => standsAt(word, text, at))) return [0, 0];
    if (!typosBorneBy(word)) return undefined;
    const ways = text.map(({ beginsWord }, at) => beginsWord && nearest(word, text, at, most));
    return best(
      ways.map((way) => (way ? [way.typos, way.weight + (way.left === 2 ? 8 : 0)] : undefined)),
    );
  };
  return (text) => {
    const way = nearest(query, text, 0, most);
    const phrase: Rank | undefined = way && [way.typos, way.left ? PREFIX : WHOLE, way.weight];
    if (phrase && phrase[0] <= 1) return phrase;
    const words = distinctWords.map((word) => ofWord(word, text) ?? [Infinity, 0]);
    const sum = (part: number) => words.reduce((total, word) => total + word[part], 0);
    return best([phrase, sum(0) <= most ? ([sum(0), WORD_PREFIX, sum(1)] as Rank) : undefined]);
  };
}

/** The rank, and then 2 for an alias. */
function rankOf({ names, more }: Item, reading: Reading): number[] | undefined {
  const read = (texts: string[]) => {
    const letters = ([] as Letter[]).concat(...texts.map(lettersOf));
    return letters.length ? reading(letters) : undefined;
  };
  const together = (texts: string[], place: number) => {
    const rank = read(texts);
    return rank && [rank[0], place, 0, 0];
  };
  const own = names.map((name, at) => read([name])?.concat(at ? 2 : 0));
  return best(own) ?? together(names, SPREAD) ?? together([...names, more], SECONDARY);
}

/** 4 for another spelling, and 1 for another case of a whole name. */
function spellingOf({ names }: Item, query: string, [typos, place]: number[]): number {
  const typed = query.toLowerCase();
  const lowerCase = names.map((name) => name.toLowerCase());
  if (typos) return 0;
  if (place === WHOLE) return names.includes(query) ? 0 : lowerCase.includes(typed) ? 1 : 4;
  const marked = typed.split(' ').filter((word) => foldText(word) !== word);
  return lowerCase.some((name) => marked.every((word) => name.includes(word))) ? 0 : 4;
}

export function plainSearch(items: Item[], typed: string): Item[] {
  const query = lettersOf(typed);
  const most = [...foldText(typed)].length >= 4 ? typosBorneBy(query) : 0;
  // An umlaut may be written out, and Latin consonants after Japanese may be half a kana.
  const wordings = [typed, typed.replaceAll('ü', 'ue'), typed.replace(/(?<=東)[bs]{1,3} *$/, '')];
  const respelled = [...new Set(wordings)].map((wording) => loose(lettersOf(wording)));
  const steps = [
    [strict(query)],
    [...respelled, ...(most ? [mistyped(query, 1)] : [])],
    most > 1 ? [mistyped(query, most)] : [],
  ];
  for (const readings of steps) {
    const matches = items.flatMap((item) => {
      const rank = best(readings.map((reading) => rankOf(item, reading)));
      if (!rank) return [];
      rank[3] += spellingOf(item, typed.trim(), rank);
      return [{ item, rank }];
    });
    if (matches.length) return matches.sort((a, b) => compare(a.rank, b.rank)).map((m) => m.item);
  }
  return [];
}

/** Whether the query's letters are starts of the name's words, or its consonants, in their order. */
export function abbreviates(typed: string, name: string): boolean {
  const query = lettersOf(typed);
  const text = lettersOf(name);
  const isConsonant = ({ char, kind }: Letter) => kind !== 'symbol' && !/[aeiou]/.test(char);
  const mayFollow = (index: number, before: number, at: number) => {
    if (text[at].beginsWord) return true;
    if (query[index].isDivided) return false;
    if (at === before + 1) return true;
    const isSameWord = text.slice(before + 1, at).every(({ beginsWord }) => !beginsWord);
    return isSameWord && query.length >= 3 && query.slice(index - 1, index + 1).every(isConsonant);
  };
  const goesOn = (index: number, before: number): boolean =>
    index === query.length ||
    text.some(
      ({ char }, at) =>
        at > before &&
        char === query[index].char &&
        mayFollow(index, before, at) &&
        goesOn(index + 1, at),
    );
  return query.length > 1 && goesOn(0, -1);
}
