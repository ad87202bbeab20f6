import { NgZone } from '@angular/core';
import type { Core } from '../controller/core';
import { ListWatcher } from '../window/list-watcher';
import { pageOf, scrollersOf, Viewport } from '../window/viewport';
import { pageLoader } from './page-loader';
import { RenderedRows } from './rendered-rows';
import { RevealHighlight } from './reveal-highlight';

/** The next page loads when the end of the list is within this many pixels of the viewport. */
const NEAR_END = 120;

/** Measures the rendered rows, and keeps them in step with the highlight, scrolling and resizing. */
export class ListLayout {
  readonly rows: RenderedRows;

  readonly #core: Core;
  readonly #panel: HTMLElement;
  readonly #reveal: RevealHighlight;
  readonly #loadMore: (isNearEnd: boolean) => void;
  readonly #watcher = new ListWatcher(
    () => this.#followScroll(),
    () => this.#followResize(),
    () => this.#hasResized(),
  );
  /** Whether rows have been drawn since the last layout. */
  #isLayoutDue = false;
  /** The list that was last laid out. Any other starts at its top. */
  #listId?: number;
  #mayScroll = false;
  /** The boxes further out that clip the list too, apart from the page. Found when needed. */
  #outerScrollers?: Element[];
  #sizes = '';

  constructor(core: Core, panel: HTMLElement, zone: NgZone) {
    this.#core = core;
    this.#panel = panel;
    this.#loadMore = pageLoader(core.state, zone);
    this.rows = new RenderedRows(core, panel, zone);
    this.#reveal = new RevealHighlight(core, this.rows);
  }

  /** Run as an effect. */
  draw(): void {
    // The end of a request may make the next page due, with no change to the rows.
    this.#core.state.search.isLoading();
    this.rows.draw();
    this.#isLayoutDue = true;
  }

  afterRender(): void {
    this.rows.followRoots();
    // An element that is moved in the page loses its scroll position, and no event tells of it.
    if (this.#isLayoutDue || this.#lacksRows()) this.#layOut();
  }

  stop(): void {
    this.#listId = undefined;
    this.#watcher.stop();
  }

  afterCommand(): void {
    const { rows } = this;
    if (this.#core.state.highlight.index() === rows.highlighted && !this.#reveal.isDue) return;
    if (this.#isLayoutDue || !rows.moveHighlight()) return rows.drawSoon();
    if (!this.#reveal.isDue) return;
    this.#revealIn(new Viewport(this.#watcher.scroller!));
    if (!rows.window.isWindowed) this.#observeRows();
  }

  /** How many rows fit the viewport, or undefined while none are laid out. */
  rowsPerPage(): number | undefined {
    const { scroller } = this.#watcher;
    const { start, end } = this.rows.window;
    if (!scroller || this.#listId === undefined) return undefined;
    const view = new Viewport(scroller);
    const height =
      view.offsetOf(this.#rootOf(end - 1), 'bottom') - view.offsetOf(this.#rootOf(start));
    return Math.max(Math.floor(view.height / (height / (end - start) || 1)), 1);
  }

  #followScroll(): void {
    if (this.#lacksRows() || (this.#isDrawn() && this.#core.state.search.hasMore())) this.#layOut();
  }

  /** What is not yet drawn is about to be, and to be laid out. A scroll made now would miss it. */
  #isDrawn(): boolean {
    const { isCurrent, highlighted } = this.rows;
    return isCurrent && highlighted === this.#core.state.highlight.index();
  }

  /** Whether the list is scrolled beyond the rows in its window. */
  #lacksRows(): boolean {
    const { window } = this.rows;
    const { scroller } = this.#watcher;
    return window.isWindowed && !!scroller && this.#isDrawn() && !window.covers(scroller);
  }

  #hasResized(): boolean {
    return this.#isDrawn() && this.#sizes !== this.#measure();
  }

  #followResize(): void {
    if (!this.#hasResized()) return;
    this.#reveal.renewUnlessScrolled(this.#watcher.scroller);
    this.#layOut();
  }

  #layOut(): void {
    const { list, search } = this.#core.state;
    const { listId, parent, views } = this.rows;
    this.#isLayoutDue = false;
    // With no row to scroll to, only another page can bring one.
    if (list.isOpen() && !search.rows().length) this.#loadMore(true);
    if (listId === undefined) return this.stop();
    if (this.#needsNoMeasuring()) return this.#rewind(listId);

    const [scroller = pageOf(parent)] = scrollersOf(parent, this.#panel);
    const view = new Viewport(scroller);
    this.#outerScrollers = undefined;
    this.#watcher.watch(view, this.#panel);
    this.#mayScroll = false;
    if (!views.byIndex.size || !parent.getClientRects().length) return;
    // An opening animation may begin at no size, and a transform's progress is reported to nobody.
    if (views.areCollapsed) {
      this.#sizes = '';
      return this.#watcher.lookAgain();
    }
    this.#scroll(view, { isNewList: listId !== this.#listId });
    this.#listId = listId;
    this.#takeStock(view);
  }

  /** A short, whole list in a panel that is known to scroll it, with no row to scroll to. */
  #needsNoMeasuring(): boolean {
    const isPlain = !this.rows.window.isWindowed && !this.#core.state.search.hasMore();
    const isSettled = this.#mayScroll && this.#watcher.scroller === this.#panel;
    return isPlain && isSettled && !this.#reveal.isDue;
  }

  /** A new list starts at its top. */
  #rewind(listId: number): void {
    const panel = this.#panel;
    if (listId !== this.#listId && panel.scrollTop) panel.scrollTo({ top: 0, behavior: 'instant' });
    this.#listId = listId;
    this.#observeRows();
  }

  /** Brings the scroll position, the window and the highlight into agreement. */
  #scroll(view: Viewport, { isNewList }: { isNewList: boolean }): void {
    const { window } = this.rows;
    const { scroller } = view;
    const isOwn = !!scroller.closest('ngc-omnibox') || this.#panel.contains(scroller);
    // The page is scrolled only for a list that has no other way to show its rows.
    this.#mayScroll = !view.isPage || this.#panel.offsetHeight > view.height;
    if (isNewList && isOwn) view.scrollBy(-scroller.scrollTop);
    else if (isNewList && window.isWindowed) {
      view.scrollBy(Math.min(view.offsetOf(window.spacers.above), 0));
    }
    if (window.isWindowed) window.follow(view, { isExact: this.#watcher.isWheeling });
    if (!this.#reveal.isDue) return;
    this.#revealIn(view);
    if (window.isWindowed) window.follow(view, { isExact: true });
    this.#reveal.remember(view);
  }

  #revealIn(view: Viewport): void {
    if (!this.#mayScroll) return this.#reveal.skip();
    this.#outerScrollers ??= [...scrollersOf(this.rows.parent, this.#panel)].slice(1);
    this.#reveal.scroll(view, this.#outerScrollers);
  }

  /** Notes the sizes as they are now, and asks for the next page if the end is near. */
  #takeStock(view: Viewport): void {
    const { end } = this.rows.window;
    const { search } = this.#core.state;
    this.#sizes = this.#measure();
    this.#observeRows();
    const isAtEnd = search.hasMore() && end === search.rows().length;
    this.#loadMore(
      isAtEnd && view.offsetOf(this.#rootOf(end - 1), 'bottom') < view.height + NEAR_END,
    );
  }

  #rootOf(row: number): Element {
    return this.rows.views.byIndex.get(row)?.root ?? this.rows.parent;
  }

  /**
   * The rows' own sizes matter only to a window that is scrolled, to paging and to a highlight that
   * was scrolled to. A window at its top needs to know only of rows that no longer fill it.
   */
  #observeRows(): void {
    const { window, views } = this.rows;
    const { search, highlight } = this.#core.state;
    const isScrolled =
      window.isWindowed && (window.start > 0 || !!this.#watcher.scroller?.scrollTop);
    const isPaging = search.hasMore() && window.end === search.rows().length;
    const matters = isScrolled || isPaging || highlight.placement().by !== 'list';
    if (window.isWindowed) this.#watcher.observeGap(window.spacers.below);
    const roots = matters ? Array.from(views.byIndex.values(), ({ root }) => root) : [];
    this.#watcher.observeRows(roots.filter((root) => root !== undefined));
  }

  #measure(): string {
    const { window, parent } = this.rows;
    const { above, below } = window.spacers;
    const boxes = [
      this.#watcher.scroller?.clientHeight,
      this.#panel.offsetHeight,
      parent.scrollHeight,
    ];
    return window.isWindowed ? `${boxes} ${above.offsetTop} ${below.offsetTop}` : `${boxes}`;
  }
}
