import { NgZone, signal, untracked } from '@angular/core';
import type { Combobox } from '../state/combobox';
import { ListWatcher } from './list-watcher';
import { pageLoader } from './page-loader';
import { rowStates } from './row-states';
import { RowViews } from './row-views';
import { RowWindow } from './row-window';
import { Viewport } from './viewport';

/** The next page loads when the end of the list is within this many pixels of the viewport. */
const NEAR_END = 120;

/** Renders the rows in a panel, and keeps them in step with the highlight, scrolling and resizing. */
export class RowList<T> {
  readonly views = new RowViews<T>((root, isAdded) => this.#watcher.observe(root, isAdded));
  pageSize = 10;

  readonly #box: Combobox<T>;
  readonly #panel: HTMLElement;
  readonly #window: RowWindow;
  readonly #loadMore: (isNearEnd: boolean) => void;
  readonly #watcher = new ListWatcher(
    () => this.#isCalm() || this.#layOut(),
    () => this.#followResize(),
  );
  /** Counts the times that other rows came into the DOM, so that the effect which draws follows them. */
  readonly #changes = signal(0);
  /** What is drawn. The id is undefined while nothing is. */
  #listId?: number;
  #rows?: object;
  #highlighted = -1;
  #revealed?: object;
  /** How the list was scrolled when the highlight was last brought into view. */
  #revealedAt?: number;
  #needsLayout = false;
  #isNewList = false;
  #mayScroll = false;
  #sizes = '';

