import { ApplicationRef, inject, signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { results } from './harness';

/** A page of `?count=` selects among `?n=` items, each with a value. They are drawn by `window.draw()`. */
export class Selects {
  readonly items = results('a');
  readonly controls = signal<FormControl<number | null>[]>([]);

  constructor() {
    const app = inject(ApplicationRef);
    const count = Number(new URLSearchParams(location.search).get('count') ?? 1);
    const controls = Array.from(
      { length: count },
      (_, at) => new FormControl(this.items[at % this.items.length].id),
    );
    Object.assign(window, {
      draw: () => this.controls.set(controls),
      whenStable: () => app.whenStable(),
    });
  }
}
