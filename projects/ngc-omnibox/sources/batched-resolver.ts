import { ɵisObserved } from 'ngc-omnibox';
import { firstValueFrom, Observable } from 'rxjs';
import { PropertyOf, propertyReader } from './local/properties';
import { misuse } from './misuse';

type Items<T> = readonly T[] | null | undefined;

/**
 * A `resolveValue` that makes one request for all the ids that are asked for together, also by several
 * omniboxes. An id that the answer lacks resolves to `null`.
 */
export function batchedResolver<T, Id>(
  load: (ids: Id[]) => Items<T> | PromiseLike<Items<T>> | Observable<Items<T>>,
  idOf: PropertyOf<NoInfer<T>, unknown>,
): (id: Id) => Promise<T | null> {
  if (typeof load !== 'function')
    throw misuse("batchedResolver's first argument", 'a function of ids', load);
  const readId = propertyReader<T>("batchedResolver's second argument", idOf);
  let batch: { ids: Set<Id>; found: Promise<Map<unknown, T>> } | undefined;

  const request = async (ids: Set<Id>) => {
    // The rest of this render, with every other id that it asks for, comes first.
    await Promise.resolve();
    batch = undefined;
    const answer = load([...ids]);
    const items = await (ɵisObserved(answer)
      ? firstValueFrom(answer as Observable<Items<T>>, { defaultValue: null })
      : answer);
    if (items != null && !Array.isArray(items))
      throw misuse("the answer to batchedResolver's function", 'an array', items);
    return new Map(((items ?? []) as readonly T[]).map((item) => [readId(item), item]));
  };

  return (id) => {
    const ids = batch?.ids ?? new Set<Id>();
    batch ??= { ids, found: request(ids) };
    ids.add(id);
    return batch.found.then((found) => found.get(id) ?? null);
  };
}
