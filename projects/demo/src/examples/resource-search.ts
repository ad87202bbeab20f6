import { JsonPipe } from '@angular/common';
import { httpResource } from '@angular/common/http';
import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGC_OMNIBOX, OmniboxPage } from 'ngc-omnibox';
import { resourceSource } from 'ngc-omnibox/sources';
import { City } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, FormsModule, JsonPipe],
  template: `
    <div class="switches">
      <label>
        <input type="checkbox" [(ngModel)]="slow" />
        Slow server
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="fail" />
        Broken server
      </label>
    </div>
    <label for="city">City</label>
    <ngc-omnibox
      #box="ngcOmnibox"
      requireMatch
      debounce="150"
      minQueryLength="1"
      [(value)]="city"
      [source]="cities"
      [displayWith]="name"
    >
      <ngc-omnibox-field><input id="city" /></ngc-omnibox-field>
      <button ngc-omnibox-clear></button>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let city of box">
          {{ city.name }}
          <small>{{ city.country }}</small>
        </div>
        <div ngc-omnibox-suggestions-loading>Loading…</div>
        <div ngc-omnibox-suggestions-empty>No cities</div>
        <div ngc-omnibox-suggestions-error>The server did not answer.</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ city() | json }}</p>
  `,
})
export class ResourceSearch {
  city = signal<City | null>(null);
  slow = signal(false);
  fail = signal(false);

  cities = resourceSource((query, cursor) =>
    httpResource<OmniboxPage<City>>(() => ({
      url: '/api/cities',
      params: {
        q: query(),
        cursor: Number(cursor() ?? 0),
        delay: this.slow() ? 1500 : 0,
        fail: this.fail(),
      },
    })),
  );
  name = (city: City) => city.name;
}
