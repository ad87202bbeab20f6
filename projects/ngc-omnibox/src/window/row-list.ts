import { NgZone, signal, untracked } from '@angular/core';
import { listen } from '../slots/dom';
import type { Combobox } from '../state/combobox';
import { rowStates } from './row-states';
import { RowViews } from './row-views';
import { RowWindow } from './row-window';
import { Viewport } from './viewport';

/** The next page loads when the end of the list is within this many pixels of the viewport. */
const NEAR_END = 120;
/** A scroll this many milliseconds after a wheel event is still the wheel's. */
const WHEEL_LINGER = 300;

/** Renders the rows in a panel, and keeps them in step with its scrolling and its size. */
export class RowList<T> {
  readonly views = new RowViews<T>((root, isAdded) => this.#watchSize(root, isAdded));
  readonly activeId = signal<string | undefined>(undefined);
  pageSize = 10;

  readonly #box: Combobox<T>;
  readonly #panel: HTMLElement;
  readonly #zone: NgZone;
  readonly #window: RowWindow;
  /** Counts moves of the window, so that the effect which draws follows the rows now in it. */
  readonly #moves = signal(0);
  #listId?: number;
  #revealed?: object | null;
  #needsLayout = false;
  #isNewList = false;
  #wasNearEnd = false;
  #wheelTime = -Infinity;
  #frame = 0;
  #sizes = '';
  #observer?: ResizeObserver;
  #watched?: { scroller: Element; stop(): void };

  constructor(box: Combobox<T>, panel: HTMLElement, zone: NgZone) {
    this.#box = box;
    this.#panel = panel;
    this.#zone = zone;
    this.#window = new RowWindow(
      panel.ownerDocument,
      (row) => this.views.byIndex.get(row)?.root,
      () => {
        this.#moves.update((count) => count + 1);
        // In the zone, for the listeners in the app's templates.
        zone.run(() => this.draw());
      },
    );
  }

