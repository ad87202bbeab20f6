import { computed } from '@angular/core';
import { finishPick } from '../state/commands/picking';
import type { Row, Suggestion } from '../state/rows';
import type { HeaderAction, Share } from '../state/settings';
import type { State } from '../state/state';
import type { ChooseAll } from './choose-all';
import { isMatch } from './read-matches';

/** Ticks and unticks the selectable rows under a header. */
export class GroupTicks implements HeaderAction {
  readonly #state: State;
  readonly #all: ChooseAll;
  /** By the header's row, so that scrolling does not read a long group again. */
  readonly #shares = computed(() => {
    const { search, choices } = this.#state;
    void [search.rows(), choices.stored()];
    return new Map<number, () => Share | undefined>();
  });

  constructor(state: State, all: ChooseAll) {
    this.#state = state;
    this.#all = all;
  }

  shareOf(header: Row): Share | undefined {
    const shares = this.#shares();
    if (!shares.has(header.index))
      shares.set(
        header.index,
        computed(() => this.#judge(header)),
      );
    return shares.get(header.index)!();
  }

  /** A group at the end of the list may go on in the next page, so that is read first. */
  pick(header: Row): void {
    const state = this.#state;
    const { search, waits, settings } = state;
    if (settings.isLocked() || !settings.multiple()) return;
    const { matches, mayGoOn } = this.#under(header);
    if (!mayGoOn) {
      this.#all.toggle(matches);
      finishPick(state, 'keepText');
    } else if (search.reader?.canReadOn && !search.isStale()) {
      const listId = search.listId();
      waits.forRows('pick', () => listId === search.listId() && this.pick(header));
      search.loadMore();
    }
    state.focus.returnToField();
  }

  #judge(header: Row): Share | undefined {
    const { choices } = this.#state;
    const { matches } = this.#under(header);
    if (!matches.length) return undefined;
    const count = choices.count() && matches.filter((match) => choices.has(match)).length;
    return count === matches.length ? 'all' : count ? 'some' : 'none';
  }

  #under({ index, depth }: Row): { matches: Suggestion[]; mayGoOn: boolean } {
    const { search } = this.#state;
    const rows = search.rows();
    const matches: Suggestion[] = [];
    let at = index + 1;
    for (; at < rows.length && rows.at(at).depth > depth; at++) {
      if (isMatch(this.#state, rows.at(at))) matches.push(rows.at(at).suggestion);
    }
    return { matches, mayGoOn: at === rows.length && search.hasMore() };
  }
}
