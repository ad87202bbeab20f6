import { JsonPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { City, Places } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, ReactiveFormsModule, JsonPipe],
  template: `
    <label for="city">City</label>
    <ngc-omnibox
      #box="ngcOmnibox"
      requireMatch
      [formControl]="city"
      [source]="search"
      [displayWith]="cityName"
    >
      <ngc-omnibox-field><input id="city" placeholder="Try “sao” or “lodz”" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <ngc-omnibox-suggestions-item *ngcOmniboxItem="let city of box">
          <span [innerHTML]="city.name | ngcOmniboxHighlightMatch: box.query()"></span>
          &ngsp;
          <small>{{ city.country }}</small>
        </ngc-omnibox-suggestions-item>
        <ngc-omnibox-suggestions-loading>Loading…</ngc-omnibox-suggestions-loading>
        <ngc-omnibox-suggestions-empty>No cities</ngc-omnibox-suggestions-empty>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ city.value | json }}</p>
  `,
})
export class SingleCity {
  city = new FormControl<City | null>(null);
  search = localSource(inject(Places).cities, { text: 'name', secondaryText: 'country' });
  cityName = (city: City) => city.name;
}
