import { signal, untracked, WritableSignal } from '@angular/core';

/** A place where slots and features hand a `Value` to the core. Points are told apart by identity. */
export interface Point<Value> {
  /** Set for a slot, of which an omnibox may have only one. It is the name in the app's markup. */
  readonly slot?: string;
  /** Never set. It only carries the type. */
  readonly value?: Value;
}

/** What has joined one omnibox at the moment. Slots come and go with the app's `@if` blocks. */
export class Register {
  readonly #joined = new Map<Point<unknown>, WritableSignal<readonly unknown[]>>();

  /** Returns the function that takes the value out again. */
  add<Value>(point: Point<Value>, value: Value): () => void {
    const values = this.#at(point);
    untracked(() => values.update((all) => [...all, value]));
    return () => untracked(() => values.update((all) => all.filter((each) => each !== value)));
  }

  get<Value>(point: Point<Value>): Value | undefined {
    return this.all(point)[0];
  }

  all<Value>(point: Point<Value>): readonly Value[] {
    return this.#at(point)() as readonly Value[];
  }

  /** The points that anything has joined or asked for. */
  points(): Point<unknown>[] {
    return [...this.#joined.keys()];
  }

  #at(point: Point<unknown>): WritableSignal<readonly unknown[]> {
    const values = this.#joined.get(point) ?? signal([]);
    this.#joined.set(point, values);
    return values;
  }
}
