import type { OmniboxMention } from '../controller/term';

const MAX_STEPS = 5000;

interface Step {
  /** Stands for the text, of which thousands of copies would be too many to keep. */
  readonly print: number;
  mentions: readonly OmniboxMention[];
}

/** The mentions of each text that the field has held. The browser's undo tells only the text that it leads to. */
export class MentionHistory {
  #steps: Step[] = [];
  #at = -1;

  add(text: string, mentions: readonly OmniboxMention[]): void {
    this.#steps.splice(this.#at + 1, Infinity, { print: printOf(text), mentions });
    if (this.#steps.length > MAX_STEPS) this.#steps.shift();
    this.#at = this.#steps.length - 1;
  }

  /** The mentions have changed, and the text has not. */
  amend(mentions: readonly OmniboxMention[]): void {
    if (this.#at >= 0) this.#steps[this.#at].mentions = mentions;
  }

  /** Goes back or forth to the nearest step with a text, and gives its mentions. */
  seek(text: string, direction: -1 | 1): readonly OmniboxMention[] | undefined {
    const print = printOf(text);
    for (let at = this.#at + direction; this.#steps[at]; at += direction) {
      if (this.#steps[at].print !== print) continue;
      this.#at = at;
      return this.#steps[at].mentions;
    }
    return undefined;
  }
}

function printOf(text: string): number {
  let print = text.length;
  for (let at = 0; at < text.length; at++) print = Math.imul(print ^ text.charCodeAt(at), 16777619);
  return print;
}
