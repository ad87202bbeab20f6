import {
  afterEveryRender,
  AfterRenderRef,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  NgZone,
  untracked,
} from '@angular/core';
import { NgcOmniboxSuggestions, OmniboxController, ɵjoin, ɵOUTER_PART } from 'ngc-omnibox';
import type { Anchor } from './beside-field';
import { FloatingPanel } from './floating-panel';

/** Shows the panel in a CDK overlay, above everything else and beside the field. */
@Directive({ selector: '[ngcOmniboxOverlay]' })
export class NgcOmniboxOverlay {
  /** The element to line up with. By default, the field, or the box that the app draws around it. */
  readonly ngcOmniboxOverlay = input<Element | ElementRef<Element> | '' | null>();

  readonly #panel: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #anchor: Anchor;
  #floating?: FloatingPanel;
  /** Angular runs a render hook after any render in the app, so a closed overlay has none. */
  #renderHook?: AfterRenderRef;

  constructor() {
    if (ngDevMode && !inject(NgcOmniboxSuggestions, { optional: true, self: true })) {
      throw new Error(
        'ngc-omnibox: ngcOmniboxOverlay is not on a panel. Put it on ngc-omnibox-suggestions.',
      );
    }
    const omnibox = inject(OmniboxController);
    this.#anchor = () => omnibox.ɵanchor();
    ɵjoin(ɵOUTER_PART, (node) => (node === this.#givenOrigin() ? 'frame' : undefined));
    const controlWhileOpen = () =>
      omnibox.shouldShowSuggestions() ? omnibox.ɵcontrol() : undefined;
    effect(() => {
      if (!controlWhileOpen()) return;
      // In the write phase, so that the panel has its size before its rows are measured.
      this.#renderHook ??= untracked(() =>
        afterEveryRender(
          { write: () => this.#update(controlWhileOpen()) },
          { injector: this.#injector },
        ),
      );
    });

    const zone = inject(NgZone);
    inject(DestroyRef).onDestroy(() => {
      zone.runOutsideAngular(() => this.#floating?.closeOnceRemoved());
    });
  }

  /** `control` is absent once the omnibox has closed. */
  #update(control: Element | null | undefined): void {
    const origin = control ? this.#originOf(control) : undefined;
    if (origin !== this.#floating?.origin) {
      this.#floating?.close();
      this.#floating = origin
        ? new FloatingPanel(this.#panel, origin, this.#anchor, this.#injector)
        : undefined;
    }
    if (this.#floating) {
      this.#floating.afterRender();
    } else {
      this.#renderHook?.destroy();
      this.#renderHook = undefined;
    }
  }

  #givenOrigin(): Element | undefined {
    const origin = this.ngcOmniboxOverlay() || undefined;
    return origin instanceof ElementRef ? origin.nativeElement : origin;
  }

  #originOf(control: Element): Element {
    return (
      this.#givenOrigin() ?? control.closest('.mat-mdc-text-field-wrapper') ?? frameOf(control)
    );
  }
}

/** What the user sees as the field: the nearest element with a border, as far out as the omnibox. */
function frameOf(field: Element): Element {
  for (let each: Element | null = field; each?.closest('ngc-omnibox'); each = each.parentElement) {
    if (parseFloat(getComputedStyle(each).borderBottomWidth)) return each;
  }
  return field;
}
