import { Directive, DoCheck } from '@angular/core';
import { injectCore, join } from '../controller/core';
import { CREATOR, creatorIn } from '../controller/points';
import { setUpOnce } from '../dom/set-up-once';
import { showsValue } from '../state/commands/opening';
import { confirmRoom } from '../state/commands/picking';
import { SingleCreator } from './single-creator';

/**
 * Adds `createOnBlur`, and lets a single value be created. It matches the input, so that an app
 * which never binds `createChoice` ships none of this.
 */
@Directive({ selector: 'ngc-omnibox[createChoice]' })
export class NgcOmniboxCreateChoice implements DoCheck {
  readonly #core = injectCore('createChoice');
  readonly #setUpIfNeeded = setUpOnce(this.#core.omnibox.createChoice, () => this.#setUp());

  ngDoCheck(): void {
    this.#setUpIfNeeded();
  }

  #setUp(): void {
    const core = this.#core;
    const { omnibox, state, register } = core;
    const { text, events } = state;
    join(CREATOR, new SingleCreator(core));

    events.on('leavingText', (cause) => {
      const creator = creatorIn(register);
      // Text is waiting already if it holds a tag that is still being made.
      const isUnused = text.kind() === 'typing' || text.kind() === 'waiting';
      const isNewText = isUnused && !!text.query().trim() && !showsValue(state);
      if (!creator || !isNewText) return;
      if (!omnibox.createOnBlur() && !creator.isBusy()) return;
      if (omnibox.createOnBlur() && confirmRoom(state)) creator.create(cause, { retries: false });
      if (text.kind() !== 'used') text.mark('waiting');
    });
  }
}
