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
  beginsPart: boolean;
  isDivided: boolean;
  beginsWord: boolean;
  kind: 'small' | 'capital' | 'symbol';
  isDigraph: boolean;
  isHyphenated: boolean;
}

/** A letter of a query. */
interface Typed extends Letter {
  /** Its hyphen is a sign, which the text must have. */
  hasMinus: boolean;
  /** It begins a short word that stands beside others. */
  isInitial: boolean;
}

/** Typos, place and flaws. The lower is the better. */
type Rank = [number, number, number];
type Reading = (text: Letter[]) => Rank | undefined;
/** The start and the end of the letters that a word has been given. */
type Span = [number, number];

const [WHOLE, WORDS, PREFIX, JOINED, WORD_PREFIX, SUBSTRING, SPREAD, SECONDARY] = Array(8).keys();
const UNFINISHED = 8;

const compare = (a: number[], b: number[]) => a.map((x, at) => x - b[at]).find(Boolean) ?? 0;
const best = <T extends number[]>(ranks: (T | undefined)[]) =>
  ranks.filter((rank) => rank !== undefined).sort(compare)[0] as T | undefined;

/** Remembers a function's answers, which keeps the tests quick. */
function remembered<From, To>(compute: (from: From) => To): (from: From) => To {
  const answers = new Map<From, To>();
  return (from) => {
    if (!answers.has(from)) answers.set(from, compute(from));
    return answers.get(from)!;
  };
}

const lettersOf = remembered(parse);
const wordsOf = remembered(split<Typed>);

function parse(name: string): Letter[] {
  const letters: Letter[] = [];
  for (const [, gap, character, next] of name.matchAll(/([ .-]*)([^ .-])(?=(.?))/gu)) {
    const isCapital = character !== character.toLowerCase();
    [...foldText(character)].forEach((char, at, chars) => {
      const before = letters.at(-1);
      const separators = at ? '' : gap;
      const kind = isCapital ? 'capital' : /\p{L}/u.test(char) ? 'small' : 'symbol';
      const isAfterCapital = kind === 'small' && before?.kind === 'capital';
      if (isAfterCapital && !separators) before.beginsWord = true;
      letters.push({
        char,
        kind,
        beginsName: !before,
        beginsPart: separators.includes('- '),
        isDivided: !before || /[ -]/.test(separators),
        beginsWord: separators !== '' || (kind !== before?.kind && !isAfterCapital),
        isDigraph: /[äöüøå]/.test(character),
        isHyphenated: next === '-' && at === chars.length - 1,
      });
    });
  }
  return letters;
}

const isAlphabetic = ({ char }: Letter) => /[a-zй]/.test(char);

function asQuery(letters: Letter[]): Typed[] {
  const words = split(letters);
  return words.flatMap((word, index) => {
    const isBeforeGap = words[index + 1]?.[0].beginsPart ?? true;
    const mayHaveMinus = isAlphabetic(word[0]) && word.filter(isAlphabetic).length <= 3;
    return word.map((letter, at) => ({
      ...letter,
      hasMinus: letter.isHyphenated && isBeforeGap && mayHaveMinus,
      isInitial: !at && isAlphabetic(letter) && word.length <= 2 && words.length > 1,
    }));
  });
}

/** The letters from `at` up to the next one that passes the test. */
function runFrom<L>(letters: L[], at: number, isEnd: (letter: L) => boolean): L[] {
  const end = letters.findIndex((letter, index) => index > at && isEnd(letter));
  return letters.slice(at, end < 0 ? undefined : end);
}

function split<L extends Letter>(letters: L[]): L[][] {
  return letters.flatMap(({ isDivided }, at) =>
    isDivided ? [runFrom(letters, at, (letter) => letter.isDivided)] : [],
  );
}

const isSame = (typed: Typed | undefined, letter: Letter | undefined) =>
  !!typed && typed.char === letter?.char && (!typed.hasMinus || letter.isHyphenated);
const endsWord = (text: Letter[], after: number) => text[after]?.beginsWord ?? true;

/** The length of the word that has this letter if it is written in capitals, or else 0. */
function lengthOfCapitals(text: Letter[], at: number): number {
  if (!text[at]) return 0;
  const first = text.slice(0, at + 1).reduce((last, each, i) => (each.beginsWord ? i : last), 0);
  const word = runFrom(text, first, ({ beginsWord }) => beginsWord);
  return word.every(({ kind }) => kind === 'capital') ? word.length : 0;
}

