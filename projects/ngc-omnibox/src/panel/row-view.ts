import type { EmbeddedViewRef, Injector, TemplateRef, ViewContainerRef } from '@angular/core';
import type { OmniboxRowContext } from '../controller/context';
import { GROUP as GROUP_POINT } from '../controller/points';
import type { Point } from '../controller/register';
import { firstElement, setAttribute, textOf } from '../dom/elements';
import { isSame } from '../state/identity';
import type { Row, Suggestion, ToRows } from '../state/rows';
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
interface GroupTemplate extends RowTemplate {
  toRows: ToRows;
  filter: Settings['filterPage'];
  /** The scroll that shows a row, given that its groups may cover a part of the viewport. */
  distanceTo(
    view: Viewport,
    row: RowView,
    rows: ReadonlyMap<number, RowView>,
    options: { alignToTop: boolean; covered: number },
  ): number;
}
export const GROUP = GROUP_POINT as Point<GroupTemplate>;

/** Everything that a row shows. It serves as its template's context too. */
export interface RowState extends OmniboxRowContext<unknown, unknown>, Row {
  /** Any change of this redraws the row, since the app may have changed a suggestion in place. */
  list: object;
  isOption: boolean;
  isSelected: boolean;
  /** Set on a header that ticks its rows. */
  checked: boolean | 'mixed' | null;
  isDisabled: boolean;
  position: number;
  size: number;
}

type Attributes = Record<string, string | number | boolean | null>;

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
  #describedHeader?: HTMLElement;

  /** The attributes that the option was last given. Most stay, and the DOM is slow to ask. */
  #attributes: Attributes = {};

  /** A screen reader speaks an option only when it is another element, so `id` is the view's own. The app's comes first. */
  constructor(
    readonly slot: RowTemplate,
    readonly id: string,
  ) {}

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
    const isUnchanged = (key: string) =>
      this.state[key as keyof RowState] === state[key as keyof RowState];
    if (this.#view && Object.keys(state).every(isUnchanged)) return;
    if ('isOption' in state && state.isOption !== this.state.isOption) this.#attributes = {};
    Object.assign(this.state, state);
    const { container, template } = this.slot;
    this.#view ??= container.createEmbeddedView(template, this.state, { injector: this.injector });
    this.#view.detectChanges();
    if (!this.findNewRoot()) this.describe(this.state);
  }

  /** A template that begins with a block may get its root late, or change it. Tells whether it has. */
  findNewRoot(): boolean {
    const { root } = this;
    // With no block at its top, which would have left a comment, an item's root is there for good.
    if (root && this.nodes.length === 1 && !this.state.isCategory) return false;
    this.nodes = this.#view!.rootNodes;
    this.root = firstElement(this.nodes);
    // A header may come late too, inside a root that stays.
    if (this.root === root && (!this.header || this.header === this.#describedHeader)) return false;
    this.#describedHeader = this.header;
    this.#attributes = {};
    this.describe(this.state);
    return true;
  }

  takeOwnId(): void {
    this.option!.id = this.id;
    this.describe(this.state);
  }

  destroy(): void {
    this.#view?.destroy();
    const { root, option } = this;
    if (!root?.isConnected) return;
    // The app's `animate.leave` keeps the row on screen for a while, but it is no option any more.
    for (const name of ['role', 'aria-selected', 'data-highlighted']) option!.removeAttribute(name);
    root.setAttribute('aria-hidden', 'true');
  }

  protected describe(state: RowState): void {
    const { option } = this;
    if (!option) return;
    const before = this.#attributes;
    this.#attributes = {
      role: 'option',
      'data-highlighted': state.highlighted ? '' : null,
      'data-chosen': state.chosen ? '' : null,
      'data-mixed': state.checked === 'mixed' ? '' : null,
      'aria-checked': state.checked,
      'aria-selected': state.isSelected,
      'aria-disabled': state.isDisabled ? true : null,
      'aria-posinset': state.position,
      'aria-setsize': state.size,
    };
    for (const name in this.#attributes) {
      const value = this.#attributes[name];
      if (value === (before[name] ?? null)) continue;
      if (value === null) option.removeAttribute(name);
      else option.setAttribute(name, String(value));
    }
    option.id ||= this.id;
    if (before['role']) return;
    if (option.tabIndex >= 0) option.tabIndex = -1;
    if (option.localName === 'button' && !option.hasAttribute('type'))
      setAttribute(option, 'type', 'button');
  }
}
