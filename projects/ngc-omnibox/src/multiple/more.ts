import {
  Directive,
  effect,
  EmbeddedViewRef,
  inject,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { OmniboxController } from '../controller/controller';
import { injectCore, injectTemplate, join, misplaced } from '../controller/core';
import type { Point } from '../controller/register';
import { firstElement } from '../dom/elements';
import { NgcOmniboxChoices } from './chip-slots';

/** The template variables of the count of choices that have no chip. */
export interface OmniboxMoreContext {
  $implicit: number;
  count: number;
  omnibox: OmniboxController;
}

const MORE: Point<object> = { slot: '*ngcOmniboxMore' };

/** The template that stands for the choices beyond `maxShown`. It is absent while there are none. */
@Directive({ selector: '[ngcOmniboxMore]' })
export class NgcOmniboxMore {
  constructor() {
    const { omnibox, state } = injectCore(MORE.slot);
    const template = injectTemplate<OmniboxMoreContext>(MORE.slot!);
    const container = inject(ViewContainerRef);
    if (ngDevMode && !inject(NgcOmniboxChoices, { optional: true })) {
      throw misplaced(MORE.slot!, 'an ngc-omnibox-choices');
    }
    join(MORE, this);

    let view: EmbeddedViewRef<OmniboxMoreContext> | undefined;
    const show = (count: number) => {
      const context = { $implicit: count, count, omnibox };
      view ??= container.createEmbeddedView(template, context);
      Object.assign(view.context, context);
      view.detectChanges();
      firstElement(view.rootNodes)?.setAttribute('data-omnibox-slot', 'more');
    };
    const hide = () => {
      container.clear();
      view = undefined;
    };
    effect(() => {
      const count = state.choices.known().length - state.chips.shown().length;
      untracked(() => (count > 0 ? show(count) : hide()));
    });
  }

  static ngTemplateContextGuard(
    _directive: NgcOmniboxMore,
    _context: unknown,
  ): _context is OmniboxMoreContext {
    return true;
  }
}
