import { createOverlayRef, OverlayRef } from '@angular/cdk/overlay';
import { DomPortal } from '@angular/cdk/portal';
import {
  afterEveryRender,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
} from '@angular/core';
import { NgcOmniboxSuggestions, OmniboxController } from 'ngc-omnibox';
import { BesideField } from './beside-field';
import { followMoves } from './follow-moves';

/** What lets the panel shrink with the pane, whatever the app's classes say for inline use. */
const IN_OVERLAY = {
  position: 'static',
  'box-sizing': 'border-box',
  'min-height': '0',
  'overflow-y': 'auto',
};

/** Shows the panel in a CDK overlay, above everything else and beside the field. */
@Directive({ selector: '[ngcOmniboxOverlay]' })
export class NgcOmniboxOverlay {
  /** The element to line up with. By default, the field, or the box that the app draws around it. */
  readonly ngcOmniboxOverlay = input<Element | ElementRef<Element> | '' | null>();

  readonly #panel: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  #open?: { overlay: OverlayRef; origin: Element; stop(): void };

  constructor() {
    if (!inject(NgcOmniboxSuggestions, { optional: true, self: true })) {
      throw new Error(
        'ngc-omnibox: ngcOmniboxOverlay is not on a panel. Put it on ngc-omnibox-suggestions.',
      );
    }
    const omnibox = inject(OmniboxController);
    // In the write phase, so that the panel has its size before its rows are measured.
    afterEveryRender({
      write: () => {
        const field = omnibox.fieldElement();
        const origin = field && omnibox.shouldShowSuggestions() ? this.#originOf(field) : undefined;
        if (origin !== this.#open?.origin) {
          this.#close();
          if (origin) this.#show(origin);
        }
        this.#open?.overlay.updatePosition();
      },
    });
    inject(DestroyRef).onDestroy(() => this.#close());
  }

  #originOf(field: Element): Element {
    const origin = this.ngcOmniboxOverlay();
    if (origin) return origin instanceof ElementRef ? origin.nativeElement : origin;
    return field.closest('.mat-mdc-text-field-wrapper') ?? frameOf(field);
  }

  #show(origin: Element): void {
    const panel = this.#panel;
    const overlay = createOverlayRef(this.#injector, {
      usePopover: true,
      positionStrategy: new BesideField(panel, origin),
      direction: getComputedStyle(origin).direction === 'rtl' ? 'rtl' : 'ltr',
    });
    for (const [name, value] of Object.entries(IN_OVERLAY)) panel.style.setProperty(name, value);
    overlay.attach(new DomPortal(panel));
    this.#open = {
      overlay,
      origin,
      stop: followMoves(origin, panel, () => overlay.updatePosition()),
    };
  }

  #close(): void {
    if (!this.#open) return;
    const { overlay, stop } = this.#open;
    this.#open = undefined;
    const wasRemoved = this.#panel.parentNode !== overlay.overlayElement;
    stop();
    overlay.dispose();
    // Disposing puts the panel back in its place, even after Angular has removed it for good.
    if (wasRemoved) this.#panel.remove();
  }
}

/** What the user sees as the field: the nearest element with a border, as far out as the omnibox. */
function frameOf(field: Element): Element {
  for (let each: Element | null = field; each?.closest('ngc-omnibox'); each = each.parentElement) {
    if (parseFloat(getComputedStyle(each).borderBottomWidth)) return each;
  }
  return field;
}
