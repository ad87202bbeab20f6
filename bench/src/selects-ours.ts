// with-dialog: true
// styles: ngc-omnibox/dist/ngc-omnibox/theme.css
import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NGC_SELECT } from 'ngc-omnibox/select';
import { run } from './shared/harness';
import { Selects } from './shared/selects';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NGC_SELECT],
  template: `
    @for (control of controls(); track control) {
      <ngc-select itemLabel="label" itemValue="id" [items]="items" [formControl]="control" />
    }
  `,
})
export class App extends Selects {}
run(App);
