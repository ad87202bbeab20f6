import { provideOmnibox } from 'ngc-omnibox';
import {
  CHIPS,
  cityBox,
  FIELD,
  heldSource,
  LIMA,
  LISBON,
  LONDON,
  panel,
  PARIS,
  render,
} from '../../specs/render';

describe('the controller', () => {
  it('reports each state once, and when the panel shows and hides', async () => {
    const { source, requests } = heldSource();
    const { user, press, record, settle } = await render(
      cityBox('requireMatch loadingDelay="60000"'),
      { source },
    );
    const [states, shown, hidden] = ['stateChange', 'suggestionsShown', 'suggestionsHidden'].map(
      record,
    );
    await user.enterText('l');
    requests[0].resolve([LIMA]);
    await settle();
    await press('Enter');
    expect(states).toEqual(['focused', 'loading', 'open', 'chosen']);
    expect([shown.map(({ suggestions }) => suggestions), hidden.length]).toEqual([[[LIMA]], 1]);
  });

  it('treats the widget as one place of focus', async () => {
    const { user, find, record } = await render(
      cityBox('', `${FIELD}<button type="button"></button>`),
    );
    const [focused, blurred] = ['focused', 'blurred'].map(record);
    await user.focus();
    find('button').focus();
    expect([focused.length, blurred.length]).toEqual([1, 0]);
    find('button').blur();
    expect([focused.length, blurred.length]).toEqual([1, 1]);
  });

  it('drives a list that the app draws itself', async () => {
    const { box } = await render(cityBox('', FIELD));
    box.open();
    box.highlightSuggestion(LONDON);
    box.highlightPreviousSuggestion();
    expect([box.shouldShowSuggestions(), box.hasSuggestions(), box.isHighlighted(LISBON)]).toEqual([
      true,
      true,
      true,
    ]);
    box.highlightNextSuggestion(3);
    expect(box.highlightedSuggestion()).toBe(PARIS);
    box.highlightNone();
    expect(box.highlightedSuggestion()).toBe(null);
    box.choose(PARIS, false);
    expect([box.value(), box.choices(), box.isChosen(PARIS), box.isFocused()]).toEqual([
      PARIS,
      [PARIS],
      true,
      false,
    ]);
    box.clear();
    expect([box.value(), box.hasChoices()]).toEqual([null, false]);
  });

  it('moves among the chips', async () => {
    const { box, control } = await render(cityBox('multiple', CHIPS + FIELD));
    control.setValue([LIMA, LONDON, PARIS]);
    const steps = ['First', 'Next', 'Last', 'Next', 'Previous', 'No'].map((step) => {
      box[`highlight${step}Choice`]();
      return box.highlightedChoice();
    });
    expect(steps).toEqual([LIMA, LONDON, PARIS, null, PARIS, null]);
    box.highlightChoice(LONDON);
    expect([box.isChoiceHighlighted(LONDON), box.isChoiceHighlighted(LIMA)]).toEqual([true, false]);
  });

  it('refreshes the list in place', async () => {
    let cities = [LONDON, PARIS];
    const { box, user, press } = await render(cityBox(), { source: () => cities });
    await press('ArrowUp');
    cities = [PARIS];
    box.refresh();
    expect([await user.getOptionTexts(), await user.getHighlightedText()]).toEqual([
      ['Paris'],
      'Paris',
    ]);
  });

  it('stays open on leaving when hideOnBlur is false', async () => {
    const { user } = await render(cityBox('[hideOnBlur]="false" minQueryLength="1"'));
    await user.enterText('p');
    await user.blur();
    expect(await user.getOptionTexts()).toEqual(['Paris']);
  });

  it('takes provided defaults, under its own inputs', async () => {
    const providers = [provideOmnibox({ openOnFocus: true, requireMatch: true })];
    const { user } = await render(
      cityBox('[requireMatch]="false"', FIELD + panel()),
      {},
      { providers },
    );
    await user.focus();
    expect([await user.isOpen(), await user.getHighlightedText()]).toEqual([true, null]);
  });
});