const isInCode = (text: Letter[], at: number) => [2, 3, 4].includes(lengthOfCapitals(text, at));

/** A word that ends a code is another word. Beside others, so is one that ends a slightly longer word. */
function isTail(word: Typed[], query: Typed[], text: Letter[], [start, end]: Span): boolean {
  if (word.length < 2 || !isAlphabetic(text[start])) return false;
  if (text[start].beginsWord || !endsWord(text, end)) return false;
  const isNearStart = text[start - 1].beginsWord || text[start - 2].beginsWord;
  return isNearStart && (word.length < query.length || isInCode(text, start));
}

/** Ideographs rank by how far into their word they are. */
function rankInside(query: Typed[], text: Letter[], at: number): Rank {
  if (query.length === 1 || text[at].char !== '東') return [0, SUBSTRING, 0];
  const before = text.slice(0, at + 1).reverse();
  return [0, SUBSTRING, before.findIndex(({ beginsWord }) => beginsWord)];
}

/** A last word of one letter, after a longer one, is joined to it only in a whole name. */
function joinsInitial(query: Typed[], text: Letter[], [start, end]: Span): boolean {
  const endsInInitial = query.at(-1)!.isInitial && !query.at(-2)!.isDivided;
  return endsInInitial && !text[end - 1].beginsWord && end - start < text.length;
}

/** Initials, and a word with a sign, are never found inside another word. */
function mayBegin(word: Typed[], letter: Letter): boolean {
  const last = word.at(-1)!;
  const isSigned = isAlphabetic(word[0]) && (last.char === '+' || last.hasMinus);
  return isSame(word[0], letter) && (letter.beginsWord || !(word[0].isInitial || isSigned));
}

/** How many letters the typed ones cover from `at`, if the text has no divider that they lack. */
function strictLength(typed: Typed[], text: Letter[], at: number): number {
  const fits = (each: Typed, index: number) => {
    const letter = text[at + index];
    if (!isSame(each, letter)) return false;
    return !index || (!letter.beginsName && (each.isDivided || !letter.isDivided));
  };
  return typed.every(fits) ? typed.length : NaN;
}

/** 0 for a whole word, 1 for the start of one, and 2 for the inside. */
const fitOf = (text: Letter[], [start, end]: Span) =>
  !text[start].beginsWord ? 2 : endsWord(text, end) ? 0 : 1;
const isFree = (spans: (Span | undefined)[], [start, end]: Span) =>
  spans.every((span) => !span || end <= span[0] || start >= span[1]);

/** Each word, from the longest on, takes the first of its best places among those that are left. */
function placesOf(
  query: Typed[],
  text: Letter[],
  lengthAt: typeof strictLength,
  allowsTails = false,
) {
  const words = wordsOf(query);
  const spans: (Span | undefined)[] = words.map(() => undefined);
  for (const word of [...words].sort((a, b) => b.length - a.length)) {
    const isFinishedLetter = word.length === 1 && word !== words.at(-1);
    const halvesCode = (end: number) => !endsWord(text, end) && lengthOfCapitals(text, end) === 2;
    spans[words.indexOf(word)] = text
      .map((letter, at): Span => [at, mayBegin(word, letter) ? at + lengthAt(word, text, at) : NaN])
      .filter((span) => span[1] > 0 && isFree(spans, span))
      .filter((span) => allowsTails || !isTail(word, query, text, span))
      .filter((span) => !(isFinishedLetter && halvesCode(span[1])))
      .sort((a, b) => fitOf(text, a) - fitOf(text, b))[0];
  }
  return spans;
}

const arePlaced = (spans: (Span | undefined)[]): spans is Span[] => spans.every(Boolean);

function flawsOf(query: Typed[], spans: Span[], text: Letter[]): number {
  const words = wordsOf(query);
  const sorted = [...spans].sort((a, b) => a[0] - b[0]);
  const unfinished = spans.filter((span) => fitOf(text, span)).length;
  const hasWordsAfter = !unfinished && sorted.at(-1)![1] < text.length;
  const isWithinPart = spans.some(
    ([start], at) => words[at][0].beginsPart && edgeBefore(text[start]) > 1,
  );
  const hasWordsBetween = sorted.some(([start], at) => at && start > sorted[at - 1][1]);
  const isOutOfOrder = sorted.some((span, at) => span !== spans[at]);
  const between = !hasWordsBetween ? 0 : isWithinPart ? 4 : 2;
  return UNFINISHED * unfinished + +hasWordsAfter + between + +isOutOfOrder;
}

