import { ErrorHandler, Injector, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import { BehaviorSubject, defer, finalize, firstValueFrom, of, timer, map } from 'rxjs';
import {
  CHIPS,
  CITIES,
  cityBox,
  create,
  FIELD,
  ITEM,
  LIMA,
  panel,
  PARIS,
  render,
  sleep,
} from '../../specs/render';

const byId = (resolve, value, attributes = '') =>
  render(
    cityBox(`[valueWith]="id" [resolveValue]="resolve" ${attributes}`, CHIPS + FIELD + panel()),
    {
      resolve,
      control: new FormControl(value),
    },
  );
const warnings = () => jest.mocked(console.warn).mock.calls.map(([text]) => text);

describe('labels follow the data', () => {
  const renamed = CITIES.map((city) => ({ ...city, name: `New ${city.name}` }));
  const WAYS = {
    directly: (cities) => (id) => cities()[id],
    'by Promise': (cities) => async (id) => cities()[id],
    'by Observable': (cities) => (id) => of(cities()[id]),
  };

  it.each(Object.keys(WAYS))('of written and picked ids, %s', async (way) => {
    const cities = signal(CITIES);
    const { user, box, values, settle } = await byId(WAYS[way](cities), [0], 'multiple');
    box.choose(PARIS);
    if (way === 'by Promise') await settle();
    cities.set(renamed);
    await settle();
    expect([await user.getChipTexts(), values]).toEqual([['New Lima', 'New Paris'], [[0, 4]]]);
  });

  it('from a placeholder to the item, through a stream', async () => {
    const city = new BehaviorSubject({ id: 0, name: '…' });
    const { user } = await byId(() => city, 0);
    expect(await user.getText()).toBe('…');
    city.next(LIMA);
    expect(await user.getText()).toBe('Lima');
  });

  it.each([
    ['as it is', (stream) => stream()],
    ['awaited', async (stream) => firstValueFrom(stream())],
  ])('through toObservable, %s', async (_, answer) => {
    const city = signal(LIMA);
    const stream = () => toObservable(city, { injector: TestBed.inject(Injector) });
    const { user, settle } = await byId(() => answer(stream), 0);
    await settle();
    expect([await user.getText(), warnings()]).toEqual(['Lima', []]);
  });

  it('when their signal changes before the request has answered', async () => {
    const language = signal('en');
    const { fixture } = create(cityBox('[valueWith]="id" [resolveValue]="resolve"'), {
      resolve: (id) => {
        const name = language();
        return sleep(20).then(() => ({ id, name }));
      },
      control: new FormControl(0),
    });
    fixture.detectChanges();
    language.set('fr');
    await fixture.whenStable();
    expect(fixture.nativeElement.querySelector('input').value).toBe('fr');
  });

  it('but a placeholder never replaces a pick', async () => {
    const cities = signal([]);
    const { user, box, settle } = await byId((id) => cities()[id] ?? { id, name: '?' }, null);
    box.choose(PARIS);
    await settle();
    cities.set([LIMA]);
    expect(await user.getText()).toBe('Paris');
    cities.set(renamed);
    expect(await user.getText()).toBe('New Paris');
  });

  it('in replies, where there is no resolveValue', async () => {
    const { user, box } = await render(cityBox('[valueWith]="id"'), { source: () => renamed });
    box.choose(PARIS);
    box.open();
    expect(await user.getText()).toBe('New Paris');
  });

  it('with no request to a server for a pick', async () => {
    const request = jest.fn(() => timer(1));
    const { box, settle } = await byId(() => defer(request), null);
    box.choose(PARIS);
    await settle();
    expect(request).not.toHaveBeenCalled();
  });

  it('when resolveValue is replaced', async () => {
    const current = signal((id) => CITIES[id]);
    const { user } = await render(cityBox('[valueWith]="id" [resolveValue]="current()"'), {
      current,
      control: new FormControl(0),
    });
    current.set((id) => renamed[id]);
    expect(await user.getText()).toBe('New Lima');
  });

  it('before the app is stable, when a Promise gives them', async () => {
    const { fixture } = create(cityBox('[valueWith]="id" [resolveValue]="resolve"'), {
      resolve: (id) => sleep(30).then(() => CITIES[id]),
      control: new FormControl(0),
    });
    await fixture.whenStable();
    expect(fixture.nativeElement.querySelector('input').value).toBe('Lima');
  });
});

describe('no callback starts a loop', () => {
  const count = (by, pending) => pending.set(pending() + by);
  const request = (id, pending) =>
    timer(1).pipe(
      map(() => CITIES[id]),
      finalize(() => count(-1, pending)),
    );
  const COUNTERS = {
    'around a request': (id, pending) => (count(1, pending), request(id, pending)),
    'in an interceptor': (id, pending) => defer(() => (count(1, pending), request(id, pending))),
  };

  it.each(Object.keys(COUNTERS))('resolveValue, counting in a signal %s', async (way) => {
    const pending = signal(0);
    const resolve = jest.fn((id) => COUNTERS[way](id, pending));
    const { user } = await byId(resolve, [0, 4], 'multiple');
    await sleep(30);
    expect([await user.getChipTexts(), resolve.mock.calls]).toEqual([
      ['Lima', 'Paris'],
      [[0], [4]],
    ]);
  });

  it('resolveValue, counting by update(), which leaves it followed', async () => {
    const calls = signal(0);
    const cities = signal(CITIES);
    const { user } = await byId((id) => (calls.update((n) => n + 1), cities()[id]), 0);
    cities.set([{ id: 0, name: 'Oslo' }]);
    expect([await user.getText(), calls()]).toEqual(['Oslo', 2]);
  });

  it('resolveValue, answering at once and counting in a signal that it reads', async () => {
    const calls = signal(0);
    const { user } = await byId((id) => (count(1, calls), CITIES[id]), [0, 4], 'multiple');
    await sleep(30);
    expect([await user.getChipTexts(), calls()]).toEqual([['Lima', 'Paris'], 6]);
    expect(warnings()).toEqual([expect.stringMatching(/update\(\), or inside untracked/)]);
  });

  it('resolveValue, which marks an id as wanted in the store that it reads', async () => {
    const store = signal({});
    const resolve = (id) => {
      if (!(id in store())) store.update((all) => ({ ...all, [id]: { id, name: '…' } }));
      return store()[id];
    };
    const { user } = await byId(resolve, [0, 4], 'multiple');
    store.set({ 0: LIMA, 4: PARIS });
    expect([await user.getChipTexts(), warnings()]).toEqual([['Lima', 'Paris'], []]);
  });

  it('resolveValue, reading a cache that each of ten answers updates', async () => {
    const cache = signal({});
    const ids = [...Array(10).keys()];
    const request = jest.fn(async (id) => {
      await sleep(5 * id);
      cache.update((all) => ({ ...all, [id]: { id, name: `City ${id}` } }));
      return cache()[id];
    });
    const { user } = await byId((id) => cache()[id] ?? request(id), ids, 'multiple');
    expect([(await user.getChipTexts()).length, request.mock.calls.length]).toEqual([10, 10]);
    cache.update((all) => ({ ...all, 0: LIMA }));
    expect((await user.getChipTexts())[0]).toBe('Lima');
  });

  it('resolveValue, whose every answer changes a signal that it reads', async () => {
    const answers = signal(0);
    const resolve = (id) => (answers(), sleep(1).then(() => (count(1, answers), CITIES[id])));
    const { user } = await byId(resolve, 0);
    await sleep(100);
    expect(await user.getText()).toBe('Lima');
    expect(answers()).toBeLessThanOrEqual(3);
  });

  it('a source or a resolveValue that is bound anew on each check', async () => {
    const source = jest.fn(async () => [LIMA]);
    const resolve = jest.fn(async (id) => CITIES[id]);
    const { user } = await render(
      cityBox('[valueWith]="id" [resolveValue]="resolve.bind(this)"').replace(
        '"source"',
        '"source.bind(this)"',
      ),
      { source, resolve, control: new FormControl(4) },
    );
    await user.enterText('ab');
    await sleep(30);
    expect([await user.getOptionTexts(), source.mock.calls.length, resolve.mock.calls]).toEqual([
      ['Lima'],
      2,
      [[4]],
    ]);
    expect(warnings()).toEqual([
      expect.stringMatching(/\[source\] is a new function/),
      expect.stringMatching(/\[resolveValue\] is a new function/),
    ]);
  });

  it('while a source that really changes is followed each time', async () => {
    const current = signal(() => []);
    const { user } = await render(cityBox().replace('"source"', '"current()"'), { current });
    await user.enterText('l');
    for (const city of CITIES) {
      current.set(() => [city]);
      expect(await user.getOptionTexts()).toEqual([city.name]);
    }
    expect(warnings()).toEqual([]);
  });
});

describe('no failure goes unreported', () => {
  it.each([
    [
      'a method that has lost its this',
      function () {
        return this.cities;
      },
      /\[source\] failed.*lost `this`/,
    ],
    ['a reply of the wrong shape', () => ({ items: [] }), /no "suggestions" array/],
    ['a rejection', () => Promise.reject(new Error('down')), /\[source\] failed: Error: down/],
  ])('%s, with no error slot', async (_, source, message) => {
    const content = `${FIELD}<ngc-omnibox-suggestions>${ITEM}</ngc-omnibox-suggestions>`;
    const { fill } = await render(cityBox('', content), { source });
    await fill('l');
    expect(warnings()).toEqual([expect.stringMatching(message)]);
  });

  it('though a failure that the error slot shows is no warning', async () => {
    const { fill } = await render(cityBox(), { source: () => Promise.reject(new Error('down')) });
    await fill('l');
    expect(warnings()).toEqual([]);
  });

  it.each([
    ['isSelectable', []],
    ['canShowSuggestions', []],
    ['valueWith', []],
    ['compareWith', [[PARIS, LIMA]]],
  ])('a throw in %s, which stores nothing wrong', async (name, expected) => {
    const handleError = jest.fn();
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
    });
    const error = new Error('broken');
    const broken = () => {
      throw error;
    };
    const { fill, press, user, values } = await render(cityBox(`multiple [${name}]="broken"`), {
      broken,
      control: new FormControl([PARIS]),
    });
    await fill('l');
    await press('Enter');
    expect([values, handleError.mock.calls]).toEqual([expected, [[error]]]);
    expect(await user.getText()).toBe(expected.length ? '' : 'l');
  });
});
