const CAUSES = {
  unavailable: 'the storage is absent, blocked or failing',
  full: 'the storage is full',
  unreadable: 'the stored data is unreadable, and is left as it is',
  newer: 'the stored data is from a newer version, and is left as it is',
};

/** Why recent queries are not being saved. They are kept in memory meanwhile. */
export class RecentQueriesError extends Error {
  override readonly name = 'RecentQueriesError';

  constructor(
    readonly reason: 'unavailable' | 'full' | 'unreadable' | 'newer',
    key: string,
    cause?: unknown,
  ) {
    super(`ngc-omnibox: recent queries are not saved under "${key}": ${CAUSES[reason]}.`, {
      cause,
    });
  }
}

/** Reads what a store threw. */
export function toRecentQueriesError(error: unknown, key: string): RecentQueriesError {
  if (error instanceof RecentQueriesError) return error;
  const isFull = (error as Error | null)?.name === 'QuotaExceededError';
  return new RecentQueriesError(isFull ? 'full' : 'unavailable', key, error);
}
