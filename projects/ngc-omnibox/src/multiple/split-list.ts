/** One entry of a list. */
export interface Piece {
  /** Cleaned, and without the quotes of a wholly quoted cell. It is empty for a blank piece. */
  text: string;
  /** The form that a one-line field can hold, and that splits into this piece again. */
  written: string;
  /** Where it begins, and where the divider after it ends. The last piece has none. */
  start: number;
  end?: number;
}

/** Every line end of Unicode, and the tab between a spreadsheet's cells. */
const BREAK = /\r\n|[\t-\r\u0085\u2028\u2029]/;
const LINE_ENDS = /\r\n|[\n-\r\u0085\u2028\u2029]/g;
const QUOTE = /["“”]/;
/** Where Unicode keeps its no-break, small and full-width forms of spaces and punctuation. */
const FORM_RANGES = [
  [0xa0, 0xa0],
  [0x2000, 0x205f],
  [0x3000, 0x3000],
  [0xfe10, 0xfe6b],
  [0xff01, 0xff65],
];

/** Joiners, variation selectors and tags shape the letter or emoji before them, and stay. */
const INVISIBLE = /(?![\t\n\u200c\u200d\p{VS}\u{e0020}-\u{e007f}])[\p{DI}\p{Cc}]/gu;
const BLANK = /[\s\p{DI}\p{Cc}]/u;

/** Splits text at line ends, tabs and the app's separators, except inside quotes. */
export class ListSplitter {
  /** What divides the pieces that stay in the field. An input can hold a tab, but no line end. */
  readonly joiner: string;
  readonly #divider: string;
  /** Matches at a position from which only blanks lead to the end of the piece. */
  readonly #pieceEnd: RegExp;

  constructor(separators: readonly string[]) {
    const given = separators.filter(Boolean);
    const longestFirst = [...given].sort((a, b) => b.length - a.length);
    this.joiner = given.find((separator) => !BREAK.test(separator)) ?? '\t';
    this.#divider = [BREAK.source, ...longestFirst.map(inAnyForm)].join('|');
    this.#pieceEnd = new RegExp(`${BLANK.source}*?(?:${this.#divider}|$)`, 'uy');
  }

  /** While the user is `typing`, a quote that is still open may yet be closed, and holds the rest. */
  *split(text: string, progress: 'typing' | 'finished'): Generator<Piece> {
    const marks = new RegExp(`(${this.#divider})|${QUOTE.source}`, 'gu');
    let start = 0;
    let quoting: Quoting = 'none';
    for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
      const at = mark.index;
      if (mark[1]) {
        yield { ...toPiece(text.slice(start, at), quoting), start, end: marks.lastIndex };
        start = marks.lastIndex;
        quoting = 'none';
      } else if (at === start || BLANK.test(text[at - 1])) {
        const close = this.#findClose(text, at);
        if (close === text.length && progress === 'typing') break;
        const found = this.#quotingOf(text, start, at, close);
        if (found !== 'stray') marks.lastIndex = close + 1;
        if (quoting !== 'stray') quoting = found;
      }
    }
    yield { ...toPiece(text.slice(start), quoting), start };
  }

  /** The next quote of the same style that is not escaped, or the end of the text. */
  #findClose(text: string, open: number): number {
    const closers = text[open] === '"' ? '"' : '“”';
    for (let at = open + 1; at < text.length; at++) {
      const isEscaped = () => text[at - 1] === '\\' && !this.#endsPiece(text, at);
      if (text.startsWith('""', at)) at++;
      else if (closers.includes(text[at]) && !isEscaped()) return at;
    }
    return text.length;
  }

  #quotingOf(text: string, start: number, open: number, close: number): Quoting {
    if (close === text.length) return 'stray';
    const endsPiece = this.#endsPiece(text, close);
    if (endsPiece && isBlankBetween(text, start, open)) return 'whole';
    // As in `"Sales, North" <north@example.com>`. Only a whole cell may span lines.
    const endsWord = endsPiece || /[\s<@]/.test(text[close + 1]);
    return endsWord && !BREAK.test(text.slice(open, close)) ? 'part' : 'stray';
  }

  #endsPiece(text: string, at: number): boolean {
    this.#pieceEnd.lastIndex = at + 1;
    return this.#pieceEnd.test(text);
  }
}

/** A `stray` quote opens nothing, and is a character like any other. */
type Quoting = 'none' | 'whole' | 'part' | 'stray';

function toPiece(raw: string, quoting: Quoting): Pick<Piece, 'text' | 'written'> {
  const cleaned = clean(raw);
  const text = quoting === 'whole' ? clean(cleaned.slice(1, -1).replaceAll('""', '"')) : cleaned;
  // Beside other pieces a stray quote might find a partner, and the two would merge.
  const written = quoting === 'stray' ? `"${text.replaceAll('"', '""')}"` : cleaned;
  return { text, written: written.replaceAll('\n', ' ') };
}

/** One spelling for texts that look the same. */
function clean(raw: string): string {
  const text = raw
    .replace(LINE_ENDS, '\n')
    .replace(INVISIBLE, '')
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .normalize();
  let start = 0;
  let end = text.length;
  while (start < end && BLANK.test(text[start])) start++;
  while (end > start && /[\s\u200c\u200d]/.test(text[end - 1])) end--;
  return text.slice(start, end);
}

function isBlankBetween(text: string, start: number, end: number): boolean {
  let at = end;
  while (at > start && BLANK.test(text[at - 1])) at--;
  return at === start;
}

/** The pattern of a separator, in which each character may have any of its other forms. */
function inAnyForm(separator: string): string {
  const others = FORM_RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => String.fromCharCode(first + offset)),
  );
  const escape = (character: string) => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  return Array.from(separator, (character) => {
    const forms = others.filter((other) => other.normalize('NFKC') === character);
    return `[${[character, ...forms].map(escape).join('')}]`;
  }).join('');
}
