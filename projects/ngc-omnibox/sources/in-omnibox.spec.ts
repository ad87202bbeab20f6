import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NGC_OMNIBOX, OmniboxController, OmniboxSource } from 'ngc-omnibox';
import { RecentQueries, combineSources, fieldedSource, localSource } from 'ngc-omnibox/sources';
import { pagedSource, slowSource } from './specs/searching';

@Component({
  imports: [NGC_OMNIBOX],
  template: `
    <ngc-omnibox multiple [source]="source()" (sourceError)="errors.push($event.error)">
      <ngc-omnibox-field><input aria-label="Search" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxCategory="let group">
          <div ngc-omnibox-suggestions-header class="row"># {{ group.name }}</div>
        </div>
        <div *ngcOmniboxItem="let row" class="row">{{ row.text ?? row.value ?? row }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
  `,
})
class SearchBar {
  readonly source = signal<OmniboxSource<unknown>>(() => []);
  readonly box = viewChild.required(OmniboxController);
  readonly errors: unknown[] = [];
}

async function render<T>(createSource: () => OmniboxSource<T>) {
  const fixture = TestBed.createComponent(SearchBar);
  const { source, box, errors } = fixture.componentInstance;
  source.set(createSource() as OmniboxSource<unknown>);
  await fixture.whenStable();
  const element: HTMLElement = fixture.nativeElement;
  const input = element.querySelector('input')!;
  return {
    box: box(),
    errors,
    input,
    async rows() {
      await fixture.whenStable();
      return [...element.querySelectorAll('.row')].map((row) => row.textContent.trim());
    },
    async type(text: string) {
      input.focus();
      input.value = text;
      input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
      await fixture.whenStable();
    },
    async press(key: string) {
      input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
      await fixture.whenStable();
    },
  };
}

describe('ready-made sources in an omnibox', () => {
  it('refreshes an open list when its signal changes, and leaves a closed one alone', async () => {
    const items = signal<string[]>([]);
    const text = jest.fn((item: string) => item);
    const bar = await render(() => localSource(items, { text }));
    await bar.type('o');
    items.set(['Oslo']);
    expect(await bar.rows()).toEqual(['Oslo']);
    bar.box.close();
    items.set(['Oulu']);
    expect(await bar.rows()).toEqual([]);
    expect(text).toHaveBeenCalledTimes(1);
  });

  it('keeps the highlight when late rows arrive, and reports a failed part once', async () => {
    const [late, broken] = [slowSource(), slowSource()];
    const down = new Error('down');
    const bar = await render(() =>
      combineSources([
        { source: late.source, category: 'Cities' },
        { source: broken.source },
        { source: localSource(['Oman', 'Togo']), category: 'Countries' },
      ]),
    );
    await bar.type('o');
    await bar.press('ArrowDown');
    await broken.calls[0].reject(down);
    await late.calls[0].resolve(['Oslo']);
    expect(await bar.rows()).toEqual(['# Cities', 'Oslo', '# Countries', 'Oman', 'Togo']);
    expect(bar.box.highlightedSuggestion()).toBe('Togo');
    expect(bar.errors).toEqual([down]);
  });

  it.each([
    ['combineSources', (source) => combineSources([source])],
    ['fieldedSource', (source) => fieldedSource({ fields: { in: source } })],
  ])('names cyclic categories inside %s, and keeps the text', async (_, wrap) => {
    const loop = { name: 'Loop', children: [] };
    loop.children.push(loop);
    const bar = await render(() => wrap(() => [loop]) as OmniboxSource<unknown>);
    await bar.type('in:o');
    expect(bar.errors.map(String)).toEqual([expect.stringContaining('cyclic')]);
    expect(bar.input.value).toBe('in:o');
  });

  it('adds further pages under the same header', async () => {
    const bar = await render(() =>
      combineSources([{ source: pagedSource(...'abc'), category: 'A' }]),
    );
    await bar.type('q');
    bar.box.loadMore();
    expect(await bar.rows()).toEqual(['# A', 'a', 'b', 'c']);
  });

  it('completes a field, and chooses a value only once', async () => {
    const bar = await render(() => fieldedSource({ fields: { country: localSource(['France']) } }));
    await bar.type('coun');
    await bar.press('Enter');
    expect([bar.input.value, bar.box.choices()]).toEqual(['country:', []]);
    await bar.press('Enter');
    expect(bar.box.choices()).toEqual([{ field: 'country', value: 'France' }]);
    await bar.type('country:fr');
    expect(bar.box.isChosen(bar.box.suggestions()[0])).toBe(true);
  });

  it('drops a removed recent query from the open list', async () => {
    const recent = TestBed.runInInjectionContext(() => new RecentQueries('searches'));
    recent.add('Oslo');
    recent.add('Oulu');
    const bar = await render(() => combineSources([{ source: recent.source, category: 'Recent' }]));
    await bar.type('o');
    recent.remove('Oslo');
    expect(await bar.rows()).toEqual(['# Recent', 'Oulu']);
  });
});
