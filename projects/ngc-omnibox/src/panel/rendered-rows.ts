import { inject, NgZone, PLATFORM_ID, signal, untracked } from '@angular/core';
import type { Core } from '../controller/core';
import { controlIn } from '../controller/points';
import type { Rows } from '../state/rows';
import { RowWindow, SHORT } from '../window/row-window';
import { rowStates } from './row-states';
import { GROUP, ITEM, RowState } from './row-view';
import { RowViews } from './row-views';

/** Writes the rows in the window to the DOM. It measures nothing: `ListLayout` does that. */
export class RenderedRows {
  readonly views: RowViews;
  readonly window: RowWindow;

  readonly #core: Core;
  readonly #panel: HTMLElement;
  readonly #isServer = inject(PLATFORM_ID) === 'server';
  /** Counts the times that other rows are wanted, so that the effect which draws follows them. */
  readonly #changes = signal(0);
  #listId?: number;
  #rows?: Rows;
  #highlighted = -1;

  constructor(core: Core, panel: HTMLElement, zone: NgZone) {
    this.#core = core;
    this.#panel = panel;
    this.views = new RowViews(core.id, core.state.settings);
    this.window = new RowWindow(panel.ownerDocument, {
      rootOf: (row) => this.views.byIndex.get(row)?.root,
      draw: () => {
        this.drawSoon();
        // In the zone, for the listeners in the app's templates.
        zone.run(() => this.draw());
      },
    });
  }

  /** The list that is drawn, or undefined while none is. */
  get listId(): number | undefined {
    return this.#listId;
  }

  /** False from a change to the list until it is drawn. */
  get isCurrent(): boolean {
    const { list, search } = this.#core.state;
    return list.isShown() && this.#rows === search.rows();
  }

  /** The row that is drawn as highlighted. */
  get highlighted(): number {
    return this.#highlighted;
  }

  /** The element that holds the rows. */
  get parent(): HTMLElement {
    return (this.#anchor?.parentNode as HTMLElement | null) ?? this.#panel;
  }

  /** The node before which the rows stand. */
  get #anchor(): Node | undefined {
    return this.#core.register.get(ITEM)?.container.element.nativeElement;
  }

  drawSoon(): void {
    this.#changes.update((count) => count + 1);
  }

  /** Run as an effect. It follows all that the rows show, except for the highlight. */
  draw(): void {
    const { state, register } = this.#core;
    const { list, search, highlight } = state;
    const rows = search.rows();
    const isFlat = rows.items === rows.length;
    // Hydration fails on spacers, and on rows that have been moved into their groups.
    const canDraw = this.#isServer
      ? isFlat && rows.length <= SHORT
      : isFlat || !!register.get(GROUP);
    const isDrawn = list.isShown() && !!this.#anchor?.parentNode && canDraw;
    const listId = isDrawn ? search.listId() : undefined;
    this.#changes();

    this.window.resize(isDrawn ? rows.length : 0, { isNewList: listId !== this.#listId });
    this.#rows = rows;
    this.#listId = listId;
    this.#highlighted = untracked(highlight.index);
    const states = isDrawn ? rowStates(this.#core, this.window, this.#highlighted) : [];
    const [item, group] = [register.get(ITEM), register.get(GROUP)];
    const slotOf = ({ isCategory }: RowState) => (isCategory ? group : item)!;

    untracked(() => {
      const { spacers, isWindowed } = this.window;
      const anchor = this.#anchor;
      if (isWindowed) spacers.placeBelow(anchor!);
      else spacers.remove();
      this.views.render(states, slotOf, { end: isWindowed ? spacers.below : anchor, isWindowed });
      if (isWindowed) spacers.placeAbove(this.views.byIndex.get(states[0].index)!.nodes[0]);
      controlIn(register)?.showActive();
    });
  }

  /** Draws again if any row has got another root element since it was drawn. */
  followRoots(): void {
    for (const view of this.views.byIndex.values()) if (view.findNewRoot()) this.drawSoon();
  }

  /**
   * A highlight that moves within the window changes two rows and no more, without a round of
   * change detection: this is what an arrow key costs. Tells whether that was enough.
   */
  moveHighlight(): boolean {
    const { omnibox, state, register } = this.#core;
    const index = state.highlight.index();
    const moved = [this.#highlighted, index].filter((row) => row >= 0);
    if (!this.isCurrent || !moved.every((row) => this.window.has(row))) return false;

    this.#highlighted = index;
    for (const row of moved) {
      const view = this.views.byIndex.get(row)!;
      const highlighted = row === index;
      view.show({ highlighted, isSelected: omnibox.multiple() ? view.state.chosen : highlighted });
    }
    controlIn(register)?.showActive();
    return true;
  }
}