/** 0 at the end of a name, 1 at that of a part, 2 at a divider, and 3 within a run of letters. */
const edgeBefore = (letter: Letter | undefined) =>
  !letter || letter.beginsName ? 0 : letter.beginsPart ? 1 : letter.isDivided ? 2 : 3;

function rankOfPhrase(
  query: Typed[],
  text: Letter[],
  at: number,
  allowsTails: boolean,
): Rank | undefined {
  const words = wordsOf(query);
  if (!mayBegin(words[0], text[at]) || !strictLength(query, text, at)) return undefined;
  if (joinsInitial(query, text, [at, at + query.length])) return undefined;
  if (!allowsTails && isTail(words[0], query, text, [at, at + words[0].length])) return undefined;
  if (!text[at].beginsWord) return rankInside(query, text, at);
  const isJoined = query.some(({ isDivided }, index) => isDivided && !text[at + index].beginsWord);
  if (query.length === text.length) return [0, isJoined ? JOINED : WHOLE, 0];
  if (isJoined) return [0, SUBSTRING, 0];
  const after = at + query.length;
  if (query.length === 1 || !endsWord(text, after))
    return at ? [0, WORD_PREFIX, 7] : [0, PREFIX, 0];

  const edges = [edgeBefore(text[at]), edgeBefore(text[after])];
  if (!at) return [0, WORDS, edges[1]];
  const followsPrefix =
    text[at - 1].isHyphenated && (text[at - 1].isDivided || text[at - 2].isDivided);
  if (followsPrefix && edges[0] > 1) edges[0] = 3;
  const partEdges = edges.filter((edge) => edge <= 1).length;
  const standsOut = partEdges >= (text[after - 1].kind === 'capital' ? 1 : 2);
  const flaws = edges[0] + edges[1];
  const isMeant = words.length > 1 || query.length > 4 || standsOut;
  return isMeant ? [0, WORDS, 4 + flaws] : [0, WORD_PREFIX, flaws];
}

function strict(query: Typed[], allowsTails = false): Reading {
  const rankOfWords: Reading = (text) => {
    const spans = placesOf(query, text, strictLength, allowsTails);
    if (spans.length === 1 || !arePlaced(spans)) return undefined;
    const [start, end] = spans.at(-1)!;
    if (spans.some((span) => fitOf(text, span) === 2)) return rankInside(query, text, start);
    if (query.length === text.length) return [0, WORDS, 11];
    const flaws = flawsOf(query, spans, text);
    const isSetOff = text[end - 1].kind === 'capital' || edgeBefore(text[end]) <= 1;
    const isLabel = flaws < UNFINISHED && start > spans[0][0] && end - start <= 4 && isSetOff;
    return isLabel ? [0, WORDS, 12 + flaws] : [0, WORD_PREFIX, 8 + flaws];
  };
  return (text) =>
    best([...text.map((_, at) => rankOfPhrase(query, text, at, allowsTails)), rankOfWords(text)]);
}

/** How many letters of the text the typed ones cover, with symbols left out and digraphs read. */
function covered([typed, ...rest]: Typed[], text: Letter[], at: number): number {
  const letter = text[at];
  if (!typed) return 0;
  if (!letter) return NaN;
  // A hyphen may have been typed for a divider, if the text goes on with another word or small letter.
  const following = text[at + 1];
  const isCode = letter.beginsWord || lengthOfCapitals(text, at) === 2;
  const goesOn =
    following &&
    !(isCode && following.isDivided && !following.beginsPart) &&
    (following.kind === 'small' || (following.kind === 'capital' && following.beginsWord));
  if (!isSame(typed, goesOn ? { ...letter, isHyphenated: true } : letter)) {
    return letter.kind === 'symbol' ? 1 + covered([typed, ...rest], text, at + 1) : NaN;
  }
  const [next] = rest;
  const isDigraph =
    letter.isDigraph && next && !next.isDivided && /^(ae|oe|ue|aa)$/.test(typed.char + next.char);
  return 1 + covered(isDigraph && !isSame(next, following) ? rest.slice(1) : rest, text, at + 1);
}

