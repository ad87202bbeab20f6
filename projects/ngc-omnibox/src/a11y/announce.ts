import { afterEveryRender, computed, DestroyRef, effect, inject, NgZone } from '@angular/core';
import { injectDefaults } from '../omnibox/defaults';
import type { ChipElements } from '../slots/choices';
import { textOf } from '../slots/dom';
import type { NgcOmniboxSuggestions } from '../slots/suggestions';
import type { Combobox } from '../state/combobox';
import { describeChoices } from './describe-choices';
import { LiveRegion } from './live-region';

/** Says what focus alone does not tell a screen reader: results, failures and changes to the chips. */
export function announce<T>(box: Combobox<T>, host: HTMLElement): void {
  const { omnibox, list, choices, chips } = box;
  const { search, highlight } = list;
  const { messages } = injectDefaults();
  const region = new LiveRegion(host, inject(NgZone));
  inject(DestroyRef).onDestroy(() => region.destroy());

  const labelOf = (choice: T, index = chips.indexOf(choice)) =>
    choices.label(choice) || textOf(box.slots.get<ChipElements>('choice')?.elements()[index]);

  const results = computed(() => {
    const status = list.status();
    const { items } = search.rows();
    const size = list.size();
    const count =
      list.isShown() && items && !search.isStale()
        ? messages.count(size < 0 ? items : size, size < 0)
        : '';
    if (status === 'error') return `${count} ${messages.error}`.trim();
    return count || (status && (status === 'loading' || !search.isStale()) ? messages[status] : '');
  });
  effect(() => {
    search.listId();
    const text = results();
    region.say('results', () => text);
  });

  effect(() => {
    const index = chips.index();
    region.say('chip', () =>
      index < 0
        ? ''
        : messages.choice(labelOf(choices.list()[index], index), index + 1, choices.list().length),
    );
  });

  const picks = { added: [] as T[], removed: [] as string[] };
  box.picker.onPick = (kind, choice) => {
    if (!omnibox.multiple()) return;
    // A chip's own text can be read only while the chip is there.
    if (kind === 'removed') picks.removed.push(labelOf(choice));
    if (kind === 'added') picks.added.push(choice);
    region.say(kind, () =>
      kind === 'full'
        ? messages.full(omnibox.maxChoices()!)
        : messages[kind](
            kind === 'added'
              ? picks.added.splice(0).map((each) => labelOf(each))
              : picks.removed.splice(0),
          ),
    );
  };

  // VoiceOver does not reliably follow aria-activedescendant, and never names the group.
  const navigator = host.ownerDocument.defaultView?.navigator;
  const isApple = /Mac|iPhone|iPad/.test(`${navigator?.platform} ${navigator?.userAgent}`);
  const optionIndex = computed(() => (search.isStale() ? -1 : highlight.index()));
  effect(() => {
    if (!isApple) return;
    search.listId();
    const index = optionIndex();
    region.say('option', () => {
      const row = index < 0 ? null : highlight.row();
      if (!row) return '';
      const panel = box.slots.get<NgcOmniboxSuggestions>('panel');
      const position = (omnibox.selectableCategories() ? row.index : row.itemsBefore) + 1;
      const label = panel?.ɵlabel(row.index) || choices.label(row.suggestion);
      return messages.option(label, position, list.size(), panel?.ɵlabel(row.parent) ?? '');
    });
  });

  const describe = describeChoices(box, host, (all) => messages.choices(all.map(labelOf)));
  afterEveryRender(() => {
    region.attach();
    describe();
  });
}
