import type { OmniboxMention } from '../controller/term';

const MAX_STEPS = 5000;

const DIRECTIONS: Record<string, -1 | 1 | undefined> = { historyUndo: -1, historyRedo: 1 };

interface Step {
  /** Stands for the text, of which thousands of copies would be too many to keep. */
  readonly print: number;
  mentions: readonly OmniboxMention[];
}

/** The mentions of each text since the app last wrote one. The browser's undo tells only the text that it leads to. */
export class MentionHistory {
  #steps: Step[] = [{ print: printOf(''), mentions: [] }];
  #at = 0;
  /** Whether the browser may have steps from before the first, while none since has been forgotten. */
  #followsOthers = false;

  restart(text: string, mentions: readonly OmniboxMention[]): void {
    this.#followsOthers ||= this.#steps.length > 1;
    this.#steps = [{ print: printOf(text), mentions }];
    this.#at = 0;
  }

  add(text: string, mentions: readonly OmniboxMention[]): void {
    this.#steps.splice(this.#at + 1, Infinity, { print: printOf(text), mentions });
    if (this.#steps.length > MAX_STEPS) {
      this.#steps.shift();
      this.#followsOthers = false;
    }
    this.#at = this.#steps.length - 1;
  }

  /** The mentions have changed, and the text has not. */
  amend(mentions: readonly OmniboxMention[]): void {
    this.#steps[this.#at].mentions = mentions;
  }

  /** For an undo or a redo, goes to the nearest step with its text, and gives the mentions of that. */
  seek(text: string, inputType = ''): readonly OmniboxMention[] | undefined {
    const at = this.#find(text, inputType);
    this.#at = at ?? this.#at;
    return at === undefined ? undefined : this.#steps[at].mentions;
  }

  /** Whether an undo or a redo has led to a text that only steps from before the app's write could give. */
  isFromBefore(text: string, inputType = ''): boolean {
    if (!this.#followsOthers || !DIRECTIONS[inputType]) return false;
    const print = printOf(text);
    return !this.#steps.some((step) => step.print === print);
  }

  #find(text: string, inputType: string): number | undefined {
    const direction = DIRECTIONS[inputType];
    if (!direction) return undefined;
    const print = printOf(text);
    for (let at = this.#at + direction; this.#steps[at]; at += direction) {
      if (this.#steps[at].print === print) return at;
    }
    return undefined;
  }
}

function printOf(text: string): number {
  let print = text.length;
  for (let at = 0; at < text.length; at++) print = Math.imul(print ^ text.charCodeAt(at), 16777619);
  return print;
}
