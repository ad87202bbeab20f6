import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource } from 'ngc-omnibox/sources';
import { countriesIn } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, FormsModule, JsonPipe],
  // prettier-ignore
  template: `
    <label for="country">Country</label>
    <ngc-omnibox #box="ngcOmnibox" requireMatch openOnFocus selectOnFocus
                 #code="ngModel" ngModel="PT" [source]="countries">
      <ngc-omnibox-field><input id="country" /></ngc-omnibox-field>
      <button ngc-omnibox-clear></button>
      <button ngc-omnibox-toggle></button>
      <ngc-omnibox-suggestions ngcOmniboxOverlay>
        <div *ngcOmniboxItem="let country of box">{{ country.name }}</div>
        <div ngc-omnibox-suggestions-empty>No countries</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ code.value | json }}</p>
  `,
})
export class CountrySelect {
  countries = localSource(countriesIn('en'), { label: 'name', value: 'code' });
}
