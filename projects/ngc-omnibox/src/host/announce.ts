import { computed, effect } from '@angular/core';
import type { Core } from '../controller/core';
import { injectOmniboxMessages } from '../controller/defaults';
import { LIST_MESSAGES } from '../controller/messages';
import { PANEL } from '../controller/points';
import { isApple } from '../dom/is-apple';
import { labelOf } from '../state/identity';
import type { LiveRegion } from './live-region';

/** Says what focus alone does not tell a screen reader: how a search went, the hint, and on Apple devices the option. */
export function announce(
  { omnibox, state, register }: Core,
  host: HTMLElement,
  region: LiveRegion,
): void {
  const { list, search, highlight, settings } = state;
  const messages = injectOmniboxMessages(LIST_MESSAGES);

  region.wake();
  state.events.on('entered', () => region.wake());

  const results = computed(() => {
    const status = list.status();
    if (status === 'short') return messages.tooShort(settings.minQueryLength());
    if (search.isStale()) return status === 'loading' ? messages.loading : '';
    const { items } = search.rows();
    const size = list.size();
    const count = list.isShown() && items ? messages.count(size < 0 ? items : size, size < 0) : '';
    if (status === 'error') return `${count} ${messages.error}`.trim();
    if (count) return list.isGuess() ? `${messages.guess} ${count}` : count;
    // An action row is not nothing.
    return status && !(status === 'empty' && list.hasRows()) ? messages[status] : '';
  });
  effect(() => {
    search.listId();
    results();
    region.say('results', results);
  });

  const hint = () => {
    const text = omnibox.hint();
    if (text === null) return '';
    return messages.hint(
      text,
      getComputedStyle(omnibox.fieldElement() ?? host).direction === 'rtl' ? 'Left' : 'Right',
    );
  };
  effect(() => {
    if (omnibox.hint() !== null) region.say('hint', hint);
  });

  // VoiceOver does not reliably follow aria-activedescendant, and never names the group.
  if (!isApple(host.ownerDocument.defaultView)) return;
  const option = () => {
    const row = search.isStale() ? null : highlight.row();
    if (!row) return highlight.action()?.label() ?? '';
    const labelAt = (index: number) => register.get(PANEL)?.labelAt(index) ?? '';
    const position = (list.headersAreOptions() ? row.index : row.itemsBefore) + 1;
    const label = labelAt(row.index) || labelOf(settings, row.suggestion);
    return messages.option(label, position, list.size(), labelAt(row.parent));
  };
  effect(() => {
    search.listId();
    highlight.index();
    highlight.action();
    region.say('option', option);
  });
}
