import { NgcSelectForeignInputs } from './foreign-inputs';
import { NgcOptgroup, NgcOption } from './option';
import { NgcSelect } from './select';
import { NgcSelectChoice, NgcSelectFooter, NgcSelectItem } from './templates';

/** The select and its parts, for the `imports` of a component or an NgModule. */
export const NGC_SELECT = [
  NgcSelect,
  NgcOption,
  NgcOptgroup,
  NgcSelectItem,
  NgcSelectChoice,
  NgcSelectFooter,
  NgcSelectForeignInputs,
] as const;
