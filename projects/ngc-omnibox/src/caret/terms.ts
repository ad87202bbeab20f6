import { computed, signal } from '@angular/core';
import type { Core } from '../controller/core';
import { traitsOf } from '../controller/source-traits';
import type { FoundTerm, OmniboxTerm, TermSyntax } from '../controller/term';
import { discardList, searchAndShow } from '../state/commands/opening';
import type { Caret } from './caret';
import type { Mentions } from './mentions';
import { Places } from './places';
import type { TextChange } from './text-change';

/** How the caret came to be where it is, which decides whether a list opens. */
export type Arrival =
  | 'typing'
  /** It carries on a term that was there, and begins none. */
  | 'pasting'
  /** It opens at the end of a word. */
  | 'aiming'
  /** It opens nothing, and an open list follows it within its term. */
  | 'passing'
  /** The user wants the list, also for a term that was dismissed. */
  | 'asking'
  | 'finishing';

/** Owns the term at the caret, and has the list serve it. Its methods run within a command. */
export class Terms {
  readonly #found = signal<FoundTerm | undefined>(undefined);
  readonly found = this.#found.asReadonly();
  readonly term = computed(() => this.#found()?.term ?? null, { equal: isEqual });
  readonly syntax = computed<TermSyntax | undefined>(
    () => traitsOf(this.#core.omnibox.source())?.syntax,
  );

  readonly places = new Places();
  /** The text in which the term was found. */
  foundIn = '';

  readonly #core: Core;
  readonly #caret: Caret;
  readonly #mentions: Mentions;
  #readAt?: number;
  /** Where the caret was when the term was found. */
  #foundAt = 0;
  /** A mention that found nothing after a space. What follows it is ordinary text. */
  #spent?: FoundTerm;

  constructor(core: Core, caret: Caret, mentions: Mentions) {
    this.#core = core;
    this.#caret = caret;
    this.#mentions = mentions;
  }

  get hasCaretMoved(): boolean {
    return this.#core.omnibox.isFocused() && this.#caret.offset !== this.#readAt;
  }

  permits(): boolean {
    const found = this.#found();
    const least = found?.minQueryLength ?? this.#core.omnibox.minQueryLength();
    return !!found && found.term.query.length >= least;
  }

  followCaret(): void {
    if (this.hasCaretMoved) this.follow(this.#caret.isAimed ? 'aiming' : 'passing');
  }

  /** A pick that waits for its rows keeps its term, while the user writes on behind that. */
  followEdit(change: TextChange, arrival: Arrival): void {
    const { waits } = this.#core.state;
    const isBehind = change.start >= this.#foundAt;
    if (waits.has('pick') && isBehind && arrival === 'typing') {
      this.#readAt = this.#caret.offset;
    } else {
      waits.callOff('action');
      this.follow(arrival);
    }
  }

  follow(arrival: Arrival): void {
    const { state } = this.#core;
    const before = this.#found();
    const found = this.#read();
    const isSameTerm = !!before && !!found && isSame(before.term, found.term);
    const isServed = isSameTerm && state.list.isOpen() && arrival !== 'finishing';
    this.#found.set(found);
    if (arrival === 'asking' && found) this.places.allow(found.term.start);
    // The rows of another term must not be picked for this one.
    if (!isServed && (before || state.list.isOpen())) discardList(state);
    if (!found || (isServed && before.sought === found.sought)) return;
    if (isServed || this.#opens(found, arrival, { isSameTerm })) this.#search(arrival);
  }

  /** Closes the list. A mention's stays shut, while a search bar's opens again on the next letter. */
  dismiss(): void {
    const term = this.term();
    if (term?.prefix) this.places.dismiss(term.start);
    discardList(this.#core.state);
  }

  /** Closes the list of a mention whose further words have turned out to be no name. */
  endIfSpent(): void {
    const { search, list } = this.#core.state;
    const found = this.#found();
    const isEmpty = list.isOpen() && !search.isPending() && search.isEmpty();
    if (!isEmpty || !found?.term.prefix || !/\s/.test(found.term.query)) return;
    this.#spent = found;
    discardList(this.#core.state);
  }

  #read(): FoundTerm | undefined {
    const { omnibox } = this.#core;
    const caret = this.#caret.offset;
    this.#readAt = caret;
    const field = omnibox.fieldElement();
    if (caret === undefined || !omnibox.isFocused() || !field || field.readOnly) return undefined;
    this.foundIn = field.value;
    this.#foundAt = caret;
    const found = this.syntax()?.termAt(this.foundIn, caret, {
      isApart: this.places.isPushed(caret),
    });
    return found && this.#mentions.cover(found.term.start) ? undefined : found;
  }

  #opens(
    { term, sought }: FoundTerm,
    arrival: Arrival,
    { isSameTerm }: { isSameTerm: boolean },
  ): boolean {
    if (arrival === 'asking') return true;
    const isSpent = this.#spent?.term.start === term.start && sought.startsWith(this.#spent.sought);
    if (isSpent || this.places.isDismissed(term.start)) return false;
    if (arrival === 'pasting') return isSameTerm;
    if (arrival !== 'aiming') return arrival === 'typing';
    const next = this.#core.omnibox.fieldElement()!.value.slice(term.end, term.end + 2);
    return !!(term.prefix ?? term.field) && !/^[\p{L}\p{N}]/u.test(next);
  }

  #search(arrival: Arrival): void {
    const { state } = this.#core;
    const { text, list, waits, settings } = state;
    // A list over an untouched value would look for that value among its rows.
    if (text.kind() === 'label' && !text.isComposing()) text.type(text.shown());
    waits.callOff('action');
    searchAndShow(state, arrival === 'asking' ? 0 : settings.debounce());
    list.startChoosing();
  }
}

function isSame(a: OmniboxTerm, b: OmniboxTerm): boolean {
  return a.start === b.start && a.prefix === b.prefix && a.field === b.field;
}

function isEqual(a: OmniboxTerm | null, b: OmniboxTerm | null): boolean {
  return a && b ? isSame(a, b) && a.end === b.end && a.query === b.query : a === b;
}
