import type { Row, Rows } from '../state/rows';

const MAX_DEPTH = 64;

/** A category, or the top of the list. Only categories are indexed, never plain suggestions. */
interface Group<T> {
  children: readonly T[];
  groups: Group<T>[];
  /** Its place among its parent's children. */
  at: number;
  row: number;
  /** The row after its last descendant. */
  end: number;
  /** The number of headers up to and including its own, and up to its end. */
  headers: number;
  headersAtEnd: number;
}

/** The children of a category, or undefined for a plain suggestion. */
export function childrenOf<T>(suggestion: T): readonly T[] | undefined {
  const children = (suggestion as { children?: unknown } | null)?.children;
  return Array.isArray(children) ? children : undefined;
}

/** Addresses a tree of suggestions by row, depth first. */
export class NestedRows<T> implements Rows {
  readonly length: number;
  readonly items: number;
  readonly #root: Group<T>;

  constructor(readonly suggestions: readonly T[]) {
    this.#root = this.#index(suggestions, 0, -1, 0, []);
    this.length = this.#root.end;
    this.items = this.length - this.#root.headersAtEnd;
  }

  at(index: number): Row {
    for (let level = this.#root, depth = 0; ; depth++) {
      const group = lastGroup(level, 'row', index);
      if (group && index > group.row && index < group.end) {
        level = group;
        continue;
      }
      const isCategory = group?.row === index;
      const [at, headers] = !group
        ? [index - level.row - 1, level.headers]
        : isCategory
          ? [group.at, group.headers - 1]
          : [group.at + 1 + index - group.end, group.headersAtEnd];
      const suggestion = level.children[at];
      return {
        index,
        suggestion,
        isCategory,
        depth,
        parent: level.row,
        itemsBefore: index - headers,
      };
    }
  }

  find(test: (suggestion: T) => boolean, among: 'items' | 'all', level = this.#root): number {
    const at = level.children.findIndex(
      among === 'items' ? (each) => !childrenOf(each) && test(each) : test,
    );
    if (at >= 0) {
      const group = lastGroup(level, 'at', at);
      if (!group) return level.row + 1 + at;
      return group.at === at ? group.row : group.end + at - group.at - 1;
    }
    for (const group of level.groups) {
      const row = this.find(test, among, group);
      if (row >= 0) return row;
    }
    return -1;
  }

  #index(children: readonly T[], at: number, row: number, headers: number, path: unknown[]) {
    const cyclic = path.includes(children);
    if (cyclic || path.length > MAX_DEPTH) {
      const fault = cyclic ? 'cyclic: one contains itself' : `nested past ${MAX_DEPTH} levels`;
      throw new RangeError(`ngc-omnibox: the source's categories are ${fault}.`);
    }
    const group: Group<T> = {
      children,
      groups: [],
      at,
      row,
      end: 0,
      headers,
      headersAtEnd: headers,
    };
    let descendants = 0;
    path.push(children);
    for (let i = 0; i < children.length; i++) {
      const inner = childrenOf(children[i]);
      if (!inner) continue;
      const child = this.#index(inner, i, row + 1 + i + descendants, group.headersAtEnd + 1, path);
      group.groups.push(child);
      group.headersAtEnd = child.headersAtEnd;
      descendants += child.end - child.row - 1;
    }
    path.pop();
    group.end = row + 1 + children.length + descendants;
    return group;
  }
}

/** How many plain suggestions a tree holds. Throws if it is cyclic or too deep. */
export function countItems(suggestions: readonly unknown[]): number {
  return new NestedRows(suggestions).items;
}

/** The last of a level's categories whose `key` is at most `limit`. */
function lastGroup<T>(
  { groups }: Group<T>,
  key: 'row' | 'at',
  limit: number,
): Group<T> | undefined {
  let low = 0;
  for (let high = groups.length; low < high;) {
    const middle = (low + high) >> 1;
    if (groups[middle][key] <= limit) low = middle + 1;
    else high = middle;
  }
  return groups[low - 1];
}
