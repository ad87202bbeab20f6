import { Directive, DoCheck, effect, ElementRef, inject } from '@angular/core';
import { injectCore, join } from '../controller/core';
import { ARRAY_SUPPORT, CREATOR } from '../controller/points';
import { FEATURE_KEYS } from '../controller/key-table';
import { setUpOnce } from '../dom/set-up-once';
import { announceChoices } from './announce-choices';
import { listenForLists } from './arriving-lists';
import { CHIP_KEYS } from './chip-keys';
import { ChooseAll } from './choose-all';
import { keepCheckboxesInStep } from './row-checkboxes';
import { Tags } from './tags';
import { TypedTags } from './typed-tags';
import { TypingAhead } from './typing-ahead';

/**
 * Adds what `multiple` needs: the chips' keys, their announcements, free tags and `chooseAll`.
 * It matches the attribute, so that an app which never writes `multiple` ships none of this.
 */
@Directive({
  selector: 'ngc-omnibox[multiple]',
  host: { '[attr.data-toggle-chosen]': 'togglesChosen() ? "" : null' },
})
export class NgcOmniboxMultiple implements DoCheck {
  readonly #core = injectCore('multiple');
  #all?: ChooseAll;
  protected readonly togglesChosen: () => boolean = this.#core.state.settings.toggleChosen;
  /** A wrapper binds `multiple` for all its users, most of whom have one value. */
  readonly #setUpIfNeeded = setUpOnce(this.#core.omnibox.multiple, () => this.#setUp());

  /** @internal It must first be called in an injection context. */
  ɵall(): ChooseAll {
    return (this.#all ??= new ChooseAll(this.#core));
  }

  ngDoCheck(): void {
    this.#setUpIfNeeded();
  }

  #setUp(): void {
    const core = this.#core;
    const { omnibox, state } = core;
    const tags = new Tags(core);
    const typed = new TypedTags(core, tags);
    join(CREATOR, typed);
    join(ARRAY_SUPPORT, this.ɵall());
    new TypingAhead(core, tags);
    keepCheckboxesInStep(core);
    join(FEATURE_KEYS, {
      ...CHIP_KEYS,
      // In a field, this key belongs to the text.
      'Ctrl+a': (_core, { event }) => {
        const isOurs = !omnibox.fieldElement() && state.list.isShown() && omnibox.multiple();
        if (isOurs && !event.repeat)
          this.ɵall().run(state.settings.toggleChosen() ? 'toggle' : 'choose');
        return isOurs;
      },
    });
    announceChoices(core, inject(ElementRef).nativeElement);

    effect((onCleanup) => {
      const field = omnibox.fieldElement();
      if (field) onCleanup(listenForLists(state, field, tags, typed));
    });
  }
}
