import { DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';
import type { OmniboxController } from '../omnibox/controller';
import type { OmniboxCategory } from '../omnibox/suggestion';
import type { OmniboxRowContext } from '../slots/context';
import { injectRowTemplate } from '../slots/row-template';
import { injectOmnibox, misplaced } from '../slots/slot';
import type { ToRows } from '../state/rows';
import { distanceInGroup } from './distance-in-group';
import { GROUP, GroupView } from './group-view';
import { joinPages } from './join-pages';
import { NestedRows } from './nested-rows';

/** What the category slot brings to its omnibox, so that an app with flat lists does not ship it. */
export interface Nesting {
  toRows: ToRows;
  distanceTo: typeof distanceInGroup;
}

/** The template of a suggestion with a `children` array. Its root element becomes the group. */
@Directive({ selector: '[ngcOmniboxCategory]' })
export class NgcOmniboxCategory<T> {
  /** `of box` types the template's variables. */
  readonly ngcOmniboxCategoryOf = input<OmniboxController<T>>();

  constructor() {
    injectRowTemplate('category', GroupView, {
      toRows: (pages) => new NestedRows(joinPages(pages)),
      distanceTo: distanceInGroup,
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
    injectOmnibox('ngc-omnibox-suggestions-category');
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
  injectOmnibox(name);
  const group = inject(GROUP, { optional: true }) ?? misplaced(name, 'a *ngcOmniboxCategory');
  if (group[part])
    throw new Error(`ngc-omnibox: found more than one ${name} in a category. Keep only one.`);
  group[part] = inject(ElementRef).nativeElement;
  inject(DestroyRef).onDestroy(() => delete group[part]);
}
