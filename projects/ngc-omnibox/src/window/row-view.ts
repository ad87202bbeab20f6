import {
  EmbeddedViewRef,
  InjectionToken,
  Injector,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import type { OmniboxRowContext } from '../slots/context';
import { firstElement, setAttribute, textOf } from '../slots/dom';

/** An item or category slot. */
export interface RowTemplate {
  template: TemplateRef<object>;
  container: ViewContainerRef;
}

/** What a category's own markup has declared. */
export interface GroupParts {
  header?: HTMLElement;
  outlet?: Node;
}
export const GROUP = /* @__PURE__ */ new InjectionToken<GroupParts>('ngcOmniboxCategory');

/** Everything that a row shows. */
export interface RowState<T> extends OmniboxRowContext<T, T> {
  id: string;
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

/** One view of a row template. It is reused for any row of its kind. */
export class RowView<T> {
  nodes: Node[] = [];
  root?: HTMLElement;
  state!: RowState<T>;
  readonly parts: GroupParts = {};
  #view?: EmbeddedViewRef<object>;
  #isNamedByApp?: boolean;

  constructor(readonly slot: RowTemplate) {}

  /** The element that is highlighted and clicked. */
  get option(): HTMLElement | undefined {
    return this.parts.header ?? this.root;
  }

  get label(): string {
    const isBare = this.state.isCategory && !this.parts.header;
    return isBare ? (this.root?.getAttribute('aria-label') ?? '') : textOf(this.option);
  }

  show(state: RowState<T>): void {
    const old = this.state;
    const keys = Object.keys(state) as (keyof RowState<T>)[];
    if (old && keys.every((key) => old[key] === state[key])) return;
    this.state = state;

    const { $implicit, suggestion, omnibox, index, highlighted, chosen, depth } = state;
    const context = { $implicit, suggestion, omnibox, index, highlighted, chosen, depth };
    const { container, template } = this.slot;
    const providers = [{ provide: GROUP, useValue: this.parts }];
    const view = (this.#view ??= container.createEmbeddedView(template, context, {
      injector: state.isCategory ? Injector.create({ providers }) : undefined,
    }));
    Object.assign(view.context, context);
    view.detectChanges();
    // A template that begins with a block has other nodes from one suggestion to the next.
    this.nodes = view.rootNodes;
    this.root = firstElement(this.nodes);
    if (state.isCategory) this.#describeGroup(state);
    if (state.isOption) this.#describeOption(state);
  }

  destroy(): void {
    this.#view?.destroy();
  }

  #describeOption(state: RowState<T>): void {
    const option = this.option;
    if (!option) return;
    setAttribute(option, 'id', state.id);
    setAttribute(option, 'data-highlighted', state.highlighted ? '' : null);
    setAttribute(option, 'data-chosen', state.chosen ? '' : null);
    if (state.isCategory && !this.parts.header) return;
    setAttribute(option, 'role', 'option');
    setAttribute(option, 'aria-selected', state.isSelected);
    setAttribute(option, 'aria-disabled', state.isDisabled || null);
    setAttribute(option, 'aria-posinset', state.position);
    setAttribute(option, 'aria-setsize', state.size);
    if (option.tabIndex >= 0) option.tabIndex = -1;
  }

  #describeGroup({ id, isOption }: RowState<T>): void {
    const { root } = this;
    const { header } = this.parts;
    if (!root) return;
    setAttribute(root, 'role', 'group');
    this.#isNamedByApp ??= root.matches('[aria-label],[aria-labelledby]');
    if (header && !isOption) {
      setAttribute(header, 'id', id);
      setAttribute(header, 'role', 'presentation');
      for (const name of OPTION_ONLY) header.removeAttribute(name);
    }
    if (this.#isNamedByApp) return;
    setAttribute(root, 'aria-labelledby', header ? id : null);
    setAttribute(root, 'aria-label', header ? null : ownText(root).replace(/\s+/g, ' ').trim());
  }
}

const OPTION_ONLY = ['aria-selected', 'aria-disabled', 'aria-posinset', 'aria-setsize'];

/** A group's text without that of its rows. */
function ownText(parent: Node): string {
  const text = (node: Node) =>
    node instanceof Text
      ? node.data
      : node instanceof Element && !node.matches('[role=option],[role=group]')
        ? ownText(node)
        : '';
  return Array.from(parent.childNodes, text).join(' ');
}
