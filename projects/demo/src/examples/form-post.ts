import { Component, signal } from '@angular/core';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { countriesIn } from '../data/places';

@Component({
  imports: [NGC_OMNIBOX],
  template: `
    <form #form method="post" (reset)="box.clear()" (submit)="showInstead($event, form)">
      <label for="countries">Countries</label>
      <ngc-omnibox #box="ngcOmnibox" multiple required [(value)]="codes" [source]="countries">
        <ngc-omnibox-choices>
          <span *ngcOmniboxChoice="let country of box">
            {{ country.name }}
            <button
              type="button"
              [attr.aria-label]="'Remove ' + country.name"
              (click)="box.unchoose(country)"
            >
              ×
            </button>
          </span>
        </ngc-omnibox-choices>
        <ngc-omnibox-field><input id="countries" [required]="!codes().length" /></ngc-omnibox-field>
        <ngc-omnibox-suggestions>
          <div *ngcOmniboxItem="let country of box">{{ country.name }}</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
      @for (code of codes(); track code) {
        <input type="hidden" name="country" [value]="code" />
      }
      <div class="row">
        <button class="button">Send</button>
        <button type="reset" class="button">Reset</button>
      </div>
    </form>
    <p class="value">{{ body() || 'Not sent yet' }}</p>
  `,
})
export class FormPost {
  codes = signal(['JP']);
  countries = localSource(countriesIn('en'), { label: 'name', value: 'code' });
  body = signal('');

  /** The demo shows what the browser would post. Without this listener, the browser posts it. */
  showInstead(event: Event, form: HTMLFormElement): void {
    event.preventDefault();
    const pairs: string[] = [];
    new FormData(form).forEach((value, name) => pairs.push(`${name}=${value}`));
    this.body.set(pairs.join('&'));
  }
}
