import { Entry, isResolved } from './entry';
import { isBlank, labelOf } from './identity';
import { OmniboxMissingValue } from './missing-value';
import type { Suggestion } from './rows';
import type { Lookup, Settings } from './settings';

interface Listener {
  /** An entry has been changed in place. */
  onChange(): void;
  onError(error: unknown): void;
}

/** Gives each stored value its suggestion, and keeps that up to date for as long as the value is held. */
export class Resolver {
  /** The picks that a look-up did not find, such as created ones. They are never shown as missing. */
  readonly #unlisted = new Map<unknown, Suggestion>();
  readonly #settings: Settings;
  readonly #listener: Listener;

  constructor(settings: Settings, listener: Listener) {
    this.#settings = settings;
    this.#listener = listener;
  }

  /** The entry for a value that the app has written. */
  written(value: unknown): Entry {
    const settings = this.#settings;
    if (!settings.canLookUp()) {
      const hasObjects = settings.displayWith() || settings.valueWith();
      if (hasObjects && this.#mayBeText(value)) return { kind: 'text', value };
      if (!settings.valueWith()) return this.picked(value, value);
    }
    const entry: Entry = { kind: 'unresolved', value };
    this.#lookUp(entry, { isPicked: false });
    if (!settings.canLookUp()) this.#showAsMissing(entry);
    return entry;
  }

  /** The entry for a suggestion that is at hand. An object is followed where a list may get a newer copy of it. */
  picked(value: unknown, choice: Suggestion): Entry {
    const settings = this.#settings;
    const entry: Entry = { kind: 'choice', choice, value };
    if (settings.valueWith() || settings.hasCopies()) this.#lookUp(entry, { isPicked: true });
    return entry;
  }

  /** The value stays as it is. Only an id takes the newer suggestion, since an object is its own. */
  pickAgain(entry: Entry, choice: Suggestion): void {
    if (!isResolved(entry) || this.#settings.valueWith()) this.#resolve(entry, choice);
  }

  /** Where a row has another label, `resolveValue` has the last word, and is asked once for each such label. */
  learnFromRow(entry: Entry, suggestion: Suggestion): void {
    const settings = this.#settings;
    const label = labelOf(settings, suggestion);
    const isOld = label === labelOf(settings, entry.choice) || label === entry.rowLabel;
    if (isResolved(entry) && isOld) return;
    const asksApp = isResolved(entry) && settings.canLookUp() && !isBlank(entry.value);
    if (!asksApp) return this.#resolve(entry, suggestion);
    entry.rowLabel = label;
    if (entry.lookup) settings.lookUps.askAgain(entry.lookup);
  }

  stop({ lookup }: Entry): void {
    if (lookup) this.#settings.lookUps.remove(lookup);
  }

  /**
   * A picked suggestion is not replaced by the first answer. That may be a
   * placeholder, from data that does not have the suggestion, so only news is taken.
   */
  #lookUp(entry: Entry, { isPicked }: { isPicked: boolean }): void {
    const settings = this.#settings;
    let placeholder: string | undefined;
    const onAnswer: Lookup['onAnswer'] = (choice, { isNews }) => {
      const label = labelOf(settings, choice ?? undefined);
      if (isPicked && !isNews) {
        if (label !== labelOf(settings, entry.choice)) placeholder = label;
        if (choice == null && settings.showMissingValues())
          this.#unlisted.set(entry.lookup?.value, entry.choice);
      } else if (choice != null) {
        if (label !== placeholder) this.#resolve(entry, choice);
      } else if (entry.kind === 'unresolved' && this.#mayBeText(entry.value)) {
        entry.kind = 'text';
        this.#listener.onChange();
      } else {
        this.#showAsMissing(entry);
      }
    };
    const onError = (error: unknown) => {
      if (entry.kind === 'unresolved') this.#showAsMissing(entry);
      this.#listener.onError(error);
    };
    entry.lookup = { value: entry.value, isPicked, onAnswer, onError };
    settings.lookUps.add(entry.lookup);
  }

  /** An id is not missing from a list that has yet to come. An object needs no list to have a label. */
  #showAsMissing(entry: Entry): void {
    const settings = this.#settings;
    const mayWait = entry.kind === 'choice' || typeof entry.value !== 'object';
    if (!settings.showMissingValues() || (mayWait && settings.isListLoading())) return;
    // Nobody was asked about a blank value that only the rows could tell of.
    const isUnasked = isBlank(entry.value) && !settings.listed() && entry.kind === 'choice';
    if (isUnasked || entry.choice instanceof OmniboxMissingValue) return;
    const picked = this.#unlisted.get(entry.lookup?.value);
    this.#resolve(entry, picked ?? new OmniboxMissingValue(entry.value));
  }

  #mayBeText(value: unknown): boolean {
    return typeof value === 'string' && !this.#settings.requiresMatch();
  }

  #resolve(entry: Entry, choice: Suggestion): void {
    entry.kind = 'choice';
    entry.choice = choice;
    this.#listener.onChange();
  }
}
