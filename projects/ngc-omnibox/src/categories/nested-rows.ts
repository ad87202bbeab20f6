import { lastUpTo, PagedList } from '../state/paged-list';
import type { Row, Rows, Suggestion } from '../state/rows';
import { isSameCategory, withChildren } from './extended-category';

const MAX_DEPTH = 64;

/** A category, or the top of the list. Only categories are indexed, never plain suggestions. */
interface Group {
  readonly children: PagedList<Suggestion>;
  readonly groups: Group[];
  /** Its place among its parent's children. */
  readonly at: number;
  readonly row: number;
  /** The row after its last descendant. */
  end: number;
  /** The number of headers up to and including its own, and up to its end. */
  readonly headers: number;
  headersAtEnd: number;
}

/** The children of a category, or undefined for a plain suggestion. */
export function childrenOf<T>(suggestion: T): readonly T[] | undefined {
  const children = (suggestion as { children?: unknown } | null)?.children;
  return Array.isArray(children) ? children : undefined;
}

/** Reads the children of whatever counts as a category. */
export type ChildrenOf = (suggestion: Suggestion) => readonly Suggestion[] | undefined;

/** A page with only some of its plain suggestions, and without the categories that this empties. */
export function filterTree(
  page: readonly Suggestion[],
  keeps: (suggestion: Suggestion) => boolean,
  read: ChildrenOf,
  depth = 0,
): readonly Suggestion[] {
  return page.flatMap((each) => {
    const children = read(each);
    if (!children) return keeps(each) ? [each] : [];
    // A tree that is too deep is reported when it is turned into rows.
    const left = depth > MAX_DEPTH ? children : filterTree(children, keeps, read, depth + 1);
    if (left.length === children.length && left.every((child, at) => child === children[at]))
      return [each];
    return left.length ? [withChildren(each, () => left)] : [];
  });
}

/** Addresses a tree of suggestions by row, depth first. Throws if it is cyclic or too deep. */
export class NestedRows implements Rows {
  readonly length: number;
  readonly items: number;
  readonly #root: Group;
  readonly #read: ChildrenOf;
  #joined?: readonly Suggestion[];

  constructor(
    page: readonly Suggestion[],
    read: ChildrenOf = childrenOf,
    root = newGroup(0, -1, 0),
  ) {
    addPage(root, page, read, []);
    this.#read = read;
    this.#root = root;
    this.length = root.end;
    this.items = root.end - root.headersAtEnd;
  }

  get suggestions(): readonly Suggestion[] {
    this.#joined ??= this.#root.children.toArray();
    return this.#joined;
  }

  extend(page: readonly Suggestion[]): Rows {
    // A faulty page must throw before it has changed anything.
    new NestedRows(page, this.#read);
    return new NestedRows(page, this.#read, this.#root);
  }

  at(index: number): Row {
    let level = this.#root;
    let group = lastUpTo(level.groups, 'row', index);
    let depth = 0;
    while (group && index > group.row && index < group.end) {
      level = group;
      group = lastUpTo(level.groups, 'row', index);
      depth++;
    }
    const { at, headers } = placeIn(level, group, index);
    return {
      index,
      suggestion: level.children.at(at),
      isCategory: group?.row === index,
      depth,
      parent: level.row,
      itemsBefore: index - headers,
    };
  }

  find(
    test: (suggestion: Suggestion) => boolean,
    among: 'items' | 'all',
    level = this.#root,
  ): number {
    const at = level.children.findIndex(
      among === 'items' ? (each) => !this.#read(each) && test(each) : test,
    );
    if (at >= 0) {
      const group = lastUpTo(level.groups, 'at', at);
      if (!group) return level.row + 1 + at;
      return group.at === at ? group.row : group.end + at - group.at - 1;
    }
    for (const group of level.groups) {
      const row = this.find(test, among, group);
      if (row >= 0) return row;
    }
    return -1;
  }
}

/** How many plain suggestions a tree holds. Throws if it is cyclic or too deep. */
export function countItems(suggestions: readonly unknown[]): number {
  return new NestedRows(suggestions).items;
}

function newGroup(at: number, row: number, headers: number): Group {
  const children = new PagedList<Suggestion>();
  return { children, groups: [], at, row, end: row + 1, headers, headersAtEnd: headers };
}

/** A row's place among its level's children and the headers before it, given the last group up to it. */
function placeIn(level: Group, group: Group | undefined, row: number) {
  if (!group) return { at: row - level.row - 1, headers: level.headers };
  if (group.row === row) return { at: group.at, headers: group.headers - 1 };
  return { at: group.at + 1 + row - group.end, headers: group.headersAtEnd };
}

/** Adds children at the end of a level. `path` holds the arrays that are being added further out. */
function addPage(
  level: Group,
  page: readonly Suggestion[],
  read: ChildrenOf,
  path: unknown[],
): void {
  const isCyclic = path.includes(page);
  if (isCyclic || path.length > MAX_DEPTH) {
    const fault = isCyclic ? 'cyclic: one contains itself' : `nested past ${MAX_DEPTH} levels`;
    throw new RangeError(`ngc-omnibox: the source's categories are ${fault}.`);
  }
  path.push(page);
  const rest = extendLastCategory(level, page[0], read, path) ? page.slice(1) : page;
  const offset = level.children.length;
  level.children.add(rest);
  let row = level.end;
  for (let index = 0; index < rest.length; index++) {
    const children = read(rest[index]);
    if (!children) {
      row++;
      continue;
    }
    const group = newGroup(offset + index, row, level.headersAtEnd + 1);
    addPage(group, children, read, path);
    level.groups.push(group);
    level.headersAtEnd = group.headersAtEnd;
    row = group.end;
  }
  level.end = row;
  path.pop();
}

/** A page that begins with the category before it extends that category. Tells whether it did. */
function extendLastCategory(
  level: Group,
  first: Suggestion,
  read: ChildrenOf,
  path: unknown[],
): boolean {
  const last = level.groups.at(-1);
  if (!last || last.at !== level.children.length - 1) return false;
  const category = level.children.at(last.at);
  const children = read(first);
  if (!children || !isSameCategory(category, first)) return false;
  addPage(last, children, read, path);
  level.children.add([withChildren(category, () => last.children.toArray())], last.at);
  level.end = last.end;
  level.headersAtEnd = last.headersAtEnd;
  return true;
}
