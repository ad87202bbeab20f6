import {
  afterEveryRender,
  AfterViewChecked,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  PLATFORM_ID,
  Renderer2,
  untracked,
} from '@angular/core';
import { keyHandler } from '../keyboard/key-handler';
import { requiresMatch } from '../state/choices';
import type { Combobox, Field } from '../state/combobox';
import { activeElement, listen, setAttribute } from './dom';
import { fieldAttributes } from './field-attributes';
import { listenToInput } from './field-input';
import { hintGhost } from './hint-ghost';
import { injectBox } from './slot';

const FIELD = 'textarea,input:not([type=hidden],[type=checkbox],[type=radio])';

/** What the rest of the omnibox needs of its field slot. */
export interface FieldSlot {
  keydown(event: KeyboardEvent): void;
  /** Brings the field's text up to date at once: the next key may come before the next render. */
  showText(): void;
  /** Points `aria-activedescendant` at the highlighted chip or option, once that is in the DOM. */
  showActive(): void;
}

/** Adopts the `<input>` or `<textarea>` inside it, or makes an input if there is none. */
@Directive({ selector: 'ngc-omnibox-field, [ngc-omnibox-field]' })
export class NgcOmniboxField implements AfterViewChecked {
  readonly #slot: FieldSlot = {
    keydown: (event) => this.#keydown(event),
    // Only a changed text: the field may be ahead of us, with its input event still on the way.
    showText: () => this.#box.text() !== this.#shown && this.#write(),
    showActive: () => {
      const { slots, chips, id } = this.#box;
      const chip = chips.index() >= 0 && slots.get('choice') && `${id}-chip-${chips.index()}`;
      const active = chip || slots.get('panel')?.rows.activeId;
      // Left alone otherwise, for an app that draws its own list.
      if (this.#field && (active || this.#isActive))
        setAttribute(this.#field, 'aria-activedescendant', active ?? null);
      this.#isActive = !!active;
    },
  };
  readonly #box: Combobox<unknown> = injectBox('field', this.#slot);
  readonly #keydown = keyHandler(this.#box);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #renderer = inject(Renderer2);
  readonly #isBrowser = inject(PLATFORM_ID) !== 'server';
  #field?: Field;
  #made?: Field;
  #shown = '';
  #isActive = false;
  #stops: (() => void)[] = [];

  constructor() {
    const box = this.#box;
    const attributes = computed(() => {
      const field = box.field();
      return field && fieldAttributes(box, field);
    });
    effect(() => {
      attributes()?.();
      this.#slot.showActive();
    });
    effect(() => {
      box.field();
      box.writes();
      this.#write();
    });

    const drawGhost = hintGhost();
    afterEveryRender(() => {
      // A child component may swap its input without this view being checked.
      this.ngAfterViewChecked();
      drawGhost(this.#field!, box.text(), box.draft.ghost());
    });
    inject(DestroyRef).onDestroy(() => {
      this.#stops.forEach((stop) => stop());
      untracked(() => box.field() === this.#field && box.field.set(null));
    });
  }

  ngAfterViewChecked(): void {
    const element = this.#element;
    const field = element.matches(FIELD) ? (element as Field) : element.querySelector<Field>(FIELD);
    if (field && field === this.#field) return;
    this.#made?.remove();
    this.#adopt(
      field ?? element.appendChild((this.#made = this.#renderer.createElement('input') as Field)),
    );
  }

  #write(): void {
    const field = this.#field;
    const text = (this.#shown = this.#box.text());
    if (field && field.value !== text && !this.#box.draft.isComposing) field.value = text;
  }

  #adopt(field: Field): void {
    const box = this.#box;
    // Text typed into the server's page before the app started.
    const early =
      !this.#field && this.#isBrowser && field.value !== field.defaultValue && field.value;
    const isFocused = this.#isBrowser && activeElement(field) === field;
    if (early) box.act(() => box.draft.set(early));
    this.#stops.forEach((stop) => stop());
    this.#stops = [
      listen(field, { keydown: this.#keydown }),
      listenToInput(box, field, () => this.#write()),
    ];
    box.field.set((this.#field = field));
    if (!early && !isFocused) return;

    // Afterwards, because the app hears nothing until the omnibox has been set up.
    queueMicrotask(() =>
      box.act(() => {
        if (isFocused) box.enter(new FocusEvent('focusin'));
        if (early && isFocused) box.type(early);
        else if (early && !requiresMatch(box.omnibox)) box.commitText();
      }),
    );
  }
}
