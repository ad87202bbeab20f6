import { DestroyRef, effect, inject, NgZone } from '@angular/core';
import type { Core } from '../controller/core';
import type { Span } from '../controller/term';
import { listen } from '../dom/listen';

/** These keys take the caret past whatever lies on their way. */
const PASSING = /^(Arrow|Page)(Up|Down)$/;

/** Reads where the caret is in the field, and tells when it may have moved. */
export class Caret {
  /** Whether the user put it there, and is not only on the way through the lines. */
  isAimed = false;
  /** What the edit that is under way has replaced. */
  selection?: Span;
  readonly #core: Core;
  /** While an input method composes, how much text follows the composition. Its own caret wanders. */
  #afterComposition?: number;

  constructor(core: Core, host: HTMLElement, onMove: () => void) {
    this.#core = core;
    const { omnibox } = core;
    const zone = inject(NgZone);
    const handlers = {
      keydown: ({ key }: KeyboardEvent) => {
        this.isAimed = omnibox.isFocused() && !PASSING.test(key) && key !== 'Tab';
      },
      mousedown: () => {
        this.isAimed = true;
      },
      focusout: () => {
        this.isAimed = false;
        this.#afterComposition = undefined;
      },
      compositionstart: () => {
        const field = omnibox.fieldElement();
        this.#afterComposition = field ? field.value.length - (field.selectionEnd ?? 0) : undefined;
      },
      compositionend: () => {
        this.#afterComposition = undefined;
      },
      beforeinput: ({ inputType, isComposing }: InputEvent) => {
        const field = omnibox.fieldElement();
        const replaces = field && !isComposing && !inputType.startsWith('history');
        this.selection = replaces
          ? { start: field.selectionStart ?? 0, end: field.selectionEnd ?? 0 }
          : undefined;
      },
      // Not every composition has a `compositionend`.
      input: (event: Event) => {
        if (!(event as InputEvent).isComposing) this.#afterComposition = undefined;
      },
      // In a shadow root, Firefox tells only the field of a new selection. Older browsers tell nobody.
      selectionchange: onMove,
      keyup: onMove,
      click: onMove,
    };
    inject(DestroyRef).onDestroy(zone.runOutsideAngular(() => listen(host, handlers, true)));
    effect((onCleanup) => {
      if (!omnibox.isFocused()) return;
      onCleanup(
        zone.runOutsideAngular(() => listen(host.ownerDocument, { selectionchange: onMove })),
      );
    });
  }

  /** Undefined while some text is selected, and in a field that keeps its caret to itself. */
  get offset(): number | undefined {
    const field = this.#core.omnibox.fieldElement();
    if (!field || field.selectionEnd === null) return undefined;
    if (this.#afterComposition !== undefined)
      return Math.max(field.value.length - this.#afterComposition, 0);
    return field.selectionStart === field.selectionEnd ? field.selectionEnd : undefined;
  }
}
