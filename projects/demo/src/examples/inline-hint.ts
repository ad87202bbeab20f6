import { JsonPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { City, Places } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, FormsModule, JsonPipe],
  template: `
    <label for="destination">Destination</label>
    <ngc-omnibox #box="ngcOmnibox" [(ngModel)]="destination" [source]="search" [displayWith]="name">
      <ngc-omnibox-field>
        <input id="destination" placeholder="A city, or any text" />
      </ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let city of box">
          @for (part of city.name | ngcOmniboxMatchParts: box.query(); track $index) {
            <span [style.font-weight]="part.match ? 700 : null" [textContent]="part.text"></span>
          }
          <small>&nbsp;{{ city.country }}</small>
        </div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ destination | json }}</p>
  `,
})
export class InlineHint {
  destination: City | string | null = null;
  search = localSource(inject(Places).cities, { text: 'name', hint: true });
  name = (city: City) => city.name;
}
