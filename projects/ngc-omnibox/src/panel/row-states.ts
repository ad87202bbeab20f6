import type { Core } from '../controller/core';
import type { Row } from '../state/rows';
import type { RowState } from './row-view';

/** What the rows from `start` to `end` show, with the highlighted row and all their ancestors, in order. */
export function rowStates(
  { omnibox, state }: Core,
  { start, end }: { start: number; end: number },
  highlightedIndex: number,
): RowState[] {
  const { list, search, highlight, choices } = state;
  const rows = search.rows();

  const wanted = new Map<number, Row>();
  const want = (index: number) => {
    if (index < 0 || wanted.has(index)) return;
    const row = rows.at(index);
    wanted.set(index, row);
    want(row.parent);
  };
  for (let index = start; index < end; index++) want(index);
  want(highlightedIndex);

  const headersAreOptions = list.headersAreOptions();
  const multiple = omnibox.multiple();
  const hasChoices = choices.count() > 0;
  const firstPosition = list.actions().some(({ end }) => end === 'first') ? 2 : 1;
  const size = list.sizeWithActions();
  return [...wanted.values()]
    .sort((a, b) => a.index - b.index)
    .map((row) => {
      const { index, suggestion, depth, parent, isCategory } = row;
      const isOption = !isCategory || headersAreOptions;
      const highlighted = index === highlightedIndex;
      const share = isCategory ? state.settings.headerAction()?.shareOf(row) : undefined;
      const chosen = share ? share === 'all' : isOption && hasChoices && choices.has(suggestion);
      return {
        $implicit: suggestion,
        suggestion,
        omnibox,
        index,
        highlighted,
        chosen,
        depth,
        parent,
        isCategory,
        itemsBefore: row.itemsBefore,
        isOption,
        list: rows,
        isSelected: multiple ? chosen : highlighted,
        checked: share === 'some' ? ('mixed' as const) : share ? chosen : null,
        isDisabled: isOption && !highlight.allows(row),
        position: (headersAreOptions ? index : row.itemsBefore) + firstPosition,
        size,
      };
    });
}
