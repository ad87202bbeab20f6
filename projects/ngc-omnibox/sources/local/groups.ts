import type { OmniboxPage } from 'ngc-omnibox';
import type { Work } from './in-slices';

/** A category that `localSource` makes with `groupBy`. */
export interface LocalGroup<T> {
  readonly name: string;
  readonly children: readonly T[];
}

/** Gathers items into groups, which stand in the order of their first items. */
export function* gather<T>(
  batches: Iterable<readonly T[]>,
  groupOf: (item: T) => unknown,
): Work<LocalGroup<T>[]> {
  const groups = new Map<string, T[]>();
  for (const batch of batches) {
    if (groups.size) yield;
    for (const item of batch) {
      const name = String(groupOf(item) ?? '');
      const children = groups.get(name);
      if (children) children.push(item);
      else groups.set(name, [item]);
    }
  }
  return Array.from(groups, ([name, children]) => ({ name, children }));
}

/** A place among groups. It serves as the cursor of the page that begins there. */
export class GroupPages<T> {
  constructor(
    readonly groups: readonly LocalGroup<T>[],
    readonly total: number,
    readonly start = 0,
  ) {}

  /** Whole groups, until they hold `size` items and that many more after the group of `reach`. */
  read(size: number, reach?: T): OmniboxPage<LocalGroup<T>> {
    const { groups, total, start } = this;
    const holdsIt = ({ children }: LocalGroup<T>) => children.includes(reach!);
    const reached = reach === undefined ? -1 : groups.findIndex(holdsIt);
    let end = Math.max(start, reached + 1);
    for (let count = 0; count < size && end < groups.length; end++) {
      count += groups[end].children.length;
    }
    const nextCursor = end < groups.length ? new GroupPages(groups, total, end) : undefined;
    return { suggestions: groups.slice(start, end), total, nextCursor };
  }
}