function looseLength(typed: Typed[], text: Letter[], at: number): number {
  const name = runFrom(text, at, ({ beginsName }) => beginsName);
  const length = covered(typed, text.slice(0, at + name.length), at);
  const crosses = name.slice(1, length).some((each) => each.isDivided || each.kind === 'symbol');
  return crosses && !text[at].beginsWord ? NaN : length;
}

function loose(query: Typed[], mayBePlural: boolean): Reading {
  /** An s or an es that runs on into the next word is no match. */
  const isPlural = (text: Letter[], after: number) => {
    if (!mayBePlural || query.at(-1)!.char !== 's' || endsWord(text, after)) return false;
    const ending = !text[after - 1].isDivided && text[after - 2]?.char === 'e' ? 2 : 1;
    return text[after - ending].isDivided && query.at(-ending)?.isDivided === false;
  };
  return (text) => {
    const length = looseLength(query, text, 0);
    const lacksSymbol = length > query.length;
    if (length === text.length) return [0, WHOLE, +lacksSymbol];
    if (length && !joinsInitial(query, text, [0, length])) {
      return isPlural(text, length)
        ? undefined
        : [0, endsWord(text, length) ? WORDS : PREFIX, +lacksSymbol];
    }
    const spans = placesOf(query, text, looseLength);
    if (!arePlaced(spans)) return undefined;
    if (spans.some((span) => fitOf(text, span) === 2)) return [0, SUBSTRING, 0];
    if (isPlural(text, spans.at(-1)![1])) return undefined;
    const flaws = flawsOf(query, spans, text);
    const isMeant = flaws <= 1 && spans.at(-1)![1] - spans[0][0] > 4;
    return isMeant ? [0, WORDS, 4 + flaws] : [0, WORD_PREFIX, flaws];
  };
}

/** For each letter, the length of its word. */
const wordLengthsOf = remembered((typed: Typed[]) =>
  wordsOf(typed).flatMap((word) => word.map(() => word.length)),
);

const SOUNDS = ['aeiouy', 'ckq', 'csz', 'gj', 'ijy', 'mn', 'dt', 'bp', 'fvw', 'bv'];

/** Whether the letter is in a short word that a full stop or a symbol joins on. */
function isInSuffix(typed: Typed[], at: number): boolean {
  const first = typed.slice(0, at + 1).reduce((last, each, i) => (each.beginsWord ? i : last), 0);
  const { isDivided, kind } = typed[first];
  if (isDivided || kind === 'symbol') return false;
  const word = runFrom(typed, first, ({ beginsWord }) => beginsWord);
  const isChangeOfCase = [typed[first - 1], ...word].some((each) => each.kind !== 'capital');
  return word.length < 3 && !(kind === 'capital' && isChangeOfCase);
}

/** For each way to reach a start of the text by typos: their number, their weight and its length. */
function edits(typed: Typed[], text: Letter[], most: number): number[][] {
  const lengths = wordLengthsOf(typed);
  const mayChange = (i: number) => lengths[i] >= 3 && typed[i].char !== '+' && !typed[i].hasMinus;
  const meets = (i: number, j: number) =>
    isSame(typed[i], text[j]) && (!typed[i].isInitial || text[j].beginsWord);
  const isTelling = typed.map(({ char }, i) => char === '東' || isInSuffix(typed, i));
  const ways: number[][] = [];
  function go(i: number, j: number, typos: number, weight: number): void {
    if (typos > most) return;
    const a = typed[i]?.char;
    const b = text[j]?.char;
    if (!a && j) ways.push([typos, weight, j]);
    if (meets(i, j)) go(i + 1, j + 1, typos, weight);
    if (typos === most) return;
    const typo = (toI: number, toJ: number, added: number, count = 1) =>
      go(toI, toJ, typos + count, weight + added + (toI <= 1 && toJ <= 1 ? 2 : 0));
    const mayChangeText = b && b !== '+';
    if (mayChangeText && mayChange(i) && a !== b) {
      const areAlike = SOUNDS.some((sound) => sound.includes(a) && sound.includes(b));
      const changesCode = lengths[i] === 3 && isInCode(text, j);
      typo(i + 1, j + 1, areAlike ? 4 : 7, isTelling[i] || changesCode ? 2 : 1);
      if (mayChange(i + 1) && meets(i, j + 1) && meets(i + 1, j)) typo(i + 2, j + 2, 2);
    }
    if (mayChange(i)) {
      const lengthensCode = lengths[i] <= 4 && isInCode(text, !j || typed[i].isDivided ? j : j - 1);
      const count = isTelling[i] || lengthensCode ? 2 : 1;
      typo(i + 1, j, a === typed[i - 1]?.char ? 1 : 'aeiouy'.includes(a) ? 4 : 5, count);
    }
    const lengthensWordBefore = i > 0 && typed[i]?.isDivided && !text[j]?.beginsWord;
    const isBeforeInitial = typed[i]?.isInitial && text[j]?.beginsWord;
    if (
      mayChangeText &&
      !isBeforeInitial &&
      (mayChange(i - 1) || (mayChange(i) && !lengthensWordBefore))
    ) {
      const beside = text[j].isDivided ? i : Math.max(i - 1, 0);
      const shortensCode = lengths[beside] <= 3 && isInCode(text, j);
      typo(i, j + 1, b === text[j - 1]?.char ? 1 : 3, b === '東' || shortensCode ? 2 : 1);
    }
  }
  go(0, 0, 0, 0);
  return ways;
}

