import type { RowState, RowTemplate, RowView } from './row-view';

/** The rendered rows, by index. Views that scroll out are reused for the rows that scroll in. */
export class RowViews {
  byIndex = new Map<number, RowView>();
  readonly #onRoot: (root: Element, isAdded: boolean) => void;

  constructor(onRoot: (root: Element, isAdded: boolean) => void) {
    this.#onRoot = onRoot;
  }

  /** Whether the rows are laid out, but none with any height. */
  get areCollapsed(): boolean {
    let isLaidOut = false;
    for (const { root } of this.byIndex.values()) {
      const box = root?.getClientRects()[0];
      if (box && box.height >= 1) return false;
      isLaidOut ||= !!box;
    }
    return isLaidOut;
  }

  /** Shows exactly these rows, which are in order and include their ancestors, before `end`. */
  render(states: RowState[], slotOf: (state: RowState) => RowTemplate, end?: Node): void {
    const old = this.byIndex;
    const views = (this.byIndex = new Map<number, RowView>());
    for (const state of states) {
      const view = old.get(state.index);
      if (view?.slot !== slotOf(state)) continue;
      views.set(state.index, view);
      old.delete(state.index);
    }

    const spare = [...old.values()];
    for (const state of states) {
      let view = views.get(state.index);
      const isKept = view !== undefined;
      if (!view) {
        const at = spare.findIndex(({ slot }) => slot === slotOf(state));
        view = at < 0 ? new (slotOf(state).View)(slotOf(state)) : spare.splice(at, 1)[0];
        views.set(state.index, view);
      }
      const before = view.root;
      view.show(state);
      if (before && before !== view.root) this.#onRoot(before, false);
      if (view.root && before !== view.root) this.#onRoot(view.root, true);
      // Taken out first, so that the rows which stay need not move past it.
      if (!isKept) for (const node of view.nodes) node.parentNode?.removeChild(node);
    }
    for (const view of spare) {
      if (view.root) this.#onRoot(view.root, false);
      view.destroy();
    }
    if (end) this.#place(states, end);
  }

  /** The row whose option holds `target`. */
  find(target: Node): RowView | undefined {
    return [...this.byIndex.values()].find((view) =>
      (view.state.isCategory ? view.header : view.root)?.contains(target),
    );
  }

  /** A category has no view container of its own, so nodes are put in place by hand, last first. */
  #place(states: RowState[], end: Node): void {
    const following = new Map<number, Node>([[-1, end]]);
    for (const { index, parent } of [...states].reverse()) {
      const group = this.byIndex.get(parent);
      let next = following.get(parent) ?? group?.outlet ?? null;
      const container = next?.parentNode ?? group?.root;
      for (const node of [...this.byIndex.get(index)!.nodes].reverse()) {
        if (node.parentNode !== container || node.nextSibling !== next)
          container?.insertBefore(node, next);
        next = node;
        following.set(parent, node);
      }
    }
  }
}
