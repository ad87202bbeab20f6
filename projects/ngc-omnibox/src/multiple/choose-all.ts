import { DestroyRef, inject, PendingTasks, signal, untracked } from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import { Core, join } from '../controller/core';
import { UNDER_WAY } from '../controller/points';
import { LiveRegion } from '../host/live-region';
import { confirmRoom, propose, unchoose } from '../state/commands/picking';
import type { Entry } from '../state/choices';
import { contentOf, isSameValue, NO_VALUE, valueOf } from '../state/identity';
import type { Suggestion } from '../state/rows';
import type { Settings } from '../state/settings';
import type { KeptTicks } from './kept-ticks';
import { readMatches, Visit } from './read-matches';

/** How the last attempt went. It holds for as long as the query and the value stay as they are. */
interface Outcome {
  readonly query: string;
  readonly stored: unknown;
  /** How many of the matches are chosen now, where that is known. */
  readonly chosen?: 'all' | 'none';
  /** Why nothing was changed, in the user's words. */
  readonly refusal?: string;
}

/** The reading of one query's pages. */
interface Job {
  readonly request: AbortController;
  /** The values that have been chosen or removed since it began, which it leaves as they are. */
  readonly decided: Set<unknown>;
}

/** Chooses or removes every match of the query: all of them in one change, or none. */
export class ChooseAll {
  /** By query. */
  readonly #jobs = signal(new Map<string, Job>(), { equal: () => false });
  readonly #outcome = signal<Outcome | undefined>(undefined);
  readonly #core: Core;
  readonly #ticks: KeptTicks;
  readonly #tasks = inject(PendingTasks);
  readonly #region = inject(LiveRegion);
  readonly #messages = injectChoiceMessages();

  constructor(core: Core, ticks: KeptTicks) {
    this.#core = core;
    this.#ticks = ticks;
    join(UNDER_WAY, () => this.#jobs().size > 0);
    const { events, settings } = core.state;
    const noteDecision = (choice: Suggestion) => {
      for (const { decided } of this.#jobs().values()) decided.add(valueOf(settings, choice));
    };
    events.on('added', noteDecision);
    events.on('removing', noteDecision);
    events.on('startedOver', () => this.#stopAll());
    events.on('sourceReplaced', () => {
      this.#stopAll();
      this.#outcome.set(undefined);
    });
    inject(DestroyRef).onDestroy(() => this.#stopAll());
  }

  /** Whether pages are still being read for the present query. */
  isBusy(): boolean {
    return this.#jobs().has(this.#core.state.text.query());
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
      // The total counts every match, so it is no guide where some may not be selectable.
      const least = omnibox.isSelectable() ? byValue.size : Math.max(byValue.size, total);
      isTooMany = least > settings.maxChoices();
      return isTooMany;
    };
    this.#read(visit, (decided) => {
      for (const value of decided) byValue.delete(value);
      if (byValue.has(NO_VALUE)) return { refusal: this.#sayIncomplete() };
      const missing = withoutCopies(settings, byValue).filter((match) => !choices.has(match));
      if (isTooMany || choices.count() + missing.length > settings.maxChoices())
        return this.#refuseAsFull();
      return this.#add(missing) && !decided.size ? { chosen: 'all' } : {};
    });
  }

  unchooseAll(): void {
    const { state } = this.#core;
    const { choices } = state;
    const found = new Map<Entry, Suggestion>();
    const count = choices.count();
    this.#ticks.callOff(state.text.sought());
    const visit = (matches: Suggestion[]) => {
      for (const match of matches) {
        const entry = choices.entryOf(match);
        if (entry) found.set(entry, entry.choice ?? match);
      }
      return found.size >= Math.max(count, choices.count());
    };
    this.#read(visit, (decided) => {
      const left = choices.count() - found.size;
      for (const [{ value }, choice] of found) {
        if (!decided.has(value)) unchoose(state, choice, { shouldFocus: false });
      }
      return choices.count() === left && !decided.size ? { chosen: 'none' } : {};
    });
  }

  /** `change` runs as one command, once every page has been read. */
  #read(visit: Visit, change: (decided: ReadonlySet<unknown>) => Partial<Outcome>): void {
    const { state } = this.#core;
    const { settings, list, text, choices, events } = state;
    const query = text.query();
    this.#stop(query);
    if (!settings.multiple() || !list.permits(text.sought())) return;

    const job: Job = { request: new AbortController(), decided: new Set() };
    const { signal } = job.request;
    const end = (conclude: () => Partial<Outcome>) =>
      state.run(() => {
        if (signal.aborted) return;
        this.#stop(query);
        this.#outcome.set({ ...conclude(), query, stored: choices.stored() });
      });
    const succeed = () =>
      end(() => {
        const mayChange = settings.multiple() && !settings.isLocked();
        return mayChange ? change(job.decided) : { refusal: this.#sayIncomplete() };
      });
    const fail = (error: unknown) =>
      end(() => {
        events.emit('failed', { error, query, of: 'source' });
        return { refusal: this.#sayIncomplete() };
      });
    this.#outcome.set(undefined);
    this.#jobs.update((jobs) => jobs.set(query, job));
    signal.addEventListener('abort', this.#tasks.add());
    let reading: void | Promise<void>;
    try {
      reading = readMatches(state, signal, visit);
    } catch (error) {
      return fail(error);
    }
    if (reading) reading.then(succeed, fail);
    else succeed();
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

  #refuseAsFull(): Partial<Outcome> {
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

  #stop(query: string): void {
    const jobs = untracked(this.#jobs);
    const job = jobs.get(query);
    if (!job) return;
    jobs.delete(query);
    this.#jobs.set(jobs);
    job.request.abort();
  }

  #stopAll(): void {
    for (const query of untracked(this.#jobs).keys()) this.#stop(query);
  }
}

/**
 * Pages that overlap may repeat an object that only `compareWith` can tell. Trying every pair would
 * take too long, so only those with the same content are compared.
 */
function withoutCopies(settings: Settings, byValue: Map<unknown, Suggestion>): Suggestion[] {
  if (!settings.compareWith()) return [...byValue.values()];
  const byContent = new Map<unknown, unknown>();
  const distinct: Suggestion[] = [];
  for (const [value, match] of byValue) {
    const content = contentOf(value) ?? value;
    if (byContent.has(content) && isSameValue(settings, byContent.get(content), value)) continue;
    byContent.set(content, value);
    distinct.push(match);
  }
  return distinct;
}
