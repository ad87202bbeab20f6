import { JsonPipe } from '@angular/common';
import { afterNextRender, Component, signal, viewChild } from '@angular/core';
import { NGC_OMNIBOX, OmniboxController } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { countriesIn } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, JsonPipe],
  styles: `
    ngc-omnibox-suggestions {
      position: static;
      width: 100%;
      box-shadow: none;
    }
  `,
  template: `
    <label for="countries">Countries</label>
    <ngc-omnibox
      #box="ngcOmnibox"
      multiple
      toggleChosen
      [hideOnBlur]="false"
      [hideOnChosen]="false"
      [(value)]="codes"
      [source]="countries"
      (suggestionsHidden)="box.open()"
    >
      <ngc-omnibox-field><input id="countries" placeholder="Filter" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let country of box">{{ country.name }}</div>
        <div ngc-omnibox-suggestions-empty>No such country</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ codes() | json }}</p>
  `,
})
export class AlwaysOpen {
  private box = viewChild.required(OmniboxController);
  codes = signal<string[]>([]);
  countries = localSource(countriesIn('en'), { label: 'name', value: 'code' });

  constructor() {
    afterNextRender(() => this.box().open());
  }
}
