import { ɵPARTIAL } from 'ngc-omnibox';
import {
  BehaviorSubject,
  Observable,
  defer,
  filter,
  first,
  map,
  merge,
  of,
  skipWhile,
  switchMap,
  tap,
} from 'rxjs';
import type { Page, Request } from '../answer';
import { Part, Position, Reply, askPart } from './part';

/** The cursor of a combined list. Paging makes a new one, so a cached page can hand it out again. */
interface Progress {
  /** The first pages. They are live, since a slow part may answer after paging has begun. */
  firstReplies: BehaviorSubject<readonly Reply[]>;
  /** The parts that have been paged, in that order, each with where it goes on. */
  paged: ReadonlyMap<Part, Position | undefined>;
}

const isPending = (reply: Reply) => reply.status === 'pending';
const isBlank = (reply: Reply) => !reply.rows.length;
const isLost = (reply: Reply) => reply.status === 'failed' && isBlank(reply);

/** Asks every active part, and emits the whole list whenever one of them answers. */
export function firstCombinedPage(parts: readonly Part[], request: Request): Observable<Page> {
  return defer(() => {
    const progress: Progress = {
      firstReplies: new BehaviorSubject<readonly Reply[]>([]),
      paged: new Map(),
    };
    const errorOf = errorSummary();
    const active = parts.filter((part) => part.limit && part.isActive(request));
    return askAll(active, request).pipe(
      map(withoutWorseMatches),
      tap((replies) => progress.firstReplies.next(replies)),
      // An empty list would say "nothing found" too early.
      skipWhile((replies) => replies.some(isPending) && replies.every(isBlank)),
      map((replies) => {
        const error = errorOf(replies);
        if (replies.length && replies.every(isLost)) throw error;
        const suggestions = ([] as unknown[]).concat(...replies.map((reply) => reply.rows));
        if (replies.some(isPending)) ɵPARTIAL.add(suggestions);
        return {
          suggestions,
          hint: replies.find((reply) => reply.hint)?.hint,
          nextCursor: unfinished(progress).length ? progress : undefined,
          total: totalOf(replies),
          // The first row is the one that Enter would take.
          typos: replies.find((reply) => !isBlank(reply))?.typos,
          error,
        };
      }),
    );
  });
}

/** Goes on with one part: the one at the end of the list if it has more, else the first that has. */
export function nextCombinedPage(request: Request): Observable<Page> {
  const progress = request.cursor as Progress;
  const { firstReplies, paged } = progress;
  return firstReplies.pipe(
    first((replies) => unfinished(progress).length > 0 || !replies.some(isPending)),
    switchMap((replies) => {
      const open = unfinished(progress);
      if (!open.length) return of({ suggestions: [] });
      const atEnd =
        [...paged.keys()].at(-1) ?? replies.filter((each) => !isBlank(each)).at(-1)?.part;
      const { part, position } = open.find((each) => each.part === atEnd) ?? open[0];
      return askPart(part, request, position).pipe(
        map((reply) => {
          const after = { firstReplies, paged: new Map(paged).set(part, reply.next) };
          const goesOn = unfinished(after).length > 0 || firstReplies.value.some(isPending);
          // Failing outright keeps the cursor for another try, but would block the other parts.
          if (isLost(reply) && !goesOn) throw reply.error;
          // The total is left to the first page, which still hears from every part.
          return { suggestions: reply.rows, nextCursor: goesOn ? after : null, error: reply.error };
        }),
      );
    }),
  );
}

/** The latest reply of each part. Those that answer at once go out in one emission. */
function askAll(parts: readonly Part[], request: Request): Observable<readonly Reply[]> {
  const replies = parts.map((part): Reply => ({ part, status: 'pending', rows: [], total: 0 }));
  let allAsked = false;
  return merge(
    ...parts.map((part, index) =>
      askPart(part, request, { room: part.limit }).pipe(tap((reply) => (replies[index] = reply))),
    ),
    // `merge` subscribes in order, so this comes once every part has been asked.
    defer(() => {
      allAsked = true;
      return of(undefined);
    }),
  ).pipe(
    filter(() => allAsked),
    map(() => [...replies]),
  );
}

/** As in one list, typos are forgiven only where nothing matches better. */
function withoutWorseMatches(replies: readonly Reply[]): readonly Reply[] {
  const typosOf = (reply: Reply) =>
    isBlank(reply) ? Infinity : (reply.knownTypos?.() ?? Infinity);
  const isWorse = (reply: Reply) =>
    !!reply.typos && replies.some((other) => typosOf(other) < reply.typos!);
  return replies.map((reply) => {
    const { part, status, error } = reply;
    return isWorse(reply) ? { part, status, error, rows: [], total: 0 } : reply;
  });
}

function unfinished({ firstReplies, paged }: Progress) {
  return firstReplies.value.flatMap(({ part, next }) => {
    const position = paged.has(part) ? paged.get(part) : next;
    return position ? [{ part, position }] : [];
  });
}

function totalOf(replies: readonly Reply[]): number | undefined {
  const total = replies.reduce((sum, reply) => sum + (reply.total ?? NaN), 0);
  return Number.isNaN(total) ? undefined : total;
}

/** Joins the parts' errors. The same errors give the same object, which is then reported once. */
function errorSummary() {
  let known: unknown[] = [];
  let summary: unknown;
  return (replies: readonly Reply[]) => {
    const errors = [...new Set(replies.map((reply) => reply.error))].filter((each) => each != null);
    if (errors.length !== known.length || errors.some((error) => !known.includes(error))) {
      known = errors;
      const message = `ngc-omnibox: ${errors.length} parts of combineSources failed.`;
      summary = errors.length > 1 ? new AggregateError(errors, message) : errors[0];
    }
    return summary;
  };
}
