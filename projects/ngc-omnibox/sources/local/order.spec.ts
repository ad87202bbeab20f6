import { localSource } from 'ngc-omnibox/sources';
import { found } from '../specs/searching';

/** Each case is a query and its matches from the best on. The list has them the other way round. */
function ranks(cases: string[][]) {
  it.each(cases.map(([query, ...ranked]) => ({ query, ranked })))(
    'orders $ranked for $query',
    ({ query, ranked }) => {
      expect(found(localSource([...ranked].reverse()), query)).toEqual(ranked);
    },
  );
}

describe("the order of localSource's matches", () => {
  describe('a whole word before the start of a longer one', () => {
    ranks([
      ['factor vii', 'Coagulation Factor VII', 'Coagulation Factor VIII'],
      ['factor vii', 'Mild factor VII deficiency', 'Factor VIII'],
      ['factorvii', 'Factor VII deficiency', 'Factor VIII deficiency'],
      ['cat', 'Cat food', 'Caterpillar'],
      ['cat', 'Dry cat food', 'Toy caterpillar'],
      ['guinea', 'Papua New Guinea', 'Guineafowl'],
      ['atl', 'Atlanta (ATL)', 'Atlantic City (ACY)'],
      ['atl', 'Atlanta ATL', 'Atlantic City ACY'],
      ['vit d', 'Vitamin D', 'Vitamin D3'],
      ['polo s', 'Polo shirt S', 'Polo shirt M'],
      ['polo s', 'Polo S', 'Blue polo shirt, s', 'Polo shirt XS'],
      ['lodnon', 'London Road', 'Londonderry'],
    ]);

    it('holds in the secondary text', () => {
      const ranked = [
        { name: 'Hartsfield', code: 'ATL' },
        { name: 'Bader Field', code: 'Atlantic' },
      ];
      const source = localSource([...ranked].reverse(), { text: 'name', secondaryText: 'code' });
      expect(found(source, 'atl')).toEqual(ranked);
    });
  });

  describe('the start of a name before a short word that the typing only passes through', () => {
    ranks([
      ['and', 'Andorra', 'Trinidad and Tobago'],
      ['mar', 'Marseille', 'Viña del Mar'],
      ['d', 'Delhi', 'Washington, D.C.'],
      ['san de', 'San Delfino', 'San Juan de Lima'],
      ['michael j', 'Michael Jordan', 'J. Michael Smith'],
    ]);
  });

  describe('a whole part of a name before a piece of one', () => {
    ranks([
      ['iphone 15', 'Apple iPhone 15', 'Apple iPhone 15 Pro Max'],
      ['iphone15', 'Apple iPhone 15', 'Apple iPhone 15 Pro Max'],
      ['iphnoe 15', 'Apple iPhone 15', 'Apple iPhone 15 Pro Max'],
      ['galaxy s22', 'Samsung Galaxy S22', 'Samsung Galaxy S22 FE', 'Samsung Galaxy S22+'],
      ['button.ts', 'a/button.ts', 'a/icon-button.ts', 'a/iconButton.ts'],
      ['button.ts', 'a\\button.ts', 'a\\icon-button.ts'],
      ['paris', 'Paris, Texas', 'Paris Hilton', 'Montmartre - Paris', 'Disneyland Paris'],
    ]);
  });

  describe('words side by side and in order', () => {
    const commands = ['Go: Open Settings (JSON)', 'Go: Open Default Settings (JSON)'];
    ranks([
      ['open settings json', ...commands],
      ['open settings j', ...commands],
      ['open setings json', ...commands],
      ['gia binh', 'Huyện Gia Bình', 'Huyện Bình Gia'],
      ['john smith', 'Smith, John', 'John Smithson'],
    ]);
  });

  describe('ideographs nearer the start of their word', () => {
    ranks([
      ['住吉区', '大阪市住吉区', '大阪市東住吉区'],
      ['横浜 南区', '横浜市南区', '横浜市港南区'],
      ['横浜 南区', '神奈川県横浜市南区', '神奈川県横浜市港南区'],
    ]);
  });

  describe('the number that was meant', () => {
    ranks([
      ['utc+1', '(UTC+01:00)', '(UTC+10:00)'],
      ['utc-3', '(UTC-03:00)', '(UTC-03:30)'],
      ['-1', '(UTC-01:00)', '(UTC-12:00)'],
      ['9:30', '09:30', '19:30'],
      ['chapter 1', 'Chapter 1', 'Chapter 01', 'Chapter 10'],
      ['python 3.1', 'Python 3.1.4', 'Python 3.10.4'],
      ['10.0.1', '10.0.1.1', '10.0.10.1'],
      ['morphine 10', 'Morphine sulfate 10 mg', 'Morphine 100 mg'],
      ['1/2 in', 'Pipe 1/2 in', 'Pipe 1 1/2 in'],
    ]);
  });

  describe('the singular of a plural', () => {
    ranks([
      ['tomatoes', 'Tomato', 'Tomato sauce'],
      ['apples', 'Apple', 'Apple sauce'],
      ['cherries', 'Cherry', 'Cherry pie'],
      ['flores', 'Flor', 'Flor silvestre'],
      ['tattooes', 'tattoos', 'tattoo'],
    ]);
  });

  it.each([
    ['iphone 15', ['Apple iPhone 15 Pro Max', 'Apple iPhone 15 Plus']],
    ['san', ['San Luis Obispo', 'San Diego']],
    ['fra', ['San Francisco', 'Paris, France']],
  ])('keeps true ties for %s as they were given', (query, names) => {
    for (const given of [names, [...names].reverse()]) {
      expect(found(localSource(given), query)).toEqual(given);
    }
  });
});
