import type { Combobox } from '../state/combobox';
import type { Row } from '../state/rows';
import type { RowState } from './row-view';

/** What the rows from `start` to `end` show, with the highlighted row and all their ancestors, in order. */
export function rowStates<T>(
  box: Combobox<T>,
  start: number,
  end: number,
  highlightedIndex: number,
): RowState<T>[] {
  const { omnibox, list, choices } = box;
  const rows = list.search.rows();

  const wanted = new Map<number, Row<T>>();
  const want = (index: number) => {
    for (let row; index >= 0 && !wanted.has(index); index = row.parent) {
      wanted.set(index, (row = rows.at(index)));
    }
  };
  for (let index = start; index < end; index++) want(index);
  want(highlightedIndex);

  // Each list has ids of its own, or a screen reader would not notice a new first option.
  const prefix = `${box.id}-${list.search.listId()}-`;
  const headersAreOptions = omnibox.selectableCategories();
  return [...wanted.values()]
    .sort((a, b) => a.index - b.index)
    .map((row) => {
      const { index, suggestion, depth, parent, isCategory } = row;
      const isOption = !isCategory || headersAreOptions;
      const highlighted = index === highlightedIndex;
      const chosen = isOption && choices.has(suggestion);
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
        isOption,
        id: prefix + index,
        list: rows,
        isSelected: omnibox.multiple() ? chosen : highlighted,
        isDisabled: isOption && !list.highlight.allows(row),
        position: (headersAreOptions ? index : row.itemsBefore) + 1,
        size: list.size(),
      };
    });
}
