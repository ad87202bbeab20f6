import { Component, input } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NGC_SELECT } from 'ngc-omnibox/select';
import { results } from './harness';

@Component({
  selector: 'app-city-select',
  imports: [ReactiveFormsModule, NGC_SELECT],
  template: `<ngc-select
    itemLabel="label"
    itemValue="id"
    [items]="items"
    [formControl]="control()"
  />`,
})
export class CitySelect {
  readonly control = input.required<FormControl<number | null>>();
  readonly items = results('a');
}
