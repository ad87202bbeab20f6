import { selfAndAncestors } from './ancestors';

/** What lies outside these is behind them, and out of the user's reach if they are modal. */
const DIALOGS = 'dialog, [aria-modal=true]';
const INHERITED = /^(--|font-|color$|color-scheme$|line-height$|letter-spacing$)/;

/**
 * In a browser with no popovers, the CDK puts an overlay's host at the end of the body, where
 * nothing clips it. This gives the host what the panel would lose there: its dialog, its shadow
 * root, the theme, and what it inherits. Call it while the panel is still in its place.
 */
export function keepSurroundings(panel: HTMLElement, host: HTMLElement): void {
  const container = outermostContainerOf(panel);
  if (container !== panel.ownerDocument) container.appendChild(host);
  const isThemed = !!panel.closest('ngc-omnibox:not(.ngc-omnibox-unstyled)');
  host.classList.toggle('ngc-omnibox-themed', isThemed);
  host.toggleAttribute('data-toggle-chosen', !!panel.closest('ngc-omnibox[data-toggle-chosen]'));
  if (panel.parentElement) copyInheritedStyles(panel.parentElement, host);
}

/** The furthest that the panel can move out and still be in its dialog and its shadow root. */
function outermostContainerOf(panel: HTMLElement): Node {
  const root = panel.getRootNode();
  let container = root;
  for (const node of selfAndAncestors(panel).slice(1)) {
    if (node.getRootNode() === root) container = node;
    if (node === panel.ownerDocument.fullscreenElement) break;
    if (node instanceof Element && node.matches(DIALOGS)) break;
  }
  return container;
}

function copyInheritedStyles(from: Element, to: HTMLElement): void {
  const style = getComputedStyle(from);
  const names = Array.from(style);
  // Older Chromium lists custom properties only in this map, which Firefox does not have.
  from.computedStyleMap?.().forEach((_value, name) => names.push(name));
  for (const name of names) {
    if (INHERITED.test(name)) to.style.setProperty(name, style.getPropertyValue(name));
  }
}
