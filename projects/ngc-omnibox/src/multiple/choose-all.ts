import { inject, PendingTasks, signal } from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import type { Core } from '../controller/core';
import { LiveRegion } from '../host/live-region';
import { confirmRoom, propose, unchoose } from '../state/commands/picking';
import { contentOf, isSameValue, NO_VALUE, valueOf } from '../state/identity';
import type { Suggestion } from '../state/rows';
import type { Settings } from '../state/settings';
import { readMatches } from './read-matches';

/** To `toggle` is to remove the matches if all of them prove to be chosen, and else to add the rest. */
type Goal = 'choose' | 'unchoose' | 'toggle';

interface Result {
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
  readonly #last = signal<{ result: Result; situation: unknown[] } | undefined>(undefined);
  readonly #core: Core;
  readonly #tasks = inject(PendingTasks);
  readonly #region = inject(LiveRegion);
  readonly #messages = injectChoiceMessages();

  constructor(core: Core) {
    this.#core = core;
    const { events, settings } = core.state;
    const noteDecision = (choice: Suggestion) => {
      for (const { decided } of this.#jobs().values()) decided.add(valueOf(settings, choice));
    };
    events.on('added', noteDecision);
    events.on('removing', noteDecision);
  }

  /** Whether pages are still being read for the present query. */
  isBusy(): boolean {
    return this.#jobs().has(this.#core.state.text.query());
  }

  /** How the last attempt went, for as long as the source, the query and the value stay as they are. */
  result(): Result | undefined {
    const last = this.#last();
    const now = this.#situation(this.#core.state.text.query());
    return last?.situation.every((each, at) => each === now[at]) ? last.result : undefined;
  }

  /** The change is one command, which runs once every page has been read. */
  run(goal: Goal): void {
    const { omnibox, state } = this.#core;
    const { settings, list, text, choices, events } = state;
    const query = text.query();
    this.#jobs().get(query)?.request.abort();
    if (!settings.multiple() || !list.permits(text.sought())) return;

    const { request, decided } = this.#begin(query);
    const matches = new Map<unknown, Suggestion>();
    const found = new Set<unknown>();
    const count = choices.count();
    let isTooMany = false;
    let seen = 0;
    const visit = (page: Suggestion[], total = 0) => {
      for (const match of page) matches.set(valueOf(settings, match), match);
      if (goal === 'unchoose') {
        for (const match of page) if (choices.has(match)) found.add(choices.entryOf(match));
        return found.size >= Math.max(count, choices.count());
      }
      // The total is no guide where some may not be selectable. Rows to come may repeat those seen.
      seen += page.length;
      const least = omnibox.isSelectable() ? matches.size : Math.max(matches.size, total - seen);
      isTooMany = least > Math.max(settings.maxChoices(), goal === 'toggle' ? count : 0);
      return isTooMany;
    };
    const end = (conclude: () => Result) =>
      state.run(() => {
        if (request.signal.aborted) return;
        request.abort();
        this.#last.set({ result: conclude(), situation: this.#situation(query) });
      });
    const change = (): Result => {
      for (const value of decided) matches.delete(value);
      if (!settings.multiple() || settings.isLocked()) return this.#refuseAsIncomplete();
      const result = isTooMany ? this.#refuseAsFull() : this.#change(goal, matches);
      return decided.size ? { refusal: result.refusal } : result;
    };
    const fail = (error: unknown) => {
      events.emit('failed', { error, query, of: 'source' });
      return this.#refuseAsIncomplete();
    };
    readMatches(state, request.signal, {
      visit,
      forget: () => {
        matches.clear();
        found.clear();
        seen = 0;
      },
      succeed: () => end(change),
      fail: (error) => end(() => fail(error)),
    });
  }

  /** Removes some rows if all of them are chosen, and else adds the rest. */
  toggle(suggestions: Suggestion[]): void {
    const { settings } = this.#core.state;
    this.#change('toggle', new Map(suggestions.map((each) => [valueOf(settings, each), each])));
  }

  #begin(query: string): Job {
    const job: Job = { request: new AbortController(), decided: new Set() };
    const endTask = this.#tasks.add();
    const endWait = this.#core.state.waits.begin('allMatches', () => job.request.abort());
    this.#last.set(undefined);
    this.#jobs.update((jobs) => jobs.set(query, job));
    job.request.signal.addEventListener('abort', () => {
      this.#jobs.update((jobs) => new Map([...jobs].filter(([, each]) => each !== job)));
      endWait();
      endTask();
    });
    return job;
  }

  #change(goal: Goal, matches: Map<unknown, Suggestion>): Result {
    const { settings, choices } = this.#core.state;
    const all = withoutCopies(settings, matches);
    const missing = all.filter((match) => !choices.has(match));
    if (goal === 'unchoose' || (goal === 'toggle' && !missing.length)) return this.#remove(all);
    if (matches.has(NO_VALUE)) return this.#refuseAsIncomplete();
    const isFull = choices.count() + missing.length > settings.maxChoices();
    return isFull ? this.#refuseAsFull() : this.#add(missing);
  }

  #add(missing: Suggestion[]): Result {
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
    return choices.count() === expected ? { chosen: 'all' } : {};
  }

  #remove(matches: Suggestion[]): Result {
    const { state } = this.#core;
    for (const match of matches) {
      const entry = state.choices.entryOf(match);
      if (entry) unchoose(state, entry.choice ?? match, { shouldFocus: false });
    }
    return matches.some((match) => state.choices.has(match)) ? {} : { chosen: 'none' };
  }

  #refuseAsFull(): Result {
    const { settings, events } = this.#core.state;
    const refusal = this.#messages.full(settings.maxChoices());
    events.emit('full', undefined);
    if (ngDevMode) console.warn(`ngc-omnibox: choosing all has chosen nothing. ${refusal}`);
    return { refusal };
  }

  #refuseAsIncomplete(): Result {
    this.#region.say('incomplete', () => this.#messages.incomplete);
    return { refusal: this.#messages.incomplete };
  }

  #situation(query: string): unknown[] {
    const { omnibox, state } = this.#core;
    return [omnibox.source(), query, state.choices.stored()];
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
