import {
  AfterViewInit,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  EmbeddedViewRef,
  inject,
  input,
  TemplateRef,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { OmniboxChoiceContext } from '../controller/context';
import type { OmniboxController } from '../controller/controller';
import { injectCore, join } from '../controller/core';
import { isMissing, missingSlot } from '../controller/missing-slot';
import { FIELD } from '../controller/points';
import type { OmniboxItem } from '../controller/suggestion';
import { firstElement, setAttribute } from '../dom/elements';
import { listen } from '../dom/listen';
import { ACTIVE_ID } from '../field/field';
import { FEATURE_KEYS } from '../field/keys';
import type { Suggestion } from '../state/rows';
import { CHIP_KEYS } from './chip-keys';
import { CHIP, CHIPS } from './points';

type ChipContext = OmniboxChoiceContext<unknown, Suggestion>;

/** Holds the chips. Hidden while there are none. */
@Directive({
  selector: 'ngc-omnibox-choices, [ngc-omnibox-choices]',
  host: { 'data-omnibox-slot': 'choices', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxChoices implements AfterViewInit {
  readonly #core = injectCore(CHIPS.slot);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly hidden = computed(() => (this.#core.omnibox.hasChoices() ? null : ''));

  constructor() {
    const { omnibox, state, register } = this.#core;
    join(CHIPS, this);
    const focusField = () => state.run(() => state.focus.returnToField());
    const highlightTarget = ({ target }: Event) => {
      const chips = register.get(CHIP)?.elements() ?? [];
      state.run(() =>
        state.chips.moveTo(chips.findIndex((chip) => chip?.contains(target as Node))),
      );
    };
    const stop = listen(this.#element, {
      focusin: highlightTarget,
      click: (event) => {
        if (omnibox.isDisabled() || (event.target as Element).closest('a,button,input,select'))
          return;
        focusField();
        highlightTarget(event);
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
  }

  ngAfterViewInit(): void {
    if (isMissing(this.#core.register, CHIP, this.#element)) throw missingSlot(CHIP, CHIPS.slot!);
  }
}

/** The template of one chip. */
@Directive({ selector: '[ngcOmniboxChoice]' })
export class NgcOmniboxChoice<T> {
  /** `of box` types the template's variables. */
  readonly ngcOmniboxChoiceOf = input<OmniboxController<T>>();

  readonly #template = inject<TemplateRef<ChipContext>>(TemplateRef);
  readonly #container = inject(ViewContainerRef);
  #views: EmbeddedViewRef<ChipContext>[] = [];
  readonly #core = injectCore(CHIP.slot);

  constructor() {
    const { id, state } = this.#core;
    const { chips } = state;
    join(CHIP, { elements: () => this.#views.map((view) => firstElement(view.rootNodes)) });
    join(FEATURE_KEYS, CHIP_KEYS);
    join(ACTIVE_ID, () => (chips.index() < 0 ? undefined : `${id}-chip-${chips.index()}`));
    effect(() => {
      const choices = state.choices.list();
      const highlighted = chips.index();
      untracked(() => this.#render(choices, highlighted));
    });
  }

  static ngTemplateContextGuard<T>(
    _directive: NgcOmniboxChoice<T>,
    _context: unknown,
  ): _context is OmniboxChoiceContext<T, OmniboxItem<T>> {
    return true;
  }

  /** A chip keeps its view for as long as its choice stays, so focus and animations survive. */
  #render(choices: readonly Suggestion[], highlightedIndex: number): void {
    const { omnibox, id } = this.#core;
    const container = this.#container;
    const wanted = new Set(choices);
    const kept = new Map<Suggestion, EmbeddedViewRef<ChipContext>>();
    for (const view of this.#views) {
      if (wanted.has(view.context.choice)) kept.set(view.context.choice, view);
      else view.destroy();
    }
    this.#views = choices.map((choice, index) => {
      const highlighted = index === highlightedIndex;
      const context = { $implicit: choice, choice, omnibox, index, highlighted };
      const view = kept.get(choice) ?? container.createEmbeddedView(this.#template, context, index);
      kept.delete(choice);
      if (container.get(index) !== view) container.move(view, index);
      Object.assign(view.context, context);
      view.detectChanges();
      const element = firstElement(view.rootNodes);
      if (element) {
        setAttribute(element, 'id', `${id}-chip-${index}`);
        setAttribute(element, 'data-omnibox-slot', 'choice');
        setAttribute(element, 'data-highlighted', highlighted ? '' : null);
      }
      return view;
    });
  }
}
