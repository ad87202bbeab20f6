import { NGC_SELECT } from 'ngc-omnibox/select';
import { checkSelectModel } from '../specs/select-model';

function inOneTag({ search, multiple, isServer, storesObjects, isGrouped }) {
  const attributes = [
    multiple && 'multiple selectAll',
    isServer ? '[source]="server" [resolveValue]="byId"' : '[items]="items()"',
    storesObjects ? '[compareWith]="sameId"' : 'itemValue="id"',
    isGrouped && 'itemGroup="town"',
  ];
  return {
    imports: NGC_SELECT,
    isOneTag: true,
    markup: (binding) => `
      <ngc-select aria-label="Place" search="${search}" itemLabel="name" itemDisabled="isBarred"
        ${binding} ${attributes.filter(Boolean).join(' ')} />`,
  };
}

it(
  'keeps the rules for the value on ordinary select data',
  () => checkSelectModel(inOneTag, { numRuns: 150 }),
  240_000,
);
