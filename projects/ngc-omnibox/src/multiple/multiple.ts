import { Directive, effect, ElementRef, inject, untracked } from '@angular/core';
import { injectOmnibox } from '../slots/slot';
import { announceChoices } from './announce-choices';
import { CHIP_KEYS } from './chip-keys';
import { Tags } from './tags';

/**
 * Adds what `multiple` needs: the chips' keys, their announcements and free tags. It matches the
 * attribute, so that an app which never writes `multiple` ships none of this.
 */
@Directive({ selector: 'ngc-omnibox[multiple]' })
export class NgcOmniboxMultiple {
  constructor() {
    const box = injectOmnibox('multiple').ɵbox;
    box.chipKeys = CHIP_KEYS;
    box.tags = new Tags(box);
    announceChoices(box, inject(ElementRef).nativeElement);
    // A form may write its array just before `multiple` is switched on, when it still reads as one choice.
    let wasSingle = false;
    effect(() => {
      const isSingle = !box.omnibox.multiple();
      const stored = untracked(box.choices.stored);
      if (wasSingle && !isSingle && Array.isArray(stored)) box.act(() => box.choices.write(stored));
      wasSingle = isSingle;
    });
  }
}
