import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { form, FormField, required } from '@angular/forms/signals';
import { MatFormFieldModule } from '@angular/material/form-field';
import { NGC_OMNIBOX, OmniboxMention, OmniboxSource, provideOmnibox } from 'ngc-omnibox';
import { de } from 'ngc-omnibox/locales';
import { NgcOmniboxMatField } from 'ngc-omnibox/material';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource, mentionSource } from 'ngc-omnibox/sources';
import { OmniboxHarness } from 'ngc-omnibox/testing';
import { CityPicker } from './city-picker/city-picker';
import { CityFilter } from './city-filter/city-filter';
import { CitySelect } from './city-select/city-select';

interface City {
  name: string;
}

const CITIES: City[] = [{ name: 'Lima' }, { name: 'Oslo' }];

/** Uses every entry point, each kind of binding, and the generated starters. */
@Component({
  selector: 'app-root',
  imports: [
    NGC_OMNIBOX,
    NgcOmniboxOverlay,
    NgcOmniboxMatField,
    MatFormFieldModule,
    ReactiveFormsModule,
    FormField,
    JsonPipe,
    CityPicker,
    CitySelect,
    CityFilter,
  ],
  providers: [provideOmnibox({ messages: de })],
  template: `
    <app-city-picker label="Starter" />
    <app-city-select label="Home" [control]="homeId" />
    <app-city-filter label="Visited" [control]="visitedIds" />
    <p id="ids">{{ [homeId.value, visitedIds.value] | json }}</p>

    <mat-form-field>
      <mat-label>Reactive</mat-label>
      <ngc-omnibox
        #a="ngcOmnibox"
        ngcOmniboxMatField
        requireMatch
        [formControl]="reactive"
        [source]="search"
        [displayWith]="name"
      >
        <ngc-omnibox-field />
        <ngc-omnibox-suggestions ngcOmniboxOverlay>
          <div *ngcOmniboxItem="let city of a">{{ city.name }}</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
    </mat-form-field>

    <ngc-omnibox
      #b="ngcOmnibox"
      requireMatch
      [formField]="trip.city"
      [source]="search"
      [displayWith]="name"
    >
      <ngc-omnibox-field><input aria-label="Signal" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let city of b">{{ city.name }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>

    <ngc-omnibox
      #c="ngcOmnibox"
      multiple
      [(value)]="stops"
      [source]="grouped"
      [displayWith]="name"
      (chosen)="last.set($event.choice)"
    >
      <ngc-omnibox-choices>
        <b *ngcOmniboxChoice="let stop of c">{{ stop.name }}</b>
      </ngc-omnibox-choices>
      <ngc-omnibox-field><input aria-label="Several" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxCategory="let group of c">{{ group.title }}</div>
        <div *ngcOmniboxItem="let city of c">{{ city.name }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>

    <ngc-omnibox
      #d="ngcOmnibox"
      atCaret
      markTerms
      [(value)]="note"
      [(mentions)]="mentions"
      [source]="mentionable"
    >
      <ngc-omnibox-field><textarea aria-label="Note"></textarea></ngc-omnibox-field>
      <ngc-omnibox-suggestions ngcOmniboxOverlay>
        <div *ngcOmniboxItem="let row of d">{{ row.value.name }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p id="note">{{ note() }}{{ mentions().length }}</p>

    <output [title]="harness">{{ [reactive.value, model().city, stops(), last()] | json }}</output>
  `,
})
export class App {
  reactive = new FormControl<City | null>(null);
  homeId = new FormControl<number | null>(2);
  visitedIds = new FormControl<number[] | null>([]);
  model = signal({ city: null as City | null });
  trip = form(this.model, (path) => required(path.city));
  stops = signal<City[]>([]);
  last = signal<City | null>(null);
  note = signal('');
  mentions = signal<OmniboxMention<City>[]>([]);
  harness = OmniboxHarness.hostSelector;

  search = localSource(CITIES, { text: 'name' });
  mentionable = mentionSource({ '@': { source: this.search, label: 'name' } });
  grouped: OmniboxSource<{ title: string; children: City[] }> = () => [
    { title: 'All', children: CITIES.slice(1) },
  ];
  name = (city: City) => city.name;
}
