import { JsonPipe } from '@angular/common';
import { Component, signal, ViewEncapsulation } from '@angular/core';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { combineSources, localSource } from 'ngc-omnibox/sources';
import { countriesIn } from '../data/places';

@Component({
  selector: 'demo-bootstrap',
  imports: [NGC_OMNIBOX, JsonPipe],
  // Keeps Bootstrap and the rest of the demo apart.
  encapsulation: ViewEncapsulation.ShadowDom,
  styles: `
    @import 'bootstrap/dist/css/bootstrap.min.css';
  `,
  template: `
    <div data-bs-theme="light" class="bg-body text-body rounded p-3">
      <label for="country" class="form-label">Countries</label>
      <ngc-omnibox
        #box="ngcOmnibox"
        class="dropdown"
        multiple
        [(value)]="countries"
        [source]="search"
      >
        <div ngc-omnibox-choices class="d-flex flex-wrap gap-1 mb-2">
          <span
            *ngcOmniboxChoice="let country of box; let highlighted = highlighted"
            class="badge"
            [class]="highlighted ? 'text-bg-primary' : 'text-bg-secondary'"
          >
            {{ country }}
          </span>
        </div>
        <div ngc-omnibox-field><input id="country" class="form-control" /></div>
        <ul ngc-omnibox-suggestions class="dropdown-menu show w-100 shadow">
          <li
            *ngcOmniboxItem="let country of box; let highlighted = highlighted"
            class="dropdown-item"
            [class.active]="highlighted"
          >
            {{ country }}
          </li>
          <li
            ngc-omnibox-suggestions-empty
            role="presentation"
            class="dropdown-item-text text-body-secondary"
          >
            No countries
          </li>
        </ul>
      </ngc-omnibox>
      <p class="value font-monospace small mt-3 mb-0">{{ countries() | json }}</p>
    </div>
  `,
})
export class BootstrapClasses {
  countries = signal(['Kenya']);
  search = combineSources([
    { source: localSource(countriesIn('en').map(({ name }) => name)), limit: 8 },
  ]);
}
