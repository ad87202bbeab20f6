import { effect, inject } from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import type { Core } from '../controller/core';
import { injectOmniboxMessages } from '../controller/defaults';
import { LIST_MESSAGES } from '../controller/messages';
import { textOf } from '../dom/elements';
import { LiveRegion } from '../host/live-region';
import { labelOf } from '../state/identity';
import type { Suggestion } from '../state/rows';
import { describeChoices } from './describe-choices';
import { CHIP } from './points';

/** Tells a screen reader which choices there are, which is highlighted, and of each change to them. */
export function announceChoices(core: Core, host: HTMLElement): void {
  const { omnibox, register } = core;
  const { settings, choices, chips, events } = core.state;
  const region = inject(LiveRegion);
  const messages = injectChoiceMessages();
  const listMessages = injectOmniboxMessages(LIST_MESSAGES);
  const nameOf = (choice: Suggestion) =>
    labelOf(settings, choice) || textOf(register.get(CHIP)?.elementOf(choice));

  effect(() => {
    const index = chips.index();
    region.say('chip', () => {
      const all = choices.list();
      if (index < 0) return '';
      const place = [nameOf(all[index]), index + 1, all.length] as const;
      const isRemovable = !settings.isLocked() && settings.isRemovable(all[index]);
      return isRemovable ? messages.choice(...place) : listMessages.option(...place, '');
    });
  });

  // A chip's own text can be read only while the chip is there: after it is added, before it is removed.
  const added: Suggestion[] = [];
  const removed: string[] = [];
  events.on('added', (choice) => {
    if (!omnibox.multiple()) return;
    added.push(choice);
    if (added.length > 1) return;
    region.say('added', () => {
      // The app may have taken a pick back.
      const staying = added.splice(0).filter((each) => choices.has(each));
      return staying.length ? messages.added(staying.map(nameOf)) : '';
    });
  });
  events.on('removing', (choice) => {
    if (!omnibox.multiple()) return;
    removed.push(nameOf(choice));
    if (removed.length > 1) return;
    region.say('removed', () => messages.removed(removed.splice(0)));
  });
  events.on('full', () => region.say('full', () => messages.full(settings.maxChoices())));

  describeChoices(core, host, (all) => messages.choices(all.map(nameOf)));
}
