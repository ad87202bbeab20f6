import { computed } from '@angular/core';
import { PARTIAL } from '../state/page';
import { noReply, PageReader } from '../state/page-reader';
import type { Suggestion } from '../state/rows';
import { itemsToCompare, labelKey, labelKeyOf } from '../state/same-label';
import type { State } from '../state/state';

/** Comparing each piece of a pasted list with more choices than this would hold up the page. */
const CHOICES_TO_COMPARE = 500;
/** A pasted list has no more requests than this under way. */
const MAX_REQUESTS = 6;

interface LookUp {
  /** Absent once the source has been asked. */
  start?(): void;
  /** Present once it has answered. */
  finish?(): void;
}

/** Finds the suggestions whose label a text is, apart from case and spacing. */
export class LabelFinder {
  readonly #state: State;
  /** A pasted text has no rows of its own, but a local list can be asked. */
  readonly #byLabel = computed(() => {
    const { settings, search } = this.#state;
    const byLabel = new Map<string, Suggestion[]>();
    for (const each of settings.list() ?? itemsToCompare(search.rows())) {
      const key = labelKeyOf(settings, each);
      if (byLabel.has(key)) byLabel.get(key)!.push(each);
      else byLabel.set(key, [each]);
    }
    return byLabel;
  });
  readonly #queue = new Set<LookUp>();
  #hasNews = false;
  #isLooping = false;

  constructor(state: State) {
    this.#state = state;
  }

  /** Looks in a local list, or else in the rows. */
  atHand(text: string): readonly Suggestion[] {
    return this.#byLabel().get(labelKey(text)) ?? [];
  }

  amongChoices(text: string): readonly Suggestion[] {
    const { choices } = this.#state;
    return choices.count() <= CHOICES_TO_COMPARE ? this.#among(choices.list(), text) : [];
  }

  /** Whether the source may know more of a text than is at hand. */
  mustAsk(text: string): boolean {
    const { settings, search } = this.#state;
    if (settings.list() || settings.off() || !settings.canShow(text)) return false;
    const hasRows = search.isAnswered() && search.pageCount() > 0 && search.error() === null;
    return !hasRows || search.query().trim() !== text;
  }

  /**
   * Searches the source for a text, in a list that nobody sees. Answers come in the order in which they
   * were asked for, and a failure that leaves none gives `undefined`.
   */
  ask(text: string, signal: AbortSignal, then: (found?: readonly Suggestion[]) => void): void {
    const { settings, events } = this.#state;
    const request = new AbortController();
    const lookUp: LookUp = { start: () => reader.readNext() };
    const reader: PageReader = new PageReader(settings, noReply(text), {
      signal: request.signal,
      rows: () => reader.reply.rows,
      onChange: () => {
        const { reply, error } = reader;
        if (PARTIAL.has(reply.pages[0]?.suggestions ?? []) && error === null) return;
        request.abort();
        // A server may turn down a query that the list would never have sent.
        const hasFailed = error !== null && text.length >= settings.minQueryLength();
        if (hasFailed) events.emit('failed', { error, query: text, of: 'source' });
        lookUp.finish = () => {
          const found = settings.list()
            ? this.atHand(text)
            : this.#among(itemsToCompare(reply.rows), text);
          then(hasFailed && !found.length ? undefined : found);
        };
        this.#goOn();
      },
    });
    signal.addEventListener('abort', () => {
      request.abort();
      // Later, since the others may be about to be called off as well.
      if (this.#queue.delete(lookUp)) queueMicrotask(() => this.#goOn());
    });
    this.#queue.add(lookUp);
    this.#goOn();
  }

  #among(suggestions: readonly Suggestion[], text: string): Suggestion[] {
    const key = labelKey(text);
    return suggestions.filter((each) => labelKeyOf(this.#state.settings, each) === key);
  }

  /** Answers that come at once are taken in a loop, so that thousands of them do not overflow the stack. */
  #goOn(): void {
    this.#hasNews = true;
    if (this.#isLooping) return;
    this.#isLooping = true;
    try {
      while (this.#hasNews) this.#advance();
    } finally {
      this.#isLooping = false;
    }
  }

  /** Passes on the answers at the head of the queue, and starts the first few requests after them. */
  #advance(): void {
    this.#hasNews = false;
    let open = 0;
    for (const lookUp of this.#queue) {
      const { start } = lookUp;
      lookUp.start = undefined;
      start?.();
      if (!open && lookUp.finish && this.#queue.delete(lookUp)) lookUp.finish();
      if (this.#queue.has(lookUp) && ++open === MAX_REQUESTS) return;
    }
  }
}
