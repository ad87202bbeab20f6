import { InjectionToken, Injector } from '@angular/core';
import { ownText, setAttribute } from '../dom/elements';
import { RowState, RowView } from '../panel/row-view';
import type { Suggestion } from '../state/rows';
import { isSameCategory } from './extended-category';

/** The view that a header or an outlet belongs to. */
export const GROUP_VIEW = /* @__PURE__ */ new InjectionToken<GroupView>('ngcOmniboxCategory');

const OPTION_ONLY = [
  'aria-selected',
  'aria-checked',
  'aria-disabled',
  'aria-posinset',
  'aria-setsize',
];

/** A view of the category template: a named group, whose header may be an option. */
export class GroupView extends RowView {
  #isNamedByApp?: boolean;

  protected override readonly injector = Injector.create({
    providers: [{ provide: GROUP_VIEW, useValue: this }],
  });

  override standsFor(suggestion: Suggestion): boolean {
    return isSameCategory(this.state.suggestion, suggestion);
  }

  override get label(): string {
    return this.header ? super.label : (this.root?.getAttribute('aria-label') ?? '');
  }

  /** Tools that watch the DOM fail on a removed group that still points at its header. */
  override destroy(): void {
    this.root?.removeAttribute('aria-labelledby');
    super.destroy();
  }

  protected override describe(state: RowState): void {
    const { root, header } = this;
    if (!root) return;
    if (state.isOption) super.describe(state);
    // With no header, a selectable category is highlighted as a whole, but it is still a group.
    setAttribute(root, 'role', 'group');
    for (const name of OPTION_ONLY) root.removeAttribute(name);
    if (header && !state.isOption) {
      header.id ||= this.id;
      setAttribute(header, 'role', 'presentation');
      for (const name of OPTION_ONLY) header.removeAttribute(name);
    }
    this.#isNamedByApp ??= root.matches('[aria-label],[aria-labelledby]');
    if (this.#isNamedByApp) return;
    setAttribute(root, 'aria-labelledby', header?.id ?? null);
    setAttribute(root, 'aria-label', header ? null : ownText(root, '[role=option],[role=group]'));
  }
}
