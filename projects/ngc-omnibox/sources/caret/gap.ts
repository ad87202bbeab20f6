/** The space to write after a pick that ends at `end`. One that is there already is taken in, so that the caret passes it. */
export function gapAt(text: string, end: number): { end: number; gap: string } {
  const next = text.charAt(end);
  return /[^\S\r\n]/.test(next) ? { end: end + 1, gap: next } : { end, gap: ' ' };
}
