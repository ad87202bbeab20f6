import { effect, inject, PLATFORM_ID, signal, untracked } from '@angular/core';
import type { Core } from '../controller/core';
import { controlIn, outerPartAt, PANEL } from '../controller/points';
import type { Register } from '../controller/register';
import { afterRenderWhile } from '../dom/after-render-while';
import { activeElement, isDisabledOrHidden, setMethod } from '../dom/elements';
import { enterWidget, leaveWidget } from '../state/commands/focusing';
import type { FirstUse } from './first-use';

/**
 * Treats the host and the panel, wherever an overlay puts it, as one widget that has focus or not.
 * Returns the listeners for both.
 */
export function trackFocus(
  { omnibox, state, register }: Core,
  host: HTMLElement,
  firstUse: FirstUse,
  isPressedOutside: () => boolean,
) {
  // Forms and apps focus a control through its host, and expect `blur()` to take effect at once.
  let isBlurAsked = false;
  if (inject(PLATFORM_ID) !== 'server')
    setMethod(host, 'focus', (options) => controlIn(register)?.focus(options));
  const noteAskedBlurs = () => {
    for (const element of [omnibox.fieldElement(), omnibox.ɵcontrol()]) {
      if (!element) continue;
      setMethod(element, 'blur', () => {
        isBlurAsked = true;
        HTMLElement.prototype.blur.call(element);
        isBlurAsked = false;
      });
    }
  };
  // Also for a field that had focus before it was ours, and so sends no `focusin`.
  state.events.on('entered', noteAskedBlurs);

  state.events.on('commandEnded', () => state.focus.fulfil(() => omnibox.focus()));
  // A control in the panel would take the focus with it.
  state.events.on('hiding', () => {
    if (omnibox.isFocused() && isInPanel(register, activeElement(host)))
      state.focus.returnToField();
  });
  // Browsers send no blur when the focused field is disabled or removed.
  const leaveIfGone = () => {
    const isGone = omnibox.isDisabled() || !omnibox.ɵcontrol();
    if (!isGone || !omnibox.isFocused()) return;
    state.run(() => leaveWidget(state, new FocusEvent('focusout'), 'closeList'));
  };

  /** What has focus in the widget, if that is neither the field nor the trigger. */
  const part = signal<Element | undefined>(undefined);
  // The app may take such a part away, as it does a chip, or a button that has done its work.
  const rescueFocus = () => {
    const element = part();
    if (!element || canHoldFocus(element)) return;
    part.set(undefined);
    if (!omnibox.isFocused()) return;
    // With zone.js a render may come while focus is on its way, and rests on the body.
    const heading = globalThis.event instanceof FocusEvent ? globalThis.event.relatedTarget : null;
    const next = heading ?? activeElement(host) ?? host.ownerDocument.activeElement;
    state.run(() => {
      if (next === element || next === host.ownerDocument.body) state.focus.returnToField();
      else if (!isInWidget(register, host, next))
        leaveWidget(state, new FocusEvent('focusout'), 'closeList');
    });
  };
  firstUse.defer(() => {
    effect(leaveIfGone);
    afterRenderWhile(() => omnibox.isFocused() && part(), rescueFocus);
  });

  return {
    focusin: (event: FocusEvent) => {
      const at = event.target === omnibox.fieldElement() ? 'field' : 'elsewhere';
      const isPart = at === 'elsewhere' && event.target !== omnibox.ɵcontrol();
      untracked(() => part.set(isPart ? (event.target as Element) : undefined));
      untracked(noteAskedBlurs);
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
      if (!mayBeRemoval || !event.isTrusted) return leave();
      queueMicrotask(() => {
        rescueFocus();
        if (!isInWidget(register, host, activeElement(host))) leave();
      });
    },
  };
}

/** Whether focus on a node is still in the widget. */
export function isInWidget(register: Register, host: Element, node: unknown): boolean {
  if (isInPanel(register, node) || (node instanceof Node && host.contains(node))) return true;
  return outerPartAt(register, node) === 'popup';
}

function canHoldFocus(element: Element): boolean {
  return (
    element.isConnected && !isDisabledOrHidden(element) && element.checkVisibility?.() !== false
  );
}

function isInPanel(register: Register, node: unknown): boolean {
  return node instanceof Node && !!register.get(PANEL)?.element.contains(node);
}
