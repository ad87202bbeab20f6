import { Directive, input, OnChanges, SimpleChanges } from '@angular/core';

const FIXES: Record<string, string> = {
  bindLabel: 'itemLabel',
  bindValue: 'itemValue',
  groupBy: 'itemGroup',
  labelForId: 'inputId',
  hideSelected: 'hideChosen',
  maxSelectedItems: 'maxChoices',
  searchable: 'search="none" for a select with no search',
  addTag: '[createChoice], with a function that makes an item of the text',
};

/** Knows the names that other selects use, in order to say in development what they are called here. */
@Directive({
  selector:
    'ngc-select[bindLabel], ngc-select[bindValue], ngc-select[groupBy], ngc-select[labelForId], ngc-select[hideSelected], ngc-select[maxSelectedItems], ngc-select[searchable], ngc-select[addTag]',
})
export class NgcSelectForeignInputs implements OnChanges {
  readonly bindLabel = input<unknown>();
  readonly bindValue = input<unknown>();
  readonly groupBy = input<unknown>();
  readonly labelForId = input<unknown>();
  readonly hideSelected = input<unknown>();
  readonly maxSelectedItems = input<unknown>();
  readonly searchable = input<unknown>();
  readonly addTag = input<unknown>();

  ngOnChanges(changes: SimpleChanges): void {
    if (!ngDevMode) return;
    for (const [name, { firstChange }] of Object.entries(changes)) {
      if (firstChange) console.warn(`ngc-select: ${name} does nothing here. Write ${FIXES[name]}.`);
    }
  }
}
