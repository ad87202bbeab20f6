import type { ɵSourceTraits, ɵValueIdentity } from 'ngc-omnibox';
import { ByValue } from './by-value';
import { groupAll, isLocalGroup, LocalGroup } from './groups';

type Reader<T> = ((item: T) => unknown) | undefined;

/** What a local source tells the omnibox of its items. A group's name is both its label and its value. */
export function traitsOfList<T>(
  read: () => readonly T[] | undefined,
  { label, value, groupOf }: { label: Reader<T>; value: Reader<T>; groupOf: Reader<T> },
): ɵSourceTraits {
  const byValue = new ByValue();
  const orName = (reader: Reader<T>) =>
    reader && groupOf ? (each: T) => (isLocalGroup(each) ? each.name : reader(each)) : reader;
  let headers: { list: readonly T[]; groups: LocalGroup<T>[] } | undefined;
  let hasWarned = false;

  const findGroup = (list: readonly T[], name: unknown) => {
    if (headers?.list !== list) headers = { list, groups: groupAll(list, groupOf!) };
    const group = name ? headers.groups.find((each) => each.name === name) : undefined;
    return group && { suggestion: group };
  };

  const find = (stored: unknown, identity: ɵValueIdentity) => {
    const list = read() ?? [];
    let position = byValue.positionOf(list, stored, identity);
    if (position < 0 && stored === null && value)
      position = byValue.positionOf(list, undefined, identity);
    if (position >= 0) return { suggestion: list[position] };
    if (typeof ngDevMode !== 'undefined' && ngDevMode)
      hasWarned ||= warnIfOtherType(list, stored, byValue, identity);
    return groupOf && identity.selectableCategories ? findGroup(list, stored) : undefined;
  };
  return {
    displayWith: orName(label),
    valueWith: orName(value),
    givesCategories: !!groupOf,
    find,
    list: read,
  };
}

/** An id from a URL or a form post is a string, and the same id in the data is often a number. */
function warnIfOtherType(
  list: readonly unknown[],
  stored: unknown,
  byValue: ByValue,
  { valueWith, selectableCategories }: ɵValueIdentity,
): boolean {
  if (stored === '' || !/string|number|boolean/.test(typeof stored)) return false;
  const twins = typeof stored === 'string' ? [Number(stored), stored === 'true'] : [String(stored)];
  const has = (twin: unknown) =>
    String(twin) === String(stored) &&
    byValue.positionOf(list, twin, { valueWith, selectableCategories }) >= 0;
  const twin = twins.find(has);
  if (twin === undefined) return false;
  console.warn(
    `ngc-omnibox: the value is the ${typeof stored} ${JSON.stringify(stored)}, but its item has the ` +
      `${typeof twin} ${JSON.stringify(twin)}, so it is not found. Convert the value, or bind [compareWith].`,
  );
  return true;
}
