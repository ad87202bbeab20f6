import { computed, signal, untracked } from '@angular/core';
import { follow } from './follow';
import type { Rows, Suggestion } from './rows';
import type { Settings } from './settings';

/** How many rows of a reply are read for the suggestions behind unresolved values. */
const ROWS_TO_LEARN_FROM = 100;

/** One stored value: a known suggestion, free text, or an id whose suggestion is not known yet. */
type Entry = { value: unknown; resolver?: { destroy(): void } } & (
  { kind: 'choice'; choice: Suggestion } | { kind: 'text' | 'unresolved' }
);

/** Owns the value, and the suggestions that it stands for. */
export class Choices {
  readonly #stored = signal<unknown>(null);
  /** As last written or committed. */
  readonly stored = this.#stored.asReadonly();
  readonly #entries = signal<readonly Entry[]>([]);

  readonly value = computed(() => this.stored() ?? (this.#settings.multiple() ? [] : null));
  readonly list = computed(() =>
    this.#entries().flatMap((entry) => (entry.kind === 'choice' ? [entry.choice] : [])),
  );
  readonly count = computed(() => this.#entries().length);
  readonly isFull = computed(
    () => this.#settings.multiple() && this.count() >= this.#settings.maxChoices(),
  );
  /** The field's text for the value. */
  readonly text = computed(() => {
    const entry = this.#settings.multiple() ? undefined : this.#entries()[0];
    if (entry?.kind === 'choice') return this.label(entry.choice);
    return entry?.kind === 'text' ? String(entry.value) : '';
  });

  readonly #settings: Settings;
  readonly #onError: (error: unknown) => void;

  constructor(settings: Settings, onError: (error: unknown) => void) {
    this.#settings = settings;
    this.#onError = onError;
  }

  label(suggestion: Suggestion): string {
    if (suggestion == null) return '';
    const displayWith = this.#settings.displayWith();
    if (displayWith) return String(displayWith(suggestion) ?? '');
    return Object(suggestion) === suggestion ? '' : String(suggestion);
  }

  /** Whether two suggestions stand for the same value. */
  same(a: Suggestion, b: Suggestion): boolean {
    return Object.is(a, b) || this.#equal(this.#valueOf(a), this.#valueOf(b));
  }

  has(suggestion: Suggestion): boolean {
    return this.count() > 0 && !!this.#find(this.#entries(), this.#valueOf(suggestion));
  }

  /** Takes a value from the app, and tells whether it stands for anything new. */
  write(value: unknown): boolean {
    const multiple = this.#settings.multiple();
    if (multiple && value != null && !Array.isArray(value)) {
      throw new TypeError(
        `ngc-omnibox: with "multiple" the value must be an array or null, not ${typeof value}.`,
      );
    }
    const values = multiple ? ((value ?? []) as unknown[]) : (value ?? '') === '' ? [] : [value];
    const old = new Map(this.#entries().map((entry) => [entry.value, entry]));
    const entries: typeof old = new Map();
    // Only the app's own equality needs a scan.
    const find = (among: typeof old, each: unknown) =>
      among.get(each) ?? (this.#settings.compareWith() && this.#find([...among.values()], each));
    let isNew = false;
    for (const each of values) {
      if (find(entries, each)) continue;
      const known = find(old, each);
      isNew ||= !known;
      // An equal object that is its own suggestion may carry a newer label, so it is taken afresh.
      const keep = known && (Object.is(known.value, each) || this.#settings.valueWith());
      entries.set(each, keep ? known : this.#adopt(each));
    }
    this.#set([...entries.values()], value);
    return isNew || old.size !== entries.size;
  }

  add(choice: Suggestion): void {
    const entry: Entry = { kind: 'choice', choice, value: this.#valueOf(choice) };
    if (this.#settings.multiple()) this.#commit([...this.#entries(), entry]);
    else this.#commit(choice == null ? [] : [entry]);
  }

  remove(choice: Suggestion): void {
    const removed = this.#find(this.#entries(), this.#valueOf(choice));
    this.#commit(this.#entries().filter((entry) => entry !== removed));
  }

  /** Makes free text the value, unless it is the value's own label. */
  setText(text: string): void {
    if (text !== this.text()) this.#commit(text ? [{ kind: 'text', value: text }] : []);
  }

  clear(): void {
    if (this.count()) this.#commit([]);
  }

  /** Labels unresolved values whose suggestions turn up in a reply. */
  learn(rows: Rows): void {
    const unresolved = this.#entries().filter((entry) => entry.kind === 'unresolved');
    for (let i = 0; unresolved.length && i < Math.min(rows.length, ROWS_TO_LEARN_FROM); i++) {
      const { suggestion: choice, isCategory } = rows.at(i);
      const entry = !isCategory && this.#find(unresolved, this.#valueOf(choice));
      if (entry) this.#resolve(entry, { kind: 'choice', choice, value: entry.value });
    }
  }

  #adopt(value: unknown): Entry {
    const settings = this.#settings;
    const mayBeText = typeof value === 'string' && !settings.requiresMatch();
    if (!settings.resolveValue()) {
      if (mayBeText && (settings.displayWith() || settings.valueWith()))
        return { kind: 'text', value };
      if (!settings.valueWith()) return { kind: 'choice', choice: value, value };
    }

    const entry: Entry = { kind: 'unresolved', value };
    const receive = (choice: unknown) => {
      if (choice != null) this.#resolve(entry, { kind: 'choice', choice: choice, value });
      else if (mayBeText) this.#resolve(entry, { kind: 'text', value, resolver: entry.resolver });
    };
    // An effect, so that a lookup in data that is still loading is tried again when it arrives.
    entry.resolver = settings.watch((onCleanup) => {
      const request = new AbortController();
      onCleanup(() => request.abort());
      const ask = () => settings.resolveValue()?.(value);
      follow(ask, request.signal, (choice) => untracked(() => receive(choice)), this.#onError);
    });
    return entry;
  }

  #resolve({ resolver }: Entry, resolved: Entry): void {
    const entries = this.#entries().map((entry) =>
      entry.resolver === resolver ? resolved : entry,
    );
    this.#set(entries, this.stored());
  }

  #commit(entries: readonly Entry[]): void {
    const values = entries.map((entry) => entry.value);
    this.#set(entries, this.#settings.multiple() ? values : (values[0] ?? null));
  }

  #set(entries: readonly Entry[], value: unknown): void {
    const kept = new Set(entries.map((entry) => entry.resolver));
    for (const { resolver } of this.#entries()) if (!kept.has(resolver)) resolver?.destroy();
    this.#entries.set(entries);
    this.#stored.set(value);
  }

  #find(entries: readonly Entry[], value: unknown): Entry | undefined {
    if (!this.#settings.compareWith())
      return entries.find((entry) => Object.is(entry.value, value));
    return entries.find((entry) =>
      entry.kind === 'text' ? entry.value === value : this.#equal(entry.value, value),
    );
  }

  #valueOf(suggestion: Suggestion): unknown {
    const valueWith = this.#settings.valueWith();
    return valueWith && suggestion != null ? valueWith(suggestion) : suggestion;
  }

  /** `compareWith` is written for values, so it is spared `null` and free text. */
  #equal(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (a == null || b == null || (typeof a !== typeof b && !this.#settings.requiresMatch()))
      return false;
    return !!this.#settings.compareWith()?.(a, b);
  }
}
