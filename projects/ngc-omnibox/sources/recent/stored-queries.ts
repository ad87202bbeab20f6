import { RecentQueriesError } from './recent-queries-error';

/** Where recent queries are kept. `sessionStorage` fits, and so does an asynchronous store. */
export interface RecentQueriesStore {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** A promise is waited for; any other result is ignored. */
  setItem(key: string, value: string): unknown;
}

export interface StoredQueries {
  queries: readonly string[];
  /** The latest writers, each with how many of its edits the list holds. */
  writers: readonly (readonly [id: string, edits: number])[];
}

/** Raise this only together with a reader for each earlier version, and a sample of the new one. */
const VERSION = 1;

export function encodeQueries({ queries, writers }: StoredQueries): string {
  return JSON.stringify({ version: VERSION, queries, writers });
}

/** Throws on anything that could not be written back without loss. */
export function decodeQueries(stored: unknown, key: string): StoredQueries {
  if (stored == null) return { queries: [], writers: [] };
  let data: { version?: unknown; queries?: unknown; writers?: unknown };
  try {
    data = JSON.parse(stored as string) ?? {};
  } catch (cause) {
    throw new RecentQueriesError('unreadable', key, cause);
  }
  const { version, queries, writers = [] } = data;
  if (typeof version === 'number' && version > VERSION) throw new RecentQueriesError('newer', key);
  if (
    version === VERSION &&
    Array.isArray(queries) &&
    queries.every((query) => typeof query === 'string') &&
    Array.isArray(writers) &&
    writers.every((writer) => Array.isArray(writer) && Number.isInteger(writer[1]))
  ) {
    return { queries, writers };
  }
  throw new RecentQueriesError('unreadable', key);
}
