import { afterEveryRender, effect } from '@angular/core';
import { CHOICE_MESSAGES } from '../a11y/messages';
import { injectDefaults } from '../omnibox/defaults';
import { textOf } from '../slots/dom';
import type { Combobox } from '../state/combobox';
import { describeChoices } from './describe-choices';

/** Tells a screen reader which choices there are, which is highlighted, and of each change to them. */
export function announceChoices<T>(box: Combobox<T>, host: HTMLElement): void {
  const { omnibox, choices, chips } = box;
  const messages = { ...CHOICE_MESSAGES, ...injectDefaults().messages };
  const labelOf = (choice: T, index?: number) =>
    choices.label(choice) ||
    textOf(box.slots.get('choice')?.elements()[index ?? chips.indexOf(choice)]);

  effect(() => {
    const index = chips.index();
    box.say?.('chip', () => {
      const all = choices.list();
      return index < 0 ? '' : messages.choice(labelOf(all[index], index), index + 1, all.length);
    });
  });

  // A chip's own text can be read only while the chip is there: after it is added, before it is removed.
  const added: T[] = [];
  const removed: string[] = [];
  const texts = {
    added: () => messages.added(added.splice(0).map((choice) => labelOf(choice))),
    removed: () => messages.removed(removed.splice(0)),
    full: () => messages.full(omnibox.maxChoices()!),
  };
  box.picker.onPick = (kind, choice) => {
    if (!omnibox.multiple()) return;
    if (kind === 'added') added.push(choice);
    if (kind === 'removed') removed.push(labelOf(choice));
    box.say?.(kind, texts[kind]);
  };

  afterEveryRender(describeChoices(box, host, (all) => messages.choices(all.map(labelOf))));
}
