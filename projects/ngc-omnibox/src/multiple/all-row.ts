import { computed, Directive, ElementRef, inject, Signal } from '@angular/core';
import { injectSlot } from '../controller/core';
import { joinActionRow } from '../panel/action-row';
import { finishPick } from '../state/commands/picking';
import type { ChooseAll } from './choose-all';
import { NgcOmniboxMultiple } from './multiple';
import { shareChosen } from './share-chosen';

const SLOT = 'ngc-omnibox-suggestions-all';

/** A first option, which chooses every match, or removes them when all are chosen. */
@Directive({
  selector: 'ngc-omnibox-suggestions-all, [ngc-omnibox-suggestions-all]',
  exportAs: 'ngcOmniboxAll',
  host: {
    'data-omnibox-slot': 'all',
    '[attr.hidden]': 'isOffered() ? null : ""',
    '[attr.aria-selected]': 'chosen() === "all"',
    '[attr.aria-checked]': 'chosen() === "some" ? "mixed" : chosen() === "all"',
    '[attr.aria-busy]': 'isBusy() ? true : null',
    '[attr.data-chosen]': 'chosen() === "all" ? "" : null',
    '[attr.data-mixed]': 'chosen() === "some" ? "" : null',
    '[attr.data-refusal]': 'refusal()',
  },
})
export class NgcOmniboxSuggestionsAll {
  readonly #core = injectSlot(SLOT);
  readonly #all = injectChooseAll();
  readonly #share = shareChosen(this.#core.state, this.#all);

  /** How many of the query's matches are chosen. */
  readonly chosen: Signal<'none' | 'some' | 'all'> = this.#share.shown;
  /** Whether further pages are being read. */
  readonly isBusy: Signal<boolean> = computed(() => this.#all.isBusy());
  /** Why the last attempt changed nothing, or `null`. */
  readonly refusal: Signal<string | null> = computed(() => this.#all.result()?.refusal ?? null);

  protected readonly isOffered = computed(() => {
    const { omnibox, state } = this.#core;
    const { list, search } = state;
    return omnibox.multiple() && list.isOpen() && search.rows().items > 0 && !list.isGuess();
  });

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    joinActionRow(this.#core, {
      name: SLOT,
      end: 'first',
      element: () => element,
      isOffered: this.isOffered,
      pick: () => this.#pick(),
    });
  }

  #pick(): void {
    const { state } = this.#core;
    if (this.isBusy()) return;
    // What shows may be an estimate, on which nothing is ever removed.
    this.#all.run(this.#share.exactly() === 'all' ? 'toggle' : 'choose');
    // The list stays while it has something to show: that pages are loading, or a refusal.
    if (this.isBusy() || this.refusal()) state.text.mark('used');
    else finishPick(state, 'keepText');
    state.focus.returnToField();
  }
}

function injectChooseAll(): ChooseAll {
  if (ngDevMode && !inject(NgcOmniboxMultiple, { optional: true })) {
    throw new Error(
      `ngc-omnibox: ${SLOT} needs several choices. Add "multiple" to the <ngc-omnibox>.`,
    );
  }
  return inject(NgcOmniboxMultiple).ɵall();
}
