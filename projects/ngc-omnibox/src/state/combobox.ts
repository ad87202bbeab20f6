import { computed, Injector, OutputEmitterRef, signal, untracked } from '@angular/core';
import type { Say } from '../a11y/live-region';
import type { KeyTable } from '../keyboard/keys';
import type { Tags } from '../multiple/tags';
import type { OmniboxController } from '../omnibox/controller';
import type { OmniboxState } from '../omnibox/events';
import { Chips } from './chips';
import { Choices, requiresMatch } from './choices';
import { Draft } from './draft';
import { List } from './list';
import { Picker } from './picker';
import { Slots } from './slots';

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** How changes reach the form and the two-way bindings. */
export interface Binding {
  value(value: unknown): void;
  query(query: string): void;
  touched(): void;
}

/** Composes the state of one omnibox. Slots drive it; the controller is its public face. */
export class Combobox<T> {
  readonly slots = new Slots();
  readonly draft: Draft;
  readonly choices: Choices<T>;
  readonly chips: Chips<T>;
  readonly list: List<T>;
  readonly picker: Picker<T>;
  binding?: Binding;
  say?: Say;
  /** Set by the directives that need them, so that other apps do not ship them. */
  chipKeys?: KeyTable;
  tags?: Tags<T>;
  /** The wait for an autofilled text's match, which outlives the blur that follows an autofill. */
  pendingAutofill?: () => void;

  readonly field = signal<Field | null>(null);
  readonly isFocused = signal(false);
  readonly formDisabled = signal(false);
  readonly formRequired = signal(false);
  readonly formInvalid = signal(false);
  readonly isDisabled = computed(() => this.omnibox.disabled() || this.formDisabled());
  readonly isLocked = computed(() => this.isDisabled() || this.omnibox.readonly());
  /** What the field shows. */
  readonly text = computed(() => this.draft.typed() ?? this.choices.text());
  /** Counts the app's writes: a native form reset changes the field's text behind our back. */
  readonly writes = signal(0);
  readonly state = computed<OmniboxState>(() => {
    if (this.omnibox.off()) return 'off';
    if (this.list.search.isLoading()) return 'loading';
    if (this.list.isShown()) return 'open';
    if (this.choices.list().length && !this.draft.query()) return 'chosen';
    return this.isFocused() ? 'focused' : 'idle';
  });

