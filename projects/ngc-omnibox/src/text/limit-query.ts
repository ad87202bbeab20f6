const MAX_QUERY_LENGTH = 256;

/**
 * The part of a query that is searched for and marked. The rest is not read, so that a huge paste
 * is not folded once for every row.
 */
export function limitQuery(query: string): string {
  return query.trimStart().slice(0, MAX_QUERY_LENGTH).trimEnd();
}
