import {
  afterNextRender,
  booleanAttribute,
  computed,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
  NgZone,
  OnChanges,
  output,
  SimpleChanges,
} from '@angular/core';
import { hear, injectCore, join } from '../controller/core';
import { OWN_KEYS } from '../controller/key-table';
import { CaretReader, CONTROL_BUTTON, TERM_READER } from '../controller/points';
import type { Mark, OmniboxMention } from '../controller/term';
import { Caret } from './caret';
import { caretKeys } from './caret-keys';
import { warnOfCaretMistakes } from './caret-mistakes';
import { CaretSpeech } from './caret-speech';
import { HeldKeys } from './held-keys';
import { LetterBox } from './letter-box';
import { Mentions } from './mentions';
import { NgcOmniboxSubmitOnEnter } from './submit-on-enter';
import { Arrival, Terms } from './terms';
import { WholeText } from './whole-text';
import { Writer } from './writer';

/** The value is the field's whole text, and the list serves the term at the caret. */
@Directive({
  selector: 'ngc-omnibox[atCaret]',
  host: { '[attr.data-at-caret]': 'kind()' },
})
export class NgcOmniboxAtCaret<T = unknown> implements OnChanges {
  readonly atCaret = input(false, { transform: booleanAttribute });
  /** The picks that stand whole in the text. They are not part of the form's value. */
  readonly mentions = input<readonly OmniboxMention<T>[] | null>();
  readonly mentionsChange = output<OmniboxMention<T>[]>();

  readonly #core = injectCore('atCaret');
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #mentions = new Mentions();
  readonly #caret: Caret = new Caret(this.#core, this.#host, () => this.#followCaret());
  readonly #terms: Terms = new Terms(this.#core, this.#caret, this.#mentions);
  readonly #whole = new WholeText(this.#core.state, this.#mentions, this.#terms);
  readonly #writer = new Writer(this.#core, {
    terms: this.#terms,
    mentions: this.#mentions,
    whole: this.#whole,
    speech: new CaretSpeech(this.#core),
  });
  readonly #held = new HeldKeys(this.#core, {
    terms: this.#terms,
    writer: this.#writer,
    afterApp: (command) => this.#afterApp(command),
  });
  readonly #isOn = computed(() => {
    const { omnibox, register } = this.#core;
    return this.atCaret() && !omnibox.multiple() && !register.get(CONTROL_BUTTON);
  });
  protected readonly kind = computed(() => {
    if (!this.#isOn()) return null;
    return this.#terms.syntax()?.marksIn ? 'query' : 'mentions';
  });
  /** The app may write the text and its mentions apart. It hears of them once both have had time to come. */
  #isAwaitingApp = false;

  constructor() {
    const submit = inject(NgcOmniboxSubmitOnEnter, { optional: true, self: true });
    const parts = { terms: this.#terms, writer: this.#writer, held: this.#held };
    const keys = caretKeys(parts, () => !!submit?.submitOnEnter());
    const reader = this.#reader();
    join(TERM_READER, () => (this.#isOn() ? reader : undefined));
    join(OWN_KEYS, () => (this.#isOn() ? keys : undefined));

    let isWritten = true;
    // Writing back the text that is there does not make the next change the app's.
    hear('written', () => (isWritten ||= !this.#whole.isValue()));
    hear('submitted', (text) => this.#whole.echoes.noteSubmitted(text));
    hear('left', () => this.#whole.echoes.turnPage());
    for (const name of ['entered', 'left'] as const) hear(name, () => this.#followFocus());
    hear('commandEnded', () => {
      if (!this.#isOn()) return;
      const isReplaced = this.#whole.catchUp({ isWritten });
      isWritten = false;
      if (isReplaced) {
        this.#terms.follow('finishing');
        this.#reportSoon();
        this.#held.followWrite(this.#whole.text);
      }
      this.#terms.endIfSpent();
      if (!this.#isAwaitingApp) this.#report();
    });
    if (ngDevMode) warnOfCaretMistakes(this.#core, this.#host, this.atCaret);
  }

  ngOnChanges({ mentions }: SimpleChanges): void {
    const given = this.mentions() ?? [];
    if (!mentions || !this.#isOn()) return;
    if (!Array.isArray(given))
      throw new TypeError(`ngc-omnibox: [mentions] must be an array or null, not ${typeof given}.`);
    this.#whole.catchUp({ isWritten: true });
    this.#mentions.write(given, this.#whole.text);
    if (this.#mentions.hasNews) this.#reportSoon();
  }

  /** @internal What `markTerms` colours. */
  ɵmarks(): readonly Mark[] {
    const mentions = this.#mentions
      .standing()
      .map(({ start, end }): Mark => ({ kind: 'mention', start, end }));
    return this.#terms.syntax()?.marksIn?.(this.#core.state.text.shown()) ?? mentions;
  }

  #reader(): CaretReader {
    const { omnibox } = this.#core;
    const terms = this.#terms;
    const letterBox = new LetterBox();
    return {
      term: terms.term,
      sought: () => terms.found()?.sought ?? '',
      permits: () => terms.permits(),
      highlights: () => !!terms.found()?.highlights && omnibox.autoHighlight() !== false,
      follow: (typed, cause) => {
        const { inputType = '' } = (cause ?? {}) as Partial<InputEvent>;
        this.#isAwaitingApp = false;
        const { offset: caret, selection } = this.#caret;
        this.#caret.selection = undefined;
        const change = this.#whole.type(typed, { caret, selection, inputType });
        if (!change || this.#writer.isWriting) return;
        this.#held.followEdit(change);
        terms.followEdit(change, arrivalBy(inputType));
      },
      takeEcho: (value) => this.#whole.takeEcho(value),
      take: (row, cause) => this.#writer.pick(row, cause),
      insertText: (text) => this.#writer.insert(text),
      anchor: () => {
        const [term, field] = [terms.term(), omnibox.fieldElement()];
        return term?.prefix && field ? letterBox.find(field, term.start) : undefined;
      },
    };
  }

  #followCaret(): void {
    if (!this.#isOn() || !this.#terms.hasCaretMoved) return;
    this.#zone.run(() => this.#core.state.run(() => this.#terms.followCaret()));
  }

  #followFocus(): void {
    if (this.#isOn()) this.#terms.follow('passing');
  }

  #reportSoon(): void {
    this.#isAwaitingApp = true;
    this.#afterApp(() => (this.#isAwaitingApp = false));
  }

  /** Runs a command once the app has had time to write. */
  #afterApp(command: () => void): void {
    const run = () => this.#core.state.run(command);
    // ngModel writes a microtask after the render.
    afterNextRender(() => queueMicrotask(() => this.#zone.run(run)), {
      injector: this.#injector,
    });
  }

  #report(): void {
    if (this.#mentions.hasNews)
      this.mentionsChange.emit(this.#mentions.tell() as OmniboxMention<T>[]);
  }
}

function arrivalBy(inputType: string): Arrival {
  if (inputType.startsWith('history')) return 'passing';
  return /^insertFrom(Paste|Drop|Yank)|^deleteBy(Cut|Drag)/.test(inputType) ? 'pasting' : 'typing';
}
