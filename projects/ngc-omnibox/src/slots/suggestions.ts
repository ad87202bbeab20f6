import {
  afterEveryRender,
  AfterViewInit,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  NgZone,
  signal,
} from '@angular/core';
import { LIST_MESSAGES } from '../a11y/messages';
import { injectDefaults } from '../omnibox/defaults';
import { SLOT_NAMES } from '../state/slots';
import { RowList } from '../window/row-list';
import { listen } from './dom';
import { findListbox, markListbox } from './listbox';
import { assertSlot, injectBox, injectOmnibox } from './slot';

/** What the rest of the omnibox needs of its panel. */
export interface PanelSlot {
  element: HTMLElement;
  listboxId(): string;
  rows: RowList<unknown>;
}

/** The panel. Rows render where the item template stands; other markup in it stays. */
@Directive({
  selector: 'ngc-omnibox-suggestions, [ngc-omnibox-suggestions]',
  // Browsers make a scrolling element a tab stop unless told otherwise.
  host: { 'data-omnibox-slot': 'suggestions', tabindex: '-1', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxSuggestions implements AfterViewInit {
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #box = injectOmnibox(SLOT_NAMES.panel).ɵbox;
  readonly #rows = new RowList(this.#box, this.#element, inject(NgZone));
  protected readonly hidden = computed(() => (this.#box.list.isShown() ? null : ''));

  constructor() {
    const box = this.#box;
    const { list, omnibox } = box;
    const panel = this.#element;
    const name = injectDefaults().messages?.suggestions ?? LIST_MESSAGES.suggestions;
    const listboxId = signal('');
    injectBox('panel', { element: panel, listboxId, rows: this.#rows });
    effect(() => this.#rows.draw());

    // A listbox must hold options, so an open panel that shows only a message is none.
    const isListbox = computed(
      () =>
        !list.isShown() ||
        list.search.rows().items > 0 ||
        (omnibox.selectableCategories() && omnibox.hasSuggestions()),
    );
    let listbox: HTMLElement | undefined;
    const mark = () => {
      const found = findListbox(panel, this.#rows.parent);
      if (listbox && listbox !== found) markListbox(listbox, false, name, false);
      listbox = found;
      markListbox(listbox, isListbox(), name, omnibox.multiple());
      listboxId.set((listbox.id ||= `${box.id}-${listbox === panel ? 'panel' : 'list'}`));
    };
    effect(() => {
      list.isShown();
      mark();
    });

    let isReported = false;
    afterEveryRender(() => {
      this.#rows.afterRender();
      if (isReported || !list.isShown() || !omnibox.hasSuggestions() || box.slots.get('item'))
        return;
      isReported = true;
      assertSlot(box, 'item', panel, 'ngc-omnibox-suggestions', true);
    });

    const stop = this.#listenToPointer(inject(NgZone));
    inject(DestroyRef).onDestroy(() => {
      stop();
      this.#rows.destroy();
    });
  }

  ngAfterViewInit(): void {
    assertSlot(this.#box, 'item', this.#element, 'ngc-omnibox-suggestions');
  }

  #listenToPointer(zone: NgZone): () => void {
    const box = this.#box;
    const { list } = box;
    const rowAt = ({ target }: Event) => {
      const state = this.#rows.views.find(target as Node)?.state;
      return state?.isOption && !state.isDisabled ? state : undefined;
    };
    let pointer = '';
    let hovered = -1;
    const act = (change: () => void) => zone.run(() => box.act(change));
    // Outside the zone, or each pixel that the mouse moves would have the whole app checked.
    return zone.runOutsideAngular(() =>
      listen(this.#element, {
        click: (event) => {
          const row = rowAt(event);
          if (row) act(() => box.picker.choose(row.suggestion, true, event));
        },
        mousemove: (event) => {
          // Some browsers report a move when rows pass under a mouse at rest.
          const position = `${event.clientX} ${event.clientY}`;
          const row = pointer !== position || !event.isTrusted ? rowAt(event) : undefined;
          pointer = position;
          if (row && !row.highlighted) act(() => list.moveTo((hovered = row.index), false));
        },
        // In free text, Enter must not choose a row that the mouse merely crossed.
        mouseleave: () =>
          act(() => {
            const { highlight } = list;
            if (hovered === highlight.index() && !highlight.isAutomatic() && !highlight.toReveal)
              highlight.set(-1);
          }),
      }),
    );
  }
}
