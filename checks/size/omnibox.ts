import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';

interface City {
  name: string;
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NGC_OMNIBOX],
  template: `
    <label for="city">City</label>
    <ngc-omnibox #box="ngcOmnibox" [formControl]="city" [source]="search" [displayWith]="cityName">
      <ngc-omnibox-field><input id="city" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <ngc-omnibox-suggestions-item *ngcOmniboxItem="let city of box">
          {{ city.name }}
        </ngc-omnibox-suggestions-item>
        <ngc-omnibox-suggestions-loading>Loading…</ngc-omnibox-suggestions-loading>
        <ngc-omnibox-suggestions-empty>No cities</ngc-omnibox-suggestions-empty>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
  `,
})
class App {
  city = new FormControl<City | null>(null);
  search: OmniboxSource<City> = ({ query }) => [{ name: query }];
  cityName = (city: City) => city.name;
}
bootstrapApplication(App);
