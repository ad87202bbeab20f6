import type { Events, StateEvents } from './events';

type Told = Pick<StateEvents, 'valueChanged' | 'queryChanged' | 'shownChanged' | 'summaryChanged'>;

/** Owns what the app last heard, and reports whatever differs from that. */
export class Reporter {
  readonly #now: { [Name in keyof Told]: () => Told[Name] };
  readonly #events: Events;
  /** The summary is absent until the omnibox has been set up. */
  readonly #heard: Partial<Told> = { queryChanged: '', shownChanged: false };

  constructor(events: Events, now: { [Name in keyof Told]: () => Told[Name] }) {
    this.#now = now;
    this.#events = events;
  }

  /** Called once the inputs are set. What they set up is not a change. */
  begin(): void {
    this.skip('valueChanged');
    this.skip('summaryChanged');
  }

  /** The app made this change itself, and need not hear of it. */
  skip<Name extends keyof Told>(name: Name): void {
    this.#heard[name] = this.#now[name]();
  }

  /** The value may be a slow store's echo, behind which later ones are on their way. So it is told even if it stays. */
  repeatValue(): void {
    delete this.#heard.valueChanged;
  }

  /** A listener may change things again, so each value is read just before it is reported. */
  report(): void {
    if (!this.#heard.summaryChanged) return;
    this.#events.emit('commandEnded', undefined);
    for (const name of Object.keys(this.#now) as (keyof Told)[]) {
      if (Object.is(this.#heard[name], this.#now[name]())) continue;
      this.skip(name);
      this.#events.emit(name, this.#heard[name]);
    }
  }
}
