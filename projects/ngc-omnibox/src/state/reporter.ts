import type { Events, OmniboxState } from './events';

/** What the app is told about. */
interface Reported {
  /** As last written or committed. */
  stored(): unknown;
  value(): unknown;
  query(): string;
  isShown(): boolean;
  summary(): OmniboxState;
}

/** Owns what the app last heard, and reports whatever differs from that. */
export class Reporter {
  readonly #now: Reported;
  readonly #events: Events;
  #stored: unknown;
  #query = '';
  #isShown = false;
  /** Undefined until the omnibox has been set up. */
  #summary?: OmniboxState;

  constructor(now: Reported, events: Events) {
    this.#now = now;
    this.#events = events;
  }

  /** Called once the inputs are set. What they set up is not a change. */
  begin(): void {
    this.#stored = this.#now.stored();
    this.#summary = this.#now.summary();
  }

  /** The app wrote the value itself, and need not hear of it. */
  skipValue(): void {
    this.#stored = this.#now.stored();
  }

  skipQuery(): void {
    this.#query = this.#now.query();
  }

  /** A listener may change things again, so each value is read just before it is reported. */
  report(): void {
    const now = this.#now;
    const events = this.#events;
    if (!this.#summary) return;
    events.emit('commandEnded', undefined);
    if (!Object.is(this.#stored, now.stored())) {
      this.#stored = now.stored();
      events.emit('valueChanged', now.value());
    }
    if (this.#query !== now.query()) {
      this.#query = now.query();
      events.emit('queryChanged', this.#query);
    }
    if (this.#isShown !== now.isShown()) {
      this.#isShown = now.isShown();
      events.emit('shownChanged', this.#isShown);
    }
    if (this.#summary !== now.summary()) {
      this.#summary = now.summary();
      events.emit('summaryChanged', this.#summary);
    }
  }
}
