// no-list: true
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { CitySelect } from './shared/city-select';
import { run } from './shared/harness';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, CitySelect],
  template: `
    @defer {
      <app-city-select [control]="control" />
    } @placeholder {
      <input id="q" readonly [formControl]="control" />
    }
  `,
})
export class App {
  control = new FormControl<number | null>(null);
}
run(App);
