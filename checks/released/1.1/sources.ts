// Uses what 1.1 added to ngc-omnibox/sources.
import { httpResource } from '@angular/common/http';
import { resource } from '@angular/core';
import { OmniboxSource } from 'ngc-omnibox';
import {
  GroupedLocalSourceOptions,
  LocalGroup,
  localSource,
  LocalSourceOptions,
  PropertyOf,
  resourceSource,
  SuggestionsResource,
} from 'ngc-omnibox/sources';
import { City, every, pin } from '../1.0/pin';

const cities = every<readonly City[]>();
const name = every<'name' | ((city: City) => string)>();
pin<PropertyOf<City, string>>(name);

const options: LocalSourceOptions<City> = {
  label: name,
  value: every<'id' | ((city: City) => unknown)>(),
  fuzzy: every<boolean | undefined>(),
};
pin<OmniboxSource<City>>(localSource(cities, options));

const grouped: GroupedLocalSourceOptions<City> = { ...options, groupBy: name };
pin<OmniboxSource<LocalGroup<City>>>(localSource(cities, grouped));
pin<string>(every<LocalGroup<City>>().name);
pin<readonly City[]>(every<LocalGroup<City>>().children);

pin<OmniboxSource<City>>(resourceSource((query) => httpResource<City[]>(() => `/${query()}`)));
pin<SuggestionsResource<City>>(resource({ loader: every<() => Promise<City[]>>() }));
