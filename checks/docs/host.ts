import { Component, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { MatFormFieldModule } from '@angular/material/form-field';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';
import { NgcOmniboxMatField } from 'ngc-omnibox/material';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';

interface City {
  id: number;
  name: string;
}

/** The component around each HTML example in the docs. */
@Component({
  imports: [
    NGC_OMNIBOX,
    NgcOmniboxOverlay,
    NgcOmniboxMatField,
    FormsModule,
    ReactiveFormsModule,
    MatFormFieldModule,
  ],
  templateUrl: 'example.html',
})
export class Host {
  city = new FormControl<City | null>(null);
  stops = signal<City[]>([]);
  search: OmniboxSource<City> = () => [];
  byCountry: OmniboxSource<{ name: string; children: City[] }> = () => [];
  cityName = (city: City) => city.name;
}
