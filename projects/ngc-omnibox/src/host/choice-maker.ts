import {
  computed,
  effect,
  ErrorHandler,
  inject,
  PendingTasks,
  signal,
  untracked,
} from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import type { Core } from '../controller/core';
import { findRow } from '../state/find-row';
import { follow } from '../state/follow';
import { isSame, NO_VALUE, valueOf } from '../state/identity';
import type { Suggestion } from '../state/rows';
import { labelKey, labelKeyOf, rowWithLabel } from '../state/same-label';
import { LiveRegion } from './live-region';

/** Gets the choices that were made late, by their texts. It runs as a command. */
export type OnLate = (made: Map<string, Suggestion>) => void;

/** Comparing each piece of a pasted list with more choices than this would hold up the page. */
const CHOICES_TO_COMPARE = 500;

interface Question {
  readonly onLate: OnLate;
  readonly request: AbortController;
  endWait?(): void;
  /** A refusal or a failure is an answer with no choice. */
  answer?: { choice: Suggestion };
}

/** Asks the app's `createChoice`, which may answer at once or later, and reports what it refuses. */
export class ChoiceMaker {
  readonly #core: Core;
  readonly #errors = inject(ErrorHandler);
  readonly #tasks = inject(PendingTasks);
  readonly #region = inject(LiveRegion);
  readonly #messages = injectChoiceMessages();
  readonly #open = signal(new Map<string, Question>(), { equal: () => false });
  /** The refused texts that have yet to be spoken. */
  readonly #unspoken: string[] = [];
  /** The refused texts, until the user deletes from the end of the field. */
  readonly #refused = new Set<string>();
  /** A pasted text has no rows of its own, but a local list can be asked. */
  readonly #listedByLabel = computed(() => {
    const { settings } = this.#core.state;
    const byLabel = new Map<string, Suggestion[]>();
    for (const each of settings.list() ?? []) {
      const key = labelKeyOf(settings, each);
      if (byLabel.has(key)) byLabel.get(key)!.push(each);
      else byLabel.set(key, [each]);
    }
    return byLabel;
  });
  /** Whether late answers are about to be passed on, or wait for a lock or a composition to end. */
  readonly #handover = signal<'none' | 'scheduled' | 'blocked'>('none');

  constructor(core: Core) {
    const { events } = core.state;
    this.#core = core;
    let lastQuery = '';
    events.on('queryChanged', (query) => {
      if (lastQuery.startsWith(query)) this.#refused.clear();
      lastQuery = query;
    });
    effect(() => {
      if (this.#handover() === 'blocked' && !this.#isBlocked())
        untracked(() => this.#handOverSoon());
    });
  }

  isBusy(): boolean {
    return this.#open().size > 0;
  }

  isAsking(text: string): boolean {
    return this.#open().has(text);
  }

  hasRefused(text: string): boolean {
    return this.#refused.has(text);
  }

  /**
   * Gives the choice, if the app makes one at once. Later ones go to `onLate`, and those that share
   * that function go in the order in which they were asked for.
   */
  ask(text: string, onLate: OnLate): Suggestion {
    const { state } = this.#core;
    // The app may save what it creates, so it is not asked for what cannot be chosen.
    if (this.#core.omnibox.isSelectable() && this.#isBarredLabel(text)) return this.#refuse(text);
    const named = state.settings.matchLabels() ? this.#namedBy(text) : [];
    if (named.length) return named.length === 1 ? named[0] : this.#refuse(text);

    const question: Question = { onLate, request: new AbortController() };
    const { request } = question;
    const answerWith = (choice: Suggestion) => {
      question.answer = { choice: this.#acceptOrRefuse(text, choice) };
      request.abort('answered');
      if (this.#open().get(text) === question) this.#handOverSoon();
    };
    const fail = (error: unknown) => {
      answerWith(null);
      this.#errors.handleError(error);
    };
    follow(() => this.#core.omnibox.createChoice()?.(text), request.signal, {
      next: answerWith,
      error: fail,
    });
    if (question.answer) return question.answer.choice;

    request.signal.addEventListener('abort', this.#tasks.add());
    question.endWait = state.waits.begin('newChoice', () => this.cancel());
    this.#open.update((open) => open.set(text, question));
    this.#region.say('creating', () =>
      this.isBusy() ? this.#messages.creating([...this.#open().keys()]) : '',
    );
    return undefined;
  }

  cancel(): void {
    if (!this.isBusy()) return;
    for (const { request, endWait } of this.#open().values()) {
      request.abort();
      endWait?.();
    }
    this.#open.set(new Map());
  }

  #acceptOrRefuse(text: string, choice: Suggestion): Suggestion {
    const value = valueOf(this.#core.state.settings, choice);
    if (ngDevMode && choice != null && value === undefined) warnOfChoiceWithoutValue(text);
    const isSound = choice != null && value !== NO_VALUE && !this.#isBarred(choice, value);
    return isSound ? choice : this.#refuse(text);
  }

  /** The different suggestions whose label a text is. A choice goes before any other. */
  #namedBy(text: string): Suggestion[] {
    const { state } = this.#core;
    const { settings, choices } = state;
    const key = labelKey(text);
    const compared = choices.count() <= CHOICES_TO_COMPARE ? choices.list() : [];
    const chosen = compared.find((each) => labelKeyOf(settings, each) === key);
    if (chosen !== undefined) return [chosen];
    const row = settings.list() ? undefined : rowWithLabel(state, text);
    const rows = row ? [row, rowWithLabel(state, text, row.index + 1) ?? row] : [];
    const named = this.#listedByLabel().get(key) ?? rows.map(({ suggestion }) => suggestion);
    const [first, ...others] = named.filter((each) => settings.isSelectable(each));
    return first === undefined
      ? []
      : [first, ...others.filter((each) => !isSame(settings, each, first))];
  }

  #isBarredLabel(text: string): boolean {
    const { state } = this.#core;
    const row = rowWithLabel(state, text);
    const named = row ? [row.suggestion] : this.#listedByLabel().get(labelKey(text));
    return !!named?.every((each) => !state.settings.isSelectable(each) && !state.choices.has(each));
  }

  /** `createChoice` may find an existing item, and that may be a barred one. */
  #isBarred(choice: Suggestion, value: unknown): boolean {
    const { omnibox, state } = this.#core;
    const { settings, search, choices } = state;
    if (!omnibox.isSelectable() || choices.has(choice)) return false;
    const index = findRow(settings, search.rows(), choice, -1);
    const row = index < 0 ? settings.listed()?.(value) : search.rows().at(index);
    if (row) return !settings.isSelectable(row.suggestion);
    return !settings.listed() && settings.barsUnlisted(choice);
  }

  #refuse(text: string): undefined {
    this.#refused.add(text);
    this.#unspoken.push(text);
    this.#region.say('refused', () => this.#messages.refused(this.#unspoken.splice(0)));
    return undefined;
  }

  /** Soon, so that answers which come together make one change. */
  #handOverSoon(): void {
    if (this.#handover() === 'scheduled') return;
    this.#handover.set('scheduled');
    const { state } = this.#core;
    const endTask = this.#tasks.add();
    void Promise.resolve().then(() => {
      this.#handover.set(this.#isBlocked() ? 'blocked' : 'none');
      if (this.#handover() === 'none') state.run(() => this.#handOver());
      endTask();
    });
  }

  /** A choice that the app has saved must not be lost to a brief lock, nor break off a composition. */
  #isBlocked(): boolean {
    const { text, settings } = this.#core.state;
    return text.isComposing() || settings.isLocked();
  }

  #handOver(): void {
    const open = this.#open();
    const waiting = new Set<OnLate>();
    const ready = new Map<OnLate, Map<string, Suggestion>>();
    for (const [text, { onLate, answer, endWait }] of open) {
      if (!answer) waiting.add(onLate);
      if (!answer || waiting.has(onLate)) continue;
      open.delete(text);
      endWait?.();
      if (answer.choice === undefined) continue;
      const made = ready.get(onLate) ?? new Map<string, Suggestion>();
      ready.set(onLate, made.set(text, answer.choice));
    }
    this.#open.set(open);
    for (const [onLate, made] of ready) onLate(made);
  }
}

function warnOfChoiceWithoutValue(text: string): void {
  console.warn(
    `ngc-omnibox: [valueWith] gives undefined for the tag "${text}", so all such tags count as one. ` +
      'Have createChoice give each tag an id of its own.',
  );
}
