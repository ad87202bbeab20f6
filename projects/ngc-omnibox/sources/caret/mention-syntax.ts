/** How one prefix begins and ends a term. */
export interface PrefixRules {
  readonly prefix: string;
  readonly spaces?: boolean;
  readonly at?: 'start' | 'anywhere';
  readonly close?: string;
}

export interface MentionTerm<Rules> {
  rules: Rules;
  query: string;
  start: number;
  end: number;
}

/** The most letters of a term, with spaces and without. No more of the text than this is read. */
const LONGEST = { spaced: 50, unspaced: 200 };

const AFTER_LETTER = /[\p{L}\p{N}]\p{M}*$/u;
/** The pattern for a letter of a script that is written without spaces. */
export const UNSPACED_LETTER =
  '[\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}\\p{sc=Tibetan}](?<=\\p{L})';
const AFTER_UNSPACED_LETTER = /* @__PURE__ */ new RegExp(UNSPACED_LETTER + '\\p{M}*$', 'u');
const IN_ADDRESS = /:\/\/[!-~]*$/;

/** The term that the caret is in. `prefixes` has the longest first. */
export function mentionAt<Rules extends PrefixRules>(
  prefixes: readonly Rules[],
  text: string,
  caret: number,
): MentionTerm<Rules> | undefined {
  const earliest = Math.max(caret - LONGEST.unspaced, 0);
  for (let from = caret; from > earliest && text[from - 1] !== '\n'; from--) {
    const rules = prefixes.find((each) => begins(each, text, from - each.prefix.length));
    if (!rules) continue;
    // The nearest prefix decides, so a later term ends an earlier one.
    const typed = text.slice(from, caret);
    const query = rules.close ? typed.trimStart() : typed;
    const start = from - rules.prefix.length;
    return goesOn(rules, query)
      ? { rules, query, start, end: endOf(rules, text, caret) }
      : undefined;
  }
  return undefined;
}

/** An input method for Chinese or Japanese gives `＠` for `@`. */
export function narrowed(text: string): string {
  return text.replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

function begins({ prefix, at, close }: PrefixRules, text: string, start: number): boolean {
  const mark = narrowed(prefix);
  if (start < 0 || narrowed(text.slice(start, start + mark.length)) !== mark) return false;
  if (at === 'start') return !text.slice(0, start).trim();
  if (close) return true;
  const before = text.slice(Math.max(start - LONGEST.unspaced, 0), start);
  const last = before.slice(-8);
  if (AFTER_LETTER.test(last) && !AFTER_UNSPACED_LETTER.test(last)) return false;
  return !IN_ADDRESS.test(before) && !isDoubled(narrowed(before), mark);
}

/** The second colon of `std::vector` begins nothing, unlike the third of `:heart::smile`. */
function isDoubled(before: string, mark: string): boolean {
  if (!before.endsWith(mark)) return false;
  const word = /\S*$/.exec(before)![0].slice(0, -mark.length);
  return !word.startsWith(mark) || word.endsWith(mark);
}

function goesOn({ prefix, spaces, close }: PrefixRules, query: string): boolean {
  const letters = narrowed(query);
  if (close ? letters.includes(narrowed(close[0])) : letters.endsWith(narrowed(prefix)))
    return false;
  if (!/\s/.test(query)) return true;
  return !!spaces && !/^\s/.test(query) && query.length <= LONGEST.spaced;
}

/** A term takes in the rest of its name and its closer, if those follow. Any other text after the caret stays. */
function endOf({ prefix, close, spaces }: PrefixRules, text: string, caret: number): number {
  if (!close) return caret;
  const after = narrowed(text.slice(caret, caret + LONGEST.spaced));
  const at = after.indexOf(narrowed(close));
  const rest = after.slice(0, at);
  const isOwn =
    at >= 0 && !rest.includes(narrowed(prefix)) && !(spaces ? /\n/ : /\n|\s\S/).test(rest);
  return isOwn ? caret + at + close.length : caret;
}
