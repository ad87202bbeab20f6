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
import { injectDefaults } from '../omnibox/defaults';
import { RowList } from '../window/row-list';
import { listen } from './dom';
import { findListbox, markListbox } from './listbox';
import { assertSlot, injectBox } from './slot';

/** The panel. Rows render where the item template stands; other markup in it stays. */
@Directive({
  selector: 'ngc-omnibox-suggestions, [ngc-omnibox-suggestions]',
  // Browsers make a scrolling element a tab stop unless told otherwise.
  host: { 'data-omnibox-slot': 'suggestions', tabindex: '-1', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxSuggestions implements AfterViewInit {
  /** @internal */
  readonly ɵelement: HTMLElement = inject(ElementRef).nativeElement;
  readonly #box = injectBox('panel', this);
  readonly #rows = new RowList(this.#box, this.ɵelement, inject(NgZone));
  /** @internal */
  readonly ɵlistboxId = signal('');
  /** @internal */
  readonly ɵactiveId = this.#rows.activeId;

  protected readonly hidden = computed(() => (this.#box.list.isShown() ? null : ''));

  constructor() {
    const box = this.#box;
    const { list, omnibox } = box;
    const panel = this.ɵelement;
    const { messages } = injectDefaults();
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
      if (listbox && listbox !== found) markListbox(listbox, false, messages.suggestions, false);
      listbox = found;
      markListbox(listbox, isListbox(), messages.suggestions, omnibox.multiple());
      this.ɵlistboxId.set((listbox.id ||= `${box.id}-${listbox === panel ? 'panel' : 'list'}`));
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

    const stop = this.#listenToPointer();
    inject(DestroyRef).onDestroy(() => {
      stop();
      this.#rows.destroy();
    });
  }

  ngAfterViewInit(): void {
    assertSlot(this.#box, 'item', this.ɵelement, 'ngc-omnibox-suggestions');
  }

  /** @internal */
  ɵpageSize(): number {
    return this.#rows.pageSize;
  }

  /** @internal */
  ɵlabel(row: number): string {
    return this.#rows.views.byIndex.get(row)?.label ?? '';
  }

  #listenToPointer(): () => void {
    const box = this.#box;
    const { list } = box;
    const rowAt = ({ target }: Event) => {
      const state = this.#rows.views.find(target as Node)?.state;
      return state?.isOption && !state.isDisabled ? state : undefined;
    };
    let pointer = '';
    let hovered = -1;
    return listen(this.ɵelement, {
      click: (event) => {
        const row = rowAt(event);
        if (row) box.act(() => box.picker.choose(row.suggestion, true, event));
      },
      mousemove: (event) => {
        // Some browsers report a move when rows pass under a mouse at rest.
        const position = `${event.clientX} ${event.clientY}`;
        const row = pointer !== position || !event.isTrusted ? rowAt(event) : undefined;
        pointer = position;
        if (row && !row.highlighted) box.act(() => list.moveTo((hovered = row.index), false));
      },
      // In free text, Enter must not choose a row that the mouse merely crossed.
      mouseleave: () =>
        box.act(() => {
          const { highlight } = list;
          if (hovered === highlight.index() && !highlight.isAutomatic() && !highlight.toReveal())
            highlight.set(-1);
        }),
    });
  }
}
