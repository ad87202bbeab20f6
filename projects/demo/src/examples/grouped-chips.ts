import { JsonPipe } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource, mapSource } from 'ngc-omnibox/sources';
import { City, Places } from '../data/places';

interface CountryGroup {
  name: string;
  children: City[];
}

@Component({
  imports: [NGC_OMNIBOX, JsonPipe],
  template: `
    <label for="stops">Stops</label>
    <ngc-omnibox
      #box="ngcOmnibox"
      multiple
      [(value)]="stops"
      [source]="byCountry"
      [displayWith]="name"
    >
      <div ngc-omnibox-choices>
        <span *ngcOmniboxChoice="let stop of box">
          {{ stop.name }}
          <button
            type="button"
            (click)="box.unchoose(stop)"
            [attr.aria-label]="'Remove ' + stop.name"
          >
            ×
          </button>
        </span>
      </div>
      <div ngc-omnibox-field><input id="stops" placeholder="Add a city" /></div>
      <div ngc-omnibox-suggestions>
        <div *ngcOmniboxCategory="let country of box">
          <div ngc-omnibox-suggestions-header>{{ country.name }}</div>
        </div>
        <div
          *ngcOmniboxItem="let city of box"
          [innerHTML]="city.name | ngcOmniboxHighlightMatch: box.query()"
        ></div>
        <div ngc-omnibox-suggestions-empty>No cities</div>
      </div>
    </ngc-omnibox>
    <p class="value">{{ stops() | json }}</p>
  `,
})
export class GroupedChips {
  stops = signal<City[]>([]);
  name = (city: City) => city.name;

  private cities = localSource(inject(Places).cities, { text: 'name' });

  /** Each page of matches, with the countries in the order of their best city. */
  byCountry = mapSource(this.cities, (cities) => {
    const groups = new Map<string, CountryGroup>();
    for (const city of cities) {
      const group = groups.get(city.country) ?? { name: city.country, children: [] };
      groups.set(city.country, group);
      group.children.push(city);
    }
    return [...groups.values()];
  });
}