const typosBorneBy = ({ length }: Typed[]) => [3, 5, 8].filter((least) => length >= least).length;

/** The nearest run from `at`. A finished name is best, and then a finished word. */
function nearest(typed: Typed[], text: Letter[], at: number, most: number) {
  const run = runFrom(text, at, ({ beginsName }) => beginsName);
  const endsInStub = (length: number) =>
    wordLengthsOf(typed).at(-1)! > 3 &&
    run.slice(Math.max(1, length - 2), length).some(({ isDivided }) => isDivided);
  const way = best(
    edits(typed, run, Math.min(most, typosBorneBy(typed))).map(([typos, weight, length]) => {
      const left = at + length === text.length ? 0 : endsWord(text, at + length) ? 1 : 2;
      return left === 2 && endsInStub(length) ? undefined : [typos, left, weight, -length];
    }),
  );
  if (!way) return undefined;
  const [typos, left, weight] = way;
  const isLikely = weight + 2 * typos + (left === 2 ? 4 : 0) <= 3 * typed.length - 3;
  if (typos > 1 && !isLikely) return undefined;
  const span: Span = [at, at - way[3]];
  return { typos, weight, span, flaws: weight + (left === 2 ? UNFINISHED : 0) };
}

function mistyped(query: Typed[], most: number): Reading {
  const rankOfWords: Reading = (text) => {
    const spans = placesOf(query, text, strictLength);
    const rank: Rank = [0, WORD_PREFIX, 0];
    // The words that need one typo at most choose first.
    for (const limit of [1, most]) {
      for (const [index, word] of wordsOf(query).entries()) {
        if (spans[index] || !typosBorneBy(word)) continue;
        const [way] = text
          .flatMap(({ beginsWord }, at) => (beginsWord && nearest(word, text, at, limit)) || [])
          .filter(({ span }) => isFree(spans, span))
          .sort((a, b) => a.typos - b.typos || a.flaws - b.flaws);
        if (!way) continue;
        spans[index] = way.span;
        rank[0] += way.typos;
        rank[2] += way.weight;
      }
    }
    if (!arePlaced(spans)) return undefined;
    rank[2] += flawsOf(query, spans, text);
    return rank[0] <= most ? rank : undefined;
  };
  return (text) => {
    const way = nearest(query, text, 0, most);
    if (!way) return rankOfWords(text);
    const phrase: Rank = [way.typos, way.span[1] === text.length ? WHOLE : PREFIX, way.flaws];
    return way.typos <= 1 ? phrase : best([phrase, rankOfWords(text)]);
  };
}

/** A reading with more typos and flaws, of which only the places that pass the test are kept. */
function charged(
  reading: Reading,
  typos: number,
  flaws: number,
  keeps: (place: number) => boolean,
) {
  return (text: Letter[]): Rank | undefined => {
    const rank = reading(text);
    return rank && keeps(rank[1]) ? [rank[0] + typos, rank[1], rank[2] + flaws] : undefined;
  };
}

