import { signal } from '@angular/core';
import { localSource } from 'ngc-omnibox/sources';
import { BehaviorSubject, map } from 'rxjs';
import { CITIES, cityBox, PARIS, render } from '../../specs/render';

const renamed = CITIES.map((city) => ({ ...city, name: city.name.toUpperCase() }));

it.each([
  ['a subject', (store) => store],
  ['its plain stream', (store) => store.asObservable()],
])('the label of the first pick follows a store that is %s', async (_, streamOf) => {
  const store = new BehaviorSubject(CITIES);
  const byId = (id) => streamOf(store).pipe(map((cities) => cities[id]));
  const { user } = await render(cityBox('[valueWith]="id" [resolveValue]="byId"'), { byId });
  await user.open();
  await user.selectOption({ text: 'Paris' });
  store.next(renamed);
  expect(await user.getText()).toBe('PARIS');
});

describe('a stored object', () => {
  const withCopies = () => {
    const items = signal(CITIES);
    return render(cityBox('requireMatch [compareWith]="same"'), {
      items,
      source: localSource(items, { label: 'name' }),
      same: (a, b) => a.id === b.id,
    });
  };

  it('shows the label of its newer copy in a closed list, and stays the value', async () => {
    const { app, user, values } = await withCopies();
    await user.open();
    await user.selectOption({ text: 'Paris' });
    app.items.set(renamed);
    expect([await user.getText(), values]).toEqual(['PARIS', [PARIS]]);
  });

  it('keeps its own label when it is newer than the list, or not in it', async () => {
    const { app, user, control } = await withCopies();
    for (const city of [renamed[4], { id: 9, name: 'Oslo' }]) {
      control.setValue(city);
      expect(await user.getText()).toBe(city.name);
      app.items.set([...CITIES]);
      expect(await user.getText()).toBe(city.name);
    }
  });
});
