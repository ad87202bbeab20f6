import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { NGC_OMNIBOX, provideOmnibox } from 'ngc-omnibox';
import { ar } from 'ngc-omnibox/locales';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource } from 'ngc-omnibox/sources';
import { countriesIn } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, JsonPipe],
  providers: [provideOmnibox({ messages: ar })],
  template: `
    <div dir="rtl" lang="ar">
      <label for="countries">البلدان</label>
      <ngc-omnibox #box="ngcOmnibox" multiple [(value)]="countries" [source]="search">
        <ngc-omnibox-choices>
          <span *ngcOmniboxChoice="let country of box">
            {{ country }}
            <button
              type="button"
              (click)="box.unchoose(country)"
              [attr.aria-label]="'إزالة ' + country"
            >
              ×
            </button>
          </span>
        </ngc-omnibox-choices>
        <ngc-omnibox-field><input id="countries" /></ngc-omnibox-field>
        <ngc-omnibox-suggestions ngcOmniboxOverlay>
          <div *ngcOmniboxItem="let country of box">{{ country }}</div>
          <div ngc-omnibox-suggestions-empty>لا توجد نتائج</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
    </div>
    <p class="value">{{ countries() | json }}</p>
  `,
})
export class RightToLeft {
  countries = signal(['مصر', 'لبنان']);
  search = localSource(
    countriesIn('ar').map(({ name }) => name),
    { hint: true },
  );
}
