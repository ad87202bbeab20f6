import { JsonPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatFormFieldModule } from '@angular/material/form-field';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { NgcOmniboxMatField } from 'ngc-omnibox/material';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource } from 'ngc-omnibox/sources';
import { City, Places } from '../data/places';

@Component({
  imports: [
    NGC_OMNIBOX,
    NgcOmniboxMatField,
    NgcOmniboxOverlay,
    MatFormFieldModule,
    ReactiveFormsModule,
    JsonPipe,
  ],
  styles: 'mat-form-field { width: 100%; margin-top: 1rem }',
  template: `
    <mat-form-field appearance="outline">
      <mat-label>City of birth</mat-label>
      <ngc-omnibox
        #box="ngcOmnibox"
        ngcOmniboxMatField
        requireMatch
        [formControl]="city"
        [source]="search"
        [displayWith]="name"
      >
        <ngc-omnibox-field />
        <ngc-omnibox-suggestions ngcOmniboxOverlay>
          <div *ngcOmniboxItem="let city of box">
            {{ city.name }}
            <small>{{ city.country }}</small>
          </div>
          <div ngc-omnibox-suggestions-empty>No cities</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
      <mat-hint>As in your passport</mat-hint>
      <mat-error>Choose a city from the list</mat-error>
    </mat-form-field>
    <p class="value">{{ city.value | json }}</p>
  `,
})
export class MaterialField {
  city = new FormControl<City | null>(null, Validators.required);
  search = localSource(inject(Places).cities, { text: 'name' });
  name = (city: City) => city.name;
}
