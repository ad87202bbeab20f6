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
import type { OmniboxController } from '../omnibox/controller';
import type { OmniboxItem } from '../omnibox/suggestion';
import type { OmniboxChoiceContext } from '../slots/context';
import { firstElement, listen, setAttribute } from '../slots/dom';
import { assertSlot, injectBox } from '../slots/slot';
import { CHIP_KEYS } from './chip-keys';

/** Holds the chips. Hidden while there are none. */
@Directive({
  selector: 'ngc-omnibox-choices, [ngc-omnibox-choices]',
  host: { 'data-omnibox-slot': 'choices', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxChoices implements AfterViewInit {
  readonly #box = injectBox('choices', this);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly hidden = computed(() => (this.#box.omnibox.hasChoices() ? null : ''));

  constructor() {
    const box = this.#box;
    const highlightTarget = ({ target }: Event) => {
      const chips = box.slots.get('choice')?.elements() ?? [];
      box.act(() =>
        box.chips.wanted.set(chips.findIndex((chip) => chip?.contains(target as Node))),
      );
    };
    const stop = listen(this.#element, {
      focusin: highlightTarget,
      click: (event) => {
        if (box.isDisabled() || (event.target as Element).closest('a,button,input,select')) return;
        box.act(() => box.focusQuietly());
        highlightTarget(event);
      },
      // A chip's own button has focus. Moving it now sends the typed character to the field.
      keydown: (event) => {
        const isTyping = /^[^ ]$|^(Process|Dead)$/u.test(event.key) && !event.metaKey;
        const isOurs = isTyping || /^(Arrow|Backspace|Delete)/.test(event.key);
        if (!isOurs || (event.target as Element).matches('input,textarea,select')) return;
        box.act(() => box.focusQuietly());
        box.slots.get('field')?.keydown(event);
      },
    });
    inject(DestroyRef).onDestroy(stop);
  }

  ngAfterViewInit(): void {
    assertSlot(this.#box, 'choice', this.#element, 'ngc-omnibox-choices');
  }
}

/** The template of one chip. */
@Directive({ selector: '[ngcOmniboxChoice]' })
export class NgcOmniboxChoice<T> {
  /** `of box` types the template's variables. */
  readonly ngcOmniboxChoiceOf = input<OmniboxController<T>>();

  readonly #template = inject<TemplateRef<OmniboxChoiceContext<T, T>>>(TemplateRef);
  readonly #container = inject(ViewContainerRef);
  #views: EmbeddedViewRef<OmniboxChoiceContext<T, T>>[] = [];
  readonly #box = injectBox<T>('choice', {
    elements: () => this.#views.map((view) => firstElement(view.rootNodes)),
  });

  constructor() {
    this.#box.chipKeys = CHIP_KEYS;
    effect(() => {
      const choices = this.#box.choices.list();
      const highlighted = this.#box.chips.index();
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
  #render(choices: readonly T[], highlightedIndex: number): void {
    const { omnibox, id } = this.#box;
    const container = this.#container;
    const wanted = new Set(choices);
    const kept = new Map<T, EmbeddedViewRef<OmniboxChoiceContext<T, T>>>();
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
