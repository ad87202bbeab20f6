import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { OmniboxSource } from 'ngc-omnibox';
import type { Maybe } from './types';

/** The template variables of a row or a choice. */
export interface SelectItemContext<Item> {
  $implicit: Item;
  /** The text that is being searched for. */
  query: string;
}

type Typed<Item> = Maybe<readonly Item[]> | OmniboxSource<Item>;

/** Replaces the content of a row. */
@Directive({ selector: '[ngcSelectItem]' })
export class NgcSelectItem<Item> {
  /** `of items` or `of source` types the template's variable. */
  readonly ngcSelectItemOf = input<Typed<Item>>();
  /** @internal */
  readonly template: TemplateRef<unknown> = inject(TemplateRef);

  static ngTemplateContextGuard<Item>(
    _directive: NgcSelectItem<Item>,
    _context: unknown,
  ): _context is SelectItemContext<Item> {
    return true;
  }
}

/** Replaces the content of a chip, or of a single value at rest. */
@Directive({ selector: '[ngcSelectChoice]' })
export class NgcSelectChoice<Item> {
  /** `of items` or `of source` types the template's variable. */
  readonly ngcSelectChoiceOf = input<Typed<Item>>();
  /** @internal */
  readonly template: TemplateRef<unknown> = inject(TemplateRef);

  static ngTemplateContextGuard<Item>(
    _directive: NgcSelectChoice<Item>,
    _context: unknown,
  ): _context is SelectItemContext<Item> {
    return true;
  }
}

/** Marks an element that goes under the rows. */
@Directive({ selector: '[ngcSelectFooter]' })
export class NgcSelectFooter {}
