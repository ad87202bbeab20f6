import type { OmniboxSource } from 'ngc-omnibox';
import {
  FieldSuggestion,
  FieldValue,
  SuggestionOf,
  cachedSource,
  combineSources,
  fallbackSource,
  fieldedSource,
  localSource,
  MentionRow,
  mentionSource,
} from 'ngc-omnibox/sources';
import { of } from 'rxjs';
import { found } from './specs/searching';

interface City {
  name: string;
}
type Same<A, B> = [A, B, 0 extends 1 & A ? 1 : 0] extends [B, A, 0] ? unknown : never;

/** Gives the source back, and compiles only if it suggests exactly `Expected`. */
const suggesting =
  <Expected>() =>
  <S>(source: S & Same<SuggestionOf<S>, Expected>) =>
    source as OmniboxSource<Expected>;

describe('nested sources and their types', () => {
  const oslo: City = { name: 'Oslo' };
  const cities = localSource([oslo], { text: 'name' });
  const words = localSource(['one']);

  it('types the rows of each prefix', () => {
    const source = suggesting<MentionRow<City, '@'> | MentionRow<string, '#'>>()(
      mentionSource({
        '@': { source: cities, label: (city) => city.name },
        '#': localSource(['two']),
      }),
    );
    expect(found(source, '@os')).toEqual([{ prefix: '@', value: oslo, label: 'Oslo' }]);
  });

  it('infers the union of the parts, inline functions included', () => {
    const source = combineSources([
      { source: cities, category: 'Cities', active: ({ query }) => query !== '' },
      { source: localSource([oslo], { text: (city) => city.name }), category: { id: 1 } },
      { source: cachedSource(({ query }) => of({ suggestions: [query.length] })) },
      fallbackSource(words, async ({ signal }) => [signal.aborted]),
    ]);
    type Children = readonly City[];
    type Category = { name: string; children: Children } | { id: number; children: Children };
    const typed = suggesting<Category | number | string | boolean>()(source);
    expect(found(typed, 'on')).toEqual([2, 'one']);
  });

  it('infers fields and their values through every other wrapper', () => {
    const inner = fieldedSource({
      fields: { city: { source: cachedSource(cities), aliases: ['town'] } },
      otherwise: combineSources([words, ({ query }) => [query.length]]),
    });
    const source = cachedSource(fallbackSource(combineSources([inner]), cachedSource(words)));
    type Suggestion = FieldSuggestion<'city'> | FieldValue<City, 'city'> | string | number;
    const typed = suggesting<Suggestion>()(source);
    expect(found(typed, 'town:o')).toEqual([{ field: 'city', value: oslo }]);
  });

  it('widens to a declared type, and takes an explicit one', () => {
    type Row = City | string | number;
    const sources: OmniboxSource<Row>[] = [
      combineSources([cities, words]),
      fallbackSource(cities, words),
      cachedSource(cities),
      combineSources<Row>([{ source: cities }, () => []]),
      cachedSource<Row>(() => [oslo]),
    ];
    // @ts-expect-error A declared type must cover the parts.
    const narrow: OmniboxSource<string> = combineSources([cities, words]);
    for (const source of sources) expect(found(source, 'oslo')).toEqual([oslo]);
    expect(found(narrow, 'oslo')).toEqual([oslo]);
  });
});
