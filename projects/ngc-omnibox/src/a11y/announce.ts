import { computed, effect } from '@angular/core';
import { injectDefaults } from '../omnibox/defaults';
import type { Combobox } from '../state/combobox';
import { liveRegion } from './live-region';
import { LIST_MESSAGES } from './messages';

/** Says what focus alone does not tell a screen reader: how a search went, and on Apple devices the option. */
export function announce<T>(box: Combobox<T>, host: HTMLElement): void {
  const { omnibox, list } = box;
  const { search, highlight } = list;
  const messages = { ...LIST_MESSAGES, ...injectDefaults().messages };
  const say = (box.say = liveRegion(host));

  const results = computed(() => {
    const status = list.status();
    if (search.isStale()) return status === 'loading' ? messages.loading : '';
    const { items } = search.rows();
    const size = list.size();
    const count = list.isShown() && items ? messages.count(size < 0 ? items : size, size < 0) : '';
    return status === 'error'
      ? `${count} ${messages.error}`.trim()
      : count || (status ? messages[status] : '');
  });
  effect(() => {
    search.listId();
    results();
    say('results', results);
  });

  // VoiceOver does not reliably follow aria-activedescendant, and never names the group.
  const navigator = host.ownerDocument.defaultView?.navigator;
  if (!/Mac|iPhone|iPad/.test(`${navigator?.platform} ${navigator?.userAgent}`)) return;
  const option = () => {
    const row = !search.isStale() && highlight.row();
    if (!row) return '';
    const labelAt = (index: number) =>
      box.slots.get('panel')?.rows.views.byIndex.get(index)?.label ?? '';
    const position = (omnibox.selectableCategories() ? row.index : row.itemsBefore) + 1;
    const label = labelAt(row.index) || box.choices.label(row.suggestion);
    return messages.option(label, position, list.size(), labelAt(row.parent));
  };
  effect(() => {
    search.listId();
    highlight.index();
    say('option', option);
  });
}
