import type { OmniboxPage } from 'ngc-omnibox';
import type { Work } from './in-slices';

/** A category that `localSource` makes with `groupBy`. */
export interface LocalGroup<T> {
  readonly name: string;
  readonly children: readonly T[];
}

const made = /* @__PURE__ */ new WeakSet<object>();

/** Whether a suggestion is one of our categories, and not an item of the app's. */
export function isGroup(suggestion: unknown): suggestion is LocalGroup<unknown> {
  return made.has(suggestion as object);
}

/** Gathers items into groups, which stand in the order of their first items. Those with no group have the name `''`. */
export function* gather<T>(
  batches: Iterable<readonly T[]>,
  namesOf: (batch: readonly T[]) => unknown[],
): Work<LocalGroup<T>[]> {
  const groups = new Map<string, T[]>();
  for (const batch of batches) {
    if (groups.size) yield;
    namesOf(batch).forEach((given, at) => {
      const name = String(given ?? '');
      const children = groups.get(name);
      if (children) children.push(batch[at]);
      else groups.set(name, [batch[at]]);
    });
  }
  return Array.from(groups, ([name, children]) => {
    const group = { name, children };
    made.add(group);
    return group;
  });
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
    const suggestions = groups
      .slice(start, end)
      .flatMap<LocalGroup<T> | T>((group) => (group.name.trim() ? [group] : group.children));
    return { suggestions, total, nextCursor };
  }
}
