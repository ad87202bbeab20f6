import { computed, signal } from '@angular/core';
import { BlankOptions } from './blank-options';
import type { Entry } from './entry';
import { isBlank, isSameValue, labelOf, valueOf } from './identity';
import type { Reply } from './page-reader';
import { Resolver } from './resolver';
import type { Suggestion } from './rows';
import type { Settings } from './settings';

/** How many rows of a reply are read for the suggestions behind stored values. */
const ROWS_TO_LEARN_FROM = 100;

type Entries = Map<unknown, Entry>;

/**
 * Owns the value, and the suggestions that it stands for. The entries are changed in place, and all
 * else is derived when it is read, so that adding many choices takes no more than linear time.
 */
export class Choices {
  readonly #own = signal<Entries>(new Map(), { equal: () => false });
  readonly #readStored = signal<() => unknown>(() => null);
  /** A single `''` or `null` stands for the option that has it, however it came to be the value. */
  readonly #blank = computed(() => this.blankOptions.entryFor(this.value()), {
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

  readonly blankOptions: BlankOptions;
  readonly #resolver: Resolver;
  readonly #settings: Settings;

  constructor(settings: Settings, onError: (error: unknown) => void) {
    this.#settings = settings;
    this.blankOptions = new BlankOptions(settings);
    this.#resolver = new Resolver(settings, { onChange: () => this.#notify(), onError });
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
      if (keeps) entry.value = each;
      entries.set(entry.value, entry);
    }
    this.#replace(entries);
    this.#readStored.set(() => (value === '' && this.#settings.multiple() ? null : value));
    this.#settings.lookUps.retryFailed();
    // From one blank value to another, only an option makes a difference.
    const staysBlank = isBlank(oldValue) && isBlank(value);
    if (staysBlank && oldValue !== this.value())
      return !!this.blankOptions.find(oldValue) || this.count() > 0;
    return !staysBlank && (isNew || old.size !== entries.size);
  }

  add(choice: Suggestion): void {
    const settings = this.#settings;
    const value = valueOf(settings, choice);
    if (!settings.multiple()) {
      if (choice == null) return this.clear();
      const same = this.find(value);
      if (same) return this.#resolver.pickAgain(same, choice);
      this.#replace(new Map());
    }
    this.blankOptions.noteIfBlank(value, choice);
    this.#own().set(value, this.#resolver.picked(value, choice));
    this.#commit();
  }

  remove(entry: Entry): void {
    if (!this.#settings.multiple()) return this.clear();
    this.#resolver.stop(entry);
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
      if (seeksBlanks) this.blankOptions.noteIfBlank(valueOf(settings, suggestion), suggestion);
      const entry = storesIds ? this.entryOf(suggestion) : undefined;
      if (entry && entry.kind !== 'text') this.#resolver.learnFromRow(entry, suggestion);
    }
  }

  destroy(): void {
    for (const entry of this.#own().values()) this.#resolver.stop(entry);
  }

  #all(): Entry[] {
    return [...this.#entries().values()];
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
    const isSeen = isBlank(value) && !this.#settings.listed();
    return (isSeen && this.blankOptions.entryFor(value)) || this.#resolver.written(value);
  }

  #replace(entries: Entries): void {
    for (const entry of this.#own().values()) {
      if (entries.get(entry.value) !== entry) this.#resolver.stop(entry);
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