  #depth = 0;
  #isDestroyed = false;
  #isRefocusing = false;
  #told: { value?: unknown; query: string; isShown: boolean; state?: OmniboxState } = {
    query: '',
    isShown: false,
  };

  constructor(
    readonly omnibox: OmniboxController<T>,
    readonly id: string,
    injector: Injector,
  ) {
    this.draft = new Draft(() => (this.list.isOpen() ? this.list.search.hint() : ''));
    this.choices = new Choices(omnibox, injector);
    this.chips = new Chips(this.choices);
    this.list = new List(this, omnibox);
    this.picker = new Picker(this, omnibox);
  }

  /** Runs a change, then tells the app what came of it, so that no half-made state is ever seen. */
  act<Result>(change?: () => Result): Result | undefined {
    if (this.#isDestroyed) return undefined;
    return untracked(() => {
      this.#depth++;
      try {
        return change?.();
      } finally {
        if (!--this.#depth) this.tell();
      }
    });
  }

  /** Emits whatever differs from what the app last heard. A listener may change things again. */
  tell(): void {
    const { omnibox, list } = this;
    const told = this.#told;
    if (!told.state) return;
    this.slots.get('field')?.showText();
    this.slots.get('panel')?.rows.showHighlight();
    const value = this.choices.stored();
    if (!Object.is(told.value, value)) {
      told.value = value;
      this.binding?.value(this.choices.value());
    }
    if (told.query !== this.draft.query()) this.binding?.query((told.query = this.draft.query()));
    if (told.isShown !== list.isShown()) {
      told.isShown = !told.isShown;
      const output = told.isShown ? omnibox.suggestionsShown : omnibox.suggestionsHidden;
      this.emit(output, { suggestions: list.search.rows().suggestions, omnibox });
    }
    if (told.state !== this.state()) this.emit(omnibox.stateChange, (told.state = this.state()));
  }

  /** Emits, unless an earlier listener has destroyed the omnibox. */
  emit<Payload>(output: OutputEmitterRef<Payload>, payload: Payload): void {
    if (!this.#isDestroyed) output.emit(payload);
  }

  /** Called once the inputs are set. What they set up is not a change. */
  begin(): void {
    this.#told.value = this.choices.stored();
    this.#told.state = this.state();
  }

  /** Takes the app's value. `keepsText` is told whether the value stands for anything new. */
  write(value: unknown, keepsText: (isNew: boolean) => boolean): void {
    const { choices, draft, list } = this;
    const isNew = choices.write(value);
    this.#told.value = choices.stored();
    this.writes.update((count) => count + 1);
    const isAdding = this.omnibox.multiple() && choices.count() > 0;
    if (keepsText(isNew) || isAdding || draft.isComposing || draft.typed() === null) return;
    draft.set(null);
    list.close(true);
  }

  /** Takes the app's query. */
  writeQuery(query: string, shouldSearch: boolean): void {
    const { draft, list } = this;
    if (query === draft.query() || draft.isComposing) return;
    this.#told.query = query;
    draft.set(query || null);
    const open = list.isOpen() || (!!query && (this.isFocused() || !this.omnibox.hideOnBlur()));
    if (shouldSearch && (query || open)) list.update(open, this.omnibox.debounce());
    else list.close(true);
  }

  /** The user has changed the field's text. */
  type(text: string, event?: Event, isComposing = false): void {
    if (this.isLocked()) return;
    this.chips.wanted.set(-1);
    if (!isComposing && this.tags?.takeEnded(text, event)) return;
    if (!text && !this.omnibox.multiple()) this.choices.clear();
    this.search(text);
    this.draft.isComposing = isComposing;
  }

  /** Shows `text` as the query, and searches for it. */
  search(text: string): void {
    const { list } = this;
    this.draft.set(text);
    list.onceAnswered = undefined;
    list.isEngaged = true;
    list.update(true, this.omnibox.debounce());
  }

  /** Ends the typing: free text becomes the value, and any other is dropped. */
  commitText(): void {
    const { draft } = this;
    if (draft.isUncommitted && !this.isLocked() && !this.omnibox.multiple()) {
      if (!requiresMatch(this.omnibox) || !draft.query()) this.choices.setText(draft.query());
    }
    draft.set(null);
  }

  clear(): void {
    if (this.isLocked()) return;
    this.choices.clear();
    this.draft.set(null);
    this.list.close(true);
  }

  /** Returns focus to the field without `openOnFocus` opening the list again. */
  focusQuietly(): void {
    this.#isRefocusing = true;
    this.field()?.focus();
    this.#isRefocusing = false;
  }

  enter(event: FocusEvent): void {
    const { omnibox } = this;
    if (this.isFocused()) return;
    this.isFocused.set(true);
    omnibox.focused.emit({ event, omnibox });
    if (omnibox.openOnFocus() && !this.#isRefocusing && event.target === this.field())
      this.list.open();
  }

  leave(event: FocusEvent): void {
    const { omnibox, list } = this;
    const wasFocused = this.isFocused();
    this.isFocused.set(false);
    this.chips.wanted.set(-1);
    if (!list.onceAnswered || list.onceAnswered !== this.pendingAutofill) {
      list.onceAnswered = undefined;
      this.commitText();
      if (omnibox.hideOnBlur()) list.close();
    }
    // The value goes first: a control that updates on blur takes it when it is touched.
    this.tell();
    this.binding?.touched();
    if (wasFocused) this.emit(omnibox.blurred, { event, omnibox });
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.binding = undefined;
    this.list.close();
  }
}
