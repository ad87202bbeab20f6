import {
  OmniboxController,
  OmniboxPage,
  OmniboxRequest,
  OmniboxSource,
  foldText,
  ɵALL_MATCHES,
  ɵisPromised,
  ɵlimitQuery,
  ɵwithTraits,
} from 'ngc-omnibox';
import { checkedCount, misuse } from '../misuse';
import { Names, listOf } from './block';
import { Freshness } from './freshness';
import { GroupPages, LocalGroup, gather, isLocalGroup } from './groups';
import { Work, inSlices } from './in-slices';
import { indexSoon } from './index-soon';
import { ItemPages } from './item-pages';
import { PropertyOf, propertyReader } from './properties';
import { SearchIndex } from './search-index';
import { traitsOfList } from './traits';
import { when } from './when';

/** An array, or a signal of one. A signal may hold nothing until its data has loaded. */
export type LocalItems<T> = readonly T[] | (() => readonly T[] | null | undefined);

type Name = string | number | null | undefined;
type Text = Name | readonly string[];

/** A list of up to this many items is indexed within a keystroke. */
const LONG = 5000;

/** Reads an item's text: a function, or the name of a property. */
export type TextOf<T> = PropertyOf<T, Text>;

export interface LocalSourceOptions<T> {
  /** An item's label. It stands in for `displayWith`, and is the default `text`. */
  label?: PropertyOf<T, Name>;
  /** What the form stores for an item. It stands in for `valueWith` and `resolveValue`. */
  value?: PropertyOf<T, unknown>;
  /** What is searched. Strings and numbers need none. An array is a name and its aliases. */
  text?: TextOf<T>;
  /** Searched too, such as a country or keywords. Matches that need it come last. */
  secondaryText?: TextOf<T>;
  /** Offers the best match's text, or this other text of it, as the hint. */
  hint?: boolean | TextOf<T>;
  /** Also matches initials and abbreviations, such as `nyc` for New York City. */
  fuzzy?: boolean;
  /** The most typos that are forgiven, from 0 to 3, which is the default. */
  typos?: number;
  /** Builds the index of a long list while that is open and nothing is typed, so that the first key finds it ready. */
  indexOnOpen?: boolean;
  /** 100 by default. */
  pageSize?: number;
}

export interface GroupedLocalSourceOptions<T> extends LocalSourceOptions<T> {
  /** The name of an item's category. */
  groupBy: PropertyOf<T, Name>;
}

/**
 * Ranked search of a list: whole text, prefix, word prefix, substring, then secondary text. Words
 * match in any order. When nothing matches, other separators, spellings and typos are forgiven.
 */
