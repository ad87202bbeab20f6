import { httpResource, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { ApplicationRef, Injector, ResourceRef, Signal, resource, signal } from '@angular/core';
import { outputToObservable, rxResource } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { OmniboxController, OmniboxPage, OmniboxResult, OmniboxSource } from 'ngc-omnibox';
import {
  SuggestionOf,
  cachedSource,
  combineSources,
  fallbackSource,
  localSource,
  resourceSource,
} from 'ngc-omnibox/sources';
import { Subject, firstValueFrom, of } from 'rxjs';
import { cityBox, create, sleep } from '../../specs/render';
import { search } from '../specs/searching';

type Result = OmniboxResult<string>;

/** A source whose loads the test answers by hand. */
function heldResource(
  toParams: (query: string, cursor: unknown) => unknown = (query) => query,
  options: { defaultValue?: Result; injector?: Injector } = {},
) {
  const loads: {
    params: unknown;
    abortSignal: AbortSignal;
    resolve(value: Result): void;
    reject(error: unknown): void;
  }[] = [];
  const resources: ResourceRef<Result>[] = [];
  const source = resourceSource((query, cursor) => {
    const created = resource<Result, unknown>({
      ...options,
      params: () => toParams(query(), cursor()),
      loader: (load) => new Promise((resolve, reject) => loads.push({ ...load, resolve, reject })),
    });
    resources.push(created);
    return created;
  });
  return { source, loads, resources, asked: () => loads.map(({ params }) => params) };
}

/** `whenStable()` would wait for the loads that a test is holding. */
async function settle() {
  TestBed.tick();
  await sleep(0);
  TestBed.tick();
}

async function show<T>(source: OmniboxSource<T>, attributes = 'loadingDelay="0"') {
  const { fixture, app } = create(cityBox(`requireMatch ${attributes}`), { source });
  fixture.autoDetectChanges();
  await settle();
  const host = fixture.debugElement.query(By.css('ngc-omnibox'));
  const element: HTMLElement = host.nativeElement;
  const box = host.injector.get(OmniboxController);
  const field = element.querySelector('input')!;
  const errors: unknown[] = [];
  box.sourceError.subscribe(({ error }) => errors.push(error));
  return {
    fixture,
    box,
    errors,
    control: app.control,
    /** The rows and the messages that the user can see. */
    async seen() {
      await settle();
      const parts = element.querySelectorAll(
        '[role=option], ngc-omnibox-suggestions > [data-omnibox-slot]',
      );
      return [...parts].filter((part) => !part.closest('[hidden]')).map((part) => part.textContent);
    },
    async type(text: string) {
      field.focus();
      field.value = text;
      field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
      await settle();
    },
    async press(key: string) {
      field.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
      await settle();
    },
  };
}

describe('resourceSource', () => {
  it('loads nothing before the first search, and then only the debounced query', async () => {
    const { source, loads, asked } = heldResource();
    const page = await show(source, 'debounce="60000"');
    await page.type('o');
    await page.type('os');
    expect(asked()).toEqual([]);
    await page.press('Enter');
    expect(asked()).toEqual(['os']);
    loads[0].resolve(['Oslo']);
    await settle();
    expect(page.control.value).toBe('Oslo');
  });

  it('shows loading in place of the default value, and is stable once it has answered', async () => {
    const { source, loads } = heldResource(undefined, { defaultValue: [] });
    const page = await show(source);
    await page.type('o');
    const onStable = jest.fn();
    void TestBed.inject(ApplicationRef).whenStable().then(onStable);
    expect(await page.seen()).toEqual(['Loading']);
    expect(onStable).not.toHaveBeenCalled();
    loads[0].resolve(['Oslo']);
    await page.fixture.whenStable();
    expect(page.box.suggestions()).toEqual(['Oslo']);
  });

  it("cancels an earlier query, and never takes its value for the next one's", async () => {
    const { source, loads } = heldResource();
    const page = await show(source);
    await page.type('o');
    await page.type('l');
    expect(loads[0].abortSignal.aborted).toBe(true);
    loads[0].resolve(['Oslo']);
    expect(await page.seen()).toEqual(['Loading']);
    loads[1].resolve(['Lima']);
    expect(await page.seen()).toEqual(['Lima']);
  });

  it('loads for each query when the params stay the same', async () => {
    const page = await show(resourceSource((query) => resource({ loader: async () => [query()] })));
    await page.type('a');
    await page.type('b');
    expect(await page.seen()).toEqual(['b']);
  });

  it.each([
    [undefined, ['Empty']],
    [['Paris'], ['Paris']],
  ])('shows the default value %j while the resource is idle', async (defaultValue, seen) => {
    const { source, loads } = heldResource((query) => query[1] && query, { defaultValue });
    const page = await show(source);
    await page.type('os');
    loads[0].resolve(['Oslo']);
    await settle();
    await page.type('o');
    expect(await page.seen()).toEqual(seen);
  });

  it.each(['reload', 'refresh'])('reports the real error, and recovers by %s', async (retry) => {
    const { source, loads, resources, asked } = heldResource();
    const down = new Error('down');
    const page = await show(source);
    await page.type('o');
    loads[0].reject(down);
    expect(await page.seen()).toEqual(['Failed']);
    expect(page.box.error()).toBe(down);

    if (retry === 'reload') resources[0].reload();
    else page.box.refresh();
    expect(await page.seen()).toEqual(['Loading']);
    loads[1].resolve(['Oslo']);
    expect(await page.seen()).toEqual(['Oslo']);
    expect([asked(), page.errors]).toEqual([['o', 'o'], [down]]);
  });

  it('keeps its rows during a reload, and follows a local change', async () => {
    const { source, loads, resources } = heldResource();
    const page = await show(source);
    await page.type('o');
    loads[0].resolve(['Oslo']);
    await settle();
    resources[0].reload();
    expect(await page.seen()).toEqual(['Oslo', 'Loading']);
    loads[1].resolve(['Oulu']);
    expect(await page.seen()).toEqual(['Oulu']);
    resources[0].set(['Oran']);
    expect(await page.seen()).toEqual(['Oran']);
    expect(loads).toHaveLength(2);
  });

  it.each(['at rest', 'reloading'])(
    'drops its rows when another param changes %s',
    async (when) => {
      const country = signal('no');
      const { source, loads, resources, asked } = heldResource((query) => `${country()}/${query}`);
      const page = await show(source, 'loadingDelay="60000"');
      await page.type('o');
      loads[0].resolve(['Oslo']);
      await settle();
      if (when === 'reloading') resources[0].reload();
      await settle();

      country.set('fi');
      expect(await page.seen()).toEqual([]);
      expect(page.box.isLoading()).toBe(true);
      await page.press('Enter');
      expect(page.control.value).toBe(null);
      expect(asked().filter((params) => params === 'fi/o')).toHaveLength(1);
      loads.at(-1)!.resolve(['Oulu']);
      await settle();
      expect(page.control.value).toBe('Oulu');
    },
  );

  it.each([
    ['the list closes', 'inherited'],
    ['the list closes', 'given'],
    ['the omnibox is destroyed', 'inherited'],
    ['the omnibox is destroyed', 'given'],
  ])('stops when %s, with its injector %s', async (end, injector) => {
    const country = signal('no');
    const options = injector === 'given' ? { injector: TestBed.inject(Injector) } : {};
    const { source, loads } = heldResource((query) => country() + query, options);
    const page = await show(source);
    await page.type('o');
    if (end === 'the list closes') page.box.close();
    else page.fixture.destroy();
    country.set('fi');
    await settle();
    expect(loads.map(({ abortSignal }) => abortSignal.aborted)).toEqual([true]);
  });

  it('keeps apart two omniboxes that share it', async () => {
    const { source, loads } = heldResource();
    const first = await show(source, 'loadingDelay="0" [hideOnBlur]="false"');
    first.box.open();
    const second = await show(source);
    await second.type('l');
    loads[0].resolve(['Oslo']);
    loads[1].resolve(['Lima']);
    expect([await first.seen(), await second.seen()]).toEqual([['Oslo'], ['Lima']]);
  });

  it('loads further pages, tries a failed one again, and starts over for new params', async () => {
    const country = signal('no');
    const { source, loads, asked } = heldResource((_, cursor) => `${country()}/${cursor ?? 0}`);
    const page = await show(source);
    await page.type('o');
    loads[0].resolve({ suggestions: ['Oslo'], nextCursor: 1 });
    await settle();
    page.box.loadMore();
    await settle();
    loads[1].reject(new Error('down'));
    expect(await page.seen()).toEqual(['Oslo', 'Failed']);
    page.box.loadMore();
    await settle();
    loads[2].resolve(['Odda']);
    expect(await page.seen()).toEqual(['Oslo', 'Odda']);
    country.set('fi');
    expect(await page.seen()).toEqual(['Loading']);
    expect(asked()).toEqual(['no/0', 'no/1', 'no/1', 'fi/0']);
  });

  it('gives every page to chooseAll', async () => {
    const source = resourceSource((_, cursor: Signal<number | undefined>) =>
      resource({
        params: () => cursor() ?? 1,
        loader: async ({ params }) => ({
          suggestions: [params],
          nextCursor: params < 3 ? params + 1 : null,
        }),
      }),
    );
    const page = await show(source, 'multiple');
    await page.type('o');
    page.box.chooseAll();
    await firstValueFrom(page.control.valueChanges);
    expect(page.control.value).toEqual([1, 2, 3]);
  });

  it('lets chooseAll choose nothing whose params have changed meanwhile', async () => {
    const country = signal('no');
    const { source, loads } = heldResource(country);
    const page = await show(source, 'multiple');
    page.box.chooseAll();
    await settle();
    loads[0].resolve(['Oslo']);
    await settle();
    country.set('fi');
    await firstValueFrom(outputToObservable(page.box.sourceError));
    expect(String(page.errors)).toContain('params changed');
    expect(page.control.value).toBe(null);
  });

  it('takes an httpResource', async () => {
    TestBed.configureTestingModule({
      providers: [provideHttpClient(), provideHttpClientTesting()],
    });
    const server = TestBed.inject(HttpTestingController);
    const page = await show(resourceSource((query) => httpResource<string[]>(() => `/${query()}`)));
    await page.type('o');
    server.expectOne('/o').flush(['Oslo']);
    expect(await page.seen()).toEqual(['Oslo']);
    await page.type('ou');
    server.expectOne('/ou').flush('', { status: 503, statusText: 'Unavailable' });
    expect(await page.seen()).toEqual(['Failed']);
    expect(page.errors).toEqual([expect.objectContaining({ status: 503 })]);
  });

  it('follows the stream of an rxResource until the list closes', async () => {
    const stream = new Subject<string[]>();
    const page = await show(resourceSource(() => rxResource({ stream: () => stream })));
    await page.type('o');
    stream.next(['Oslo']);
    expect(await page.seen()).toEqual(['Oslo']);
    stream.next(['Oulu']);
    expect(await page.seen()).toEqual(['Oulu']);
    await page.press('Escape');
    expect(stream.observed).toBe(false);
  });

  it('infers the suggestions from an array or a page', async () => {
    const list = resourceSource(() => resource({ loader: async () => [1], defaultValue: [] }));
    const paged = resourceSource((query, cursor: Signal<number | undefined>) =>
      rxResource({ stream: () => of({ suggestions: [query()], total: cursor() ?? 1 }) }),
    );
    const remote = resourceSource(() => httpResource<OmniboxPage<Date>>(() => undefined));
    const exact: [OmniboxSource<number>, OmniboxSource<string>, OmniboxSource<Date>] = [
      list,
      paged,
      remote,
    ];
    // @ts-expect-error The suggestions are numbers.
    void ('o' satisfies SuggestionOf<typeof list>);
    // @ts-expect-error A string is neither an array nor a page.
    resourceSource(() => resource({ loader: async () => 'Oslo' }));
    const page = await show(combineSources([exact[0], exact[1]]));
    await page.type('o');
    expect(await page.seen()).toEqual(['1', 'o']);
  });
});

describe('resourceSource inside other sources', () => {
  it('drops the rows of every combined part whose params change, and loads each once', async () => {
    const country = signal('no');
    const parts = [heldResource(country), heldResource(country), heldResource()];
    const page = await show(combineSources(parts.map(({ source }) => source)));
    await page.type('o');
    parts.forEach(({ loads }, index) => loads[0].resolve([`old ${index}`]));
    expect(await page.seen()).toEqual(['old 0', 'old 1', 'old 2']);
    country.set('fi');
    expect(await page.seen()).toEqual(['old 2']);
    parts[1].loads[1].resolve(['new 1']);
    expect(await page.seen()).toEqual(['new 1', 'old 2']);
    expect(parts.map(({ asked }) => asked())).toEqual([['no', 'fi'], ['no', 'fi'], ['o']]);
  });

  it('leads to a fallback when it fails, but not while it loads', async () => {
    const country = signal('no');
    const { source, loads } = heldResource(country);
    const page = await show(fallbackSource(source, localSource(['Offline'])));
    await page.type('o');
    loads[0].resolve(['Oslo']);
    await settle();
    country.set('fi');
    expect(await page.seen()).toEqual(['Loading']);
    loads[1].reject(new Error('down'));
    expect(await page.seen()).toEqual(['Offline']);
  });

  it('stays live behind cachedSource', async () => {
    const { source, loads, resources } = heldResource();
    const page = await show(cachedSource(source));
    await page.type('o');
    loads[0].resolve(['Oslo']);
    await settle();
    resources[0].reload();
    await settle();
    loads[1].resolve(['Oulu']);
    expect(await page.seen()).toEqual(['Oulu']);
  });
});

describe('resourceSource with bad input', () => {
  const fail = () => {
    throw new Error('broken');
  };

  it('refuses what is not a function, and a request from no omnibox', () => {
    expect(() => resourceSource({} as never)).toThrow('must be a function that creates a resource');
    expect(() => search(heldResource().source, 'o')).toThrow('a real omnibox');
  });

  it.each([
    ['a function that throws', fail, 'broken'],
    ['params that throw', () => resource({ params: fail, loader: async () => [] }), 'broken'],
    ['a result that is no resource', () => of([]), 'must be a resource'],
    ['a value of another shape', () => resource({ loader: async () => ({ hits: [] }) }), 'hits'],
  ])('reports %s', async (_, createResource, message) => {
    const page = await show(resourceSource(createResource as never));
    await page.type('o');
    expect(await page.seen()).toEqual(['Failed']);
    expect(page.errors.map(String)).toEqual([expect.stringContaining(message)]);
  });

  it('reports a resource that was created outside the function', async () => {
    const outside = resource({ loader: async () => ['Oslo'], injector: TestBed.inject(Injector) });
    const page = await show(resourceSource(() => outside));
    await page.type('o');
    await page.type('os');
    expect(String(page.errors)).toContain('Create the resource inside the function');
  });

  it('reports a further page that the function cannot ask for', async () => {
    const page = await show(
      resourceSource((query) =>
        resource({ loader: async () => ({ suggestions: [query()], nextCursor: 1 }) }),
      ),
    );
    await page.type('o');
    page.box.loadMore();
    expect(await page.seen()).toEqual(['o', 'Failed']);
    expect(String(page.errors)).toContain('(query, cursor) =>');
  });
});
