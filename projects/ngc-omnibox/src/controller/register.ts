import { signal, untracked, WritableSignal } from '@angular/core';

/** A place where slots and features hand a `Value` to the core. Points are told apart by identity. */
export interface Point<Value> {
  /** Set for a slot, of which an omnibox may have only one. It is the name in the app's markup. */
  readonly slot?: string;
  /** Never set. It only carries the type. */
  readonly value?: Value;
}

const NOTHING_YET: readonly unknown[] = [];

/** What has joined one omnibox at the moment. Slots come and go with the app's `@if` blocks. */
export class Register {
  readonly #joined = new Map<Point<unknown>, WritableSignal<readonly unknown[]>>();

  /** Returns the function that takes the value out again. */
  add<Value>(point: Point<Value>, value: Value): () => void {
    const values = this.#at(point);
    untracked(() => values.update((all) => all.concat([value])));
    // The same value may have joined several times.
    const without = (all: readonly unknown[], at = all.indexOf(value)) =>
      all.filter((_, index) => index !== at);
    return () => untracked(() => values.update((all) => without(all)));
  }

  get<Value>(point: Point<Value>): Value | undefined {
    return this.all(point)[0];
  }

  all<Value>(point: Point<Value>): readonly Value[] {
    return this.#at(point)() as readonly Value[];
  }

  /** Whether anything has ever joined a point, even if it has left since. */
  hasHad(point: Point<unknown>): boolean {
    return this.all(point) !== NOTHING_YET;
  }

  #at(point: Point<unknown>): WritableSignal<readonly unknown[]> {
    let values = this.#joined.get(point);
    if (!values) this.#joined.set(point, (values = signal(NOTHING_YET)));
    return values;
  }
}
