import type { State } from '../state/state';
import { setUpOnce } from '../dom/set-up-once';

/** Holds back what only an omnibox in use needs, since most on a page never are. */
export class FirstUse {
  readonly #setUps: (() => void)[] = [];
  readonly isInUse: () => boolean;
  /** Runs after each command, and must be called once the omnibox has started. */
  readonly check: () => void;

  constructor({ focus, list, text, waits, events }: State) {
    const setUpAll = () => this.#setUps.splice(0).forEach((setUp) => setUp());
    this.isInUse = () =>
      focus.isInside() || list.isOpen() || waits.has() || text.kind() !== 'label';
    this.check = setUpOnce(this.isInUse, setUpAll);
    events.on('commandEnded', this.check);
  }

  /** Call this while the omnibox is made. `setUp` runs in its injection context. */
  defer(setUp: () => void): void {
    this.#setUps.push(setUp);
  }
}
