import type { Piece } from './split-list';

/** The most pieces into which separators may have cut one label. */
const MAX_PIECES = 4;

/** Joins the pieces of a list that are one label together, such as Korea, Republic of. */
export function* withWholeLabels(
  list: string,
  pieces: Iterable<Piece>,
  isLabel: (text: string) => boolean,
): Generator<Piece> {
  const ahead: Piece[] = [];
  const takeLongest = () => {
    for (let count = ahead.length; count > 1; count--) {
      const whole = joined(list, ahead[0], ahead[count - 1]);
      if (!whole || !isLabel(whole.text)) continue;
      ahead.splice(0, count);
      return whole;
    }
    return ahead.shift()!;
  };
  for (const piece of pieces) {
    if (ahead.push(piece) === MAX_PIECES) yield takeLongest();
  }
  while (ahead.length) yield takeLongest();
}

/** Lines and cells are never joined. */
function joined(list: string, first: Piece, last: Piece): Piece | undefined {
  const space = list[last.start] === ' ' ? ' ' : '';
  const text = (list.slice(first.start, last.start) + space + last.text).trimStart();
  if (!last.text || /[\t-\r]/.test(text)) return undefined;
  return { text, written: `"${text.replaceAll('"', '""')}"`, start: first.start, end: last.end };
}
