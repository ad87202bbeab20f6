import { DecimalPipe, JsonPipe } from '@angular/common';
import { Component, computed, inject, signal } from '@angular/core';
import { foldText, NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource, querySource, QueryTerm } from 'ngc-omnibox/sources';
import { City, countriesIn, Places } from '../data/places';

const SIZES: Record<string, [number, number]> = {
  village: [0, 5000],
  town: [5000, 100_000],
  city: [100_000, 1_000_000],
  metropolis: [1_000_000, Infinity],
};

@Component({
  imports: [NGC_OMNIBOX, DecimalPipe, JsonPipe],
  template: `
    <label for="filter">Filter places</label>
    <ngc-omnibox #box="ngcOmnibox" atCaret markTerms [source]="bar" [(value)]="text">
      <ngc-omnibox-field><input id="filter" spellcheck="false" /></ngc-omnibox-field>
      <button ngc-omnibox-clear></button>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let row of box">{{ box.labelOf(row) }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p>Places found: {{ matches().length | number }}</p>
    <ol>
      @for (place of matches().slice(0, 6); track place.id) {
        <li>{{ place.name }}, {{ place.country }}: {{ place.population | number }}</li>
      }
    </ol>
    <p class="value">{{ terms() | json }}</p>
  `,
})
export class QueryBar {
  private places = inject(Places).cities;
  private names = computed(() => this.places().map(({ name }) => foldText(name)));

  text = signal('country:Japan,"New Zealand" -size:metropolis ');
  bar = querySource({
    fields: {
      country: { source: localSource(countriesIn('en'), { label: 'name' }), aliases: ['in'] },
      size: localSource(Object.keys(SIZES)),
    },
  });
  terms = computed(() => this.bar.parse(this.text()));

  matches = computed(() => {
    // A term that has no value yet filters nothing.
    const tests = this.terms()
      .filter(({ values }) => values.length)
      .map((term) => this.testOf(term));
    return this.places().filter((place, index) => tests.every((test) => test(place, index)));
  });

  private testOf({ field, values, negated }: QueryTerm) {
    const wanted = values.map(foldText);
    const has = ({ country, population }: City, index: number) =>
      wanted.some((value) => {
        if (field === 'country') return foldText(country) === value;
        if (field === 'size')
          return population >= SIZES[value]?.[0] && population < SIZES[value][1];
        return this.names()[index].includes(value);
      });
    return (place: City, index: number) => has(place, index) !== negated;
  }
}
