import { provideOmnibox } from 'ngc-omnibox';
import {
  CATEGORY,
  CHIPS,
  cityBox,
  FIELD,
  ITEM,
  LIMA,
  LONDON,
  nextSpoken,
  panel,
  PARIS,
  render,
  sleep,
} from '../../specs/render';

describe('announcements', () => {
  afterEach(() => jest.restoreAllMocks());

  it.each([
    [() => [LIMA], '1 suggestion.'],
    [() => ({ suggestions: [LIMA], nextCursor: 1, total: 40 }), '40 suggestions.'],
    [() => ({ suggestions: [LIMA], nextCursor: 1 }), '1 or more suggestions.'],
    [() => [], 'No suggestions.'],
    [() => Promise.reject(new Error()), 'The search failed.'],
    [() => new Promise(() => undefined), 'Loading suggestions.'],
  ])('tell the result of a search (%#)', async (source, expected) => {
    const view = await render(cityBox('loadingDelay="0"'), { source });
    await view.fill('l');
    expect(await nextSpoken(view)).toBe(expected);
  });

  it('differ from the last one when the count is the same', async () => {
    const view = await render();
    await view.fill('p');
    const first = await nextSpoken(view);
    await view.fill('n');
    const region = view.find('[aria-live]');
    while (region.textContent === first) await sleep(10);
    expect(region.textContent.trim()).toBe(first);
  });

  it('tell of a hint', async () => {
    const view = await render(cityBox(), { source: () => ({ suggestions: [LIMA], hint: 'Lima' }) });
    await view.fill('l');
    expect(await nextSpoken(view)).toBe('1 suggestion. Lima. Right arrow completes it.');
  });

  it('are in the app’s language', async () => {
    const providers = [
      provideOmnibox(() => ({
        messages: { suggestions: 'Vorschläge', count: (count) => `${count} Treffer` },
      })),
    ];
    const view = await render(cityBox(), {}, { providers });
    await view.fill('l');
    expect([
      await nextSpoken(view),
      view.find('[role=listbox]').getAttribute('aria-label'),
    ]).toEqual(['3 Treffer', 'Vorschläge']);
  });

  it('describe the chips, and tell of each change to them', async () => {
    const view = await render(
      cityBox('multiple maxChoices="2"', CHIPS + FIELD + panel()).replace(
        '[displayWith]="name"',
        '',
      ),
    );
    const description = () =>
      document.getElementById(view.field.getAttribute('aria-describedby'))?.textContent;
    view.box.choose(LIMA);
    view.box.choose(PARIS);
    expect([await nextSpoken(view), description()]).toEqual([
      'Lima, Paris added.',
      '2 chosen: Lima, Paris.',
    ]);
    view.box.choose(LONDON);
    expect(await nextSpoken(view)).toBe('No more than 2 can be chosen.');
    await view.press('Backspace', 'Backspace');
    expect(await nextSpoken(view)).toBe('Paris removed. Lima, 1 of 1. Backspace removes it.');
    await view.press('Backspace');
    expect(description()).toBeUndefined();
  });

  it('name the option and its group on Apple devices', async () => {
    jest.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
    const source = () => [{ name: 'Europe', children: [LONDON, PARIS] }];
    const view = await render(cityBox('', FIELD + panel(CATEGORY + ITEM)), { source });
    await view.fill('e');
    await nextSpoken(view);
    await view.press('ArrowUp');
    expect(await nextSpoken(view)).toBe('Paris, Europe, 2 of 2.');
  });
});
