import {
  computed,
  Directive,
  effect,
  ErrorHandler,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import type { OmniboxController } from '../controller/controller';
import { injectSlot, injectTemplate } from '../controller/core';
import type { OmniboxQueryEvent } from '../controller/events';
import { creatorIn } from '../controller/points';
import { afterRenderWhile } from '../dom/after-render-while';
import { setAttribute } from '../dom/elements';
import { OptionalView } from '../dom/optional-view';
import { joinActionRow } from '../panel/action-row';
import { confirmRoom, finishPick, pickRow } from '../state/commands/picking';
import type { Cause } from '../state/events';
import { chosenLabelTest, labelKey, rowWithLabel } from '../state/same-label';
import { NgcOmniboxCreateChoice } from './create-choice';

/** The template variables of the "Create" row. */
export interface OmniboxCreateContext {
  $implicit: string;
  /** The field's text, trimmed. */
  text: string;
  omnibox: OmniboxController;
  highlighted: boolean;
  /** Whether `createChoice` has yet to answer. */
  pending: boolean;
}

// The row cannot know the type of the omnibox's suggestions, so the app's test may name any.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type When = (context: OmniboxQueryEvent<any>) => boolean;

const SLOT = '*ngcOmniboxCreate';

/** The template of a last option, which makes a choice of the text through `createChoice`. */
@Directive({ selector: '[ngcOmniboxCreate]' })
export class NgcOmniboxCreate {
  /** `when: isNew` replaces the test of whether the text is a row's or a choice's label. */
  readonly ngcOmniboxCreateWhen = input<When | null>();

  readonly #core = injectSlot(SLOT);
  readonly #view = new OptionalView(injectTemplate<OmniboxCreateContext>(SLOT));
  readonly #errors = inject(ErrorHandler);
  readonly #isChosenLabel = chosenLabelTest(this.#core.state);
  readonly #creator = computed(() => creatorIn(this.#core.register));
  readonly #text = computed(() => this.#core.state.text.sought().trim());
  readonly #element = signal<HTMLElement | undefined>(undefined);

  readonly #isOffered = computed(() => {
    const { list, search, text } = this.#core.state;
    const isSearching = search.isStale() || (search.isLoading() && !search.hasMore());
    if (!this.#creator() || !this.#text() || !list.isOpen() || isSearching) return false;
    return !text.isAllEnded() && list.permits(text.sought()) && this.#isNew(this.#text());
  });

  constructor() {
    const core = this.#core;
    if (ngDevMode && !inject(NgcOmniboxCreateChoice, { optional: true })) {
      throw new Error(
        'ngc-omnibox: *ngcOmniboxCreate has nothing to run. Bind [createChoice] on the ' +
          '<ngc-omnibox>, and import NGC_OMNIBOX or NgcOmniboxCreateChoice.',
      );
    }
    const isHighlighted = joinActionRow(core, {
      name: SLOT,
      end: 'last',
      element: this.#element,
      isOffered: this.#isOffered,
      pick: (cause) => this.#pick(cause),
      takeText: (cause) => this.#takeText(cause),
      declines: (text) => !!this.ngcOmniboxCreateWhen() && !this.#isNew(text),
    });

    effect(() => {
      const text = this.#text();
      const pending = !!this.#creator()?.isBusy();
      const context = {
        $implicit: text,
        text,
        omnibox: core.omnibox,
        highlighted: isHighlighted(),
        pending,
      };
      const isOffered = this.#isOffered();
      untracked(() => {
        if (isOffered) this.#view.show(context);
        else this.#view.hide();
        this.#describe();
      });
    });
    // A template that begins with a block may change its root.
    afterRenderWhile(this.#isOffered, () => this.#describe());
  }

  static ngTemplateContextGuard(
    _directive: NgcOmniboxCreate,
    _context: unknown,
  ): _context is OmniboxCreateContext {
    return true;
  }

  #isNew(query: string): boolean {
    const when = this.ngcOmniboxCreateWhen();
    try {
      if (when) return when({ query, omnibox: this.#core.omnibox });
      return !rowWithLabel(this.#core.state, query) && !this.#isChosenLabel(labelKey(query));
    } catch (error) {
      untracked(() => this.#errors.handleError(error));
      return false;
    }
  }

  #pick(cause: Cause): void {
    const { state } = this.#core;
    // The app may save what it creates, so it is not asked for what cannot be chosen.
    if (!confirmRoom(state)) return;
    this.#creator()?.create(cause, { retries: true });
    state.list.stopChoosing();
    state.focus.returnToField();
  }

  /** This row has the last word on whether a text is new. One that is not stands for the row that has it. */
  #takeText(cause: Cause): boolean {
    const { state } = this.#core;
    const { list, settings, highlight } = state;
    const mayTake = this.#creator() && this.#text() && list.isOpen() && settings.requiresMatch();
    if (!mayTake || state.text.isAllEnded()) return false;
    if (this.#isOffered()) {
      // With no match at all, this row would have been highlighted.
      if (list.isGuess()) this.#pick(cause);
      return list.isGuess();
    }
    const row = rowWithLabel(state, this.#text());
    if (row && highlight.allows(row)) pickRow(state, row, 'list', { cause });
    // A choice may have no row. Its text must not stay to run into the next.
    else if (settings.multiple() && this.#isChosenLabel(labelKey(this.#text())))
      finishPick(state, 'keepText');
    return !!row || settings.multiple();
  }

  #describe(): void {
    const { element, context } = this.#view;
    this.#element.set(element);
    if (!element || !context) return;
    const { highlighted, pending } = context;
    setAttribute(element, 'data-omnibox-slot', 'create');
    setAttribute(element, 'aria-selected', highlighted && !this.#core.omnibox.multiple());
    setAttribute(element, 'aria-busy', pending ? true : null);
  }
}
