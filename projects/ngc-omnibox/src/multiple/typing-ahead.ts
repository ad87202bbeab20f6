import { effect, inject } from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import { Core, hear } from '../controller/core';
import { CONTROL_BUTTON, creatorIn } from '../controller/points';
import { listen } from '../dom/listen';
import { ChoiceMaker } from '../host/choice-maker';
import { LiveRegion } from '../host/live-region';
import { searchAgain } from '../state/commands/opening';
import { addChoice, confirmRoom } from '../state/commands/picking';
import { searchFor } from '../state/commands/typing';
import type { Cause } from '../state/events';
import type { Suggestion } from '../state/rows';
import { EnteredQuery } from './entered-query';
import type { Tags } from './tags';

/**
 * Where each pick ends its query, a quick user goes on while Enter still waits for the reply. The
 * entered query then leaves the field, so that the next cannot run into it, and is picked in its turn.
 */
export class TypingAhead {
  readonly #core: Core;
  readonly #tags: Tags;
  readonly #maker: ChoiceMaker;
  readonly #region = inject(LiveRegion);
  readonly #messages = injectChoiceMessages();
  /** The Enter that waits while its text is still in the field. */
  #enter?: { cause: Cause };
  /** The field's text at the last Enter, until that Enter has done what it can. */
  #enteredText?: string;
  /** In the order of their Enters. */
  readonly #queue: EnteredQuery[] = [];
  /** The query whose choice the app is making. */
  #making?: EnteredQuery;
  /** The texts that gave no choice, until the field is free to show them again. */
  readonly #missed: string[] = [];