export function localSource<T>(
  items: LocalItems<T>,
  options: GroupedLocalSourceOptions<NoInfer<T>>,
): OmniboxSource<LocalGroup<T>>;
export function localSource<T>(
  items: LocalItems<T>,
  options?: LocalSourceOptions<NoInfer<T>>,
): OmniboxSource<T>;
export function localSource<T>(
  items: LocalItems<T>,
  options: Partial<GroupedLocalSourceOptions<T>> = {},
): CallableFunction {
  if (typeof items !== 'function') checkList(items);
  const [label, value, groupOf] = (['label', 'value', 'groupBy'] as const).map((option) =>
    options[option] == null
      ? undefined
      : propertyReader<T>(`localSource's "${option}"`, options[option]),
  );
  const text = textReader<T>('text', options.text ?? label ?? ((item: T) => item));
  const secondaryText =
    options.secondaryText == null
      ? undefined
      : textReader<T>('secondaryText', options.secondaryText);
  const fuzzy = options.fuzzy ?? false;
  const hint = options.hint === true ? text : options.hint && textReader<T>('hint', options.hint);
  const pageSize = checkedCount(`localSource's "pageSize"`, options.pageSize ?? 100);
  const typos = options.typos ?? 3;
  if (![0, 1, 2, 3].includes(typos)) throw misuse(`localSource's "typos"`, '0, 1, 2 or 3', typos);
  let index: SearchIndex<T> | undefined;

  function indexOf(list: readonly T[]): SearchIndex<T> {
    const isSameList = index?.list.items === list && index.list.length === list.length;
    if (!isSameList || !index?.freshness.isFresh()) {
      index = new SearchIndex({ items: list, length: list.length, text, secondaryText });
    }
    return index;
  }

  function* search(
    searched: SearchIndex<T>,
    typed: string,
    groupNames: Freshness,
  ): Work<OmniboxPage<unknown>> {
    const ranking = yield* searched.search(typed, { fuzzy, typos });
    const matches = new ItemPages(searched.list.items, ranking);
    const page = yield* firstPage(matches, groupNames);
    if (ranking.typos) page.typos = ranking.typos;
    const names = hint && matches.total ? listOf(hint(matches.read(1).suggestions[0])) : [];
    const query = ɵlimitQuery(typed);
    const completed = names.find((name) => foldText(name).startsWith(foldText(query)));
    return completed ? { ...page, hint: completed } : page;
  }

  /** The page goes on past the item at `reach`, if that is a position. */
  function* firstPage(
    matches: ItemPages<T>,
    groupNames: Freshness,
    reach = -1,
  ): Work<OmniboxPage<unknown>> {
    if (!groupOf) return withAllMatches(matches.read(reach + 1 + pageSize), () => matches.all());
    const groups = yield* gather(matches.batches(), (batch) =>
      groupNames.track(() => batch.map((item) => groupOf(item))),
    );
    const page = new GroupPages(groups, matches.total).read(pageSize, matches.items[reach]);
    return withAllMatches(page, () => groups.flatMap(({ children }) => children));
  }

  const read = () => {
    const list = typeof items === 'function' ? items() : items;
    return list == null ? undefined : checkList(list);
  };
  const source = (
    request: OmniboxRequest<T>,
  ): OmniboxPage<unknown> | Promise<OmniboxPage<unknown>> => {
    const cursor = request.cursor as ItemPages<T> | GroupPages<T> | null | undefined;
    if (cursor != null) return cursor.read(pageSize);
    const current = read();
    if (current == null && request.omnibox?.ɵinjector) {
      const loaded = new Promise<void>((resolve) => when(request, () => read() != null, resolve));
      return loaded.then(() => source(request));
    }
    const list = current ?? [];
    const query = ɵlimitQuery(request.query);
    // A search throws for such a list, but a blank query reads no text.
    const mayLackText = !query && !options.text && !label;
    if (typeof ngDevMode !== 'undefined' && ngDevMode && mayLackText) warnIfObjects(list);

    const searched = query ? indexOf(list) : undefined;
    const groupNames = new Freshness();
    const work = searched
      ? search(searched, request.query, groupNames)
      : firstPage(new ItemPages(list), groupNames, positionOfChoice(list, request.omnibox));
    const isOutdated = () =>
      read() !== current || !groupNames.isFresh() || searched?.freshness.isFresh() === false;
    // Only once it has answered, or a list that changes faster than it is searched would never show.
    const follow = (page: OmniboxPage<unknown>) => {
      if (options.indexOnOpen && !query && list.length > LONG)
        indexSoon(request, () => indexOf(list).build());
      const mayChange = typeof items === 'function' || !!searched || !!groupOf;
      if (mayChange) when(request, isOutdated, () => request.omnibox.refresh());
      return page;
    };
    const answer = inSlices(work, request.signal);
    return ɵisPromised(answer)
      ? (answer as Promise<OmniboxPage<unknown>>).then(follow)
      : follow(answer);
  };
  return ɵwithTraits(source, traitsOfList(read, { label, value, groupOf }));
}

/** A list opens on the chosen row, which must therefore be on the first page. */
function positionOfChoice<T>(
  list: readonly T[],
  omnibox: OmniboxController<T> | undefined,
): number {
  // A test may call a source with no real omnibox.
  if (!omnibox?.hasChoices?.() || omnibox.multiple()) return -1;
  const [choice] = omnibox.choices();
  const position = list.indexOf((isLocalGroup(choice) ? choice.children[0] : choice) as T);
  return position < 0 ? list.findIndex((item) => omnibox.isChosen(item)) : position;
}

function withAllMatches(
  page: OmniboxPage<unknown>,
  list: () => readonly unknown[],
): OmniboxPage<unknown> {
  let all: readonly unknown[] | undefined;
  ɵALL_MATCHES.set(page.suggestions!, () => (all ??= list()));
  return page;
}

function checkList<T>(items: readonly T[]): readonly T[] {
  if (Array.isArray(items)) return items;
  throw misuse("localSource's items", 'an array or a signal of one', items);
}

function warnIfObjects([first]: readonly unknown[]): void {
  if (typeof first !== 'object' || first === null || Array.isArray(first)) return;
  console.warn(
    'ngc-omnibox: localSource has a list of objects, and does not know what to search. Give it ' +
      '"label" or "text", as in localSource(items, {label: \'name\'}).',
  );
}

function textReader<T>(option: string, textOf: unknown): (item: T) => Names {
  const read = propertyReader<T>(`localSource's "${option}"`, textOf);
  return (item) => {
    const text = read(item);
    if (typeof text === 'string') return text;
    if (Array.isArray(text)) return text.map((name) => `${name ?? ''}`);
    if (typeof text === 'number' || text == null) return `${text ?? ''}`;
    throw new TypeError(
      `ngc-omnibox: localSource cannot search a value of type ${typeof text}. ` +
        `Set "${option}" to a function or a property name that gives a string.` +
        (option === 'text' ? ' A "label" is searched too, and also shows the choice.' : ''),
    );
  };
}
