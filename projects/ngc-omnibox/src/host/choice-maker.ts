import { effect, ErrorHandler, inject, PendingTasks, signal, untracked } from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import type { Core } from '../controller/core';
import { findRow } from '../state/find-row';
import { follow } from '../state/follow';
import { isSame, NO_VALUE, valueOf } from '../state/identity';
import type { Suggestion } from '../state/rows';
import { closestTo, labelKey } from '../state/same-label';
import { LabelFinder } from './label-finder';
import { LiveRegion } from './live-region';

/** Gets the choices that were made late, by their texts. It runs as a command. */
export type OnLate = (made: Map<string, Suggestion>) => void;

interface Question {
  readonly text: string;
  readonly onLate: OnLate;
  readonly request: AbortController;
  endWait?(): void;
  /** A refusal or a failure is an answer with no choice. */
  answer?: { choice: Suggestion };
}

/** Asks the app's `createChoice`, which may answer at once or later, and reports what it refuses. */
export class ChoiceMaker {
  readonly labels: LabelFinder;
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
  /** By the key of its label, the text for which the app was last asked. */
  readonly #created = new Map<string, string>();
  /** Whether late answers are about to be passed on, or wait for a lock or a composition to end. */
  readonly #handover = signal<'none' | 'scheduled' | 'blocked'>('none');

  constructor(core: Core) {
    const { events } = core.state;
    this.#core = core;
    this.labels = new LabelFinder(core.state);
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

  /** How many texts await their answer. */
  get count(): number {
    return this.#open().size;
  }

  isAsking(text: string): boolean {
    return this.#open().has(text);
  }

  hasRefused(text: string): boolean {
    return this.#refused.has(text);
  }

  /**
   * Gives the choice, if there is one at once. Later ones go to `onLate`, and those that share that
   * function go in the order in which they were asked for. `isNew` says that the source has been asked.
   */
  ask(text: string, onLate: OnLate, { isNew = false } = {}): Suggestion {
    const { state } = this.#core;
    const question: Question = { text, onLate, request: new AbortController() };
    if (!this.isBusy()) this.#created.clear();
    if (state.settings.matchLabels() && !isNew) this.#findOrCreate(question);
    else if (this.#isBarredLabel(text)) this.#answer(question, null);
    else this.#create(question);
    const { answer, request } = question;
    if (answer && (answer.choice === undefined || !this.#owes(onLate))) return answer.choice;

    if (!answer) request.signal.addEventListener('abort', this.#tasks.add());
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

  #owes(onLate: OnLate): boolean {
    for (const question of this.#open().values()) {
      if (question.onLate === onLate) return true;
    }
    return false;
  }

  #findOrCreate(question: Question): void {
    const { text, request } = question;
    const { settings } = this.#core.state;
    const decide = (found?: readonly Suggestion[]) => {
      // A search that has failed cannot tell that the text is new.
      if (!found) return this.#answer(question, null);
      const named = closestTo(settings, text, [...this.labels.amongChoices(text), ...found]);
      if (named.length) this.#chooseAmong(question, named);
      else this.#create(question);
    };
    if (this.labels.mustAsk(text)) this.labels.ask(text, request.signal, decide);
    else decide(this.labels.atHand(text));
  }

  /** A choice goes before any other suggestion. A label that is barred or shared is refused. */
  #chooseAmong(question: Question, named: readonly Suggestion[]): void {
    const { state } = this.#core;
    const { settings, choices, focus, text } = state;
    const [first, ...others] = named.filter((each) => settings.isSelectable(each));
    const only = others.every((each) => isSame(settings, each, first)) ? first : undefined;
    const choice = named.find((each) => choices.has(each)) ?? only;
    this.#answer(question, choice);
    // Left in a single field, such a label would pass for the value's.
    const wasLeft = !settings.multiple() && !focus.isInside();
    if (choice === undefined && wasLeft && text.query().trim() === question.text)
      state.run(() => text.showLabel());
  }

  #create(question: Question): void {
    const { omnibox, state } = this.#core;
    const { text, request } = question;
    if (state.settings.matchLabels() && this.#followsTwin(question)) return;
    follow(() => omnibox.createChoice()?.(text), request.signal, {
      next: (choice) => this.#answer(question, choice),
      error: (error) => {
        this.#answer(question, null);
        this.#errors.handleError(error);
      },
    });
  }

  /** Where a choice with this label is being made already, the question shares its answer. */
  #followsTwin(question: Question): boolean {
    const key = labelKey(question.text);
    const twin = this.#open().get(this.#created.get(key) ?? '');
    if (!twin || twin === question) {
      this.#created.set(key, question.text);
      return false;
    }
    const share = () => twin.answer && this.#answer(question, twin.answer.choice);
    if (twin.answer) share();
    else twin.request.signal.addEventListener('abort', share);
    return true;
  }

  #answer(question: Question, choice: Suggestion): void {
    const { text, request } = question;
    question.answer = { choice: this.#acceptOrRefuse(text, choice) };
    request.abort('answered');
    if (this.#open().get(text) === question) this.#handOverSoon();
  }

  #acceptOrRefuse(text: string, choice: Suggestion): Suggestion {
    const value = valueOf(this.#core.state.settings, choice);
    if (ngDevMode && choice != null && value === undefined) warnOfChoiceWithoutValue(text);
    const isSound = choice != null && value !== NO_VALUE && !this.#isBarred(choice, value);
    return isSound ? choice : this.#refuse(text);
  }

  /** The app may save what it creates, so it is not asked for what cannot be chosen. */
  #isBarredLabel(text: string): boolean {
    const { settings, choices } = this.#core.state;
    const named = this.#core.omnibox.isSelectable() ? this.labels.atHand(text) : [];
    const isBarred = (each: Suggestion) => !settings.isSelectable(each) && !choices.has(each);
    return named.length > 0 && named.every(isBarred);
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
