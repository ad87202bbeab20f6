import { enteredRow, givesChoice } from '../state/entered-row';
import type { Cause } from '../state/events';
import { List } from '../state/list';
import type { Suggestion } from '../state/rows';
import { chosenLabelTest, labelKey } from '../state/same-label';
import { Search } from '../state/search';
import type { State } from '../state/state';

/** What Enter comes to: a suggestion, a text for `createChoice`, a choice that is there already, or nothing. */
type Outcome = { suggestion: Suggestion } | 'new' | 'chosen' | 'missed';

/** A query that has left the field before its rows came. It has a list of its own, which nobody sees. */
export class EnteredQuery {
  readonly #state: State;
  readonly #search: Search;
  readonly #endWait: () => void;

  /** `onAnswer` runs within a command. */
  constructor(
    state: State,
    readonly text: string,
    readonly cause: Cause,
    listener: { onAnswer(): void; onCallOff(): void },
  ) {
    this.#state = state;
    this.#endWait = state.waits.begin('enteredQuery', listener.onCallOff);
    this.#search = new Search(state.settings, state.reading, state.events, (apply) =>
      state.run(() => {
        apply();
        listener.onAnswer();
      }),
    );
  }

  get isAnswered(): boolean {
    return this.#search.isAnswered();
  }

  start(): void {
    this.#search.start(this.text);
  }

  stop(): void {
    this.#endWait();
    this.#search.stop();
  }

  outcome(): Outcome {
    const { settings } = this.#state;
    const search = this.#search;
    const parts = { ...this.#state, search, list: new List(settings, search, () => this.text) };
    const row = enteredRow(parts, this.text);
    if (row) return givesChoice(parts, row) ? { suggestion: row.suggestion } : 'missed';
    if (chosenLabelTest(parts)(labelKey(this.text))) return 'chosen';
    const isDeclined = settings.actionRows().some((each) => each.declines?.(this.text.trim()));
    return search.error() === null && settings.canCreate() && !isDeclined ? 'new' : 'missed';
  }
}
