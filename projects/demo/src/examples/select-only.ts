import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource } from 'ngc-omnibox/sources';

const WAYS = [
  { id: 'bicycle', name: 'Bicycle', over: 'Land' },
  { id: 'bus', name: 'Bus', over: 'Land' },
  { id: 'car', name: 'Car', over: 'Land' },
  { id: 'train', name: 'Train', over: 'Land' },
  { id: 'tram', name: 'Tram', over: 'Land' },
  { id: 'canoe', name: 'Canoe', over: 'Water' },
  { id: 'ferry', name: 'Ferry', over: 'Water' },
  { id: 'sailing-boat', name: 'Sailing boat', over: 'Water' },
  { id: 'balloon', name: 'Balloon', over: 'Air' },
  { id: 'helicopter', name: 'Helicopter', over: 'Air' },
  { id: 'plane', name: 'Plane', over: 'Air' },
];

@Component({
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, JsonPipe],
  styles: `
    ngc-omnibox {
      max-width: 20rem;
    }
  `,
  template: `
    <label for="way">Travel by</label>
    <ngc-omnibox #box="ngcOmnibox" [(value)]="way" [source]="ways">
      <button ngc-omnibox-trigger id="way">{{ box.label() || 'Choose…' }}</button>
      <ngc-omnibox-suggestions ngcOmniboxOverlay>
        <div *ngcOmniboxCategory="let group of box">
          <div ngc-omnibox-suggestions-header>{{ group.name }}</div>
        </div>
        <div *ngcOmniboxItem="let way of box">{{ way.name }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ way() | json }}</p>
  `,
})
export class SelectOnly {
  way = signal<string | null>(null);
  ways = localSource(WAYS, { label: 'name', value: 'id', groupBy: 'over' });
}
