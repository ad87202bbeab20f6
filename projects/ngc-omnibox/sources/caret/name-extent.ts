import { foldText } from 'ngc-omnibox';
import { UNSPACED_LETTER } from './mention-syntax';

// Where a name that the user has typed ends, and the sentence around it goes on.

/** A word, or any other sign by itself. In a script without spaces, each letter is a word. */
interface Piece {
  readonly folded: string;
  readonly isWord: boolean;
  readonly start: number;
  readonly end: number;
}

const PIECE = /* @__PURE__ */ new RegExp(
  '(?:(?!' + UNSPACED_LETTER + ')[\\p{L}\\p{N}\\p{M}])+|\\S\\p{M}*',
  'gu',
);

/**
 * How much of a query is the name, where its row was listed for an earlier query. That is the words
 * which were begun by then, and the further ones that the label has. Only the last may be unfinished.
 */
export function lengthOfName(query: string, earlier: string, label: string): number {
  const unused = piecesOf(label);
  let length = 0;
  for (const piece of piecesOf(query)) {
    const wasSought = !length || earlier.startsWith(query.slice(0, piece.start + 1));
    const mayBeUnfinished = wasSought || !query.slice(piece.end).trim();
    const at = unused.findIndex(({ folded }) =>
      mayBeUnfinished ? folded.startsWith(piece.folded) : folded === piece.folded,
    );
    if (at < 0 && !wasSought) break;
    if (at >= 0) unused.splice(at, 1);
    length = piece.end;
  }
  return length;
}

/**
 * How much of the text after the caret carries the query on as the label does. With `isApart`, the
 * query was typed in front of that text, which then counts only if the two spell the whole label.
 */
export function lengthOfTail(query: string, after: string, label: string, isApart = false): number {
  const name = piecesOf(label);
  const typed = piecesOf(query + after);
  const begun = typed.filter(({ start }) => start < query.length).length;
  // The piece at the caret may be any of the label's, since a search may begin with a surname.
  const run = typed.slice(isApart ? 0 : Math.max(begun - 1, 0));
  const ends = (isApart || !begun ? [0] : [...name.keys()]).map((from) => {
    const shared = sharedStart(run, name.slice(from), query.length);
    const endsName = from + shared.length === name.length;
    if (endsName) return shared.at(-1)?.end ?? 0;
    return isApart ? 0 : (shared.filter(({ isWord }) => isWord).at(-1)?.end ?? 0);
  });
  return Math.max(query.length, ...ends) - query.length;
}

/** The first typed pieces that are those of a name. One that is begun before the caret may be unfinished. */
function sharedStart(typed: Piece[], name: Piece[], caret: number): Piece[] {
  const count = typed.findIndex(({ folded, start }, at) =>
    start < caret ? !name[at]?.folded.startsWith(folded) : name[at]?.folded !== folded,
  );
  return count < 0 ? typed : typed.slice(0, count);
}

function piecesOf(text: string): Piece[] {
  return [...text.matchAll(PIECE)].map(({ 0: piece, index: start }) => ({
    folded: foldText(piece) || piece.replace('’', "'"),
    isWord: /[\p{L}\p{N}]/u.test(piece),
    start,
    end: start + piece.length,
  }));
}
