import { Scale } from './scale';
import type { Viewport } from './viewport';

/** Lists of up to this many rows stay whole. */
const SHORT = 100;
/** Pixels rendered beyond each edge of the viewport: few until the user scrolls. */
const OVERSCAN = { atRest: 60, scrolling: 400 };
/** A scroll that lands further than this from the rendered rows is a jump, in pixels. */
const FAR = 2500;
/** How far the rows may drift from their place on the scrollbar before both are moved, in pixels. */
const DRIFT = 20_000;
const MIN_ROWS = 12;
/** Rows that take no room never fill the viewport, so no more than about this many are tried. */
const MAX_ROWS = 1000;

/**
 * Decides which rows of a long list are rendered, between two spacers that stand for the rest.
 *
 * No heights are stored. The rendered rows flow as they like; one of them, the anchor, is held
 * still on screen while rows come and go around it, and the spacer above takes up the difference.
 * So the wheel moves pixel for pixel whatever the heights, and only jumps go through the scale.
 */
export class RowWindow {
  start = 0;
  end = 0;
  /** The average of the rows last measured. */
  rowHeight = 36;
  readonly above: HTMLElement;
  readonly below: HTMLElement;

  #length = 0;
  #firstScreen = MIN_ROWS;
  /** Measured once for each list, or the thumb would shift under the pointer. */
  #scaleHeight = 36;
  #aboveHeight = 0;
  #covered = [0, 0];
  /** A row, and how far it is from the top of the list. */
  #anchor?: { row: number; offset: number };
  readonly #rootOf: (row: number) => Element | undefined;
  readonly #draw: () => void;

  constructor(document: Document, rootOf: (row: number) => Element | undefined, draw: () => void) {
    this.#rootOf = rootOf;
    this.#draw = draw;
    [this.above, this.below] = [0, 1].map(() => {
      const spacer = document.createElement('div');
      spacer.setAttribute('aria-hidden', 'true');
      spacer.style.cssText =
        'display:flow-root;flex:none;grid-column:1/-1;margin:0;padding:0;border:0';
      return spacer;
    });
  }

  get isWindowed(): boolean {
    return this.#length > SHORT;
  }

