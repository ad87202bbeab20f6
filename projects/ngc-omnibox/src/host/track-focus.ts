import { effect, inject, PLATFORM_ID } from '@angular/core';
import type { Core } from '../controller/core';
import { FIELD, PANEL } from '../controller/points';
import { activeElement } from '../dom/elements';
import { listen } from '../dom/listen';
import { enterWidget, leaveWidget } from '../state/commands/focusing';

/** Treats the host and the panel, wherever an overlay puts it, as one widget that has focus or not. */
export function trackFocus({ omnibox, state, register }: Core, host: HTMLElement): void {
  const panel = () => register.get(PANEL)?.element;
  const isInside = (node: EventTarget | null | undefined) =>
    node instanceof Node && (host.contains(node) || !!panel()?.contains(node));

  // Forms and apps focus a control through its host, and expect `blur()` to take effect at once.
  const isBrowser = inject(PLATFORM_ID) !== 'server';
  if (isBrowser) host.focus = (options) => register.get(FIELD)?.focus(options);
  let isBlurAsked = false;
  effect(() => {
    const field = omnibox.fieldElement();
    if (!field || !isBrowser) return;
    field.blur = () => {
      isBlurAsked = true;
      HTMLElement.prototype.blur.call(field);
      isBlurAsked = false;
    };
  });
  state.events.on('commandEnded', () => state.focus.fulfil(() => omnibox.focus()));

  const handlers = {
    focusin: (event: FocusEvent) => {
      const at = event.target === omnibox.fieldElement() ? 'field' : 'elsewhere';
      state.run(() => enterWidget(state, at, event));
    },
    focusout: (event: FocusEvent) => {
      // When the window loses focus its active element stays: the user has not left.
      if (isInside(event.relatedTarget ?? activeElement(host))) return;
      const leave = () => state.run(() => leaveWidget(state, event));
      // Chromium, which alone has this property, also blurs a field just before removing it.
      // A microtask later a removed omnibox is destroyed, and commits nothing.
      const mayBeRemoval = 'sourceCapabilities' in event && !event.relatedTarget && !isBlurAsked;
      if (mayBeRemoval) queueMicrotask(leave);
      else leave();
    },
  };
  effect((onCleanup) => {
    for (const element of [host, panel()]) if (element) onCleanup(listen(element, handlers));
  });

  // Browsers send no blur when the focused field is disabled or removed.
  effect(() => {
    const isGone = omnibox.isDisabled() || !omnibox.fieldElement();
    if (!isGone || !omnibox.isFocused()) return;
    state.run(() => leaveWidget(state, new FocusEvent('focusout')));
  });
}
