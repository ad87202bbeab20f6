import { DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';
import type { OmniboxRowContext } from '../controller/context';
import type { OmniboxController } from '../controller/controller';
import { injectCore, misplaced } from '../controller/core';
import type { OmniboxCategory } from '../controller/suggestion';
import { joinRowTemplate } from '../panel/row-template';
import { GROUP } from '../panel/row-view';
import { distanceInGroup } from './distance-in-group';
import { GROUP_VIEW, GroupView } from './group-view';
import { childrenOf, filterTree, NestedRows } from './nested-rows';

/** The template of a suggestion with a `children` array. Its root element becomes the group. */
@Directive({ selector: '[ngcOmniboxCategory]' })
export class NgcOmniboxCategory<T> {
  /** `of box` types the template's variables. */
  readonly ngcOmniboxCategoryOf = input<OmniboxController<T>>();
  /** `when: isGroup` tells categories from plain suggestions that have `children` of their own. */
  readonly ngcOmniboxCategoryWhen = input<
    ((suggestion: NoInfer<OmniboxCategory<T>>) => boolean) | null
  >();

  constructor() {
    const read = (suggestion: unknown) => {
      const children = childrenOf(suggestion);
      const isPlain =
        children && this.ngcOmniboxCategoryWhen()?.(suggestion as OmniboxCategory<T>) === false;
      return isPlain ? undefined : children;
    };
    joinRowTemplate(GROUP, {
      View: GroupView,
      distanceTo: distanceInGroup,
      toRows: (page) => new NestedRows(page, read),
      filter: (page, keeps) => filterTree(page, keeps, read),
    });
  }

  static ngTemplateContextGuard<T>(
    _directive: NgcOmniboxCategory<T>,
    _context: unknown,
  ): _context is OmniboxRowContext<T, OmniboxCategory<T>> {
    return true;
  }
}

/** An element for a category to use as its root. Any other does as well. */
@Directive({ selector: 'ngc-omnibox-suggestions-category, [ngc-omnibox-suggestions-category]' })
export class NgcOmniboxSuggestionsCategory {
  constructor() {
    injectCore('ngc-omnibox-suggestions-category');
  }
}

/** The label of a category. */
@Directive({ selector: 'ngc-omnibox-suggestions-header, [ngc-omnibox-suggestions-header]' })
export class NgcOmniboxSuggestionsHeader {
  constructor() {
    joinGroup('header', 'ngc-omnibox-suggestions-header');
  }
}

/** Marks where a category's children go, if not at its end. */
@Directive({ selector: '[ngcOmniboxChildren]' })
export class NgcOmniboxChildren {
  constructor() {
    joinGroup('outlet', 'ngcOmniboxChildren');
  }
}

function joinGroup(part: 'header' | 'outlet', name: string): void {
  injectCore(name);
  const group = inject(GROUP_VIEW, { optional: true });
  if (!group) throw misplaced(name, 'a *ngcOmniboxCategory');
  if (group[part])
    throw new Error(`ngc-omnibox: found more than one ${name} in a category. Keep only one.`);
  group[part] = inject(ElementRef).nativeElement;
  inject(DestroyRef).onDestroy(() => delete group[part]);
}
