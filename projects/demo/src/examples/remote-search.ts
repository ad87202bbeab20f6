import { JsonPipe } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';
import { CitiesApi } from '../data/cities-api';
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
      [source]="search"
      [displayWith]="name"
    >
      <ngc-omnibox-field><input id="city" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div>
          <div *ngcOmniboxItem="let city of box">
            {{ city.name }}
            <small>{{ city.country }}</small>
          </div>
        </div>
        <div ngc-omnibox-suggestions-loading>Loading…</div>
        <div ngc-omnibox-suggestions-empty>No cities</div>
        <div ngc-omnibox-suggestions-error>
          The server did not answer.
          <button
            type="button"
            class="button"
            (click)="box.hasMore() ? box.loadMore() : box.refresh()"
          >
            Try again
          </button>
        </div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ city() | json }}</p>
  `,
})
export class RemoteSearch {
  private api = inject(CitiesApi);

  city = signal<City | null>(null);
  slow = signal(false);
  fail = signal(false);

  search: OmniboxSource<City> = ({ query, cursor }) =>
    this.api.search(query, cursor, { delay: this.slow() ? 1500 : 0, fail: this.fail() });
  name = (city: City) => city.name;
}
