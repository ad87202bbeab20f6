import type { Cause } from '../state/events';
import { Highlight } from '../state/highlight';
import { NO_VALUE, valueOf } from '../state/identity';
import { List } from '../state/list';
import type { Suggestion } from '../state/rows';
import { chosenLabelTest, labelKey, rowWithLabel } from '../state/same-label';
import { Search } from '../state/search';
import { isStandIn } from '../state/stand-in';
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
    return !this.#search.isStale();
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
    const parts = { ...this.#state, search };
    const list = new List(settings, search, () => this.text);
    const highlight = new Highlight(
      settings,
      search.rows,
      () => !list.isGuess(),
      (row) => isStandIn(parts, row),
    );
    if (settings.autoHighlight()) highlight.place(0, 'list');
    const row = highlight.row() ?? rowWithLabel(parts, this.text);
    if (row) {
      const { suggestion } = row;
      const hasValue =
        settings.completionOf(suggestion) === undefined &&
        valueOf(settings, suggestion) !== NO_VALUE;
      return hasValue && highlight.allows(row) ? { suggestion } : 'missed';
    }
    if (chosenLabelTest(parts)(labelKey(this.text))) return 'chosen';
    const isDeclined = settings.actionRows().some((each) => each.declines?.(this.text.trim()));
    return search.error() === null && settings.canCreate() && !isDeclined ? 'new' : 'missed';
  }
}
