import { Scale } from './scale';
import { Spacers } from './spacers';
import type { Viewport } from './viewport';

/** Lists of up to this many rows stay whole. */
export const SHORT = 100;
/** Pixels rendered beyond each edge of the viewport: few until the user scrolls. */
const OVERSCAN = { atRest: 60, scrolling: 400 };
/** A scroll that lands further than this from the rendered rows is a jump, in pixels. */
const FAR = 2500;
/** How far the rows may drift from their place on the scrollbar before both are moved, in pixels. */
const DRIFT = 20_000;
const MIN_ROWS = 12;
const MAX_ROUNDS = 8;
/** Rows that take no room never fill the viewport, so no more than about this many are tried. */
const MAX_ROWS = 1000;

/** Whoever renders the rows. */
interface RowRenderer {
  rootOf(row: number): Element | undefined;
  /** Renders the window's rows at once. */
  draw(): void;
}

/** What is held still on screen: a row, or the spacer beside it at an end of the list. */
interface Hold {
  row: number;
  /** Pixels from the top of the viewport. */
  offset: number;
  spacer?: Element;
  isJump?: boolean;
}

/**
 * Decides which rows of a long list are rendered, between two spacers that stand for the rest.
 *
 * No heights are stored. The rendered rows flow as they like; one of them, the anchor, is held
 * still on screen while rows come and go around it, and the spacer above takes up the difference.
 * So the wheel moves pixel for pixel whatever the heights, and only jumps go through the scale.
 */
export class RowWindow {
  readonly spacers: Spacers;

  #start = 0;
  #end = 0;
  #length = 0;
  /** The average of the rows last measured. */
  #rowHeight = 36;
  /** Measured once for each list, or the thumb would shift under the pointer. */
  #scaleRowHeight = 36;
  #firstScreen = MIN_ROWS;
  /** The scroll positions between which no other rows are needed. */
  #covered = { from: 0, to: 0 };
  /** A row, and how far it is from the top of the list. */
  #anchor?: { row: number; offset: number };
  readonly #renderer: RowRenderer;

  constructor(document: Document, renderer: RowRenderer) {
    this.spacers = new Spacers(document);
    this.#renderer = renderer;
  }

  get start(): number {
    return this.#start;
  }

  get end(): number {
    return this.#end;
  }

  get isWindowed(): boolean {
    return this.#length > SHORT;
  }

  has(row: number): boolean {
    return row >= this.#start && row < this.#end;
  }

  /** Whether the rendered rows reach well past the viewport as it is scrolled now. */
  covers({ scrollTop }: Element): boolean {
    return scrollTop > this.#covered.from && scrollTop < this.#covered.to;
  }

