// Uses what 1.2 added to ngc-omnibox/sources.
import { OmniboxSource } from 'ngc-omnibox';
import {
  batchedResolver,
  FieldValue,
  groupedSource,
  isLocalGroup,
  LocalGroup,
  localSource,
  MentionRow,
  mentionSource,
  MentionSuggestion,
  PrefixOptions,
  QueryField,
  QuerySource,
  querySource,
  QuerySourceOptions,
  QueryTerm,
} from 'ngc-omnibox/sources';
import { Observable } from 'rxjs';
import { City, every, pin } from '../1.0/pin';

const cities = every<OmniboxSource<City>>();
const name = every<'name' | ((city: City) => string)>();

localSource(every<City[]>(), { typos: every<number>(), indexOnOpen: every<boolean>() });
pin<OmniboxSource<LocalGroup<City> | City>>(groupedSource(cities, name));
pin<boolean>(isLocalGroup(every<unknown>()));
pin<(id: number) => unknown>(
  batchedResolver(every<(ids: number[]) => City[] | Promise<City[]> | Observable<City[]>>(), 'id'),
);
pin<true | undefined>(every<FieldValue>().negated);

const prefix: PrefixOptions<City> = {
  source: cities,
  label: name,
  insert: name,
  spaces: every<boolean | undefined>(),
  minQueryLength: every<number | undefined>(),
  at: every<'start' | 'anywhere' | undefined>(),
  close: every<string | undefined>(),
};
mentionSource({ '#': prefix });
pin<OmniboxSource<MentionRow<City, '@'>>>(
  mentionSource({ '@': { source: cities, label: (city) => city.name } }),
);
const row: MentionRow<City> = every<MentionSuggestion<{ '@': OmniboxSource<City> }>>();
pin<string[]>([row.prefix, row.label, row.value.name]);

const field: QueryField = { source: cities, label: name, insert: name };
const options: QuerySourceOptions = { fields: { city: field }, otherwise: cities };
const bar: QuerySource<City> = querySource<City>(options);
const [term]: QueryTerm[] = bar.parse(every<string | null | undefined>());
pin<string | null>(term.field);
pin<string[]>(term.values);
pin<boolean>(term.negated);
pin<number[]>([term.start, term.end]);
pin<string>(bar.format([term, { field: null, values: ['word'] }]));
