import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { NGC_SELECT } from 'ngc-omnibox/select';
import { countriesIn } from '../data/places';

@Component({
  imports: [NGC_SELECT, ReactiveFormsModule, JsonPipe],
  styles: 'ngc-select { margin-bottom: 1rem }',
  template: `
    <form [formGroup]="trip">
      <label for="country">Country</label>
      <ngc-select
        inputId="country"
        formControlName="country"
        [items]="countries"
        itemLabel="name"
        itemValue="code"
      />

      <label for="period">Period</label>
      <ngc-select inputId="period" formControlName="period" search="none" [clearable]="false">
        <ngc-option [value]="null">Any time</ngc-option>
        <ngc-option value="week">This week</ngc-option>
        <ngc-option value="month">This month</ngc-option>
      </ngc-select>

      <label for="tags">Tags</label>
      <ngc-select
        inputId="tags"
        formControlName="tags"
        multiple
        placeholder="Choose or create"
        [items]="['beach', 'food', 'hiking']"
        [createChoice]="toTag"
      />
    </form>
    <p class="value">{{ trip.value | json }}</p>
  `,
})
export class OneTag {
  trip = new FormGroup({
    country: new FormControl<string | null>('JP', Validators.required),
    period: new FormControl<'week' | 'month' | null>(null),
    tags: new FormControl<string[]>([]),
  });
  countries = countriesIn('en');
  toTag = (text: string) => text.toLowerCase();
}
