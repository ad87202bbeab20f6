import type { Core } from '../controller/core';
import type { Point, Register } from '../controller/register';
import type { Placement } from '../state/highlight';
import { Viewport } from '../window/viewport';
import type { RenderedRows } from './rendered-rows';
import { GROUP } from './row-view';

/** Gives how many pixels at the top of a scroller are hidden by something that sticks there. */
export const COVER: Point<(scroller: Element) => number> = {};

export function coveredIn(register: Register, scroller: Element): number {
  return Math.max(0, ...register.all(COVER).map((cover) => cover(scroller)));
}

/** Scrolls to the highlight, once for each time that a key or the value places it. */
export class RevealHighlight {
  readonly #core: Core;
  readonly #rows: RenderedRows;
  #revealed?: Placement;
  /** How the list was scrolled when the highlight was last brought into view. */
  #scrolled?: { scroller: Element; top: number };

  constructor(core: Core, rows: RenderedRows) {
    this.#core = core;
    this.#rows = rows;
  }

  get isDue(): boolean {
    const placement = this.#core.state.highlight.placement();
    const { by, index, isShifted } = placement;
    if (placement === this.#revealed || index < 0 || (by !== 'key' && by !== 'value')) return false;
    return !isShifted || !this.#hasUserScrolled();
  }

  skip(): void {
    this.#revealed = this.#core.state.highlight.placement();
  }

  scroll(view: Viewport, outerScrollers: readonly Element[]): void {
    const { omnibox, state, register } = this.#core;
    const { highlighted, window, views } = this.#rows;
    // A barred row has no highlight, and may still be the user's place.
    const index = highlighted < 0 ? state.highlight.placement().index : highlighted;
    this.skip();
    if (index >= state.search.rows().length || !omnibox.shouldScrollIntoView()) return;
    if (!window.has(index)) window.jumpTo(view, index);
    const row = views.byIndex.get(index);
    if (!row?.option) return;
    const alignToTop = omnibox.scrollIntoViewAlignToTop();
    const covered = coveredIn(register, view.scroller);
    view.scrollBy(
      register.get(GROUP)?.distanceTo(view, row, views.byIndex, { alignToTop, covered }) ??
        view.distanceTo(row.option, alignToTop, covered),
    );
    for (const scroller of outerScrollers) {
      const outer = new Viewport(scroller);
      outer.scrollBy(outer.distanceTo(row.option, false));
    }
    this.remember(view);
  }

  remember({ scroller }: Viewport): void {
    this.#scrolled = { scroller, top: scroller.scrollTop };
  }

  /** Rows that grow must not push the highlight out of view, unless the user has scrolled away. */
  renewUnlessScrolled(scroller: Element | undefined): void {
    if (scroller === this.#scrolled?.scroller && !this.#hasUserScrolled())
      this.#revealed = undefined;
  }

  #hasUserScrolled(): boolean {
    return !this.#scrolled || this.#scrolled.scroller.scrollTop !== this.#scrolled.top;
  }
}
