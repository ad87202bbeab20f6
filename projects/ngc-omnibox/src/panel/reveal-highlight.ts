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
  #scrollTop?: number;

  constructor(core: Core, rows: RenderedRows) {
    this.#core = core;
    this.#rows = rows;
  }

  get isDue(): boolean {
    const placement = this.#core.state.highlight.placement();
    const { by, index } = placement;
    return placement !== this.#revealed && (by === 'key' || by === 'value') && index >= 0;
  }

  skip(): void {
    this.#revealed = this.#core.state.highlight.placement();
  }

  scroll(view: Viewport, outerScrollers: readonly Element[]): void {
    const { omnibox, register } = this.#core;
    const { highlighted, window, views } = this.#rows;
    this.skip();
    if (highlighted < 0 || !omnibox.shouldScrollIntoView()) return;
    if (!window.has(highlighted)) window.jumpTo(view, highlighted);
    const row = views.byIndex.get(highlighted);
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
    this.#scrollTop = scroller.scrollTop;
  }

  /** Rows that grow must not push the highlight out of view, unless the user has scrolled away. */
  renewUnlessScrolled(scroller: Element | undefined): void {
    if (scroller?.scrollTop === this.#scrollTop) this.#revealed = undefined;
  }
}
