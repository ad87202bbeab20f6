import { computed, untracked } from '@angular/core';
import { Chips } from './chips';
import { Choices } from './choices';
import { Edits } from './edits';
import { Emitter } from './emitter';
import { isResolved } from './entry';
import type { Events, OmniboxState } from './events';
import { FieldText } from './field-text';
import { Focus } from './focus';
import { Highlight, Placer } from './highlight';
import { Hint } from './hint';
import { List } from './list';
import type { Reading } from './page-reader';
import { Reporter } from './reporter';
import { Search } from './search';
import type { Settings } from './settings';
import { isStandIn } from './stand-in';
import { Waits } from './waits';

/**
 * The state of one omnibox, as parts that each own one thing. The functions in `commands/` change
 * several of them in step, inside `run`.
 */
export class State {
  readonly events: Events = new Emitter();
  readonly focus = new Focus();
  readonly waits = new Waits();
  readonly choices: Choices;
  readonly chips: Chips;
  readonly text: FieldText;
  readonly edits: Edits;
  readonly reading: Reading;
  readonly search: Search;
  readonly list: List;
  readonly highlight: Highlight;
  readonly hint: Hint;
  readonly reporter: Reporter;

  readonly summary = computed<OmniboxState>(() => {
    if (this.settings.off()) return 'off';
    if (this.search.isLoading()) return 'loading';
    if (this.list.isShown()) return 'open';
    if (this.choices.known().length && !this.text.query()) return 'chosen';
    return this.focus.isInside() ? 'focused' : 'idle';
  });

  #depth = 0;
  #isDestroyed = false;

  /** `receiveRows` is the command that runs when the source answers. */
  constructor(
    readonly settings: Settings,
    receiveRows: (state: State, apply: () => void) => void,
  ) {
    const { events } = this;
    this.choices = new Choices(settings, (error) =>
      events.emit('failed', { error, query: this.text.query(), of: 'resolveValue' }),
    );
    this.chips = new Chips(this.choices, settings);
    this.text = new FieldText(settings, () => (settings.isDropdown() ? '' : this.choices.label()));
    this.edits = new Edits(settings);
    const isOffered = (suggestion: unknown) => !isResolved(this.choices.entryOf(suggestion));
    const withoutHidden = (page: readonly unknown[]) =>
      settings.hideChosen() && this.choices.count() ? settings.filterPage(page, isOffered) : page;
    this.reading = { search: settings.search, toRows: settings.toRows, withoutHidden };
    this.search = new Search(settings, this.reading, events, (apply) =>
      this.run(() => receiveRows(this, apply)),
    );
    this.list = new List(settings, this.search, this.text.sought);
    const { choices, chips, text, search, list } = this;
    const isActive = (by: Placer) =>
      list.isShown() && chips.index() < 0 && !(by === 'list' && list.isGuess());
    this.highlight = new Highlight(settings, search.rows, isActive, (row) => isStandIn(this, row));
    this.hint = new Hint(text.query, () => (list.isOpen() ? search.hint() : ''));
    this.reporter = new Reporter(events, {
      valueChanged: choices.stored,
      queryChanged: text.query,
      shownChanged: list.isShown,
      summaryChanged: this.summary,
    });
  }

  /** Runs a command, then reports what came of it, so that no half-made state is ever seen. */
  run<Result>(command: () => Result): Result | undefined {
    if (this.#isDestroyed) return undefined;
    return untracked(() => {
      this.#depth++;
      try {
        return command();
      } finally {
        this.#depth--;
        if (this.#depth === 0) this.reporter.report();
      }
    });
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.events.close();
    this.waits.callOff('startOver');
    this.list.close();
    this.search.stop();
    this.choices.destroy();
  }
}
