import type { Core } from '../controller/core';
import type { Creator } from '../controller/points';
import { ChoiceMaker } from '../host/choice-maker';
import { addChoice, choose } from '../state/commands/picking';
import type { Cause } from '../state/events';
import type { Suggestion } from '../state/rows';

/** Makes the field's text the single value, through the app's `createChoice`. */
export class SingleCreator implements Creator {
  readonly #core: Core;
  readonly #maker: ChoiceMaker;

  constructor(core: Core) {
    const { events, text, settings } = core.state;
    this.#core = core;
    this.#maker = new ChoiceMaker(core);
    // Another pick, or an emptied field, calls off a choice that is still being made.
    events.on('added', () => this.#maker.cancel());
    events.on('queryChanged', () => {
      if (!text.query() && !settings.isDropdown()) this.#maker.cancel();
    });
  }

  isOn(): boolean {
    const { omnibox, state } = this.#core;
    return !omnibox.multiple() && !!omnibox.createChoice() && !state.settings.isLocked();
  }

  isBusy(): boolean {
    return this.#maker.isAsking(this.#text());
  }

  create(cause: Cause, { retries }: { retries: boolean }): void {
    const text = this.#text();
    if (!text || this.isBusy() || (!retries && this.#maker.hasRefused(text))) return;
    this.#maker.cancel();
    const choice = this.#maker.ask(text, (made) => this.#take(text, made.get(text), cause));
    if (choice !== undefined) this.#take(text, choice, cause);
  }

  /** What the user has typed since stays, and focus stays wherever it is by now. */
  #take(text: string, choice: Suggestion, cause: Cause): void {
    const { state } = this.#core;
    if (!this.isOn()) return;
    if (this.#text() === text && state.focus.isInside()) {
      return choose(state, choice, { cause, shouldFocus: false });
    }
    // Leaving closes the list, but only once the press that took the focus has ended.
    addChoice(state, choice, cause, () => {
      state.edits.end();
      if (this.#text() === text) state.text.showLabel();
    });
  }

  #text(): string {
    return this.#core.state.text.query().trim();
  }
}