  /** A new list starts at its top; one that has only grown or shrunk stays where it is. */
  resize(length: number, isNewList: boolean): void {
    if (length === this.#length && !isNewList) return;
    this.#length = length;
    const count = Math.max(this.end - this.start, MIN_ROWS);
    if (isNewList || !this.isWindowed) {
      this.#setRange(0, this.isWindowed ? this.#firstScreen : length);
      this.#anchor = undefined;
    } else {
      this.#setRange(Math.min(this.start, length - count), this.start + count);
    }
    if (this.isWindowed) this.#setSpacers(this.start ? this.#aboveHeight : 0);
  }

  /** Renders what the viewport shows now. A long turn of the wheel is not taken for a jump. */
  follow(view: Viewport, isWheel: boolean): void {
    const scrolled = -view.offsetOf(this.above);
    if (scrolled <= 0) return this.#hold(view, 0, -scrolled, this.above);
    const bottom = view.offsetOf(this.below, 'bottom');
    if (this.end < this.#length && bottom <= view.height + 1) {
      return this.#hold(view, this.#length - 1, bottom, this.below);
    }

    // Rows above the anchor may have changed height since it was measured.
    const anchor = this.#anchor;
    const shift =
      anchor && this.has(anchor.row) ? anchor.offset - scrolled - this.#top(view, anchor.row) : 0;
    let row = this.start;
    while (row + 1 < this.end && this.#top(view, row + 1) + shift <= 0) row++;
    let offset = this.#top(view, row) + shift;

    if (Math.abs(offset) > FAR) {
      const exact =
        isWheel && Math.abs(offset) < DRIFT
          ? row - offset / this.rowHeight
          : this.#scale().rowAt(scrolled);
      row = Math.max(0, Math.min(Math.floor(exact), this.#length - 1));
      offset = Math.round(-(exact % 1) * this.rowHeight);
    }
    this.#hold(view, row, offset);
  }

  /** Scrolls to a row that is not in the window. */
  jumpTo(view: Viewport, row: number): void {
    this.#hold(view, row, row < this.start ? 0 : view.height - this.rowHeight, undefined, true);
  }

  /** Whether the rendered rows reach well past the viewport as it is scrolled now. */
  covers({ scrollTop }: Element): boolean {
    return scrollTop > this.#covered[0] && scrollTop < this.#covered[1];
  }

  has(row: number): boolean {
    return row >= this.start && row < this.end;
  }

  /** Fills the viewport around a row, with that row (or `edge`, beside it) at `offset` from the top. */
  #hold(view: Viewport, row: number, offset: number, edge?: Element, isJump = false): void {
    const length = this.#length;
    const isAtTop = edge === this.above;
    const overscan = isAtTop ? OVERSCAN.atRest : OVERSCAN.scrolling;
    const rowsIn = (pixels: number) =>
      Math.min(Math.max(Math.ceil(pixels / this.rowHeight), 0), SHORT);
    const drift = () => (edge ? view.offsetOf(edge) : this.#top(view, row)) - offset;

    if (!this.has(row)) {
      const after = rowsIn(view.height + overscan - offset);
      this.#move(row - rowsIn(offset + overscan), row + Math.max(after, isAtTop ? MIN_ROWS : 1));
    }
    if (isAtTop && this.#aboveHeight) this.#setSpacers(0);
    // The estimate of how many rows are missing improves with each round.
    for (let round = 0; round < 8; round++) {
      let { start, end } = this;
      const origin = drift();
      const top = (index: number) => this.#top(view, index) - origin;
      const first = top(start);
      const last = this.#top(view, end - 1, 'bottom') - origin;
      this.rowHeight = Math.max((last - first) / (end - start), 1);
      const lacksAbove = start > 0 && first > -overscan / 2;
      const lacksBelow = end < length && last < view.height + overscan / 2;
      const isFutile = end - start > MAX_ROWS && this.rowHeight === 1;
      const hasExcess = end - start > SHORT && last - first > view.height + FAR;
      if (isFutile || !(lacksAbove || lacksBelow || hasExcess)) break;

      if (lacksAbove) start -= rowsIn(first + overscan);
      else while (start < row && top(start + 1) < -overscan) start++;
      if (lacksBelow) end += rowsIn(view.height + overscan - last);
      else while (end - 1 > row && top(end - 1) > view.height + overscan) end--;
      if (start === this.start && end === this.end) break;
      this.#move(start, end);
    }

    if (isAtTop) {
      if (!this.#anchor) this.#scaleHeight = this.rowHeight;
      this.#firstScreen = Math.max(rowsIn(view.height + overscan - offset), MIN_ROWS);
    }
    const scale = this.#scale();
    const before = scale.offsetOf(this.start);
    const after = this.end < length ? scale.height - scale.offsetOf(this.end) : 0;
    const rendered = view.offsetOf(this.below) - view.offsetOf(this.above, 'bottom');
    // The whole keeps its height: Chromium drops part of a drag on a scrollbar whose length changes.
    const free = before + after && Math.max(scale.height - rendered, (before + after) / 2);
    const proper = before && (free * before) / (before + after);
    // Resizing the spacers goes unnoticed. Scrolling would stop a flick, so it is the last resort.
    const needed = this.#aboveHeight - drift();
    const fits =
      !isJump && Math.abs(needed - proper) < Math.min(DRIFT, proper / 2, (free - proper) / 2);
    this.#setSpacers(fits ? needed : proper, free);
    view.scrollBy(drift());
    this.#anchor = { row, offset: this.#top(view, row) - view.offsetOf(this.above) };
    const { scrollTop } = view.scroller;
    const margin = OVERSCAN.scrolling / 2;
    this.#covered = [
      this.start ? scrollTop + this.#top(view, this.start) + margin : -Infinity,
      after ? scrollTop + view.offsetOf(this.below) - view.height - margin : Infinity,
    ];
  }

  #move(start: number, end: number): void {
    // Until the spacers are right again, the list must not get shorter than it is scrolled.
    this.below.style.height = `${parseFloat(this.below.style.height) + 4 * FAR}px`;
    this.#setRange(start < 4 ? 0 : start, end);
    this.#draw();
  }

  #setRange(start: number, end: number): void {
    this.start = Math.max(start, 0);
    this.end = Math.min(end, this.#length);
  }

  /** Shares out the height that the rendered rows leave free. */
  #setSpacers(
    above: number,
    free = this.#scale().height - (this.end - this.start) * this.rowHeight,
  ): void {
    const toHalves = (pixels: number) => Math.max(Math.round(pixels * 2) / 2, 0);
    this.above.style.height = `${(this.#aboveHeight = toHalves(above))}px`;
    this.below.style.height = `${toHalves(free - this.#aboveHeight)}px`;
  }

  #scale(): Scale {
    return new Scale(this.#length, this.#scaleHeight);
  }

  #top(view: Viewport, row: number, edge?: 'bottom'): number {
    // A template may render nothing for a row, which then lies where the next one begins.
    for (; row < this.end; row++, edge = undefined) {
      const root = this.#rootOf(row);
      if (root?.getClientRects().length) return view.offsetOf(root, edge);
    }
    return view.offsetOf(this.below);
  }
}
