import { ɵcountItems } from 'ngc-omnibox';
import { Observable, catchError, defer, map, of } from 'rxjs';
import { Page, Request, Source, ask, hasMore, changeRequest } from '../answer';
import { knownTypos } from '../known-typos';

/** One of the combined sources, with its options read. */
export interface Part {
  source: Source;
  category: object | undefined;
  limit: number;
  isActive: (request: Request) => boolean;
}

/** Where a part goes on, and how many suggestions its limit still allows. */
export interface Position {
  cursor?: unknown;
  room: number;
}

/** One page of a part, as it stands in the list. */
export interface Reply {
  part: Part;
  status: 'pending' | 'answered' | 'failed';
  rows: readonly unknown[];
  next?: Position;
  hint?: string;
  total?: number;
  typos?: number;
  /** Read only beside a part that needed typos, since it may ask the app for a label. */
  knownTypos?: () => number | undefined;
  error?: unknown;
}

/** A part's replies. A failure is a reply too, and keeps the rows that came before it. */
export function askPart(part: Part, request: Request, position: Position): Observable<Reply> {
  return defer(() => {
    let last: Omit<Reply, 'status'> = { part, rows: [], total: 0 };
    return ask(part.source, changeRequest(request, { cursor: position.cursor })).pipe(
      map((page) => {
        const reply = toReply(part, page, position);
        reply.knownTypos = () => knownTypos(page, request);
        last = reply;
        return reply;
      }),
      catchError((reason) => {
        const error = reason ?? new Error('ngc-omnibox: a part of combineSources failed.');
        return of<Reply>({ ...last, status: 'failed', error });
      }),
    );
  });
}

function toReply(part: Part, page: Page, { cursor, room }: Position): Reply {
  const { suggestions, hint, typos, error } = page;
  const isFull = suggestions.length >= room;
  const shown = isFull ? suggestions.slice(0, room) : suggestions;
  const next =
    !isFull && hasMore(page, cursor)
      ? { cursor: page.nextCursor, room: room - shown.length }
      : undefined;
  const total = next ? page.total && Math.min(page.total, part.limit) : ɵcountItems(shown);
  const rows = part.category && shown.length ? [{ ...part.category, children: shown }] : shown;
  return { part, status: 'answered', rows, next, hint, total, typos, error };
}
