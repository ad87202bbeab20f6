import type { OmniboxPage } from 'ngc-omnibox';
import type { Work } from './in-slices';

/** A category that `localSource` makes with `groupBy`. */
export interface LocalGroup<T> {
  readonly name: string;
  readonly children: readonly T[];
}

/** Marks our categories, also in the omnibox's copies of them. */
const IS_GROUP = /* @__PURE__ */ Symbol();

/** Whether a suggestion is a category that `groupBy` made, and not an item with `children` of its own. */
export function isLocalGroup(suggestion: unknown): suggestion is LocalGroup<unknown> {
  return IS_GROUP in Object(suggestion);
}

/**
 * Gathers items into groups, which stand in the order of their first items. Items with no group stay
 * between the groups, in runs with the name `''`.
 */
export function* gather<T>(
  batches: Iterable<readonly T[]>,
  namesOf: (batch: readonly T[]) => unknown[],
): Work<LocalGroup<T>[]> {
  const groups: { name: string; children: T[] }[] = [];
  const byName = new Map<string, T[]>();
  for (const batch of batches) {
    if (groups.length) yield;
    namesOf(batch).forEach((given, at) => {
      const name = String(given ?? '').trim() && String(given);
      const children = byName.get(name);
      if (children) return void children.push(batch[at]);
      const group = Object.defineProperty({ name, children: [batch[at]] }, IS_GROUP, {});
      groups.push(group);
      byName.delete('');
      byName.set(name, group.children);
    });
  }
  return groups;
}

/** As `gather`, with no pause. */
export function groupAll<T>(items: readonly T[], groupOf: (item: T) => unknown): LocalGroup<T>[] {
  return gather([items], (batch) => batch.map((item) => groupOf(item))).next().value!;
}

export function toSuggestions<T>(groups: readonly LocalGroup<T>[]): (LocalGroup<T> | T)[] {
  return groups.flatMap<LocalGroup<T> | T>((group) => (group.name ? [group] : group.children));
}

/** A place among groups. It serves as the cursor of the page that begins there. */
export class GroupPages<T> {
  constructor(
    readonly groups: readonly LocalGroup<T>[],
    readonly total: number,
    readonly start = 0,
  ) {}

  /** Whole groups, until they hold `size` items and that many more after the group of `reach`. */
  read(size: number, reach?: T): OmniboxPage<LocalGroup<T> | T> {
    const { groups, total, start } = this;
    const holdsIt = ({ children }: LocalGroup<T>) => children.includes(reach!);
    const reached = reach === undefined ? -1 : groups.findIndex(holdsIt);
    let end = Math.max(start, reached + 1);
    for (let count = 0; count < size && end < groups.length; end++) {
      count += groups[end].children.length;
    }
    const nextCursor = end < groups.length ? new GroupPages(groups, total, end) : undefined;
    return { suggestions: toSuggestions(groups.slice(start, end)), total, nextCursor };
  }
}
