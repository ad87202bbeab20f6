const MAILBOX = /^[^\s@]+@[^\s@.]+\.[^\s@]*$/;
/** What may stand around an address in a text, as in `Ann <ann@example.com>`. */
const AROUND = /[\s<>()[\],;:/"]|(?<!\S)'/;

/**
 * Gives a test of whether texts have the query as the start of an e-mail address, if it is one. Any
 * difference but case makes another address, though the search ignores separators and accents.
 */
export function mailboxTest(query: string): ((texts: readonly string[]) => boolean) | undefined {
  const [address] = piecesOf(query).filter((piece) => MAILBOX.test(piece));
  if (!address) return undefined;
  return (texts) => texts.flatMap(piecesOf).some((piece) => piece.startsWith(address));
}

function piecesOf(text: string): string[] {
  return text.normalize('NFKC').toLowerCase().split(AROUND);
}
