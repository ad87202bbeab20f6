import type { Span } from '../controller/term';

/** The span of the old text that went, and by how much the text grew. */
export interface TextChange extends Span {
  readonly growth: number;
}

/**
 * The one replacement that makes a text of another. Typing `a` beside an `a` could be either of them,
 * so it counts as ending at the caret where it can.
 */
export function changeBetween(old: string, text: string, caret = text.length): TextChange {
  const shared = Math.min(old.length, text.length);
  const sameAtEnd = (known: number, limit: number) => {
    let count = known;
    while (count < limit && old[old.length - 1 - count] === text[text.length - 1 - count]) count++;
    return count;
  };
  const afterCaret = sameAtEnd(0, Math.min(text.length - caret, shared));
  let start = 0;
  while (start < shared - afterCaret && old[start] === text[start]) start++;
  const end = old.length - sameAtEnd(afterCaret, shared - start);
  return { start, end, growth: text.length - old.length };
}

/** The change of a text whose selection was written over. Letters that happen to be the same are new all the same. */
export function changeOver(old: string, text: string, selection?: Span): TextChange | undefined {
  if (!selection || selection.start === selection.end || old === text) return undefined;
  const { start, end } = selection;
  const growth = text.length - old.length;
  const keepsRest =
    growth >= start - end && text.startsWith(old.slice(0, start)) && text.endsWith(old.slice(end));
  return keepsRest ? { start, end, growth } : undefined;
}

/** Where a span is after a change. One that the change has cut into is nowhere. */
export function moved<Each extends Span>(span: Each, change: TextChange): Each | undefined {
  const { start, end, growth } = change;
  if (span.end <= start || (start === end && !growth)) return span;
  if (span.start < end) return undefined;
  return growth ? { ...span, start: span.start + growth, end: span.end + growth } : span;
}

export function allMoved<Each extends Span>(spans: readonly Each[], change: TextChange): Each[] {
  return spans.map((span) => moved(span, change)).filter((span) => span !== undefined);
}
