import { JsonPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';
import { CitiesApi } from '../data/cities-api';
import { City } from '../data/places';

const PARIS = 2988507;

@Component({
  imports: [NGC_OMNIBOX, ReactiveFormsModule, JsonPipe],
  template: `
    <form [formGroup]="trip">
      <div formArrayName="legs">
        @for (leg of legs.controls; track leg; let i = $index) {
          <div class="row">
            <ngc-omnibox
              #box="ngcOmnibox"
              requireMatch
              [formControl]="leg"
              [source]="search"
              [displayWith]="name"
              [valueWith]="id"
              [resolveValue]="byId"
            >
              <ngc-omnibox-field>
                <input [attr.aria-label]="'Leg ' + (i + 1)" placeholder="City" />
              </ngc-omnibox-field>
              <ngc-omnibox-suggestions>
                <div *ngcOmniboxItem="let city of box">
                  {{ city.name }}
                  <small>{{ city.country }}</small>
                </div>
                <div ngc-omnibox-suggestions-loading>Loading…</div>
                <div ngc-omnibox-suggestions-empty>No cities</div>
              </ngc-omnibox-suggestions>
            </ngc-omnibox>
            <button
              type="button"
              class="button"
              [attr.aria-label]="'Remove leg ' + (i + 1)"
              (click)="legs.removeAt(i)"
            >
              ×
            </button>
          </div>
        }
      </div>
      <button type="button" class="button" (click)="addLeg()">Add a leg</button>
    </form>
    <p class="value">{{ trip.value | json }}</p>
  `,
})
export class StoredIds {
  private api = inject(CitiesApi);

  legs = new FormArray([
    new FormControl<number | null>(PARIS),
    new FormControl<number | null>(null),
  ]);
  trip = new FormGroup({ legs: this.legs });

  search: OmniboxSource<City> = ({ query, cursor }) => this.api.search(query, cursor);
  name = (city: City) => city.name;
  id = (city: City) => city.id;
  byId = (id: number) => this.api.get(id);

  addLeg(): void {
    this.legs.push(new FormControl<number | null>(null));
  }
}
