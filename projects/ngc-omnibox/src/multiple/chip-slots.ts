import {
  AfterViewInit,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  TemplateRef,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { OmniboxChoiceContext } from '../controller/context';
import type { OmniboxController } from '../controller/controller';
import { injectCore, join } from '../controller/core';
import { CHIPS, FIELD } from '../controller/points';
import { assertPresent } from '../controller/slot-checks';
import type { OmniboxItem } from '../controller/suggestion';
import { optionalNumber } from '../controller/transforms';
import { listen } from '../dom/listen';
import { FEATURE_KEYS } from '../controller/key-table';
import { guardDoubleClicks } from '../panel/double-click';
import { clickField } from '../state/commands/focusing';
import { CHIP_KEYS } from './chip-keys';
import { ChipContext, ChipViews } from './chip-views';
import { CHIP } from './points';

/** Holds the chips. Hidden while there are none. */
@Directive({
  selector: 'ngc-omnibox-choices, [ngc-omnibox-choices]',
  host: { 'data-omnibox-slot': 'choices', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxChoices implements AfterViewInit {
  /** Only so many chips are rendered. `*ngcOmniboxMore` shows the count of the rest. */
  readonly maxShown = input(undefined, { transform: optionalNumber });

  readonly #core = injectCore(CHIPS.slot);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly hidden = computed(() => (this.#core.omnibox.hasChoices() ? null : ''));

  constructor() {
    const { omnibox, state, register } = this.#core;
    join(CHIPS, this);
    const focusField = () => state.run(() => state.focus.returnToField());
    const highlightTarget = ({ target }: Event) => {
      const chip = register.get(CHIP)?.find(target as Node);
      state.run(() => (chip ? state.chips.moveToChoice(chip.choice) : state.chips.leave()));
    };
    const stop = listen(this.#element, {
      focusin: highlightTarget,
      click: (event) => {
        if (omnibox.isDisabled() || (event.target as Element).closest('a,button,input,select'))
          return;
        focusField();
        // The count and the gaps are part of the field. A trigger answers its own clicks.
        const isChip = !!register.get(CHIP)?.find(event.target as Node);
        if (isChip || state.settings.isDropdown()) highlightTarget(event);
        else state.run(() => clickField(state));
      },
      // A chip's own button has focus. Moving it now sends the typed character to the field.
      keydown: (event) => {
        const isTyping = /^[^ ]$|^(Process|Dead)$/u.test(event.key) && !event.metaKey;
        const isOurs = isTyping || /^(Arrow|Backspace|Delete)/.test(event.key);
        if (!isOurs || (event.target as Element).matches('input,textarea,select')) return;
        focusField();
        register.get(FIELD)?.keydown(event);
      },
    });
    inject(DestroyRef).onDestroy(stop);
    inject(DestroyRef).onDestroy(guardDoubleClicks(this.#element));
  }

  ngAfterViewInit(): void {
    if (ngDevMode) assertPresent(this.#core.register, CHIP, this.#element, CHIPS.slot!);
  }
}

/** The template of one chip. */
@Directive({ selector: '[ngcOmniboxChoice]' })
export class NgcOmniboxChoice<T> {
  /** `of box` types the template's variables. */
  readonly ngcOmniboxChoiceOf = input<OmniboxController<T>>();

  constructor() {
    const core = injectCore(CHIP.slot);
    const { chips } = core.state;
    const views = new ChipViews(
      core,
      inject<TemplateRef<ChipContext>>(TemplateRef),
      inject(ViewContainerRef),
    );
    join(CHIP, views);
    join(FEATURE_KEYS, CHIP_KEYS);
    effect(() => {
      const entries = chips.shown();
      const highlighted = chips.index();
      untracked(() => views.render(entries, highlighted));
    });
  }

  static ngTemplateContextGuard<T>(
    _directive: NgcOmniboxChoice<T>,
    _context: unknown,
  ): _context is OmniboxChoiceContext<T, OmniboxItem<T>> {
    return true;
  }
}
