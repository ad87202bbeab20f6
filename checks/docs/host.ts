import { ScrollingModule } from '@angular/cdk/scrolling';
import { Component, input, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { MatFormFieldModule } from '@angular/material/form-field';
import { RouterLink } from '@angular/router';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';
import { NgcOmniboxMatField } from 'ngc-omnibox/material';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { NGC_SELECT } from 'ngc-omnibox/select';
import { localSource } from 'ngc-omnibox/sources';

interface City {
  id: number;
  name: string;
}

@Component({ selector: 'app-country-field', template: '' })
export class CountryField {
  readonly control = input.required<FormControl<string | null>>();
}

/** The component around each HTML example in the docs. */
@Component({
  imports: [
    NGC_OMNIBOX,
    NGC_SELECT,
    NgcOmniboxOverlay,
    NgcOmniboxMatField,
    FormsModule,
    ReactiveFormsModule,
    MatFormFieldModule,
    RouterLink,
    ScrollingModule,
    CountryField,
  ],
  templateUrl: 'example.html',
})
export class Host {
  city = new FormControl<City | null>(null);
  stops = signal<City[]>([]);
  search: OmniboxSource<City> = () => [];
  byCountry: OmniboxSource<{ name: string; children: City[] }> = () => [];
  cityName = (city: City) => city.name;

  country = new FormControl<string | null>('JP');
  codes = signal(['JP']);
  countryList = [{ code: 'JP', name: 'Japan' }];
  countries = localSource(this.countryList, { label: 'name', value: 'code' });

  rows = [{ country: this.country }];

  tags = signal<string[]>([]);
  period: string | null = null;
  words = signal({ any: 'Any time', week: 'This week', day: 'Today' });
  knownTags = localSource(['angular', 'forms', 'signals']);
  toTag = (text: string) => text.toLowerCase();
}
