import { OmniboxSource, ɵtraitsOf, ɵwithTraits } from 'ngc-omnibox';
import { groupAll, LocalGroup, toSuggestions } from './local/groups';
import { PropertyOf, propertyReader } from './local/properties';
import { mapSource } from './map-source';

/** Puts the suggestions of each page under headers, as `localSource` does with `groupBy`. */
export function groupedSource<T>(
  source: OmniboxSource<T>,
  groupBy: PropertyOf<NoInfer<T>, string | number | null | undefined>,
): OmniboxSource<LocalGroup<T> | T> {
  const groupOf = propertyReader<T>("groupedSource's second argument", groupBy);
  const grouped = mapSource(source, (suggestions) => toSuggestions(groupAll(suggestions, groupOf)));
  return ɵwithTraits(grouped, ɵtraitsOf(source));
}
