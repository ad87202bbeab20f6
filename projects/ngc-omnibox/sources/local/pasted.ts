import { ɵCOSTS } from 'ngc-omnibox';

const { GUESS, TYPO, WHOLE } = ɵCOSTS;

/**
 * Only the start of a very long query is searched for. This gives the cost of a match with these
 * texts once the rest is heeded: it is a guess unless one of them holds all that was pasted.
 */
export function costOfPaste(pasted: string): (cost: number, texts: readonly string[]) => number {
  let plainPaste: string | undefined;
  return (cost, texts) => {
    const whole = (plainPaste ??= plain(pasted));
    const holders = texts.map(plain).filter((text) => text.includes(whole));
    if (holders.includes(whole)) return WHOLE;
    return holders.length || cost >= GUESS * TYPO ? cost : (cost % TYPO) + GUESS * TYPO;
  };
}

function plain(text: string): string {
  return text.normalize().toLowerCase().replace(/\s+/g, ' ').trim();
}
