import {
  afterNextRender,
  AfterViewChecked,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  input,
  OnChanges,
  OnDestroy,
  signal,
  viewChild,
} from '@angular/core';
import { Option, OptionItem } from './option-item';

/** An option with no `value` stands for its text, as a native one does. */
const ITS_TEXT = /* @__PURE__ */ Symbol();

/** Puts the `<ngc-option>`s inside it under a header. */
@Directive({ selector: 'ngc-optgroup' })
export class NgcOptgroup {
  readonly label = input<string | null>();
  readonly disabled = input(false, { transform: booleanAttribute });
}

/** One item of a select. Its content is its row, and its text is its label. */
@Component({
  selector: 'ngc-option',
  template: '<span #content><ng-content /></span>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgcOption implements AfterViewChecked {
  readonly value = input<unknown>(ITS_TEXT);
  readonly disabled = input(false, { transform: booleanAttribute });

  private readonly contentRef = viewChild.required<ElementRef<HTMLElement>>('content');
  readonly #text = signal('');
  readonly #isPlain = signal(true);

  /** @internal Where its content is while no row shows it. */
  readonly home: HTMLElement = inject(ElementRef).nativeElement;
  /** @internal */
  readonly group = inject(NgcOptgroup, { optional: true });
  /** @internal */
  readonly label = this.#text.asReadonly();
  /** @internal Whether it holds only text, in which matches can be marked. */
  readonly isPlain = this.#isPlain.asReadonly();
  /** @internal */
  readonly stored = computed(() => (this.value() === ITS_TEXT ? this.label() : this.value()));
  /** @internal */
  readonly item: () => OptionItem = computed(() => new OptionItem(this, this.stored()));

  constructor() {
    const destroyRef = inject(DestroyRef);
    // A component inside the option may change its text without this view being checked.
    afterNextRender(() => {
      const observer = new MutationObserver(() => this.#read());
      observer.observe(this.content, { subtree: true, childList: true, characterData: true });
      destroyRef.onDestroy(() => observer.disconnect());
    });
  }

  /** @internal */
  get content(): HTMLElement {
    return this.contentRef().nativeElement;
  }

  ngAfterViewChecked(): void {
    this.#read();
  }

  #read(): void {
    this.#text.set(textOf(this.content).replace(/\s+/g, ' ').trim());
    this.#isPlain.set(!this.content.firstElementChild);
  }
}

/** The ligature of an icon is no part of a label. */
function textOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? '';
  const isSpoken =
    node.nodeType === node.ELEMENT_NODE && (node as Element).getAttribute('aria-hidden') !== 'true';
  // Angular drops the space that a template has between two elements.
  const gap = node.previousSibling?.nodeType === node.ELEMENT_NODE ? ' ' : '';
  return isSpoken ? gap + Array.from(node.childNodes, textOf).join('') : '';
}

/** Shows an option's own nodes in a row for as long as that is rendered, so that their bindings stay alive. */
@Directive({ selector: '[ngcOptionContent]' })
export class OptionContent implements OnChanges, OnDestroy {
  readonly ngcOptionContent = input.required<Option>();

  readonly #row: HTMLElement = inject(ElementRef).nativeElement;
  #borrowed?: { content: HTMLElement; home: HTMLElement };

  ngOnChanges(): void {
    this.#giveBack();
    const { content, home } = this.ngcOptionContent();
    this.#borrowed = { content, home };
    this.#row.appendChild(content);
  }

  ngOnDestroy(): void {
    this.#giveBack();
  }

  #giveBack(): void {
    const { content, home } = this.#borrowed ?? {};
    if (content?.parentNode === this.#row) home?.appendChild(content);
  }
}
