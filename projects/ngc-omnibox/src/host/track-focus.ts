import { effect, inject, PLATFORM_ID } from '@angular/core';
import type { Core } from '../controller/core';
import { controlIn, outerPartAt, PANEL } from '../controller/points';
import type { Register } from '../controller/register';
import { activeElement } from '../dom/elements';
import { enterWidget, leaveWidget } from '../state/commands/focusing';

/**
 * Treats the host and the panel, wherever an overlay puts it, as one widget that has focus or not.
 * Returns the listeners for both.
 */
export function trackFocus(
  { omnibox, state, register }: Core,
  host: HTMLElement,
  isPressedOutside: () => boolean,
) {
  // Forms and apps focus a control through its host, and expect `blur()` to take effect at once.
  let isBlurAsked = false;
  if (inject(PLATFORM_ID) !== 'server') {
    host.focus = (options) => controlIn(register)?.focus(options);
    effect(() => {
      for (const element of [omnibox.fieldElement(), omnibox.ɵcontrol()]) {
        if (!element) continue;
        element.blur = () => {
          isBlurAsked = true;
          HTMLElement.prototype.blur.call(element);
          isBlurAsked = false;
        };
      }
    });
  }

  state.events.on('commandEnded', () => state.focus.fulfil(() => omnibox.focus()));
  // A control in the panel would take the focus with it.
  state.events.on('hiding', () => {
    if (omnibox.isFocused() && isInPanel(register, activeElement(host)))
      state.focus.returnToField();
  });
  // Browsers send no blur when the focused field is disabled or removed.
  effect(() => {
    const isGone = omnibox.isDisabled() || !omnibox.ɵcontrol();
    if (!isGone || !omnibox.isFocused()) return;
    state.run(() => leaveWidget(state, new FocusEvent('focusout'), 'closeList'));
  });

  return {
    focusin: (event: FocusEvent) => {
      const at = event.target === omnibox.fieldElement() ? 'field' : 'elsewhere';
      state.run(() => enterWidget(state, at, event));
    },
    focusout: (event: FocusEvent) => {
      // When the window loses focus its active element stays: the user has not left.
      if (isInWidget(register, host, event.relatedTarget ?? activeElement(host))) return;
      const withList = isPressedOutside() ? 'keepList' : 'closeList';
      const leave = () => state.run(() => leaveWidget(state, event, withList));
      // Chromium, which alone has this property, also blurs a field just before removing it.
      // A microtask later a removed omnibox is destroyed, and commits nothing.
      const mayBeRemoval = 'sourceCapabilities' in event && !event.relatedTarget && !isBlurAsked;
      if (mayBeRemoval && event.isTrusted) queueMicrotask(leave);
      else leave();
    },
  };
}

/** Whether focus on a node is still in the widget. */
export function isInWidget(register: Register, host: Element, node: unknown): boolean {
  if (isInPanel(register, node) || (node instanceof Node && host.contains(node))) return true;
  return outerPartAt(register, node) === 'popup';
}

function isInPanel(register: Register, node: unknown): boolean {
  return node instanceof Node && !!register.get(PANEL)?.element.contains(node);
}
