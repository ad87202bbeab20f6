import type { OmniboxPage } from 'ngc-omnibox';
import type { Ranking } from './ranking';

/** How many items are read at a time where all are needed. */
const BATCH = 10_000;

/**
 * A place among the matches. It serves as the cursor of the page that begins there, so further
 * pages read the list and the ranking of the first, whatever has changed since.
 */
export class ItemPages<T> {
  /** `ranking` is absent for a blank query, which lists every item. */
  constructor(
    readonly items: readonly T[],
    readonly ranking?: Ranking,
    readonly offset = 0,
  ) {}

  get total(): number {
    return this.ranking?.total ?? this.items.length;
  }

  read(size: number): OmniboxPage<T> & { suggestions: T[]; nextCursor?: ItemPages<T> } {
    const { items, ranking, offset, total } = this;
    const end = offset + size;
    const positions = ranking?.slice(offset, end);
    return {
      suggestions: positions?.map((position) => items[position]) ?? items.slice(offset, end),
      total,
      nextCursor: end < total ? new ItemPages(items, ranking, end) : undefined,
    };
  }

  all(): readonly T[] {
    return this.ranking ? this.read(this.total).suggestions : this.items;
  }

  *batches(): Generator<readonly T[]> {
    let page = this.read(BATCH);
    yield page.suggestions;
    while (page.nextCursor) {
      page = page.nextCursor.read(BATCH);
      yield page.suggestions;
    }
  }
}
