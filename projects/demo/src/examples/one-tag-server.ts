import { JsonPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { OmniboxPage, OmniboxSource } from 'ngc-omnibox';
import { NGC_SELECT } from 'ngc-omnibox/select';
import { City } from '../data/places';

@Component({
  imports: [NGC_SELECT, JsonPipe],
  template: `
    <label for="cities">Cities</label>
    <ngc-select
      inputId="cities"
      multiple
      search="panel"
      maxShown="3"
      debounce="150"
      placeholder="Any city"
      [(value)]="ids"
      [source]="search"
      [resolveValue]="byId"
      itemLabel="name"
      itemValue="id"
    >
      <ng-container *ngcSelectItem="let city of search">
        {{ city.name }}
        <small>{{ city.country }}</small>
      </ng-container>
    </ngc-select>
    <p class="value">{{ ids() | json }}</p>
  `,
})
export class OneTagServer {
  private http = inject(HttpClient);
  ids = signal([2988507]);
  search: OmniboxSource<City> = ({ query, cursor }) =>
    this.http.get<OmniboxPage<City>>('/api/cities', {
      params: { q: query, cursor: Number(cursor ?? 0) },
    });
  byId = (id: number) => this.http.get<City>(`/api/cities/${id}`);
}