  constructor(box: Combobox<T>, panel: HTMLElement, zone: NgZone) {
    this.#box = box;
    this.#panel = panel;
    this.#loadMore = pageLoader(box.omnibox, zone);
    this.#window = new RowWindow(
      panel.ownerDocument,
      (row) => this.views.byIndex.get(row)?.root,
      () => {
        this.#changes.update((count) => count + 1);
        // In the zone, for the listeners in the app's templates.
        zone.run(() => this.draw());
      },
    );
  }

  /** The element that holds the rows. */
  get parent(): HTMLElement {
    return (this.#anchor?.parentNode as HTMLElement | null) ?? this.#panel;
  }

  /** The id of the highlighted option. */
  get activeId(): string | undefined {
    return this.views.byIndex.get(this.#highlighted)?.option?.id;
  }

  /** The node before which the rows stand. */
  get #anchor(): Node | undefined {
    return this.#box.slots.get('item')?.container.element.nativeElement;
  }

  /** Run as an effect: writes the rows to the DOM, and reads nothing from it. */
  draw(): void {
    const { list, slots } = this.#box;
    const window = this.#window;
    const { above, below } = window;
    const anchor = this.#anchor;
    const item = slots.get('item');
    const category = slots.get('category');
    const rows = (this.#rows = list.search.rows());
    const isDrawn =
      list.isShown() && anchor?.parentNode && (rows.items === rows.length || category);
    const listId = isDrawn ? list.search.listId() : undefined;
    this.#changes();
    list.search.isLoading();

    this.#isNewList ||= listId !== this.#listId;
    window.resize(isDrawn ? rows.length : 0, listId !== this.#listId);
    this.#listId = listId;
    this.#needsLayout = true;
    this.#highlighted = untracked(list.highlight.index);
    const states = isDrawn ? rowStates(this.#box, window.start, window.end, this.#highlighted) : [];

    untracked(() => {
      const { isWindowed } = window;
      if (!isWindowed || below.nextSibling !== anchor)
        for (const each of [above, below]) each.remove();
      if (isWindowed && !below.parentNode) {
        this.parent.insertBefore(below, anchor!);
        // The window holds the rows still by itself; the browser's help would double the correction.
        this.parent.style.overflowAnchor = 'none';
      }
      const slotOf = ({ isCategory }: { isCategory: boolean }) => (isCategory ? category : item)!;
      this.views.render(states, slotOf, isWindowed ? below : anchor);
      const first = isWindowed && (this.views.byIndex.get(states[0].index)!.nodes[0] ?? below);
      if (first && above.nextSibling !== first) this.parent.insertBefore(above, first);
      slots.get('field')?.showActive();
    });
  }

  /**
   * Run after each command. A highlight that moves within the window changes two rows and no more,
   * without a round of change detection: this is what an arrow key costs.
   */
  showHighlight(): void {
    const { list, omnibox, slots } = this.#box;
    const index = list.highlight.index();
    const moved = [this.#highlighted, index].filter((row) => row >= 0);
    if (index === this.#highlighted && list.highlight.toReveal === this.#revealed) return;
    const isCurrent = list.isShown() && this.#rows === list.search.rows() && !this.#needsLayout;
    if (!isCurrent || !moved.every((row) => this.#window.has(row))) {
      return this.#changes.update((count) => count + 1);
    }

    this.#highlighted = index;
    for (const row of moved) {
      const view = this.views.byIndex.get(row)!;
      const highlighted = row === index;
      view.show({
        highlighted,
        isSelected: omnibox.multiple() ? view.state.chosen : highlighted,
      });
    }
    slots.get('field')?.showActive();
    if (list.highlight.toReveal !== this.#revealed)
      this.#reveal(new Viewport(this.parent, this.#watcher.scroller));
  }

  /** Run after rendering. */
  afterRender(): void {
    if (this.#needsLayout) this.#layOut();
  }

  destroy(): void {
    this.#watcher.destroy();
  }

  /** Whether a scroll has brought nothing into view that is not there already. */
  #isCalm(): boolean {
    const window = this.#window;
    return (
      !this.#box.omnibox.hasMore() && (!window.isWindowed || window.covers(this.#watcher.scroller!))
    );
  }

  /** Rows that grow must not push the highlight out of view, unless the user has scrolled away from it. */
  #followResize(): void {
    if (this.#sizes === this.#measure()) return;
    if (this.#watcher.scroller?.scrollTop === this.#revealedAt) this.#revealed = undefined;
    this.#layOut();
  }

  #layOut(): void {
    const { list } = this.#box;
    const window = this.#window;
    const { length } = list.search.rows();
    this.#needsLayout = false;
    // With no row to scroll to, only another page can bring one.
    if (list.isOpen() && !length) this.#loadMore(true);
    if (this.#listId === undefined) return this.#watcher.stop();

    const view = new Viewport(this.parent);
    const { scroller } = view;
    this.#watcher.watch(view, this.#panel);
    this.#mayScroll = false;
    if (!this.views.byIndex.size || !this.parent.getClientRects().length) return;
    // An opening animation may begin at no size, and a transform's progress is reported to nobody.
    if (this.views.areCollapsed) {
      this.#sizes = '';
      return this.#watcher.lookAgain();
    }

    // The page is scrolled only for a list that has no other way to show its rows.
    const isOwn = !!scroller.closest('ngc-omnibox') || this.#panel.contains(scroller);
    this.#mayScroll = isOwn || this.#panel.offsetHeight > view.height;
    if (this.#isNewList && isOwn) view.scrollBy(-scroller.scrollTop);
    else if (this.#isNewList && window.isWindowed)
      view.scrollBy(Math.min(view.offsetOf(window.above), 0));
    if (window.isWindowed) window.follow(view, this.#watcher.isWheeling);
    if (list.highlight.toReveal !== this.#revealed) {
      this.#reveal(view);
      if (window.isWindowed) window.follow(view, true);
      this.#revealedAt = scroller.scrollTop;
    }
    this.#needsLayout = this.#isNewList = false;

    const edge = (row: number, side?: 'bottom') =>
      view.offsetOf(this.views.byIndex.get(row)?.root ?? this.parent, side);
    const bottom = edge(window.end - 1, 'bottom');
    const rowHeight = (bottom - edge(window.start)) / (window.end - window.start);
    this.pageSize = Math.max(Math.floor(view.height / (rowHeight || 1)), 1);
    this.#sizes = this.#measure();
    this.#loadMore(window.end === length && bottom < view.height + NEAR_END);
  }

  #reveal(view: Viewport): void {
    const { list, omnibox, slots } = this.#box;
    const index = this.#highlighted;
    this.#revealed = list.highlight.toReveal;
    if (!this.#revealed || index < 0 || !this.#mayScroll || !omnibox.shouldScrollIntoView()) return;
    if (!this.#window.has(index)) this.#window.jumpTo(view, index);
    const rows = this.views.byIndex;
    const row = rows.get(index);
    if (!row?.option) return;
    const alignToTop = omnibox.scrollIntoViewAlignToTop();
    view.scrollBy(
      slots.get('category')?.distanceTo(view, row, rows, alignToTop) ??
        view.distanceTo(row.option, alignToTop),
    );
    this.#revealedAt = view.scroller.scrollTop;
  }

  #measure(): string {
    const { above, below } = this.#window;
    return [
      this.#watcher.scroller?.clientHeight,
      this.#panel.offsetHeight,
      this.parent.scrollHeight,
      above.offsetTop,
      below.offsetTop,
    ].join();
  }
}