  /** The node before which the rows stand. */
  get #anchor(): Node | undefined {
    return this.#box.slots.get('item')?.container.element.nativeElement;
  }

  /** The element that holds the rows. */
  get parent(): HTMLElement {
    return (this.#anchor?.parentNode as HTMLElement | null) ?? this.#panel;
  }

  /** Run as an effect: writes the rows to the DOM, and reads nothing from it. */
  draw(): void {
    const { list, slots } = this.#box;
    const window = this.#window;
    const { above, below } = window;
    const anchor = this.#anchor;
    const item = slots.get('item');
    const category = slots.get('category');
    const rows = list.search.rows();
    const isDrawn =
      list.isShown() && !!anchor?.parentNode && (rows.items === rows.length || !!category);
    const listId = isDrawn ? list.search.listId() : undefined;
    this.#moves();
    list.highlight.toReveal();
    list.search.isLoading();

    this.#isNewList ||= listId !== this.#listId;
    window.resize(isDrawn ? rows.length : 0, listId !== this.#listId);
    this.#listId = listId;
    this.#needsLayout = true;
    const states = isDrawn ? rowStates(this.#box, window.start, window.end) : [];
    const highlighted = list.highlight.index();

    untracked(() => {
      if (!window.isWindowed || below.nextSibling !== anchor)
        [above, below].forEach((spacer) => spacer.remove());
      if (window.isWindowed && !below.parentNode) {
        this.parent.insertBefore(below, anchor!);
        // The window holds the rows still by itself; the browser's help would double the correction.
        this.parent.style.overflowAnchor = 'none';
      }
      this.views.render(
        states,
        (state) => (state.isCategory ? category : item)!,
        window.isWindowed ? below : anchor,
      );
      const first =
        window.isWindowed && (this.views.byIndex.get(states[0].index)!.nodes[0] ?? below);
      if (first && above.nextSibling !== first) this.parent.insertBefore(above, first);
      this.activeId.set(this.views.byIndex.get(highlighted)?.option?.id);
    });
  }

  /** Run after rendering. */
  afterRender(): void {
    if (this.#needsLayout) this.#layOut();
  }

  destroy(): void {
    this.#unwatch();
    this.#observer?.disconnect();
  }

  #layOut(): void {
    const { list } = this.#box;
    const window = this.#window;
    this.#needsLayout = false;
    if (this.#listId === undefined) this.#unwatch();
    // With no row to scroll to, only another page can bring one.
    if (list.isOpen() && !list.search.rows().length) this.#loadMore(true);
    if (this.#listId === undefined) return;

    const view = new Viewport(this.parent);
    this.#watch(view);
    const roots = [...this.views.byIndex.values()].filter((row) => row.state.parent < 0);
    if (!roots.length || !this.parent.getClientRects().length) return;
    const isOwn = !!view.scroller.closest('ngc-omnibox') || this.#panel.contains(view.scroller);

    if (this.#isNewList) {
      // The page only scrolls for a list that is scrolled with it.
      if (isOwn) view.scrollBy(-view.scroller.scrollTop);
      else if (window.isWindowed) view.scrollBy(Math.min(view.offsetOf(window.above), 0));
      this.#isNewList = this.#wasNearEnd = false;
    }
    if (window.isWindowed) window.follow(view, performance.now() - this.#wheelTime < WHEEL_LINGER);
    if (isOwn || this.#panel.offsetHeight > view.height) this.#reveal(view);
    this.#needsLayout = false;

    const last = this.views.byIndex.get(window.end - 1)?.root;
    const bottom = view.offsetOf(last ?? this.parent, 'bottom');
    const rowHeight = window.isWindowed
      ? window.rowHeight
      : (bottom - view.offsetOf(this.views.byIndex.get(0)?.root ?? this.parent)) / window.end;
    this.pageSize = Math.max(Math.floor(view.height / (rowHeight || 1)), 1);
    this.#sizes = this.#measure();
    this.#loadMore(window.end === list.search.rows().length && bottom < view.height + NEAR_END);
  }

  #reveal(view: Viewport): void {
    const { list, omnibox } = this.#box;
    const window = this.#window;
    const request = list.highlight.toReveal();
    if (request === this.#revealed) return;
    this.#revealed = request;
    const index = list.highlight.index();
    if (!request || index < 0 || !omnibox.shouldScrollIntoView()) return;

    if (!window.has(index)) window.jumpTo(view, index);
    const { byIndex } = this.views;
    const row = byIndex.get(index)!;
    const headers: HTMLElement[] = [];
    // The first option of a group brings the group's header along.
    let top = row;
    for (
      let group = byIndex.get(row.state.parent);
      group;
      group = byIndex.get(group.state.parent)
    ) {
      if (group.header) headers.push(group.header);
      if (group.state.index === top.state.index - 1) top = group;
    }
    if (!row.option || !top.root) return;
    const alignToTop = omnibox.scrollIntoViewAlignToTop();
    let distance = view.distanceTo(row.option, headers, alignToTop);
    // A stuck header looks as if it were in view, wherever its place is.
    if (!alignToTop || row.state.isCategory)
      distance = Math.min(distance, Math.max(view.offsetOf(top.root), distance - view.height / 2));
    view.scrollBy(distance);
    if (distance && window.isWindowed) window.follow(view, true);
  }

  /** A page that failed is tried again when the user comes back to the end, not over and over. */
  #loadMore(isNearEnd: boolean): void {
    const { omnibox } = this.#box;
    const isReturn = !this.#wasNearEnd && omnibox.hasSuggestions();
    this.#wasNearEnd = isNearEnd;
    if (
      !isNearEnd ||
      !omnibox.hasMore() ||
      omnibox.isLoading() ||
      (omnibox.error() !== null && !isReturn)
    )
      return;
    // Not at once: a source that answers directly would keep this render going page after page.
    const rows = omnibox.suggestions();
    this.#nextFrame(
      () => rows === omnibox.suggestions() && this.#zone.run(() => omnibox.loadMore()),
    );
  }

  #nextFrame(run: () => void): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(run);
  }

  #watch({ scroller, isPage }: Viewport): void {
    if (scroller === this.#watched?.scroller) return;
    this.#unwatch();
    const layOut = () => this.#layOut();
    const wheel = () => (this.#wheelTime = performance.now());
    const stops = [
      listen(
        isPage ? scroller.ownerDocument : scroller,
        { scroll: layOut, wheel },
        { passive: true },
      ),
      listen(scroller.ownerDocument.defaultView!, { resize: layOut }),
    ];
    for (const element of [scroller, this.#panel]) {
      this.#watchSize(element, true);
      stops.push(() => this.#watchSize(element, false));
    }
    this.#watched = { scroller, stop: () => stops.forEach((stop) => stop()) };
  }

  #unwatch(): void {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#watched?.stop();
    this.#watched = undefined;
  }

  #watchSize(element: Element, isWatched: boolean): void {
    if (typeof ResizeObserver === 'undefined') return;
    // In the next frame: rendering from within the observer's callback would be reported as a loop.
    const onResize = () => this.#sizes !== this.#measure() && this.#nextFrame(() => this.#layOut());
    this.#observer ??= this.#zone.runOutsideAngular(() => new ResizeObserver(onResize));
    if (isWatched) this.#observer.observe(element);
    else this.#observer.unobserve(element);
  }

  #measure(): string {
    const { above, below } = this.#window;
    return `${this.#watched?.scroller.clientHeight} ${this.#panel.offsetHeight} ${below.offsetTop - above.offsetTop}`;
  }
}