  /** A new list starts at its top; one that has only grown or shrunk stays where it is. */
  resize(length: number, { isNewList }: { isNewList: boolean }): void {
    if (length === this.#length && !isNewList) return;
    this.#length = length;
    const count = Math.max(this.#end - this.#start, MIN_ROWS);
    if (isNewList || !this.isWindowed) {
      this.#setRange(0, this.isWindowed ? this.#firstScreen : length);
      this.#anchor = undefined;
    } else {
      this.#setRange(Math.min(this.#start, length - count), this.#start + count);
    }
    if (this.isWindowed) this.#estimateSpacers(this.#start > 0 ? this.spacers.aboveHeight : 0);
  }

  /** Renders what the viewport shows now. An exact scroll, as by the wheel, is not taken for a jump. */
  follow(view: Viewport, { isExact }: { isExact: boolean }): void {
    const { above, below } = this.spacers;
    const scrolled = -view.offsetOf(above);
    const bottom = view.offsetOf(below, 'bottom');
    if (scrolled <= 0) {
      this.#hold(view, { row: 0, offset: -scrolled, spacer: above });
    } else if (this.#end < this.#length && bottom <= view.height + 1) {
      this.#hold(view, { row: this.#length - 1, offset: bottom, spacer: below });
    } else {
      this.#hold(view, this.#rowAtTop(view, scrolled, isExact));
    }
  }

  /** Scrolls to a row that is not in the window. */
  jumpTo(view: Viewport, row: number): void {
    const offset = row < this.#start ? 0 : view.height - this.#rowHeight;
    this.#hold(view, { row, offset, isJump: true });
  }

  /** The row that belongs at the top of the viewport, whether or not it is rendered. */
  #rowAtTop(view: Viewport, scrolled: number, isExact: boolean): Hold {
    // Rows above the anchor may have changed height since it was measured.
    const anchor = this.#anchor;
    const shift =
      anchor && this.has(anchor.row) ? anchor.offset - scrolled - this.#edge(view, anchor.row) : 0;
    let row = this.#start;
    while (row + 1 < this.#end && this.#edge(view, row + 1) + shift <= 0) row++;
    const offset = this.#edge(view, row) + shift;
    if (Math.abs(offset) <= FAR) return { row, offset };

    const isCounted = isExact && Math.abs(offset) < DRIFT;
    const place = isCounted ? row - offset / this.#rowHeight : this.#scale().rowAt(scrolled);
    return {
      row: Math.max(0, Math.min(Math.floor(place), this.#length - 1)),
      offset: Math.round(-(place % 1) * this.#rowHeight),
    };
  }

  /** Fills the viewport around a row, and leaves that row where it is wanted. */
  #hold(view: Viewport, hold: Hold): void {
    if (hold.spacer === this.spacers.above) this.#fillFromTop(view, hold);
    else this.#fillAround(view, hold);
    this.#balanceSpacers(view, hold);
    view.scrollBy(this.#drift(view, hold));
    this.#remember(view, hold.row);
  }

  /** At the top, fewer rows are rendered ahead, and the list's measures are taken. */
  #fillFromTop(view: Viewport, hold: Hold): void {
    const screenful = () =>
      Math.max(this.#rowsIn(view.height + OVERSCAN.atRest - hold.offset), MIN_ROWS);
    if (!this.has(0)) this.#move(0, screenful());
    if (this.spacers.aboveHeight > 0) this.#estimateSpacers(0);
    this.#fit(view, hold, OVERSCAN.atRest);
    if (!this.#anchor) this.#scaleRowHeight = this.#rowHeight;
    this.#firstScreen = screenful();
  }

  #fillAround(view: Viewport, hold: Hold): void {
    const { row, offset } = hold;
    const overscan = OVERSCAN.scrolling;
    if (!this.has(row)) {
      const after = Math.max(this.#rowsIn(view.height + overscan - offset), 1);
      this.#move(row - this.#rowsIn(offset + overscan), row + after);
    }
    this.#fit(view, hold, overscan);
  }

  /** Adds and drops rows at both ends. The estimate of how many are missing improves each round. */
  #fit(view: Viewport, hold: Hold, overscan: number): void {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      let { start, end } = this;
      const drift = this.#drift(view, hold);
      const top = (row: number) => this.#edge(view, row) - drift;
      const first = top(start);
      const last = this.#edge(view, end - 1, 'bottom') - drift;
      this.#rowHeight = Math.max((last - first) / (end - start), 1);
      const lacksAbove = start > 0 && first > -overscan / 2;
      const lacksBelow = end < this.#length && last < view.height + overscan / 2;
      const isFutile = end - start > MAX_ROWS && this.#rowHeight === 1;
      const hasExcess = end - start > SHORT && last - first > view.height + FAR;
      if (isFutile || !(lacksAbove || lacksBelow || hasExcess)) return;

      if (lacksAbove) start -= this.#rowsIn(first + overscan);
      else while (start < hold.row && top(start + 1) < -overscan) start++;
      if (lacksBelow) end += this.#rowsIn(view.height + overscan - last);
      else while (end - 1 > hold.row && top(end - 1) > view.height + overscan) end--;
      if (start === this.#start && end === this.#end) return;
      this.#move(start, end);
    }
  }

  /** Sizes the spacers so that the held row is in its place, or as near to it as the scale allows. */
  #balanceSpacers(view: Viewport, hold: Hold): void {
    const { spacers } = this;
    const scale = this.#scale();
    const before = scale.offsetOf(this.#start);
    const after = this.#end < this.#length ? scale.height - scale.offsetOf(this.#end) : 0;
    const unrendered = before + after;
    if (unrendered === 0) return spacers.share(0, 0);

    const rendered = view.offsetOf(spacers.below) - view.offsetOf(spacers.above, 'bottom');
    // The whole keeps its height: Chromium drops part of a drag on a scrollbar whose length changes.
    const free = Math.max(scale.height - rendered, unrendered / 2);
    const proper = (free * before) / unrendered;
    // Resizing the spacers goes unnoticed. Scrolling would stop a flick, so it is the last resort.
    const needed = spacers.aboveHeight - this.#drift(view, hold);
    const leeway = hold.isJump ? 0 : Math.min(DRIFT, proper / 2, (free - proper) / 2);
    spacers.share(free, Math.abs(needed - proper) < leeway ? needed : proper);
  }

  /** Notes the anchor's place, and how far the list can scroll before it needs other rows. */
  #remember(view: Viewport, row: number): void {
    const { above, below } = this.spacers;
    this.#anchor = { row, offset: this.#edge(view, row) - view.offsetOf(above) };
    const { scrollTop } = view.scroller;
    const margin = OVERSCAN.scrolling / 2;
    const from = scrollTop + this.#edge(view, this.#start) + margin;
    const to = scrollTop + view.offsetOf(below) - view.height - margin;
    this.#covered = {
      from: this.#start > 0 ? from : -Infinity,
      to: this.#end < this.#length ? to : Infinity,
    };
  }

  /** How far what is held lies below its place. */
  #drift(view: Viewport, { row, offset, spacer }: Hold): number {
    return (spacer ? view.offsetOf(spacer) : this.#edge(view, row)) - offset;
  }

  #rowsIn(pixels: number): number {
    return Math.min(Math.max(Math.ceil(pixels / this.#rowHeight), 0), SHORT);
  }

  #move(start: number, end: number): void {
    // Until the spacers are right again, the list must not get shorter than it is scrolled.
    this.spacers.growBelow(4 * FAR);
    this.#setRange(start < 4 ? 0 : start, end);
    this.#renderer.draw();
  }

  #setRange(start: number, end: number): void {
    this.#start = Math.max(start, 0);
    this.#end = Math.min(end, this.#length);
  }

  #estimateSpacers(above: number): void {
    const rendered = (this.#end - this.#start) * this.#rowHeight;
    this.spacers.share(this.#scale().height - rendered, above);
  }

  #scale(): Scale {
    return new Scale(this.#length, this.#scaleRowHeight);
  }

  /** How far an edge of a rendered row is below the viewport's top. */
  #edge(view: Viewport, row: number, edge: 'top' | 'bottom' = 'top'): number {
    // A template may render nothing for a row, which then lies where the next one begins.
    for (let each = row; each < this.#end; each++) {
      const root = this.#renderer.rootOf(each);
      if (root?.getClientRects().length) return view.offsetOf(root, each === row ? edge : 'top');
    }
    return view.offsetOf(this.spacers.below);
  }
}
