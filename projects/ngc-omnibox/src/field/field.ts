import {
  AfterViewChecked,
  AfterViewInit,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  PLATFORM_ID,
  Renderer2,
  signal,
  untracked,
} from '@angular/core';
import { injectCore, join } from '../controller/core';
import { FIELD, FieldElement, PANEL } from '../controller/points';
import { afterRenderWhile } from '../dom/after-render-while';
import { injectAfterThisRender } from '../dom/after-this-render';
import { setAttribute } from '../dom/elements';
import { listen } from '../dom/listen';
import { setUpOnce } from '../dom/set-up-once';
import { keepFromComposite } from './composite-widgets';
import { fieldAttributes } from './field-attributes';
import { listenToInput } from './field-input';
import { HintGhost } from './hint-ghost';
import { keyHandler } from './key-handler';
import { OnceHeld } from './once-held';
import { selectLabel, selectOnFocus } from './select-on-focus';
import { takeOver } from './take-over';

const TEXT_FIELD = 'textarea,input:not([type=hidden],[type=checkbox],[type=radio])';

/** Adopts the `<input>` or `<textarea>` inside it, or makes an input if there is none. */
@Directive({ selector: 'ngc-omnibox-field, [ngc-omnibox-field]' })
export class NgcOmniboxField implements AfterViewInit, AfterViewChecked {
  readonly #core = injectCore(FIELD.slot);
  readonly #keydown = keyHandler(this.#core);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #renderer = inject(Renderer2);
  readonly #isBrowser = inject(PLATFORM_ID) !== 'server';
  readonly #field = signal<FieldElement | null>(null);
  readonly #onceHeld = new OnceHeld();
  readonly #afterRender = injectAfterThisRender();
  #observer?: MutationObserver;
  #made?: FieldElement;
  /** The text that was last written to the field. */
  #written = '';
  #hasActiveId = false;
  #stopListening?: () => void;

  constructor() {
    const core = this.#core;
    const { text, hint, events } = core.state;
    join(FIELD, {
      element: this.#field,
      focus: (options) => {
        this.#findField();
        untracked(this.#field)?.focus(options);
      },
      keydown: this.#keydown,
      showActive: () => this.#showActive(),
    });

    const attributes = computed(() => {
      const field = this.#field();
      return field && fieldAttributes(core, field, { isBrowser: this.#isBrowser });
    });
    effect(() => {
      attributes()?.();
      this.#showActive();
    });
    effect(() => this.#write());
    const stops = [
      events.on(
        'commandEnded',
        setUpOnce(hint.ghost, () => this.#drawGhost()),
      ),
      // At once, since the next key may come before the next render. But only a changed text: the
      // field may be ahead of us, with its input event still on the way.
      events.on('commandEnded', () => {
        if (text.shown() !== this.#written) this.#write();
      }),
      () => this.#stopListening?.(),
      () => this.#observer?.disconnect(),
    ];
    inject(DestroyRef).onDestroy(() => stops.forEach((stop) => stop()));
  }

  /** A child component may swap its input without this view being checked. */
  ngAfterViewInit(): void {
    this.#afterRender(() => {
      this.#observer = new MutationObserver(() => this.#findField());
      this.#observer.observe(this.#element, { subtree: true, childList: true });
      this.#findField();
    });
  }

  ngAfterViewChecked(): void {
    if (!untracked(this.#field)?.isConnected) this.#findField();
  }

  #drawGhost(): void {
    const { text, hint } = this.#core.state;
    const ghost = new HintGhost();
    const showGhost = () => {
      const field = this.#field();
      // A hint that cannot be seen must not take keys.
      if (field && !ghost.show(field, text.shown(), hint.ghost())) hint.dismiss();
    };
    afterRenderWhile(hint.ghost, showGhost, () => ghost.remove());
  }

  #findField(): void {
    const element = this.#element;
    const found = element.matches(TEXT_FIELD) ? element : element.querySelector(TEXT_FIELD);
    if (found && found === untracked(this.#field)) return;
    this.#made?.remove();
    untracked(() => this.#adopt((found as FieldElement | null) ?? this.#makeInput()));
  }

  #makeInput(): FieldElement {
    const input: FieldElement = this.#renderer.createElement('input');
    this.#made = input;
    return this.#element.appendChild(input);
  }

  #write(): void {
    const { text } = this.#core.state;
    const field = this.#field();
    const shown = text.shown();
    this.#written = shown;
    this.#onceHeld.add(shown);
    if (!field || field.value === shown || untracked(text.isComposing)) return;
    field.value = shown;
    // A label may come after the focus, from a pick or from `resolveValue`.
    untracked(() => selectLabel(this.#core, field));
  }

  #showActive(): void {
    const { register, state } = this.#core;
    const field = this.#field();
    // A screen reader that is on an option no longer echoes the letters of a longer text.
    const isWriting = state.settings.termReader() && !state.highlight.isByUser;
    const id = isWriting ? undefined : register.get(PANEL)?.activeId();
    // Left alone otherwise, for an app that draws its own list.
    if (field && (id || this.#hasActiveId))
      setAttribute(field, 'aria-activedescendant', id ?? null);
    this.#hasActiveId = id !== undefined;
  }

  #adopt(field: FieldElement): void {
    const isFirst = !this.#field();
    this.#stopListening?.();
    const stops = [
      listen(field, {
        keydown: (event) => {
          this.#keydown(event);
          keepFromComposite(event, field);
        },
      }),
      listenToInput(this.#core.state, field, this.#onceHeld, () => this.#write()),
      selectOnFocus(this.#core, field),
    ];
    this.#stopListening = () => stops.forEach((stop) => stop());
    if (this.#isBrowser) takeOver(this.#core, field, { isFirst });
    this.#field.set(field);
  }
}
