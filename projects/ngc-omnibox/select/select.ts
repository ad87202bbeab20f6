import { NgTemplateOutlet } from '@angular/common';
import {
  AfterContentChecked,
  AfterViewChecked,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  contentChildren,
  DoCheck,
  ElementRef,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import {
  foldText,
  injectOmniboxMessages,
  NGC_OMNIBOX,
  NgcOmniboxWrapper,
  OmniboxController,
  OmniboxSource,
} from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { groupedSource, isLocalGroup, localSource, PropertyOf } from 'ngc-omnibox/sources';
import { HandedOnAria } from './aria';
import { inListOrder, withoutRow } from './button-choices';
import { ItemReader } from './item-reader';
import { MarkedText } from './marked-text';
import { SELECT_MESSAGES } from './messages';
import { warnOfMistakes } from './mistakes';
import { NgcOption, OptionContent } from './option';
import { Option, OptionItem } from './option-item';
import { SteadyItems } from './steady-items';
import { NgcSelectChoice, NgcSelectFooter, NgcSelectItem } from './templates';
import type {
  Answer,
  Emitted,
  Fitting,
  Maybe,
  NotYetInferred,
  OneOrMany,
  SelectItem,
  SelectValue,
  Unknowable,
} from './types';
import { injectWarmUp } from './warm-up';

type Text = Maybe<string | number>;
type Count = Maybe<number | string>;

/** A select whose `items` is not bound has none, and is not waiting for any. */
const UNBOUND: readonly never[] = [];

/** A list of up to 100 rows is rendered whole, so a longer page is the quicker one. */
const PAGE_SIZE = 200;

/** A button has no room for more labels than this. */
const MAX_ON_BUTTON = 50;

/** A select in one tag. It gives an omnibox its markup and its defaults, and has no behaviour of its own. */
@Component({
  selector: 'ngc-select',
  exportAs: 'ngcSelect',
  templateUrl: './select.html',
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, NgTemplateOutlet, MarkedText, OptionContent],
  hostDirectives: [NgcOmniboxWrapper],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgcSelect<
  Listed = Unknowable,
  Served = Unknowable,
  ItemValue extends Maybe<PropertyOf<SelectItem<Listed, Served>, unknown>> = NotYetInferred<
    SelectItem<Listed, Served>
  >,
  Multiple extends Maybe<boolean | string> = Unknowable,
  Bound = Unknowable,
>
  implements DoCheck, AfterContentChecked, AfterViewChecked
{
  /** `null` and `undefined` mean that the items are loading. */
  readonly items = input<Maybe<readonly Listed[]>>(UNBOUND);
  /** A server, or any other source, in place of `items`. */
  readonly source = input<Maybe<OmniboxSource<Served>>>();
  readonly itemLabel = input<Maybe<NoInfer<PropertyOf<SelectItem<Listed, Served>, Text>>>>();
  /** What the form stores for an item. Without it, the value is the item. */
  readonly itemValue = input<ItemValue>();
  readonly itemGroup = input<Maybe<NoInfer<PropertyOf<SelectItem<Listed, Served>, Text>>>>();
  readonly itemDisabled = input<Maybe<NoInfer<PropertyOf<SelectItem<Listed, Served>, unknown>>>>();

  readonly placeholder = input<Maybe<string>>();
  readonly inputId = input<Maybe<string>>();
  readonly ariaLabel = input<Maybe<string>>(undefined, { alias: 'aria-label' });
  readonly ariaLabelledby = input<Maybe<string>>(undefined, { alias: 'aria-labelledby' });
  readonly ariaDescribedby = input<Maybe<string>>(undefined, { alias: 'aria-describedby' });

  /** Whether the user can empty the value. */
  readonly clearable = input(true, {
    transform: (value: unknown) => value === undefined || booleanAttribute(value),
  });
  /** Where the user types: in a `field` that shows the value, in the `panel` of a button, or nowhere. */
  readonly search = input<'field' | 'panel' | 'none'>('field');
  readonly multiple = input<boolean, Multiple>(false, { transform: booleanAttribute });
  /** Makes an item of the typed text, and brings the Create row. */
  readonly createChoice =
    input<Maybe<(text: string) => NoInfer<Answer<SelectItem<Listed, Served>>>>>();
  /** Leaving makes an item of the typed text. */
  readonly createOnBlur = input<Maybe<boolean | string>>();
  /** With `multiple`, the texts that end a tag. A single string lists characters. */
  readonly separators = input<Maybe<string | readonly string[]>>();
  readonly hideChosen = input(false, { transform: booleanAttribute });
  readonly selectAll = input(false, { transform: booleanAttribute });
  /** A header ticks its rows. */
  readonly selectGroups = input(false, { transform: booleanAttribute });
  readonly maxShown = input<Count>();
  readonly maxChoices = input<Count>();

  /** Finds the item of a `source` for a stored value. */
  readonly resolveValue =
    input<Maybe<(value: Unknowable) => NoInfer<Answer<SelectItem<Listed, Served>>>>>();
  readonly debounce = input<Count>();
  readonly minQueryLength = input<Count>();

  /** The value, for use without forms. */
  readonly value = input<
    Bound & NoInfer<Fitting<Bound, SelectValue<SelectItem<Listed, Served>, ItemValue, Multiple>>>
  >(undefined as never);
  readonly disabled = input(false, { transform: booleanAttribute });
  readonly readonly = input(false, { transform: booleanAttribute });
  readonly required = input(false, { transform: booleanAttribute });
  /** Equality of stored values. */
  readonly compareWith = input<Maybe<(a: Unknowable, b: Unknowable) => boolean>>();
  /** The most typos that a search of the items forgives, from 0 to 3. */
  readonly typos = input<Count>();

  readonly valueChange =
    output<Emitted<Bound, SelectValue<SelectItem<Listed, Served>, ItemValue, Multiple>>>();
  /** The user has changed the value. This gives the item, `null` or the items. */
  readonly selectionChange = output<OneOrMany<SelectItem<Listed, Served>, Multiple>>();

  private readonly controller = viewChild.required(OmniboxController);
  private readonly options = contentChildren(NgcOption, { descendants: true });
  protected readonly itemTemplate = contentChild(NgcSelectItem);
  protected readonly choiceTemplate = contentChild(NgcSelectChoice);
  protected readonly footer = contentChild(NgcSelectFooter);

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #steady = new SteadyItems<unknown>();
  readonly #warmsUp = injectWarmUp();
  #hasBeenUsed = false;
  protected readonly messages = injectOmniboxMessages(SELECT_MESSAGES);
  protected readonly reader: ItemReader = new ItemReader(this, this.#steady.revision);
  protected readonly aria = new HandedOnAria(this.#host, {
    label: this.ariaLabel,
    labelledby: this.ariaLabelledby,
    describedby: this.ariaDescribedby,
  });

  readonly #list = computed(() => {
    if (!this.#usesOptions()) return this.#steady.items();
    return this.options().map((option) => option.item());
  });
  protected readonly hasGroups = computed(
    () => !!this.itemGroup() || (this.#usesOptions() && this.options().some(({ group }) => group)),
  );

  /** The items are read through a signal, so that new ones do not make a new source. */
  protected readonly activeSource = computed(() => {
    const { label, valueReader, group } = this.reader;
    const source = this.source();
    if (source)
      return (this.itemGroup() ? groupedSource(source, group) : source) as OmniboxSource<unknown>;
    const hasValues = this.itemValue() || this.compareWith() || this.#usesOptions();
    const typos = this.typos();
    const options = {
      label,
      indexOnOpen: true,
      pageSize: PAGE_SIZE,
      value: hasValues ? valueReader() : undefined,
      typos: typos == null ? undefined : Number(typos),
    };
    const local = this.hasGroups()
      ? localSource(this.#list, { ...options, groupBy: group })
      : localSource(this.#list, options);
    return local as OmniboxSource<unknown>;
  });

  protected readonly onButton = computed(() => {
    if (!this.multiple()) return this.omnibox.choices();
    const ordered = inListOrder(this.omnibox, this.#localItems() ?? [], this.reader);
    return ordered.slice(0, Number(this.maxShown() ?? MAX_ON_BUTTON));
  });

  /** A button has no chips, so these get theirs in the panel. */
  protected readonly inPanel = computed(() =>
    this.multiple() && !this.hasField()
      ? withoutRow(this.omnibox, this.#localItems()).slice(0, MAX_ON_BUTTON)
      : [],
  );

  constructor() {
    if (ngDevMode) {
      const hasItems = () => this.items() !== UNBOUND;
      warnOfMistakes(this, {
        host: this.#host,
        hasItems,
        hasOptions: () => this.options().length > 0,
      });
    }
  }

  /** The controller of the omnibox inside. It is there once the select's view is. */
  get omnibox(): OmniboxController {
    return this.controller();
  }

  ngDoCheck(): void {
    const items = this.items();
    this.#steady.check(Array.isArray(items) ? items : undefined, this.reader.label);
  }

  ngAfterContentChecked(): void {
    this.aria.take();
  }

  ngAfterViewChecked(): void {
    this.#steady.noteLabels(this.omnibox.choices().slice(0, MAX_ON_BUTTON), this.reader.label);
  }

  protected enter(): void {
    this.#steady.reviseIfShort();
  }

  /** A select that nobody has touched builds no panel, unless a message in it may be all that opens. */
  protected needsPanel(box: OmniboxController): boolean {
    return (this.#hasBeenUsed ||=
      box.isFocused() ||
      box.shouldShowSuggestions() ||
      box.minQueryLength() > 0 ||
      !!this.#warmsUp?.());
  }

  protected hasField(): boolean {
    return this.search() !== 'panel' && this.search() !== 'none';
  }

  /** Options in `@for` may be on their way, and until then no value is missing. */
  protected awaitsOptions(): boolean {
    return this.#usesOptions() && !this.options().length;
  }

  protected mayHaveGroups(): boolean {
    return this.hasGroups() || !!this.source();
  }

  protected hasDisabled(): boolean {
    return !!this.itemDisabled() || this.#usesOptions();
  }

  /** An item may have `children` of its own. A source's category has them too, and has no value. */
  protected readonly isGroup = (each: unknown): boolean =>
    isLocalGroup(each) ||
    (!this.hasGroups() && (!this.itemValue() || this.reader.value(each) === undefined));

  protected readonly isEnabled = ({ suggestion }: { suggestion: unknown }) =>
    !this.reader.isDisabled(suggestion);

  protected readonly isRemovable = ({ choice }: { choice: unknown }) =>
    !this.reader.isDisabled(choice);

  protected headerOf(group: unknown): string {
    const { name } = group as { name?: unknown };
    return typeof name === 'string' ? name : this.omnibox.labelOf(group);
  }

  protected richOption(item: unknown): Option | undefined {
    return item instanceof OptionItem && !item.option.isPlain() ? item.option : undefined;
  }

  /** The theme tells an empty field by its placeholder, so there always is one. */
  protected fieldPlaceholder(): string {
    return (this.multiple() && this.omnibox.hasChoices() ? '' : this.shownPlaceholder()) || ' ';
  }

  /** A value whose label is on its way must not look like no value. */
  protected shownPlaceholder(): Maybe<string> {
    if (!this.source() && this.items()) return this.placeholder();
    const value = this.omnibox.value();
    const isBlank = Array.isArray(value) ? !value.length : value === null || value === '';
    return isBlank || this.omnibox.hasChoices() ? this.placeholder() : this.messages.loading;
  }

  protected emptyText(): string {
    const box = this.omnibox;
    const query = foldText(box.query());
    const isHidden = (choice: unknown) => foldText(box.labelOf(choice)).includes(query);
    const isChosen = this.multiple() && this.hideChosen() && box.choices().some(isHidden);
    return isChosen ? this.messages.allChosen : this.messages.empty;
  }

  protected isFull(): boolean {
    return (
      this.multiple() && this.omnibox.choices().length >= (this.omnibox.maxChoices() ?? Infinity)
    );
  }

  /** The highlight still reaches a row for which there is no room, and a pick of it says so. */
  protected isUnavailable(item: unknown, { isChosen }: { isChosen: boolean }): true | null {
    return (!isChosen && this.isFull()) || this.reader.isDisabled(item) || null;
  }

  protected coversField(): boolean {
    return (
      !!this.choiceTemplate() &&
      !this.multiple() &&
      this.omnibox.hasChoices() &&
      !this.omnibox.query()
    );
  }

  protected buttonText(): string {
    const labels = this.onButton().map((item) => this.omnibox.labelOf(item));
    return `${this.multiple() ? this.messages.list(labels) : labels[0]} ${this.moreOnButton()}`.trim();
  }

  protected moreOnButton(): string {
    const count = this.omnibox.choices().length - this.onButton().length;
    return count > 0 ? this.messages.more(count) : '';
  }

  protected report(value: unknown): void {
    const items = this.omnibox
      .choices()
      .flatMap((choice) => this.reader.forApp(choice) ?? [])
      .map(({ item }) => item);
    this.valueChange.emit(value as never);
    this.selectionChange.emit((this.multiple() ? items : (items[0] ?? null)) as never);
  }

  #localItems(): readonly unknown[] | undefined {
    return this.source() ? undefined : this.#list();
  }

  #usesOptions(): boolean {
    return this.items() === UNBOUND && !this.source();
  }
}
