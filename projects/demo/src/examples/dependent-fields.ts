import { JsonPipe } from '@angular/common';
import { Component, computed, inject, signal } from '@angular/core';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { CitiesApi } from '../data/cities-api';
import { City, countriesIn } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, JsonPipe],
  template: `
    <label for="country">Country</label>
    <ngc-omnibox
      #countryBox="ngcOmnibox"
      requireMatch
      openOnFocus
      selectOnFocus
      [source]="countries"
      [(value)]="country"
      (valueChange)="city.set(null)"
    >
      <ngc-omnibox-field><input id="country" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let country of countryBox">{{ country.name }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>

    <label for="city">City</label>
    <ngc-omnibox
      #cityBox="ngcOmnibox"
      requireMatch
      openOnFocus
      selectOnFocus
      [source]="cities()"
      [displayWith]="name"
      [(value)]="city"
    >
      <ngc-omnibox-field><input id="city" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let city of cityBox">{{ city.name }}</div>
        <div ngc-omnibox-suggestions-empty>No such city</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ { country: country(), city: city()?.name } | json }}</p>
  `,
})
export class DependentFields {
  private api = inject(CitiesApi);
  country = signal<string | null>(null);
  city = signal<City | null>(null);

  countries = localSource(countriesIn('en'), { label: 'name', value: 'code' });
  /** Each country gets a new source, so no row of the last country is kept. */
  cities = computed((): OmniboxSource<City> => {
    const code = this.country();
    return ({ query, cursor }) => this.api.search(query, cursor, { country: code ? [code] : [] });
  });
  name = (city: City) => city.name;
}
