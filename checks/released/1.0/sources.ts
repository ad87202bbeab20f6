// Uses ngc-omnibox/sources, apart from recent queries. Results are pinned both as they are inferred
// and as they are declared. The smallest options fail to compile if a member becomes required.
import { OMNIBOX_COMPLETION, OmniboxRequest, OmniboxSource } from 'ngc-omnibox';
import {
  AnySource,
  CachedSource,
  cachedSource,
  CachedSourceOptions,
  CombinedSuggestion,
  combineSources,
  fallbackSource,
  FallbackSourceOptions,
  FieldDefinition,
  fieldedSource,
  FieldedSourceOptions,
  FieldedSuggestion,
  FieldSuggestion,
  FieldValue,
  LocalItems,
  localSource,
  LocalSourceOptions,
  mapSource,
  SourcePart,
  SuggestionOf,
  TextOf,
  Widened,
} from 'ngc-omnibox/sources';
import { City, Country, every, Maybe, pin, Same } from './pin';

const cities = every<OmniboxSource<City>>();
const words = every<OmniboxSource<string>>();

type Source = OmniboxSource<unknown> | CallableFunction;
pin<Same<AnySource, Source>>(true);
pin<Same<SuggestionOf<typeof cities>, City>>(true);
pin<Same<Widened<City, string>, City | string>>(true);
pin<Same<Widened<City, unknown>, City>>(true);

// localSource
type Items = readonly City[] | (() => Maybe<readonly City[]>);
type Text = 'id' | 'name' | ((city: City) => Maybe<string | number | readonly string[]>);
pin<Same<LocalItems<City>, Items>>(true);
pin<Same<TextOf<City>, Text>>(true);
const localOptions: LocalSourceOptions<City> = {
  text: every<Text | undefined>(),
  secondaryText: every<Text | undefined>(),
  hint: every<boolean | Text | undefined>(),
  pageSize: every<number | undefined>(),
};
const local = localSource(every<Items>(), localOptions);
pin<OmniboxSource<City>>(local);
pin<OmniboxSource<City>>(localSource<City>([], {}));
pin<OmniboxSource<string>>(localSource(['Lima']));

// cachedSource
const cacheOptions: CachedSourceOptions = {
  size: every<number | undefined>(),
  ttl: every<number | undefined>(),
};
const cached = cachedSource(cities, cacheOptions);
pin<OmniboxSource<City>>(cached);
pin<CachedSource<City>>(cachedSource(cities));
pin<CachedSource<City>>(cachedSource<City>(cities, {}));
cached.clear();

// combineSources
pin<SourcePart>({
  source: every<Source>(),
  category: every<string | object | undefined>(),
  limit: every<number | undefined>(),
  active: every<boolean | ((request: OmniboxRequest<unknown>) => boolean) | undefined>(),
});
pin<SourcePart<typeof cities>>({ source: cities });
interface Group {
  name: string;
  children: readonly City[];
}
pin<Same<CombinedSuggestion<{ source: typeof cities; category: string }>, Group>>(true);
const combined = combineSources([words, { source: cities, category: 'Cities' }]);
pin<OmniboxSource<string | Group>>(combined);
pin<OmniboxSource<City | string>>(combineSources([cities]));
pin<OmniboxSource<City>>(combineSources<City>([cities, { source: cities }]));

// fallbackSource
const fallbackOptions: FallbackSourceOptions = {
  onError: every<((error: unknown) => void) | undefined>(),
};
const fallback = fallbackSource(cities, words, fallbackOptions);
pin<OmniboxSource<City | string>>(fallback);
pin<OmniboxSource<City>>(fallbackSource(cities, cities));
pin<OmniboxSource<City>>(fallbackSource<City>(cities, cities, {}));

// fieldedSource
interface Field {
  source: Source;
  aliases?: readonly string[];
}
type Fields = Readonly<Record<string, Source | Field>> | readonly (Field & { name: string })[];
pin<FieldDefinition>({ source: every<Source>(), aliases: every<readonly string[] | undefined>() });
pin<FieldDefinition>({ source: cities });
pin<FieldedSourceOptions>({ fields: every<Fields>(), otherwise: every<Source | undefined>() });

pin<FieldSuggestion>({ field: 'city', text: 'city:', [OMNIBOX_COMPLETION]: 'city:' });
pin<{ field: 'city'; text: string; [OMNIBOX_COMPLETION]: string }>(
  every<FieldSuggestion<'city'>>(),
);
pin<FieldValue>({ field: 'city', value: every<unknown>() });
pin<{ field: 'city'; value: City }>(every<FieldValue<City, 'city'>>());

type CityField = FieldSuggestion<'city'> | FieldValue<City, 'city'>;
pin<Same<FieldedSuggestion<{ fields: { city: typeof cities } }>, CityField>>(true);
const fielded = fieldedSource({ fields: { city: cities }, otherwise: words });
pin<OmniboxSource<CityField | string>>(fielded);
pin<OmniboxSource<CityField>>(
  fieldedSource<CityField>({ fields: [{ name: 'city', source: cities }] }),
);

// mapSource
const mapped = mapSource(
  cities,
  every<(cities: readonly City[], query: string) => readonly Country[]>(),
);
pin<OmniboxSource<Country>>(mapped);
