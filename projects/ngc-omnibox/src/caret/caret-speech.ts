import { effect, inject } from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import { Core, hear } from '../controller/core';
import { injectOmniboxMessages } from '../controller/defaults';
import { LIST_MESSAGES } from '../controller/messages';
import { PANEL } from '../controller/points';
import { setAttribute } from '../dom/elements';
import { LiveRegion } from '../host/live-region';

const MESSAGES = {
  tooLong: (text: string) => `There is no room for ${text}.`,
};

/** Says what a screen reader would miss, since its attention stays on the text. */
export class CaretSpeech {
  readonly #core: Core;
  readonly #region = inject(LiveRegion);
  readonly #messages = {
    ...injectChoiceMessages(),
    ...injectOmniboxMessages({ ...MESSAGES, option: LIST_MESSAGES.option }),
  };

  constructor(core: Core) {
    this.#core = core;
    const { omnibox, state, register } = core;
    const { search, highlight, list, settings } = state;
    const bestMatch = () => {
      const row = search.isStale() || highlight.isByUser ? null : highlight.row();
      if (!row) return '';
      const label = register.get(PANEL)?.labelAt(row.index) || omnibox.labelOf(row.suggestion);
      return this.#messages.option(label, row.itemsBefore + 1, list.size(), '');
    };
    effect(() => {
      search.listId();
      const isDue =
        settings.termReader() && !search.isStale() && !highlight.isByUser && highlight.row();
      // A moment later, so that it follows the count.
      if (isDue) queueMicrotask(() => this.#region.say('option', bestMatch));
    });
    for (const name of ['queryChanged', 'hiding'] as const)
      hear(name, () => this.#showRefusal(null));
  }

  sayWritten(label: string): void {
    this.#region.say('added', () => this.#messages.added([label]));
  }

  sayTooLong(text: string): void {
    const refusal = this.#messages.tooLong(text);
    this.#region.say('refused', () => refusal);
    if (this.#core.state.list.isShown()) this.#showRefusal(refusal);
  }

  #showRefusal(refusal: string | null): void {
    const panel = this.#core.register.get(PANEL)?.element;
    if (panel) setAttribute(panel, 'data-refusal', refusal);
  }
}
