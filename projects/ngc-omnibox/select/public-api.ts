export { NgcSelectForeignInputs } from './foreign-inputs';
export { NGC_SELECT } from './imports';
export { NgcOptgroup, NgcOption } from './option';
export { NgcSelect } from './select';
export { NgcSelectChoice, NgcSelectFooter, NgcSelectItem } from './templates';
export type { SelectItemContext } from './templates';
export type { SelectItem, SelectValue } from './types';
