/**
 * The tallest that a list is made, in pixels. Firefox's limit is about 17,000,000 and Chromium's
 * 33,000,000 device pixels; beyond 8,000,000 positions also lose their half pixels.
 */
const MAX_HEIGHT = 8_000_000;
/** This many rows at each end keep their true height, so that the ends are approached smoothly. */
const EDGE = 1000;

/** Maps rows to places on the scrollbar. A list too tall for the browser is squeezed in the middle. */
export class Scale {
  readonly height: number;
  readonly #rows: number[];
  readonly #offsets: number[];

  constructor(length: number, rowHeight: number) {
    this.height = Math.min(Math.round(length * rowHeight), MAX_HEIGHT);
    const edge = Math.min(EDGE, this.height / rowHeight / 3);
    this.#rows = [0, edge, length - edge, length];
    this.#offsets = [0, edge * rowHeight, this.height - edge * rowHeight, this.height];
  }

  offsetOf(row: number): number {
    return interpolate(row, this.#rows, this.#offsets);
  }

  /** A fraction is that far into the row. */
  rowAt(offset: number): number {
    return interpolate(offset, this.#offsets, this.#rows);
  }
}

function interpolate(x: number, from: number[], to: number[]): number {
  const i = x < from[1] ? 0 : x < from[2] ? 1 : 2;
  return to[i] + ((x - from[i]) * (to[i + 1] - to[i])) / (from[i + 1] - from[i]);
}
