import { FormControl } from '@angular/forms';
import { cityBox, FIELD, LIMA, panel, PARIS, render } from '../../specs/render';

async function idsWith(attribute) {
  const { user, fixture } = await render(
    cityBox(
      'multiple',
      `<ngc-omnibox-choices><i *ngcOmniboxChoice="let each" ${attribute('chip')}></i></ngc-omnibox-choices>` +
        FIELD +
        panel(`<b *ngcOmniboxItem="let each" ${attribute('row')}></b>`),
    ),
    { control: new FormControl([LIMA, PARIS]) },
  );
  await user.enterText('li');
  return Array.from(fixture.nativeElement.querySelectorAll('i, b'), ({ id }) => id);
}

it('keeps the ids that the app gives to chips and rows', async () => {
  const ids = await idsWith((kind) => `[id]="'${kind}' + each.id"`);
  expect(ids).toEqual(['chip0', 'chip4', 'row0', 'row1']);
});

it('lets no two chips or rows share an id that is fixed in their template', async () => {
  expect(new Set(await idsWith((kind) => `id="${kind}"`)).size).toBe(4);
});
