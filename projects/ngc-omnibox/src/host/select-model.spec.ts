import { localSource } from 'ngc-omnibox/sources';
import { CATEGORY, CHIPS, FIELD, ITEM, panel } from '../../specs/render';
import { checkSelectModel, PAGE_SIZE } from '../../specs/select-model';

const TRIGGER = '<button ngc-omnibox-trigger aria-label="Place">{{ box.label() }}</button>';
const ALL = '<div ngc-omnibox-suggestions-all>All</div>';

function fromSlots({ search, multiple, isServer, storesObjects, isGrouped }, items) {
  const rows = `<div>${multiple ? ALL : ''}${CATEGORY}${ITEM}</div>`;
  const content = {
    field: (multiple ? CHIPS : '') + FIELD + panel(rows),
    panel: TRIGGER + panel(FIELD + rows),
    none: TRIGGER + panel(rows),
  }[search];
  const attributes = [
    multiple && 'multiple',
    multiple && search !== 'field' && 'toggleChosen [hideOnChosen]="false"',
    isServer ? '[source]="server" [displayWith]="name"' : '[source]="local"',
    isServer && !storesObjects && '[valueWith]="id" [resolveValue]="byId"',
    storesObjects && '[compareWith]="sameId"',
  ];
  return {
    can: ({ suggestion }) => !suggestion.isBarred,
    local: localSource<{ id; name; town }>(items, {
      label: 'name',
      value: storesObjects ? undefined : 'id',
      groupBy: isGrouped ? 'town' : undefined,
      pageSize: PAGE_SIZE,
    }),
    markup: (binding) => `
      <ngc-omnibox #box="ngcOmnibox" requireMatch [isSelectable]="can" ${binding} ${attributes.filter(Boolean).join(' ')}>
        ${content}
      </ngc-omnibox>`,
  };
}

it(
  'keeps the rules for the value on ordinary select data',
  () => checkSelectModel(fromSlots, { numRuns: 200 }),
  240_000,
);
