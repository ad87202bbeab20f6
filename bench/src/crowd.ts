// no-list: true
// sizes: 3000
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { run } from './shared/harness';

/** A bare input among 3,000 closed omniboxes, in one view, so that each key has them all checked. */
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NGC_OMNIBOX],
  template: `
    <input id="q" [formControl]="control" />
    @for (other of others; track other) {
      <ngc-omnibox [formControl]="other" [source]="search">
        <ngc-omnibox-field><input /></ngc-omnibox-field>
        <ngc-omnibox-suggestions>
          <div *ngcOmniboxItem="let item">{{ item }}</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
    }
  `,
})
export class App {
  control = new FormControl('');
  others = Array.from({ length: 3000 }, () => new FormControl(''));
  search = () => [];
}
run(App);
