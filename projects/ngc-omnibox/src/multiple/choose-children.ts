import { Directive, inject } from '@angular/core';
import { injectCore, join } from '../controller/core';
import { HEADER_ACTION } from '../controller/points';
import { GroupTicks } from './group-ticks';
import { NgcOmniboxMultiple } from './multiple';

/** The headers of one omnibox share one of these. */
const byOmnibox = /* @__PURE__ */ new WeakMap<object, GroupTicks>();

/** Makes a header an option that ticks or unticks the selectable rows of its category, as one change. */
@Directive({ selector: '[ngcOmniboxChooseChildren]' })
export class NgcOmniboxChooseChildren {
  constructor() {
    const { state } = injectCore('ngcOmniboxChooseChildren');
    const multiple = inject(NgcOmniboxMultiple, { optional: true });
    if (!multiple || !state.settings.multiple()) {
      if (ngDevMode)
        console.warn(
          'ngc-omnibox: ngcOmniboxChooseChildren does nothing for a single value. Add "multiple".',
        );
      return;
    }
    const ticks = byOmnibox.get(state) ?? new GroupTicks(state, multiple.ɵall());
    byOmnibox.set(state, ticks);
    join(HEADER_ACTION, ticks);
  }
}
