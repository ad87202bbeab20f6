import type { EmbeddedViewRef, Injector, TemplateRef, ViewContainerRef } from '@angular/core';
import type { OmniboxRowContext } from '../controller/context';
import type { Point } from '../controller/register';
import { firstElement, setAttribute, textOf } from '../dom/elements';
import { isSame } from '../state/identity';
import type { Suggestion } from '../state/rows';
import type { Settings } from '../state/settings';
import type { Viewport } from '../window/viewport';

/** An item or category slot. */
export interface RowTemplate {
  template: TemplateRef<object>;
  container: ViewContainerRef;
  View: typeof RowView;
}
export const ITEM: Point<RowTemplate> = { slot: '*ngcOmniboxItem' };

/** The template of rows that hold other rows. */
export interface GroupTemplate extends RowTemplate {
  /** The scroll that shows a row, given that its groups may cover a part of the viewport. */
  distanceTo(
    view: Viewport,
    row: RowView,
    rows: ReadonlyMap<number, RowView>,
    alignToTop: boolean,
  ): number;
}
export const GROUP: Point<GroupTemplate> = { slot: '*ngcOmniboxCategory' };

/** Everything that a row shows. It serves as its template's context too. */
export interface RowState extends OmniboxRowContext<unknown, unknown> {
  /** Any change of this redraws the row, since the app may have changed a suggestion in place. */
  list: object;
  isCategory: boolean;
  parent: number;
  isOption: boolean;
  isSelected: boolean;
  isDisabled: boolean;
  position: number;
  size: number;
}

/** The view of one suggestion. */
export class RowView {
  nodes: Node[] = [];
  root?: HTMLElement;
  /** A category's label, and the node before which its children stand. */
  header?: HTMLElement;
  outlet?: Node;
  readonly state = {} as RowState;
  protected readonly injector?: Injector;
  #view?: EmbeddedViewRef<object>;

  readonly #onRoot: (root: Element, isAdded: boolean) => void;

  /** A screen reader speaks an option only when it is another element, so `id` is the view's own. */
  constructor(
    readonly slot: RowTemplate,
    readonly id: string,
    onRoot: (root: Element, isAdded: boolean) => void,
  ) {
    this.#onRoot = onRoot;
  }

  /** The element that is highlighted and clicked. */
  get option(): HTMLElement | undefined {
    return this.header ?? this.root;
  }

  get label(): string {
    return textOf(this.option);
  }

  /** Whether another object is this view's suggestion, as when a server has sent it again. */
  standsFor(suggestion: Suggestion, settings: Settings): boolean {
    return isSame(settings, this.state.suggestion, suggestion);
  }

  show(state: Partial<RowState>): void {
    const keys = Object.keys(state) as (keyof RowState)[];
    if (keys.every((key) => this.state[key] === state[key])) return;
    Object.assign(this.state, state);
    const { container, template } = this.slot;
    this.#view ??= container.createEmbeddedView(template, this.state, { injector: this.injector });
    this.#view.detectChanges();
    if (!this.findNewRoot()) this.describe(this.state);
  }

  /** A template that begins with a block may get its root late, or change it. Tells whether it has. */
  findNewRoot(): boolean {
    const { root } = this;
    this.nodes = this.#view!.rootNodes;
    this.root = firstElement(this.nodes);
    // A header may come late too, inside a root that stays.
    if (this.root === root && (!this.header || this.header.id === this.id)) return false;
    if (root) this.#onRoot(root, false);
    if (this.root) this.#onRoot(this.root, true);
    this.describe(this.state);
    return true;
  }

  destroy(): void {
    if (this.root) this.#onRoot(this.root, false);
    this.#view?.destroy();
  }

  protected describe(state: RowState): void {
    const { option } = this;
    if (!option) return;
    setAttribute(option, 'id', this.id);
    setAttribute(option, 'role', 'option');
    setAttribute(option, 'data-highlighted', state.highlighted ? '' : null);
    setAttribute(option, 'data-chosen', state.chosen ? '' : null);
    setAttribute(option, 'aria-selected', state.isSelected);
    setAttribute(option, 'aria-disabled', state.isDisabled ? true : null);
    setAttribute(option, 'aria-posinset', state.position);
    setAttribute(option, 'aria-setsize', state.size);
    if (option.tabIndex >= 0) option.tabIndex = -1;
    if (option.localName === 'button' && !option.hasAttribute('type'))
      setAttribute(option, 'type', 'button');
  }
}
