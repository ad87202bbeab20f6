/** What can make the thing that the user asked for pointless, or wrong. */
export type Interruption =
  /** The user has typed, moved or picked. */
  | 'action'
  | 'closing'
  | 'caret'
  | 'leaving'
  | 'newSource'
  /** A reset, a new value, `clear()` or the end of the omnibox. */
  | 'startOver';

/** Each thing that can wait for the app's answer, and what calls it off. */
const CALLED_OFF_BY = {
  /** An arrow key or a jump, for its row. */
  move: ['action', 'closing', 'caret', 'leaving', 'startOver'],
  /** Enter, for the best match. */
  pick: ['action', 'closing', 'leaving', 'startOver'],
  /** Enter, for a row that showed, in a list where the user goes on to tick others. */
  tick: ['closing', 'leaving', 'newSource', 'startOver'],
  /** Text that the browser filled in or the user left, for its row. So leaving does not end it. */
  autofill: ['action', 'closing', 'startOver'],
  /** "Select all", for every page. */
  allMatches: ['newSource', 'startOver'],
  /** A query that was entered before the user typed on, for a search of its own. */
  enteredQuery: ['newSource', 'startOver'],
  /** Text, for `createChoice`. */
  newChoice: ['startOver'],
} satisfies Record<string, Interruption[]>;

type Kind = keyof typeof CALLED_OFF_BY;

interface Wait {
  readonly kind: Kind;
  readonly onRows?: () => void;
  readonly onCallOff?: () => void;
}

/** Owns what the user has asked for and not yet got. */
export class Waits {
  readonly #open = new Set<Wait>();

  /** With no kind, whether anything waits at all. */
  has(kind?: Kind): boolean {
    return kind ? [...this.#open].some((wait) => wait.kind === kind) : this.#open.size > 0;
  }

  /** Waits for an answer that the caller follows itself. Returns the function that ends the wait. */
  begin(kind: Kind, onCallOff: () => void): () => void {
    const wait = { kind, onCallOff };
    this.#open.add(wait);
    return () => this.#open.delete(wait);
  }

  /** Waits for the list's next rows, in place of whatever waited for them. */
  forRows(kind: Kind, onRows: () => void, onCallOff?: () => void): void {
    this.callOff('action');
    this.#open.add({ kind, onRows, onCallOff });
  }

  /** The list has new rows. */
  resume(): void {
    for (const { onRows } of this.#take((wait) => !!wait.onRows)) onRows?.();
  }

  callOff(by: Interruption): void {
    const isEnded = ({ kind }: Wait) => (CALLED_OFF_BY[kind] as Interruption[]).includes(by);
    for (const { onCallOff } of this.#take(isEnded)) onCallOff?.();
  }

  #take(test: (wait: Wait) => boolean): Wait[] {
    const taken = [...this.#open].filter(test);
    for (const wait of taken) this.#open.delete(wait);
    return taken;
  }
}
