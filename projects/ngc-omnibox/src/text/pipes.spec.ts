import fc from 'fast-check';
import { NgcOmniboxHighlightMatchPipe, NgcOmniboxMatchPartsPipe } from 'ngc-omnibox';

const highlight = new NgcOmniboxHighlightMatchPipe();
const parts = new NgcOmniboxMatchPartsPipe();

describe('the highlight pipes', () => {
  it.each([
    ['Banana', 'AN', 'B[anan]a'],
    ['c++ and c', 'c++', '[c++] and c'],
    ['f(x)', '(', 'f[(]x)'],
    ['a\\b', '\\', 'a[\\]b'],
    ['a$&b', '$&', 'a[$&amp;]b'],
    ['abc', 'a.c', 'abc'],
    ['New York', 'new  ', '[New] York'],
    ['New York', 'york new', '[New] [York]'],
    ['New York, York', 'new york', '[New York], York'],
    ['R&D <b>', 'amp', 'R&amp;D &lt;b&gt;'],
    ['R&D <b>', 'b', 'R&amp;D &lt;[b]&gt;'],
    ['São Paulo', 'sao', '[São] Paulo'],
    ['Sa\u0303o', 'sã', '[Sa\u0303]o'],
    ['Łódź', 'lodz', '[Łódź]'],
    ['Straße 1', 'strasse', '[Straße] 1'],
    ['İzmir', 'iz', '[İz]mir'],
    ['O’Connor', 'oconnor', '[O’Connor]'],
    ['Saint-Étienne', 'saint et', '[Saint-Ét]ienne'],
    ['ｶﾞｽ', 'ガ', '[ｶﾞ]ｽ'],
    ['ばば', 'は', 'ばば'],
    ['Paris', '', 'Paris'],
    [0, '0', '[0]'],
    [null, null, ''],
  ])('marks %j for %j', (text, query, expected) => {
    expect(highlight.transform(text, query, '[$&]')).toBe(expected);
  });

  it('uses <strong> by default', () => {
    expect(highlight.transform('Lima', 'l')).toBe('<strong>L</strong>ima');
  });

  it('never changes the text, and marks any piece of it', () => {
    const text = fc.string({ unit: fc.constantFrom(...'aB <>&"$\\.éß😀が'), maxLength: 12 });
    fc.assert(
      fc.property(text, text, (before, query) => {
        const whole = before + query;
        const element = document.createElement('div');
        element.innerHTML = highlight.transform(whole, query);
        expect(element.textContent).toBe(whole);
        expect(parts.transform(whole, query).some(({ match }) => match)).toBe(!!query.trim());
      }),
      { seed: 3 },
    );
  });
});
