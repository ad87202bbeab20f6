import { computed, signal } from '@angular/core';
import { isBlank, isSameValue, labelOf, valueOf } from './identity';
import { OmniboxMissingValue } from './missing-value';
import type { Reply } from './page-reader';
import type { Suggestion } from './rows';
import type { Lookup, Settings } from './settings';

/** How many rows of a reply are read for the suggestions behind stored values. */
const ROWS_TO_LEARN_FROM = 100;

/** One stored value: a known suggestion, free text, or an id whose suggestion is not known yet. */
export interface Entry {
  readonly value: unknown;
  kind: 'choice' | 'text' | 'unresolved';
  choice?: Suggestion;
  /** Set while `resolveValue` is followed for this value. */
  lookup?: Lookup;
  /** The other label that a row last had for it. */
  rowLabel?: string;
}

/** Whether the suggestion behind a value is known. */
export function isResolved(entry: Entry | undefined): boolean {
  return entry?.kind === 'choice' && !(entry.choice instanceof OmniboxMissingValue);
}

type Entries = Map<unknown, Entry>;

/**
 * Owns the value, and the suggestions that it stands for. The entries are changed in place, and all
 * else is derived when it is read, so that adding many choices takes no more than linear time.
 */
export class Choices {
  readonly #own = signal<Entries>(new Map(), { equal: () => false });
  readonly #readStored = signal<() => unknown>(() => null);
  /** The options for `''` and `null` that a source with no list at hand has shown. */
  readonly #blankOptions = signal<ReadonlyMap<unknown, { suggestion: Suggestion }>>(new Map());
  /** A single `''` or `null` stands for the option that has it, however it came to be the value. */
  readonly #blank = computed(() => this.#blankEntry(), {
    equal: (a, b) => a?.value === b?.value && a?.choice === b?.choice,
  });
  readonly #entries = computed<Entries>(
    () => {
      const own = this.#own();
      const blank = own.size ? undefined : this.#blank();
      return blank ? new Map([[blank.value, blank]]) : own;
    },
    { equal: () => false },
  );

  /** As last written or committed. */
  readonly stored = computed(() => this.#readStored()());
  readonly value = computed(() => this.stored() ?? (this.#settings.multiple() ? [] : null));
  /** The entries whose suggestion is known. */
  readonly known = computed(() => this.#all().filter(({ kind }) => kind === 'choice'));
  readonly list = computed(() => this.known().map(({ choice }) => choice));
  readonly count = computed(() => this.#entries().size);
  /** The field's text for the value. */
  readonly label = computed(() => this.labelOf(this.single()));

  /** The picks that a look-up did not find, such as created ones. They are never shown as missing. */
  readonly #unlisted = new Map<unknown, Suggestion>();
  readonly #settings: Settings;
  readonly #onError: (error: unknown) => void;

  constructor(settings: Settings, onError: (error: unknown) => void) {
    this.#settings = settings;
    this.#onError = onError;
  }

  /** The entry of an omnibox that holds one value. */
  single(): Entry | undefined {
    return this.#settings.multiple() ? undefined : this.#all()[0];
  }

  labelOf(entry: Entry | undefined): string {
    return entry?.kind === 'text' ? String(entry.value) : labelOf(this.#settings, entry?.choice);
  }

  /** Only the app's own equality needs a scan. */
  find(value: unknown, among = this.#entries()): Entry | undefined {
    const settings = this.#settings;
    if (among.has(value) || !settings.compareWith()) return among.get(value);
    for (const entry of among.values()) {
      if (entry.kind !== 'text' && isSameValue(settings, entry.value, value)) return entry;
    }
    return undefined;
  }

  entryOf(suggestion: Suggestion): Entry | undefined {
    return this.count() > 0 ? this.find(valueOf(this.#settings, suggestion)) : undefined;
  }

  has(suggestion: Suggestion): boolean {
    return this.entryOf(suggestion) !== undefined;
  }

  /** Takes a value from the app, and tells whether it stands for anything new. */
  write(value: unknown): boolean {
    const old = this.#own();
    const oldValue = this.value();
    const entries: Entries = new Map();
    const seen = new Set<Entry>();
    let isNew = false;
    for (const each of this.#valuesIn(value)) {
      const known = this.find(each, old);
      // Known values are told apart without a scan, so that writing back a long value stays linear.
      if (known ? seen.has(known) : this.find(each, entries)) continue;
      if (known) seen.add(known);
      isNew ||= !known;
      // An equal object that is its own suggestion may carry a newer label, so it is taken afresh.
      const keeps = known && (Object.is(known.value, each) || this.#settings.valueWith());
      const entry = keeps ? known : this.#adopt(each);
      entries.set(entry.value, entry);
    }
    this.#replace(entries);
    this.#readStored.set(() => (value === '' && this.#settings.multiple() ? null : value));
    this.#settings.lookUps.retryFailed();
    // From one blank value to another, only an option makes a difference.
    const staysBlank = isBlank(oldValue) && isBlank(value);
    if (staysBlank && oldValue !== this.value())
      return !!this.#optionFor(oldValue) || this.count() > 0;
    return !staysBlank && (isNew || old.size !== entries.size);
  }

  add(choice: Suggestion): void {
    const settings = this.#settings;
    const value = valueOf(settings, choice);
    if (!settings.multiple()) {
      if (choice == null) return this.clear();
      const same = this.find(value);
      if (same) return this.#pickAgain(same, choice);
      this.#replace(new Map());
    }
    this.#noteIfBlank(value, choice);
    const entry: Entry = { kind: 'choice', choice, value };
    if (settings.valueWith()) this.#lookUp(entry, { isPicked: true });
    this.#own().set(value, entry);
    this.#commit();
  }

  remove(entry: Entry): void {
    if (!this.#settings.multiple()) return this.clear();
    this.#stopLookUp(entry);
    this.#own().delete(entry.value);
    this.#commit();
  }

  /** Makes free text the value, unless it is the value's own label. */
  setText(text: string): void {
    if (text === this.label()) return;
    if (!text) return this.clear();
    this.#replace(new Map([[text, { kind: 'text', value: text }]]));
    this.#commit();
  }

  /** An option whose value is `null` is what an emptied omnibox holds anyway. */
  canClear(): boolean {
    return this.value() !== null && this.#all().some((entry) => this.#isRemovable(entry));
  }

  /** Removes every value that may be removed. */
  clear(): void {
    const all = this.#all();
    const staying = all.filter((entry) => !this.#isRemovable(entry));
    if (staying.length === all.length || (!this.#own().size && !this.canClear())) return;
    this.#replace(new Map(staying.map((entry) => [entry.value, entry])));
    this.#commit();
  }

  /** Takes suggestions from a reply for stored ids, where `resolveValue` has given none. */
  learn({ rows, query }: Reply): void {
    const settings = this.#settings;
    const storesIds = !!settings.valueWith() || settings.canLookUp();
    // Among the matches of a query, a row with no id is rather a command, such as "Add new".
    const seeksBlanks = !query && settings.requiresMatch() && !settings.listed();
    const limit =
      (storesIds && this.count() > 0) || seeksBlanks
        ? Math.min(rows.length, ROWS_TO_LEARN_FROM)
        : 0;
    for (let index = 0; index < limit; index++) {
      const { suggestion, isCategory } = rows.at(index);
      if (isCategory && !settings.selectableCategories()) continue;
      if (seeksBlanks) this.#noteIfBlank(valueOf(settings, suggestion), suggestion);
      const entry = storesIds ? this.entryOf(suggestion) : undefined;
      if (entry && entry.kind !== 'text') this.#learnFromRow(entry, suggestion);
    }
  }

  /** They were another source's. */
  forgetBlankOptions(): void {
    if (this.#blankOptions().size) this.#blankOptions.set(new Map());
  }

  destroy(): void {
    for (const entry of this.#own().values()) this.#stopLookUp(entry);
  }

  #all(): Entry[] {
    return [...this.#entries().values()];
  }

  /** Where a row has another label, `resolveValue` has the last word, and is asked once for each such label. */
  #learnFromRow(entry: Entry, suggestion: Suggestion): void {
    const settings = this.#settings;
    const label = labelOf(settings, suggestion);
    if (isResolved(entry) && (label === this.labelOf(entry) || label === entry.rowLabel)) return;
    const asksApp = isResolved(entry) && settings.canLookUp() && !isBlank(entry.value);
    if (!asksApp) return this.#resolve(entry, suggestion);
    entry.rowLabel = label;
    if (entry.lookup) settings.lookUps.askAgain(entry.lookup);
  }

  #isRemovable({ kind, choice }: Entry): boolean {
    return kind !== 'choice' || this.#settings.isRemovable(choice);
  }

  #valuesIn(value: unknown): readonly unknown[] {
    if (isBlank(value)) return [];
    if (!this.#settings.multiple()) return [value];
    if (Array.isArray(value)) return value;
    throw new TypeError(
      `ngc-omnibox: with "multiple" the value must be an array or null, not ${typeof value}.`,
    );
  }

  #adopt(value: unknown): Entry {
    const settings = this.#settings;
    if (!settings.canLookUp()) {
      const hasObjects = settings.displayWith() || settings.valueWith();
      if (hasObjects && this.#mayBeText(value)) return { kind: 'text', value };
      if (!settings.valueWith()) return { kind: 'choice', choice: value, value };
    }
    const seen = settings.listed() ? undefined : this.#blankOptions().get(value);
    if (seen) return { kind: 'choice', choice: seen.suggestion, value };
    const entry: Entry = { kind: 'unresolved', value };
    this.#lookUp(entry, { isPicked: false });
    if (!settings.canLookUp()) this.#showAsMissing(entry);
    return entry;
  }

  #blankEntry(): Entry | undefined {
    const settings = this.#settings;
    const value = this.value();
    const option = isBlank(value) ? this.#optionFor(value) : undefined;
    // With no label, a `null` in the list is only a way to choose nothing.
    if (!option || (option.suggestion == null && !labelOf(settings, option.suggestion)))
      return undefined;
    return {
      kind: 'choice',
      choice: option.suggestion,
      value: valueOf(settings, option.suggestion),
    };
  }

  #optionFor(blank: unknown): { suggestion: Suggestion } | undefined {
    const listed = this.#settings.listed();
    return listed ? listed(blank) : this.#blankOptions().get(blank);
  }

  #noteIfBlank(value: unknown, suggestion: Suggestion): void {
    if (!isBlank(value) || value === undefined) return;
    this.#blankOptions.update((options) => new Map(options).set(value, { suggestion }));
  }

  /** The value stays as it is. Only an id takes the newer suggestion, since an object is its own. */
  #pickAgain(entry: Entry, choice: Suggestion): void {
    if (!isResolved(entry) || this.#settings.valueWith()) this.#resolve(entry, choice);
  }

  /**
   * A picked suggestion is not replaced by the first answer. That may be a
   * placeholder, from data that does not have the suggestion, so only news is taken.
   */
  #lookUp(entry: Entry, { isPicked }: { isPicked: boolean }): void {
    let placeholder: string | undefined;
    const onAnswer: Lookup['onAnswer'] = (choice, { isNews }) => {
      const label = labelOf(this.#settings, choice ?? undefined);
      if (isPicked && !isNews) {
        if (label !== this.labelOf(entry)) placeholder = label;
        if (choice == null && this.#settings.showMissingValues())
          this.#unlisted.set(entry.value, entry.choice);
      } else if (choice != null) {
        if (label !== placeholder) this.#resolve(entry, choice);
      } else if (entry.kind === 'unresolved' && this.#mayBeText(entry.value)) {
        entry.kind = 'text';
        this.#notify();
      } else {
        this.#showAsMissing(entry);
      }
    };
    const onError = (error: unknown) => {
      if (entry.kind === 'unresolved') this.#showAsMissing(entry);
      this.#onError(error);
    };
    entry.lookup = { value: entry.value, isPicked, onAnswer, onError };
    this.#settings.lookUps.add(entry.lookup);
  }

  /** An id is not missing from a list that has yet to come. An object needs no list to have a label. */
  #showAsMissing(entry: Entry): void {
    const settings = this.#settings;
    const mayWait = entry.kind === 'choice' || typeof entry.value !== 'object';
    if (!settings.showMissingValues() || (mayWait && settings.isListLoading())) return;
    // Nobody was asked about a blank value that only the rows could tell of.
    const isUnasked = isBlank(entry.value) && !settings.listed() && entry.kind === 'choice';
    if (isUnasked || entry.choice instanceof OmniboxMissingValue) return;
    this.#resolve(entry, this.#unlisted.get(entry.value) ?? new OmniboxMissingValue(entry.value));
  }

  #stopLookUp({ lookup }: Entry): void {
    if (lookup) this.#settings.lookUps.remove(lookup);
  }

  #mayBeText(value: unknown): boolean {
    return typeof value === 'string' && !this.#settings.requiresMatch();
  }

  #resolve(entry: Entry, choice: Suggestion): void {
    entry.kind = 'choice';
    entry.choice = choice;
    this.#notify();
  }

  #replace(entries: Entries): void {
    for (const entry of this.#own().values()) {
      if (entries.get(entry.value) !== entry) this.#stopLookUp(entry);
    }
    this.#own.set(entries);
  }

  #notify(): void {
    this.#own.update((entries) => entries);
  }

  /** Makes the entries the value. */
  #commit(): void {
    const settings = this.#settings;
    const entries = this.#own();
    const values = () => Array.from(entries.values(), ({ value }) => value);
    const empty = settings.updateOnInput() && !entries.size ? '' : null;
    this.#notify();
    this.#readStored.set(settings.multiple() ? values : () => values()[0] ?? empty);
  }
}
