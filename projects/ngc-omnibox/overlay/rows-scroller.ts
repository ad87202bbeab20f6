/** With fewer pixels than this left for the rows, it is better that the whole panel scrolls. */
const LEAST_HEIGHT = 40;

/**
 * An app may scroll the rows in a wrapper, say above a footer. If the panel is too short for both,
 * this shortens the wrapper, so that there is one scrollbar. Any other layout is left alone.
 */
export class RowsScroller {
  readonly #panel: HTMLElement;
  #shortened?: { wrapper: HTMLElement; fullHeight: number; ownLimit: string };

  constructor(panel: HTMLElement) {
    this.#panel = panel;
  }

  /** `spareRoom` is how many pixels taller the screen would let the panel be. */
  fit(spareRoom: number): void {
    const panel = this.#panel;
    const overflow = overflowOf(panel);
    if (overflow && !this.#shortened) this.#findWrapper();
    if (!this.#shortened) return;

    const { wrapper, fullHeight } = this.#shortened;
    const growth = Math.min(spareRoom, maxHeightOf(panel) - panel.offsetHeight);
    const change = overflow ? -overflow : Math.max(Math.floor(growth), 0);
    const height = parseFloat(getComputedStyle(wrapper).height) + change;
    if (height < LEAST_HEIGHT || height >= fullHeight) return this.release();
    // This overrides the app's `max-height` without erasing it.
    wrapper.style.maxBlockSize = `${height}px`;
    // Something else is too tall, such as a preview beside the rows.
    if (overflowOf(panel) > 1) this.release();
  }

  release(): void {
    if (!this.#shortened) return;
    this.#shortened.wrapper.style.maxBlockSize = this.#shortened.ownLimit;
    this.#shortened = undefined;
  }

  #findWrapper(): void {
    const options = this.#panel.querySelectorAll('[role=option]');
    const lastOption = options[options.length - 1];
    let wrapper = options[0]?.parentElement;
    while (wrapper && wrapper !== this.#panel) {
      if (wrapper.contains(lastOption) && isScroller(wrapper)) {
        const ownLimit = wrapper.style.maxBlockSize;
        this.#shortened = { wrapper, fullHeight: maxHeightOf(wrapper), ownLimit };
        return;
      }
      wrapper = wrapper.parentElement;
    }
  }
}

function isScroller(element: Element): boolean {
  const isLimited = maxHeightOf(element) < Infinity || overflowOf(element) > 0;
  return isLimited && /auto|scroll/.test(getComputedStyle(element).overflowY);
}

function overflowOf(element: Element): number {
  return element.scrollHeight - element.clientHeight;
}

function maxHeightOf(element: Element): number {
  const { maxHeight } = getComputedStyle(element);
  return maxHeight.endsWith('px') ? parseFloat(maxHeight) : Infinity;
}
