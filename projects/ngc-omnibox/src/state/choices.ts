import { computed, effect, EffectRef, Injector, signal, untracked } from '@angular/core';
import type { OmniboxController } from '../omnibox/controller';
import type { OmniboxItem } from '../omnibox/suggestion';
import { follow } from './follow';
import type { Rows } from './rows';

/** How many rows of a reply are read for the suggestions behind unresolved values. */
const ROWS_TO_LEARN_FROM = 100;

/** One stored value: a known suggestion, free text, or an id whose suggestion is not known yet. */
type Entry<T> = { value: unknown; resolver?: EffectRef } & (
  { kind: 'choice'; choice: T } | { kind: 'text' | 'unresolved' }
);

/** Whether only a suggestion can be the value. */
export function requiresMatch<T>(omnibox: OmniboxController<T>): boolean {
  return omnibox.requireMatch() || omnibox.multiple();
}

/** The value, and the suggestions that it stands for. */
export class Choices<T> {
  /** As last written or committed. */
  readonly stored = signal<unknown>(null);
  readonly #entries = signal<readonly Entry<T>[]>([]);

  readonly value = computed(() => this.stored() ?? (this.#omnibox.multiple() ? [] : null));
  readonly list = computed(() =>
    this.#entries().flatMap((entry) => (entry.kind === 'choice' ? [entry.choice] : [])),
  );
  readonly count = computed(() => this.#entries().length);
  readonly isFull = computed(
    () => this.#omnibox.multiple() && this.count() >= (this.#omnibox.maxChoices() ?? Infinity),
  );
  /** The field's text for the value. */
  readonly text = computed(() => {
    const entry = this.#omnibox.multiple() ? undefined : this.#entries()[0];
    if (entry?.kind === 'choice') return this.label(entry.choice);
    return entry?.kind === 'text' ? String(entry.value) : '';
  });

  readonly #omnibox: OmniboxController<T>;
  readonly #injector: Injector;

  constructor(omnibox: OmniboxController<T>, injector: Injector) {
    this.#omnibox = omnibox;
    this.#injector = injector;
  }

  label(suggestion: T): string {
    if (suggestion == null) return '';
    const displayWith = this.#omnibox.displayWith();
    if (displayWith) return String(displayWith(suggestion as T & OmniboxItem<T>) ?? '');
    return Object(suggestion) === suggestion ? '' : String(suggestion);
  }

  /** Whether two suggestions stand for the same value. */
  same(a: T, b: T): boolean {
    return Object.is(a, b) || this.#equal(this.#valueOf(a), this.#valueOf(b));
  }

  has(suggestion: T): boolean {
    return this.count() > 0 && !!this.#find(this.#entries(), this.#valueOf(suggestion));
  }

  /** Takes a value from the app, and tells whether it stands for anything new. */
  write(value: unknown): boolean {
    const multiple = this.#omnibox.multiple();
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
      among.get(each) ?? (this.#omnibox.compareWith() && this.#find([...among.values()], each));
    let isNew = false;
    for (const each of values) {
      if (find(entries, each)) continue;
      const known = find(old, each);
      isNew ||= !known;
      // An equal object that is its own suggestion may carry a newer label, so it is taken afresh.
      const keep = known && (Object.is(known.value, each) || this.#omnibox.valueWith());
      entries.set(each, keep ? known : this.#adopt(each));
    }
    this.#set([...entries.values()], value);
    return isNew || old.size !== entries.size;
  }

  add(choice: T): void {
    const entry: Entry<T> = { kind: 'choice', choice, value: this.#valueOf(choice) };
    if (this.#omnibox.multiple()) this.#commit([...this.#entries(), entry]);
    else this.#commit(choice == null ? [] : [entry]);
  }

  remove(choice: T): void {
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
  learn(rows: Rows<T>): void {
    const unresolved = this.#entries().filter((entry) => entry.kind === 'unresolved');
    for (let i = 0; unresolved.length && i < Math.min(rows.length, ROWS_TO_LEARN_FROM); i++) {
      const { suggestion: choice, isCategory } = rows.at(i);
      const entry = !isCategory && this.#find(unresolved, this.#valueOf(choice));
      if (entry) this.#resolve(entry, { kind: 'choice', choice, value: entry.value });
    }
  }

  #adopt(value: unknown): Entry<T> {
    const omnibox = this.#omnibox;
    const mayBeText = typeof value === 'string' && !requiresMatch(omnibox);
    if (!omnibox.resolveValue()) {
      if (mayBeText && (omnibox.displayWith() || omnibox.valueWith()))
        return { kind: 'text', value };
      if (!omnibox.valueWith()) return { kind: 'choice', choice: value as T, value };
    }

    const entry: Entry<T> = { kind: 'unresolved', value };
    const receive = (choice: unknown) => {
      if (choice != null) this.#resolve(entry, { kind: 'choice', choice: choice as T, value });
      else if (mayBeText) this.#resolve(entry, { kind: 'text', value, resolver: entry.resolver });
    };
    const fail = (error: unknown) =>
      omnibox.sourceError.emit({ error, query: untracked(omnibox.query), omnibox });
    // An effect, so that a lookup in data that is still loading is tried again when it arrives.
    entry.resolver = effect(
      (onCleanup) => {
        const request = new AbortController();
        onCleanup(() => request.abort());
        const ask = () => omnibox.resolveValue()?.(value as never);
        follow(ask, request.signal, (choice) => untracked(() => receive(choice)), fail);
      },
      { injector: this.#injector },
    );
    return entry;
  }

  #resolve({ resolver }: Entry<T>, resolved: Entry<T>): void {
    const entries = this.#entries().map((entry) =>
      entry.resolver === resolver ? resolved : entry,
    );
    this.#set(entries, this.stored());
  }

  #commit(entries: readonly Entry<T>[]): void {
    const values = entries.map((entry) => entry.value);
    this.#set(entries, this.#omnibox.multiple() ? values : (values[0] ?? null));
  }

  #set(entries: readonly Entry<T>[], value: unknown): void {
    const kept = new Set(entries.map((entry) => entry.resolver));
    for (const { resolver } of this.#entries()) if (!kept.has(resolver)) resolver?.destroy();
    this.#entries.set(entries);
    this.stored.set(value);
  }

  #find(entries: readonly Entry<T>[], value: unknown): Entry<T> | undefined {
    if (!this.#omnibox.compareWith()) return entries.find((entry) => Object.is(entry.value, value));
    return entries.find((entry) =>
      entry.kind === 'text' ? entry.value === value : this.#equal(entry.value, value),
    );
  }

  #valueOf(suggestion: T): unknown {
    const valueWith = this.#omnibox.valueWith();
    return valueWith && suggestion != null
      ? valueWith(suggestion as T & OmniboxItem<T>)
      : suggestion;
  }

  /** `compareWith` is written for values, so it is spared `null` and free text. */
  #equal(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (a == null || b == null || (typeof a !== typeof b && !requiresMatch(this.#omnibox)))
      return false;
    return !!this.#omnibox.compareWith()?.(a as never, b as never);
  }
}