  constructor(core: Core, tags: Tags) {
    const { omnibox, state } = core;
    this.#core = core;
    this.#tags = tags;
    this.#maker = new ChoiceMaker(core);
    hear('awaitingMatch', (cause) => {
      if (!this.#isOn()) return;
      this.#enter = { cause };
      // A choice that is still on its way would call this Enter off as it came.
      if (this.#queue.length || state.text.ended()) this.#setAside();
    });
    hear('leavingText', () => this.#setAside());
    hear('hiding', () => state.settings.isLocked() && this.#setAside());
    for (const name of ['pointing', 'picking'] as const)
      hear(name, () => state.waits.has('pick') && this.#setAside());
    hear('commandEnded', () => {
      if (!state.waits.has('pick')) this.#endEnter();
      if (this.#making && !this.#maker.isAsking(this.#making.text.trim()))
        state.run(() => this.#endMaking(undefined));
      this.#showMissed();
    });
    effect(() => {
      if (!state.settings.isLocked() && this.#queue.length) state.run(() => this.#takeAnswered());
    });
    effect((onCleanup) => {
      const field = omnibox.fieldElement();
      if (!field) return;
      const goOn = () => {
        if (this.#enter && field.selectionStart === field.value.length)
          state.run(() => this.#setAside());
      };
      const beforeinput = ({ inputType, isComposing }: InputEvent) => {
        if (inputType.startsWith('insert') && !isComposing) goOn();
      };
      const keydown = (event: KeyboardEvent) => this.#noteEnter(event, field.value);
      onCleanup(listen(field, { beforeinput, keydown, paste: goOn }, true));
    });
  }

  #isOn(): boolean {
    const { omnibox, register } = this.#core;
    const endsQuery = omnibox.clearQueryOnChosen() || register.get(CONTROL_BUTTON)?.selectsQuery();
    return omnibox.multiple() && !!endsQuery;
  }

  #noteEnter(event: KeyboardEvent, text: string): void {
    const { state } = this.#core;
    const isEnter = event.key === 'Enter' && !event.isComposing && !event.defaultPrevented;
    if (!isEnter || !text.trim() || !this.#isOn() || state.highlight.isByUser) return;
    this.#enteredText = text;
    if (!this.#queue.length || state.text.kind() !== 'typing' || state.text.isAllEnded()) return;
    // Though its rows may have come, it takes its turn.
    event.preventDefault();
    this.#enter = { cause: event };
    state.run(() => this.#setAside());
  }

  /** A text that Enter could not use is selected, so that the next query does not run into it. */
  #endEnter(): void {
    const { omnibox, state, register } = this.#core;
    const field = omnibox.fieldElement();
    const isUnused = state.text.kind() === 'typing' && state.text.query() === this.#enteredText;
    const isMending = field?.selectionStart !== field?.value.length;
    this.#enter = undefined;
    this.#enteredText = undefined;
    if (isUnused && !isMending && !creatorIn(register)?.isBusy()) field?.select();
  }

  #setAside(): void {
    if (!this.#enter) return;
    const { state } = this.#core;
    const { text, settings } = state;
    const query = new EnteredQuery(state, text.sought(), this.#enter.cause, {
      onAnswer: () => this.#takeAnswered(),
      onCallOff: () => this.#callOff(),
    });
    this.#enter = undefined;
    this.#queue.push(query);
    state.waits.callOff('action');
    if (text.ended()) text.type(text.ended());
    else text.showLabel();
    if (state.focus.isInside()) searchAgain(state, settings.debounce());
    // A second Enter must not take a row that nobody asked for.
    state.highlight.remove();
    query.start();
  }

  #takeAnswered(): void {
    const { state } = this.#core;
    while (!this.#making && this.#queue[0]?.isAnswered && !state.settings.isLocked()) {
      const query = this.#queue[0];
      const outcome = query.outcome();
      if (outcome === 'new' && confirmRoom(state)) {
        const text = query.text.trim();
        const choice = this.#maker.ask(text, (made) => this.#endMaking(made.get(text)), {
          isNew: true,
        });
        if (this.#maker.isAsking(text)) this.#making = query;
        else this.#finish(query, choice);
      } else if (outcome === 'chosen') {
        this.#queue.shift()!.stop();
      } else {
        this.#finish(query, typeof outcome === 'object' ? outcome.suggestion : undefined);
      }
    }
  }

  #endMaking(choice: Suggestion): void {
    const query = this.#making;
    this.#making = undefined;
    if (query) this.#finish(query, choice);
    this.#takeAnswered();
  }

  #finish(query: EnteredQuery, choice: Suggestion): void {
    const { state } = this.#core;
    const { choices, edits, settings } = state;
    this.#queue.shift();
    query.stop();
    if (choice !== undefined && !settings.isLocked() && (choices.has(choice) || confirmRoom(state)))
      return addChoice(state, choice, query.cause, () => edits.note(choices.stored()));
    this.#missed.push(query.text.trim());
    const missed = [...this.#missed];
    this.#region.say('refused', () => this.#messages.refused(missed));
  }

  #callOff(): void {
    for (const query of this.#queue.splice(0)) query.stop();
    this.#making = undefined;
    this.#missed.length = 0;
    this.#maker.cancel();
  }

  /** They come back one at a time, and selected. Like any query, they go on leaving, unless they may be tags. */
  #showMissed(): void {
    const { omnibox, state } = this.#core;
    const { text, focus, list, settings } = state;
    if (!this.#missed.length || this.#queue.length) return;
    if (!focus.isInside() && !settings.isDropdown() && this.#tags.isOn()) {
      const pieces = this.#missed
        .splice(0)
        .flatMap((each) => [...this.#tags.splitter().split(each, 'finished')]);
      return state.run(() => this.#tags.show(pieces, text.query()));
    }
    if (!focus.isInside() || (settings.isDropdown() && !list.isOpen())) this.#missed.length = 0;
    if (!this.#missed.length || text.isComposing() || (text.query() && text.kind() !== 'used'))
      return;
    const missed = this.#missed.shift()!;
    state.run(() => searchFor(state, missed));
    omnibox.fieldElement()?.select();
  }
}
