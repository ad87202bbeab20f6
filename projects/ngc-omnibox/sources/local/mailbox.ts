const MAILBOX = /^[^\s@]+@[^\s@.]+\.[^\s@]*$/;
/** What may stand around an address in a text, as in `Ann <ann@example.com>`. */
const AROUND = /[\s<>()[\],;:/"]|(?<!\S)'/;

/**
 * Gives a test of whether texts have the query as the start of an e-mail address, if it is one. Any
 * difference but case makes another address, though the search ignores separators and accents.
 */
export function mailboxTest(query: string): ((texts: readonly string[]) => boolean) | undefined {
  const typed = piecesOf(query).find((piece) => MAILBOX.test(piece));
  if (!typed) return undefined;
  // A full stop after the whole domain ends a sentence, and a bracket shows that nothing is to come.
  const address = typed.replace(/(?<=@.+\..+)\.$/, '');
  const isFinished = /@\S+>/.test(query);
  const fits = (piece: string) => (isFinished ? piece === address : piece.startsWith(address));
  return (texts) => texts.flatMap(piecesOf).some(fits);
}

function piecesOf(text: string): string[] {
  return text.normalize('NFKC').toLowerCase().split(AROUND);
}
