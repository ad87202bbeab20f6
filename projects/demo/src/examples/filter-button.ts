import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource } from 'ngc-omnibox/sources';
import { countriesIn } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, JsonPipe],
  styles: `
    ngc-omnibox {
      max-width: 20rem;
    }
  `,
  template: `
    <label for="countries">Countries</label>
    <ngc-omnibox
      #box="ngcOmnibox"
      multiple
      toggleChosen
      [hideOnChosen]="false"
      [(value)]="codes"
      [source]="countries"
    >
      <button ngc-omnibox-trigger id="countries">
        <span ngc-omnibox-choices maxShown="2">
          <span *ngcOmniboxChoice="let country of box">{{ country.name }}</span>
          &ngsp;
          <span *ngcOmniboxMore="let count">+{{ count }}</span>
        </span>
        @if (!box.hasChoices()) {
          Any country
        }
      </button>
      <button ngc-omnibox-clear></button>
      <ngc-omnibox-suggestions ngcOmniboxOverlay>
        <ngc-omnibox-field>
          <input aria-label="Search countries" placeholder="Search" />
        </ngc-omnibox-field>
        <div>
          <div ngc-omnibox-suggestions-all>Select all</div>
          <div *ngcOmniboxItem="let country of box">{{ country.name }}</div>
        </div>
        <div ngc-omnibox-suggestions-empty>No countries</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ codes() | json }}</p>
  `,
})
export class FilterButton {
  codes = signal(['AR', 'BE', 'KE']);
  countries = localSource(countriesIn('en'), { label: 'name', value: 'code' });
}
