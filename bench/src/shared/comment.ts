import { ApplicationRef, inject } from '@angular/core';
import { FormControl } from '@angular/forms';

const NAME = '@Grace Hopper';
const PIECE = `${NAME} ${'and some more words '.repeat(5)}`.slice(0, 99);

/** A text of `?n=` characters, with a mention in each hundred and a line break in each five hundred. */
export class Comment {
  readonly #count = Number(new URLSearchParams(location.search).get('n')) / 100;
  readonly control = new FormControl(
    Array.from({ length: this.#count }, (_, at) => PIECE + (at % 5 === 4 ? '\n' : ' ')).join(''),
  );
  readonly saved = Array.from({ length: this.#count }, (_, at) => ({
    prefix: '@',
    value: at as unknown,
    text: NAME,
    start: at * 100,
    end: at * 100 + NAME.length,
  }));

  constructor() {
    const app = inject(ApplicationRef);
    Object.assign(window, { app: this, whenStable: () => app.whenStable() });
  }
}