function lackingWord(query: Typed[]): Reading[] {
  return wordsOf(query).flatMap((lacking, _, words) => {
    const others = words.filter((word) => word !== lacking);
    if (others.every(({ length }) => length < 3)) return [];
    const rest = asQuery(others.flat().map((each) => ({ ...each, isHyphenated: each.hasMinus })));
    return [strict(rest), ...(rest.length >= 6 ? [mistyped(rest, 1)] : [])].map((reading) =>
      charged(reading, 2, lacking.length, (place) => place !== SUBSTRING),
    );
  });
}

/** A name that is made of whole words of the query, one of them of four letters or more. */
function nameAmong(query: Typed[]): Reading {
  return (text) => {
    const lacking = [...wordsOf(query)];
    let longest = 0;
    for (let at = 0; at < text.length;) {
      const index = lacking.findIndex(
        (word) =>
          strictLength(word, text, at) &&
          mayBegin(word, text[at]) &&
          endsWord(text, at + word.length),
      );
      if (index < 0) return undefined;
      const [{ length }] = lacking.splice(index, 1);
      longest = Math.max(longest, length);
      at += length;
    }
    return longest >= 4 && wordsOf(query).length > 2
      ? [3, WHOLE, lacking.flat().length]
      : undefined;
  };
}

/** The same reading, whose matches have typos even where no letter differs. */
function withTypos(reading: Reading, typos: number): Reading {
  return (text) => {
    const rank = reading(text);
    return rank && [rank[0] || typos, rank[1], rank[2]];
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
    return rank && [rank[0], place, rank[1], 0];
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
  const queryOf = (text: string) => asQuery(lettersOf(text));
  const query = queryOf(typed);
  const isLongEnough = [...foldText(typed)].length >= 4;
  const most = isLongEnough ? typosBorneBy(query) : 0;
  // An umlaut may be written out, and Latin consonants after Japanese may be half a kana.
  const wordings = [typed, typed.replaceAll('ü', 'ue'), typed.replace(/(?<=東)[bs]{1,3} *$/, '')];
  const mayBePlural = most > 0 && /s\W*$/i.test(typed);
  const respelled = [...new Set(wordings)].map((wording) => loose(queryOf(wording), mayBePlural));
  const singular = queryOf(typed.replace(/(?<=[a-z]{2}s)es *$/i, ''));
  const asSingular = charged(strict(singular), 1, UNFINISHED, (place) => place < PREFIX);
  const asTail = withTypos(strict(query, true), 2);
  const oneTypo = [
    ...(most ? [mistyped(query, 1)] : []),
    ...(mayBePlural ? [loose(query, false)] : []),
    ...(singular.length < query.length ? [asSingular] : []),
    ...(isLongEnough ? [] : [asTail]),
  ];
  const isAddress = /^\p{LC}[^\s.]*\.[^\s.]\S*$/u.test(typed.trim());
  const exact = (reading: Reading) =>
    charged(reading, 0, 0, (place) => !isAddress || place !== SUBSTRING);
  const steps = [
    [exact(strict(query))],
    respelled.map(exact),
    oneTypo.map((reading) => withTypos(reading, 1)),
    most > 1 ? [mistyped(query, most)] : [],
    isLongEnough ? [...lackingWord(query), nameAmong(query), asTail] : [],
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
  const query = asQuery(lettersOf(typed));
  const text = lettersOf(name);
  const isConsonant = ({ char, kind }: Letter) => kind !== 'symbol' && !/[aeiou]/.test(char);
  const mayFollow = (index: number, before: number, at: number) => {
    const followsLoneLetter = index > 0 && query[index].isDivided && query[index - 1].isDivided;
    const halvesCode = text[before]?.beginsWord && lengthOfCapitals(text, before) === 2;
    if (followsLoneLetter && halvesCode) return false;
    if (text[at].beginsWord) return true;
    if (query[index].isDivided) return false;
    if (at === before + 1) return true;
    const isSameWord = text.slice(before + 1, at).every(({ beginsWord }) => !beginsWord);
    const word = wordsOf(query).find((each) => each.includes(query[index]))!;
    if (word[0].isInitial || word[0].char === word[1].char || isInCode(text, at)) return false;
    return isSameWord && query.length >= 3 && query.slice(index - 1, index + 1).every(isConsonant);
  };
  const goesOn = (index: number, before: number): boolean =>
    index === query.length ||
    text.some(
      (letter, at) =>
        at > before &&
        isSame(query[index], letter) &&
        mayFollow(index, before, at) &&
        goesOn(index + 1, at),
    );
  return query.length > 1 && goesOn(0, -1);
}
