import { signal } from '@angular/core';

/** Owns whether focus is in the widget, and the wish that it return to the field. */
export class Focus {
  readonly #isInside = signal(false);
  readonly isInside = this.#isInside.asReadonly();
  #return: 'none' | 'wanted' | 'underWay' = 'none';

  /** Whether focus is arriving at the omnibox's own wish, and not at the user's. */
  get isReturning(): boolean {
    return this.#return === 'underWay';
  }

  /** Whether focus is in the widget, or about to be brought there. */
  get isExpected(): boolean {
    return this.isInside() || this.#return !== 'none';
  }

  enter(): void {
    this.#isInside.set(true);
  }

  leave(): void {
    this.#isInside.set(false);
  }

  /** Asks the view to focus the field when the command ends. A closed dropdown focuses its trigger. */
  returnToField(): void {
    this.#return = 'wanted';
  }

  /** The view offers its way to move focus, which is used if a return is wanted. */
  fulfil(moveFocus: () => void): void {
    if (this.#return !== 'wanted') return;
    this.#return = 'underWay';
    moveFocus();
    this.#return = 'none';
  }
}
