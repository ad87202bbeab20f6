import { computed, signal } from '@angular/core';
import { completion } from '../text/completion';

/** What the user has typed since the last commit, and the hint that would complete it. */
export class Draft {
  /** Null while the field shows the value's label instead. */
  readonly typed = signal<string | null>(null);
  readonly query = computed(() => this.typed() ?? '');
  /** False once a pick has used the text, even if the text stays in the field. */
  isUncommitted = false;
  /** While an input method composes, only the user may change the text. */
  isComposing = false;

  readonly isHintDismissed = signal(false);
  /** The part of the hint that is drawn after the query. */
  readonly ghost = computed(() =>
    this.#hint() && !this.isHintDismissed() ? completion(this.query(), this.#hint()) : '',
  );
  readonly hint = computed(() => (this.ghost() ? this.#hint() : null));
  readonly #hint: () => string;

  constructor(hint: () => string) {
    this.#hint = hint;
  }

  set(text: string | null): void {
    this.typed.set(text);
    this.isUncommitted = text !== null;
    this.isComposing = false;
    this.isHintDismissed.set(false);
  }
}
