/** A list that grows by whole pages, which it neither copies nor reads. */
export class PagedList<Item> {
  /** Each page lasts until the next one starts. */
  readonly #pages: { start: number; items: readonly Item[] }[] = [];
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** `start` may lie before the end, and the page then takes the place of what was there. */
  add(items: readonly Item[], start = this.#length): void {
    this.#pages.push({ start, items });
    this.#length = start + items.length;
  }

  at(index: number): Item {
    const { start, items } = lastUpTo(this.#pages, 'start', index)!;
    return items[index - start];
  }

  findIndex(test: (item: Item) => boolean): number {
    for (const [place, { start, items }] of this.#pages.entries()) {
      const end = this.#pages[place + 1]?.start ?? this.#length;
      for (let index = start; index < end; index++) if (test(items[index - start])) return index;
    }
    return -1;
  }

  /** A single page is given as it is. */
  toArray(): readonly Item[] {
    if (this.#pages.length === 1) return this.#pages[0].items;
    return Array.from({ length: this.#length }, (_, index) => this.at(index));
  }
}

/** The last of some entries, sorted by `key`, whose `key` is at most `limit`. */
export function lastUpTo<Key extends string, Entry extends Record<Key, number>>(
  entries: readonly Entry[],
  key: Key,
  limit: number,
): Entry | undefined {
  let low = 0;
  for (let high = entries.length; low < high;) {
    const middle = (low + high) >> 1;
    if (entries[middle][key] <= limit) low = middle + 1;
    else high = middle;
  }
  return entries[low - 1];
}
