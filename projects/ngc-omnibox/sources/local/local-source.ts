import { OmniboxPage, OmniboxSource, foldText, ɵlimitQuery } from 'ngc-omnibox';
import { checkedCount, misuse } from '../misuse';
import { Work, inSlices } from './in-slices';
import type { Place, Ranking } from './ranking';
import { refreshOnChange } from './refresh-on-change';
import { SearchIndex } from './search-index';

/** An array, or a signal of one. A signal may hold nothing until its data has loaded. */
export type LocalItems<T> = readonly T[] | (() => readonly T[] | null | undefined);

type Text = string | number | readonly string[] | null | undefined;

/** Reads an item's text: a function, or the name of a property. */
export type TextOf<T> =
  | ((item: T) => Text)
  | { [Key in keyof T & string]: T[Key] extends Text ? Key : never }[keyof T & string];

export interface LocalSourceOptions<T> {
  /** What is searched. Strings and numbers need none. */
  text?: TextOf<T>;
  /** Searched too, such as a country or keywords. Matches that need it come last. */
  secondaryText?: TextOf<T>;
  /** Offers the best match's text, or this other text of it, as the hint. */
  hint?: boolean | TextOf<T>;
  /** 100 by default. */
  pageSize?: number;
}

/** Further pages read the list and the ranking of the first, whatever has changed since. */
interface Cursor<T> {
  items: readonly T[];
  /** Absent for a blank query, which lists every item. */
  ranking?: Ranking;
  place?: Place;
  offset: number;
}

/**
 * Ranked search of a list: whole text, prefix, word prefix, substring, then secondary text. Words
 * match in any order, and one typo is forgiven when nothing matches.
 */
export function localSource<T>(
  items: LocalItems<T>,
  options: LocalSourceOptions<NoInfer<T>> = {},
): OmniboxSource<T> {
  if (typeof items !== 'function') checkList(items);
  const text = textReader<T>('text', options.text ?? ((item) => item as Text));
  const secondaryText = textReader<T>('secondaryText', options.secondaryText ?? (() => ''));
  const hint = options.hint === true ? text : options.hint && textReader<T>('hint', options.hint);
  const pageSize = checkedCount(`localSource's "pageSize"`, options.pageSize ?? 100);
  let index: SearchIndex<T> | undefined;

  function* search(list: readonly T[], query: string): Work<OmniboxPage<T>> {
    if (index?.items !== list || index.length !== list.length) {
      index = new SearchIndex(list, text, secondaryText);
    }
    const ranking = yield* index.search(query);
    const page = pageAt({ items: list, ranking, offset: 0 }, pageSize);
    const completed = hint && page.suggestions.length ? hint(page.suggestions[0]) : '';
    const completes = completed && foldText(completed).startsWith(foldText(query));
    return completes ? { ...page, hint: completed } : page;
  }

  return (request) => {
    if (request.cursor != null) return pageAt(request.cursor as Cursor<T>, pageSize);
    const current = typeof items === 'function' ? items() : items;
    if (typeof items === 'function') refreshOnChange(request, items, current);
    const list = checkList(current ?? []);
    const query = ɵlimitQuery(request.query);
    if (!query) return pageAt({ items: list, offset: 0 }, pageSize);
    return inSlices(search(list, query), request.signal);
  };
}

function pageAt<T>({ items, ranking, place, offset }: Cursor<T>, size: number) {
  const end = offset + size;
  const read = ranking?.read(size, place);
  const total = ranking?.total ?? items.length;
  return {
    suggestions: read?.positions.map((position) => items[position]) ?? items.slice(offset, end),
    total,
    nextCursor: end < total ? { items, ranking, place: read?.next, offset: end } : undefined,
  };
}

function checkList<T>(items: readonly T[]): readonly T[] {
  if (Array.isArray(items)) return items;
  throw misuse("localSource's items", 'an array or a signal of one', items);
}

function textReader<T>(option: string, textOf: TextOf<T>): (item: T) => string {
  if (typeof textOf !== 'function' && typeof textOf !== 'string') {
    throw misuse(`localSource's "${option}"`, 'a function or a property name', textOf);
  }
  return (item) => {
    const text: unknown = typeof textOf === 'function' ? textOf(item) : item?.[textOf];
    if (typeof text === 'string') return text;
    if (Array.isArray(text)) return text.join(' ');
    if (typeof text === 'number' || text == null) return `${text ?? ''}`;
    throw new TypeError(
      `ngc-omnibox: localSource cannot search a value of type ${typeof text}. ` +
        `Set "${option}" to a function or a property name that gives a string.`,
    );
  };
}
