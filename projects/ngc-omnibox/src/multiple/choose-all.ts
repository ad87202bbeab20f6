import { DestroyRef, inject, PendingTasks, signal, untracked } from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import type { Core } from '../controller/core';
import { LiveRegion } from '../host/live-region';
import { confirmRoom, propose, unchoose } from '../state/commands/picking';
import { NO_VALUE, valueOf } from '../state/identity';
import type { Suggestion } from '../state/rows';
import { readMatches } from './read-matches';

/** How the last attempt went. It holds for as long as the query and the value stay as they are. */
export interface Outcome {
  readonly query: string;
  readonly stored: unknown;
  /** How many of the matches are chosen now, where that is known. */
  readonly chosen?: 'all' | 'none';
  /** Why nothing was changed, in the user's words. */
  readonly refusal?: string;
}

/** Chooses or removes every match of the query: all of them in one change, or none. */
export class ChooseAll {
  readonly #request = signal<AbortController | undefined>(undefined);
  readonly #outcome = signal<Outcome | undefined>(undefined);
  readonly #core: Core;
  readonly #tasks = inject(PendingTasks);
  readonly #region = inject(LiveRegion);
  readonly #messages = injectChoiceMessages();

  constructor(core: Core) {
    this.#core = core;
    const { events } = core.state;
    events.on('startedOver', () => this.#stop());
    events.on('sourceReplaced', () => {
      this.#stop();
      this.#outcome.set(undefined);
    });
    inject(DestroyRef).onDestroy(() => this.#stop());
  }

  /** Whether pages are still being read. */
  isBusy(): boolean {
    return this.#request() !== undefined;
  }

  outcome(): Outcome | undefined {
    const { text, choices } = this.#core.state;
    const outcome = this.#outcome();
    const holds = outcome?.query === text.query() && outcome.stored === choices.stored();
    return holds ? outcome : undefined;
  }

  chooseAll(): void {
    const { omnibox, state } = this.#core;
    const { settings, choices } = state;
    const byValue = new Map<unknown, Suggestion>();
    let isTooMany = false;
    const visit = (matches: Suggestion[], total = 0) => {
      for (const match of matches) byValue.set(valueOf(settings, match), match);
      const least = omnibox.isSelectable() ? byValue.size : Math.max(byValue.size, total);
      isTooMany = least > settings.maxChoices();
      return isTooMany;
    };
    this.#read(visit, () => {
      if (byValue.has(NO_VALUE)) return { refusal: this.#sayIncomplete() };
      const missing = [...byValue.values()].filter((match) => !choices.has(match));
      if (isTooMany || choices.count() + missing.length > settings.maxChoices())
        return this.#refuse();
      return this.#add(missing) ? { chosen: 'all' } : {};
    });
  }

  unchooseAll(): void {
    const { state } = this.#core;
    const { choices } = state;
    const found = new Set<Suggestion>();
    const entries = new Set<unknown>();
    const visit = (matches: Suggestion[]) => {
      for (const match of matches) {
        const entry = choices.entryOf(match);
        if (!entry || entries.has(entry)) continue;
        entries.add(entry);
        found.add(entry.choice ?? match);
      }
      return entries.size >= choices.count();
    };
    this.#read(visit, () => {
      const left = choices.count() - found.size;
      for (const choice of found) unchoose(state, choice, { shouldFocus: false });
      return choices.count() === left ? { chosen: 'none' } : {};
    });
  }

  /** `change` runs as one command, once every page has been read. */
  #read(visit: Parameters<typeof readMatches>[2], change: () => Partial<Outcome>): void {
    const { state } = this.#core;
    const { settings, list, text, choices, events } = state;
    const query = text.query();
    this.#stop();
    if (!settings.multiple() || !list.permits(query)) return;

    const request = new AbortController();
    const end = (conclude: () => Partial<Outcome>) =>
      state.run(() => {
        if (request.signal.aborted) return;
        this.#stop();
        if (!settings.multiple() || settings.isLocked()) return;
        this.#outcome.set({ ...conclude(), query, stored: choices.stored() });
      });
    const fail = (error: unknown) =>
      end(() => {
        events.emit('failed', { error, query, of: 'source' });
        return { refusal: this.#sayIncomplete() };
      });
    this.#outcome.set(undefined);
    this.#request.set(request);
    request.signal.addEventListener('abort', this.#tasks.add());
    let reading: void | Promise<void>;
    try {
      reading = readMatches(state, request.signal, visit);
    } catch (error) {
      return fail(error);
    }
    if (reading) reading.then(() => end(change), fail);
    else end(change);
  }

  /** Tells whether the app let every choice through. */
  #add(missing: Suggestion[]): boolean {
    const { state } = this.#core;
    const { choices, events } = state;
    const expected = choices.count() + missing.length;
    let isLater = false;
    for (const choice of missing) {
      // Checked already, and with `compareWith` each further check would be a scan.
      propose(state, { kind: 'choose', choice, cause: undefined }, () => {
        if (isLater && (choices.has(choice) || !confirmRoom(state))) return;
        choices.add(choice);
        events.emit('added', choice);
      });
    }
    isLater = true;
    return choices.count() === expected;
  }

  #refuse(): Partial<Outcome> {
    const { settings, events } = this.#core.state;
    const refusal = this.#messages.full(settings.maxChoices());
    events.emit('full', undefined);
    if (ngDevMode) console.warn(`ngc-omnibox: chooseAll() has chosen nothing. ${refusal}`);
    return { refusal };
  }

  #sayIncomplete(): string {
    this.#region.say('incomplete', () => this.#messages.incomplete);
    return this.#messages.incomplete;
  }

  #stop(): void {
    const request = untracked(this.#request);
    this.#request.set(undefined);
    request?.abort();
  }
}
