import { computed, signal } from '@angular/core';
import type { Settings } from './settings';

type Settled =
  /** The field shows the value's label. */
  | { kind: 'label' }
  /** The user has typed this since the last commit. */
  | { kind: 'typing'; text: string }
  /** A pick for this text is held back. Leaving the field does not make it the value. */
  | { kind: 'held'; text: string }
  /** A choice is being made of this text, or was refused. It stays while focus is elsewhere. */
  | { kind: 'waiting'; text: string }
  /** A pick has used this text. It stays in the field, but never becomes the value. */
  | { kind: 'used'; text: string };

/** While an input method composes, only the user may change the field. */
type TextState = Settled | { kind: 'composing'; becomes: Settled };

/** Owns the text in the field. */
export class FieldText {
  readonly #text = signal<TextState>({ kind: 'label' });
  readonly #settled = computed(() => {
    const text = this.#text();
    return text.kind === 'composing' ? text.becomes : text;
  });

  /** What the text is, or will be once a composition ends. */
  readonly kind = computed(() => this.#settled().kind);
  readonly isComposing = computed(() => this.#text().kind === 'composing');
  /** Null while the field shows the label. */
  readonly typed = computed(() => {
    const text = this.#settled();
    return text.kind === 'label' ? null : text.text;
  });
  readonly query = computed(() => this.typed() ?? '');
  /** Tags at the start of the query that were refused, or are still being made. */
  readonly ended = computed(() => this.#settings.textTaker()?.endedIn(this.query()) ?? '');
  /** Whether the query holds only such tags. It then asks for no row, and is no one label. */
  readonly isAllEnded = computed(() => !!this.#settings.textTaker()?.isEnded(this.query()));
  /** What the source is asked for. */
  readonly sought = computed(
    () => this.#settings.termReader()?.sought() ?? this.query().slice(this.ended().length),
  );
  /** What the field shows. */
  readonly shown = computed(() => this.typed() ?? this.#label());
  readonly #label: () => string;
  readonly #settings: Settings;

  constructor(settings: Settings, label: () => string) {
    this.#settings = settings;
    this.#label = label;
  }

  type(text: string): void {
    this.#text.set({ kind: 'typing', text });
  }

  showLabel(): void {
    this.#text.set({ kind: 'label' });
  }

  /** Says what has become of the typed text, if there is any. */
  mark(kind: 'typing' | 'held' | 'waiting' | 'used'): void {
    const text = this.typed();
    if (text === null) return;
    const becomes = { kind, text };
    this.#text.set(this.isComposing() ? { kind: 'composing', becomes } : becomes);
  }

  startComposing(): void {
    this.#text.set({ kind: 'composing', becomes: this.#settled() });
  }

  endComposing(): void {
    this.#text.set(this.#settled());
  }
}
