import {
  AfterViewInit,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  NgZone,
} from '@angular/core';
import { injectCore, join } from '../controller/core';
import { injectDefaults } from '../controller/defaults';
import { LIST_MESSAGES } from '../controller/messages';
import { PANEL } from '../controller/points';
import { assertPresent, checkTemplateArrives } from '../controller/slot-checks';
import { afterRenderWhile } from '../dom/after-render-while';
import { followLinks } from './link-rows';
import { ListLayout } from './list-layout';
import { keepListbox } from './listbox';
import { listenToPointer } from './pointer';
import { ITEM } from './row-view';

/** The panel. Rows render where the item template stands; other markup in it stays. */
@Directive({
  selector: 'ngc-omnibox-suggestions, [ngc-omnibox-suggestions]',
  // Browsers make a scrolling element a tab stop unless told otherwise.
  host: {
    'data-omnibox-slot': 'suggestions',
    tabindex: '-1',
    '[attr.hidden]': 'hidden()',
    '[attr.data-guess]': 'guess() === null ? null : ""',
    '[attr.data-guess-text]': 'guess()',
  },
})
export class NgcOmniboxSuggestions implements AfterViewInit {
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #core = injectCore(PANEL.slot);
  protected readonly hidden = computed(() => (this.#core.state.list.isShown() ? null : ''));
  readonly #guessText = injectDefaults().messages?.guess ?? LIST_MESSAGES.guess;
  protected readonly guess = computed(() =>
    this.#core.state.list.isGuess() ? this.#guessText : null,
  );

  constructor() {
    const core = this.#core;
    const { state, register } = core;
    const element = this.#element;
    const zone = inject(NgZone);
    const layout = new ListLayout(core, element, zone);
    const { rows } = layout;
    effect(() => layout.draw());
    afterRenderWhile(
      state.list.isOpen,
      () => layout.afterRender(),
      () => layout.stop(),
    );

    join(PANEL, {
      element,
      listboxId: keepListbox(core, element, () => rows.parent),
      activeId: () =>
        state.highlight.action()?.id ?? rows.views.byIndex.get(rows.highlighted)?.option?.id,
      labelAt: (index) => rows.views.byIndex.get(index)?.label ?? '',
      rowsPerPage: () => layout.rowsPerPage(),
    });

    if (ngDevMode) {
      const hasRows = () => state.list.isShown() && state.search.rows().length > 0;
      checkTemplateArrives(register, ITEM, PANEL.slot!, hasRows);
    }

    const stops = [
      state.events.on('commandEnded', () => {
        // At once, since Tab would move to a control in the panel before the next render hides it.
        if (element.inert === state.list.isShown()) element.inert = !element.inert;
        layout.afterCommand();
      }),
      listenToPointer(state, element, rows.views, zone),
    ];
    followLinks(core, rows);
    inject(DestroyRef).onDestroy(() => stops.forEach((stop) => stop()));
  }

  ngAfterViewInit(): void {
    if (ngDevMode) assertPresent(this.#core.register, ITEM, this.#element, PANEL.slot!);
  }
}
