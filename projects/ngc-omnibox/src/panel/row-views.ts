import type { Settings } from '../state/settings';
import type { RowState, RowTemplate, RowView } from './row-view';

/** The rendered rows. A view belongs to one suggestion: it is kept while that stays, and then destroyed. */
export class RowViews {
  #byIndex = new Map<number, RowView>();
  #nextId = 0;
  readonly #idPrefix: string;
  readonly #settings: Settings;

  constructor(idPrefix: string, settings: Settings) {
    this.#idPrefix = idPrefix;
    this.#settings = settings;
  }

  get byIndex(): ReadonlyMap<number, RowView> {
    return this.#byIndex;
  }

  /** Whether the rows are laid out, but none with any height. */
  get areCollapsed(): boolean {
    let isLaidOut = false;
    for (const { root } of this.#byIndex.values()) {
      const box = root?.getClientRects()[0];
      if (box && box.height >= 1) return false;
      isLaidOut ||= !!box;
    }
    return isLaidOut;
  }

  /** Shows exactly these rows, which are in order and include their ancestors, before `end`. */
  render(
    states: RowState[],
    slotOf: (state: RowState) => RowTemplate,
    { end, isWindowed }: { end?: Node; isWindowed: boolean },
  ): void {
    const spare = this.#byIndex;
    const kept = this.#takeKept(states, slotOf, spare);
    // Gone first, so that Angular has fewer views to go through for each new one.
    for (const view of [...spare.values()].reverse()) {
      view.destroy();
      // A window's spacers already stand for the row, so it cannot stay to animate its leaving.
      if (isWindowed) view.root?.remove();
    }

    this.#byIndex = new Map();
    for (const state of states) {
      const slot = slotOf(state);
      const view = kept.get(state) ?? new slot.View(slot, `${this.#idPrefix}-${this.#nextId++}`);
      this.#byIndex.set(state.index, view);
      view.show(state);
      // Taken out again, so that the rows which stay need not move past it.
      if (kept.size > 0 && !kept.has(state))
        view.nodes.forEach((node) => node.parentNode?.removeChild(node));
    }
    if (end) this.#place(end);
    this.#keepIdsApart();
  }

  /** The row whose option holds `target`. */
  find(target: Node): RowView | undefined {
    return [...this.#byIndex.values()].find((view) =>
      (view.state.isCategory ? view.header : view.root)?.contains(target),
    );
  }

  /** Takes from `old` the view of each suggestion that stays. The very same object goes first. */
  #takeKept(
    states: RowState[],
    slotOf: (state: RowState) => RowTemplate,
    old: Map<number, RowView>,
  ): Map<RowState, RowView> {
    const kept = new Map<RowState, RowView>();
    const settings = this.#settings;
    const hasEquality = settings.valueWith() || settings.compareWith();
    const take = (state: RowState, isFor: (view: RowView) => boolean) => {
      for (const [index, view] of old) {
        if (view.slot !== slotOf(state) || !isFor(view)) continue;
        kept.set(state, view);
        old.delete(index);
        return;
      }
    };
    const shown = Array.from(old.values(), ({ state }) => state.suggestion);
    for (const state of states) {
      if (!shown.includes(state.suggestion)) continue;
      take(state, (view) => Object.is(view.state.suggestion, state.suggestion));
    }
    for (const state of states) {
      if (kept.has(state) || !(hasEquality || state.isCategory)) continue;
      take(state, (view) => view.standsFor(state.suggestion, settings));
    }
    return kept;
  }

  /** A template with a fixed id would have every row answer to the first one's. */
  #keepIdsApart(): void {
    const ids = new Set<string>();
    for (const view of this.#byIndex.values()) {
      if (view.option && ids.has(view.option.id)) view.takeOwnId();
      else if (view.option) ids.add(view.option.id);
    }
  }

  /** A category has no view container of its own, so nodes are put in place by hand, last first. */
  #place(end: Node): void {
    const following = new Map<number, Node>([[-1, end]]);
    for (const { state, nodes } of [...this.#byIndex.values()].reverse()) {
      const group = this.#byIndex.get(state.parent);
      let next = following.get(state.parent) ?? group?.outlet ?? null;
      const container = next?.parentNode ?? group?.root;
      for (let at = nodes.length - 1; at >= 0; at--) {
        const node = nodes[at];
        const isInPlace = node.parentNode === container && node.nextSibling === next;
        if (!isInPlace) container?.insertBefore(node, next);
        next = node;
        following.set(state.parent, node);
      }
    }
  }
}
