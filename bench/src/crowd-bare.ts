// no-list: true
// sizes: 3000
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { run } from './shared/harness';

/** A bare input among 3,000 others. */
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: `
    <input id="q" [formControl]="control" />
    @for (other of others; track other) {
      <div><input [formControl]="other" /></div>
    }
  `,
})
export class App {
  control = new FormControl('');
  others = Array.from({ length: 3000 }, () => new FormControl(''));
}
run(App);
