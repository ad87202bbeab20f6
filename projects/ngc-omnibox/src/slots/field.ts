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
import { KEYS } from '../keyboard/keys';
import { autofill } from '../state/autofill';
import { activeElement, listen } from './dom';
import { fieldAttributes } from './field-attributes';
import { HintGhost } from './hint-ghost';
import { injectBox } from './slot';
import type { NgcOmniboxSuggestions } from './suggestions';

type Field = HTMLInputElement | HTMLTextAreaElement;

const FIELD = 'textarea,input:not([type=hidden]):not([type=checkbox]):not([type=radio])';
/** The key code of every key that an input method has taken for itself. */
const COMPOSING = 229;

/** Adopts the `<input>` or `<textarea>` inside it, or makes an input if there is none. */
@Directive({ selector: 'ngc-omnibox-field, [ngc-omnibox-field]' })
export class NgcOmniboxField implements AfterViewChecked {
  readonly #box = injectBox('field', this);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #renderer = inject(Renderer2);
  readonly #isBrowser = inject(PLATFORM_ID) !== 'server';
  #field?: Field;
  #made?: Field;
  #stopListening?: () => void;
  /** The key that was last consumed. While it is held, its repeats go nowhere else. */
  #consumed?: string;

  constructor() {
    const box = this.#box;
    const attributes = computed(() => {
      const field = box.field();
      return field && fieldAttributes(box, field);
    });
    effect(() => attributes()?.());
    effect(() => {
      box.writes();
      this.#showText();
    });

    const ghost = new HintGhost();
    let drawn = '';
    afterEveryRender(() => {
      // A child component may swap its input without this view being checked.
      this.ngAfterViewChecked();
      const rest = box.draft.ghost();
      if (rest || drawn) ghost.draw(box.field(), box.text(), (drawn = rest));
    });
    inject(DestroyRef).onDestroy(() => {
      this.#stopListening?.();
      untracked(() => box.field() === this.#field && box.field.set(null));
    });
  }

  ngAfterViewChecked(): void {
    const element = this.#element;
    let field = element.matches(FIELD) ? (element as Field) : element.querySelector<Field>(FIELD);
    if (field && field === this.#field) return;
    this.#made?.remove();
    if (!field)
      element.appendChild((field = this.#made = this.#renderer.createElement('input') as Field));
    this.#adopt(field);
  }

  /** @internal */
  ɵpress(event: KeyboardEvent): void {
    const box = this.#box;
    const field = this.#field!;
    if (event.isComposing || event.keyCode === COMPOSING) {
      // Safari ends the composition first, and then sends the Enter that confirmed it.
      if (!event.isComposing && event.key === 'Enter') event.preventDefault();
      return;
    }
    if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;
    this.#showText();

    let { key } = event;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      key =
        (key === 'ArrowLeft') === (getComputedStyle(field).direction === 'rtl')
          ? 'Forward'
          : 'Back';
    }
    const action = KEYS[(event.altKey ? 'Alt+' : '') + (event.shiftKey ? 'Shift+' : '') + key];
    const isHeld = event.repeat && key === this.#consumed && (key === 'Enter' || key === 'Escape');
    // Some input types, such as email, keep their caret to themselves.
    const { value, selectionStart, selectionEnd } = field;
    const caret = selectionStart === selectionEnd ? (selectionStart ?? value.length) : undefined;
    const press = {
      event,
      before: caret === undefined ? caret : value.slice(0, caret),
      after: caret === undefined ? caret : value.slice(caret),
      isTextarea: field.tagName === 'TEXTAREA',
      pageSize: () => box.slots.get<NgcOmniboxSuggestions>('panel')?.ɵpageSize() ?? 10,
    };
    const isConsumed = isHeld || (action && this.#act(() => action(box, press)));
    this.#consumed = isConsumed ? key : undefined;
    if (!isConsumed) return;
    event.preventDefault();
    // Dialogs close on any Escape that reaches them.
    if (key === 'Escape') event.stopPropagation();
  }

  #adopt(field: Field): void {
    const box = this.#box;
    // Text typed into the server's page before the app started.
    const early =
      !this.#field && this.#isBrowser && field.value !== field.defaultValue && field.value;
    const isFocused = this.#isBrowser && activeElement(field) === field;
    this.#stopListening?.();
    this.#stopListening = this.#listen((this.#field = field));
    if (early) box.act(() => box.draft.set(early));
    box.field.set(field);
    if (!early && !isFocused) return;

    // Afterwards, because the app hears nothing until the omnibox has been set up.
    queueMicrotask(() =>
      this.#act(() => {
        if (isFocused) box.enter(new FocusEvent('focusin'));
        if (early && isFocused) box.type(early);
        else if (early) autofill(box, early);
      }),
    );
  }

  #listen(field: Field): () => void {
    const box = this.#box;
    const { list, picker } = box;
    let wasTyped = true;
    return listen(field, {
      keydown: (event) => this.ɵpress(event),
      input: (event) => {
        const { inputType, isComposing } = event as InputEvent;
        const isFilled = activeElement(field) !== field;
        wasTyped = isFilled || (!!inputType && inputType !== 'insertReplacementText');
        this.#act(() =>
          isFilled ? autofill(box, field.value) : box.type(field.value, event, isComposing),
        );
      },
      // In a focused field, autofill shows as an input that no key made, followed by a change.
      change: () => {
        if (!wasTyped && box.draft.isUncommitted) this.#act(() => autofill(box, field.value));
        wasTyped = true;
      },
      compositionstart: () => (box.draft.isComposing = true),
      compositionend: (event) => {
        const wasComposing = box.draft.isComposing;
        box.draft.isComposing = false;
        const isNews =
          field.value !== box.text() || (picker.makesTags && picker.split(field.value).length > 1);
        if (wasComposing && isNews) this.#act(() => box.type(field.value, event));
      },
      // An input would flatten the lines of a pasted list.
      paste: (event) => {
        const pasted = event.clipboardData?.getData('text/plain') ?? '';
        if (!picker.makesTags || box.isLocked() || picker.split(pasted).length < 2) return;
        event.preventDefault();
        const { value, selectionStart, selectionEnd } = field;
        const text =
          value.slice(0, selectionStart ?? value.length) +
          pasted +
          value.slice(selectionEnd ?? value.length);
        this.#act(() => picker.addTags(picker.split(text), '', event));
      },
      click: () =>
        this.#act(() => {
          box.chips.wanted.set(-1);
          if (box.omnibox.openOnFocus() && !list.isOpen()) list.open();
        }),
    });
  }

  /** The text is written at once, not at the next render: the next key may come sooner. */
  #act<Result>(change: () => Result): Result | undefined {
    const result = this.#box.act(change);
    this.#showText();
    return result;
  }

  #showText(): void {
    const field = this.#box.field();
    const text = this.#box.text();
    if (field && field.value !== text && !this.#box.draft.isComposing) field.value = text;
  }
}
