import { JsonPipe } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource } from 'ngc-omnibox/sources';
import { City, Places } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, JsonPipe],
  template: `
    <p><button type="button" class="button" (click)="dialog.showModal()">Change address</button></p>
    <dialog #dialog aria-label="Change address">
      <label for="city">City</label>
      <ngc-omnibox
        #box="ngcOmnibox"
        requireMatch
        [(value)]="city"
        [source]="search"
        [displayWith]="name"
      >
        <ngc-omnibox-field><input id="city" /></ngc-omnibox-field>
        <ngc-omnibox-suggestions ngcOmniboxOverlay>
          <div *ngcOmniboxItem="let city of box">
            {{ city.name }}
            <small>{{ city.country }}</small>
          </div>
          <div ngc-omnibox-suggestions-empty>No cities</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
      <p><button type="button" class="button" (click)="dialog.close()">Done</button></p>
    </dialog>
    <p class="value">{{ city() | json }}</p>
  `,
})
export class InDialog {
  city = signal<City | null>(null);
  search = localSource(inject(Places).cities, { text: 'name' });
  name = (city: City) => city.name;
}
