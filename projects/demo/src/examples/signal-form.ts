import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { disabled, form, FormField, readonly, required } from '@angular/forms/signals';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { countriesIn } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, FormField, JsonPipe],
  template: `
    <div class="switches">
      <label>
        <input type="checkbox" [formField]="parcel.collect" />
        I will collect it
      </label>
      <label>
        <input type="checkbox" [formField]="parcel.sent" />
        Already sent
      </label>
    </div>
    <label for="country">Deliver to</label>
    <ngc-omnibox #box="ngcOmnibox" requireMatch [formField]="parcel.country" [source]="search">
      <ngc-omnibox-field>
        <input id="country" aria-describedby="problem" placeholder="Country" />
      </ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let country of box">{{ country }}</div>
        <div ngc-omnibox-suggestions-empty>No countries</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <div id="problem">
      @if (parcel.country().touched()) {
        {{ parcel.country().errors()[0]?.message }}
      }
    </div>
    <p class="value">{{ model() | json }}</p>
  `,
})
export class SignalForm {
  model = signal({ country: null as string | null, collect: false, sent: false });
  parcel = form(this.model, (path) => {
    required(path.country, { message: 'Choose a country.' });
    disabled(path.country, ({ valueOf }) => valueOf(path.collect));
    readonly(path.country, ({ valueOf }) => valueOf(path.sent));
  });
  search = localSource(countriesIn('en').map(({ name }) => name));
}
