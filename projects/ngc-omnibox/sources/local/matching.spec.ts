import { NgcOmniboxHighlightMatchPipe } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { found, search } from '../specs/searching';

const pipe = new NgcOmniboxHighlightMatchPipe();
const among = (items: string[], query: string) => found(localSource(items), query);

/** Each case is a query, and a text with brackets around what the query must mark in it. */
function findsAndMarks(cases: [string, string][], options = {}) {
  it.each(cases)('finds and marks %s as %s', (query, marked) => {
    const text = marked.replace(/[[\]]/g, '');
    expect(found(localSource(['other', text], options), query)).toEqual([text]);
    expect(pipe.transform(text, query, '[$&]').replace('&amp;', '&')).toBe(marked);
  });
}

function findsNothing(cases: [string, string][]) {
  it.each(cases)('does not take %s for %s', (query, text) => {
    expect(among([text], query)).toEqual([]);
    expect(found(localSource([text], { fuzzy: true }), query)).toEqual([]);
  });
}

describe('what localSource matches', () => {
  describe('numbers', () => {
    findsNothing([
      ['2.5 mg', '25 mg'],
      ['2,5 mg', '25 mg'],
      ['25 mg', '2.5 mg'],
      ['25mg', '2.5 mg'],
      ['25mg', '2-5 mg'],
      ['25mg', '250 mg'],
      ['.5 mg', '5 mg'],
      ['1250 mg', '1.250 mg'],
      ['1.11', '11.1'],
      ['1.11', '1.1.1'],
      ['192.168.1.11', '192.168.11.1'],
      ['-5', '5'],
      ['-.5', '.5'],
      ['1/2 tablet', '12 tablets'],
      ['12 tablets', '1/2 tablets'],
      ['50mg', '50 ml'],
      ['5mcg', '5 mg'],
      ['5 mcg', '5 mg'],
      ['folate 400 mcg', 'Folate 400 mg'],
      ['10117', '10115'],
      ['INV-10235', 'INV-10234'],
      ['INV-10235', 'INV-10253'],
      ['aspirn 2.5', 'Aspirin 25'],
      ['aspirin 5 mg', 'Aspirin 5 ml'],
      ['.5', 'Warfarin 2.5 mg'],
      ['.5', '10.5'],
      ['warfarin .5mg', 'Warfarin 2.5 mg'],
      ['warfarin 5 mg', 'Warfarin 0.5 mg'],
      ['warfarin 5 mg', 'Warfarin 5.5 mg'],
      ['25mcg', 'Levothyroxine 125 mcg'],
      ['morphine 10 mg', 'Morphine 100 mg'],
      ['morhpine 10 mg', 'Morphine 100 mg'],
      ['1 kg', '1,000 kg'],
      ['1.000 mg', '1 mg'],
      ['python 3.10', 'Python 3.1'],
      ['2.50', '2.55'],
      ['2.50', '12.5'],
      ['5.0', '50'],
      ['5.0', '5.5'],
    ]);

    findsAndMarks([
      ['2,5 mg', '[2.5 mg]'],
      ['2.5mg', '[2.5 mg]'],
      ['−5', '[-5] °C'],
      ['-5 c', 'Below [-5] °[C]'],
      ['-15', '[-$15].00'],
      ['-.5', '[-0.5]'],
      ['mg .5', '[.5] [mg]'],
      ['2.50', '[2.5]'],
      ['$5.00', '[$5] off'],
      ['1000', '[1,000] kg'],
      ['1,000', '[1000] kg'],
      ['١٢٣', '[123]'],
      ['123', '[१२३]'],
      ['۲٫۵', '[2.5]'],
      ['IVN-10235', '[INV-10235]'],
      ['123', 'A 9[123]4'],
      ['smith 0188', '[Smith] 252555[0188]'],
      ['order 42', '[Order] 00[42]'],
      ['morphine 10', '[Morphine 10]0 mg'],
      ['warfarin .5mg', '[Warfarin 0.5 mg]'],
      ['5 mg', '[5.0 mg]'],
      ['5.0 mg', '[5 mg]'],
      ['2.50 mg', '[2.5 mg]'],
      ['30x60', 'Tile [30×60]'],
      ['2×4', 'Wood [2x4]'],
      ['1/2', 'Pipe [½] in'],
      ['1½', 'Pipe [1 1/2] in'],
      ['5 ug', '[5 µg]'],
      ['5 µg', '[5 ug]'],
      ['芝公園4ー2ー8', '東京都港区[芝公園4-2-8]'],
    ]);

    it('puts the number as typed before those that only hold it', () => {
      const doses = ['Aspirin 2.5 mg', 'Aspirin 50 mg', 'Aspirin 5 mg'];
      expect(among(doses, '5')).toEqual([...doses].reverse());
      expect(among(doses, '5 mg')).toEqual(['Aspirin 5 mg']);
      expect(among(doses, 'aspirin 5')[0]).toBe('Aspirin 5 mg');
      expect(among(doses, 'asprin 5')[0]).toBe('Aspirin 5 mg');
      expect(among(['-5', '.5', '5'], '5')[0]).toBe('5');
    });

    it('marks no other number', () => {
      expect(pipe.transform('25 mg', '2.5 mg', '[$&]')).toBe('25 [mg]');
    });
  });

  describe('offsets and leading zeros', () => {
    findsAndMarks([
      ['utc+1', '([UTC+01]:00) Paris'],
      ['utc+5:30', '([UTC+05:30]) Mumbai'],
      ['utc+5:3', '([UTC+05:3]0) Mumbai'],
      ['utc+0530', '([UTC+05:30]) Mumbai'],
      ['utc-5', '([UTC-05]:00) Lima'],
      ['-5', '(UTC[-05]:00) Lima'],
      ['s1e2', '[S01E02]'],
    ]);

    findsNothing([
      ['utc-5', '(UTC+05:00)'],
      ['utc-05', '(UTC+05:00)'],
      ['utc-5', 'UTC+5'],
      ['utc+5', '(UTC-05:00)'],
      ['-5', '(UTC+05:00)'],
      ['10:30', '30:10'],
    ]);
  });

  describe('signs', () => {
    const groups = ['O+', 'O-', 'A+', 'A-', 'B+', 'B-', 'AB+', 'AB-'];

    it.each(groups)('finds only %s among the blood groups', (group) => {
      expect(among([...groups, 'Other'], group)).toEqual([group]);
      const labels = groups.map((each) => `Type ${each} blood`);
      expect(among(labels, `type ${group} blood`)).toEqual([`Type ${group} blood`]);
    });

    findsAndMarks([['blood donor o-', '[O-] [blood] [donor]']]);

    it('finds both signs when none is typed', () => {
      expect(among(['O+', 'O-'], 'o')).toHaveLength(2);
    });

    findsNothing([
      ['O-', 'O+'],
      ['A-', 'A'],
      ['A-', 'AB+'],
      ['AAA+', 'AAA-'],
      ['AAA-', 'AAA+'],
      ['B-', 'B positive'],
      ['AB-', 'AB positive'],
      ['B-', 'B Rh+'],
      ['age >18', 'Age < 18'],
      ['age>18', 'Age < 18'],
      ['age ≤65', 'Age ≥ 65'],
    ]);

    it.each([
      ['x-', 'X-ray'],
      ['new-', 'New York'],
      ['tn-', 'TN2597F'],
      ['ab-', 'AB - Alberta'],
      ['saint-', 'Saint Paul'],
    ])('takes the hyphen of %s for a divider on the way to %s', (query, text) => {
      expect(among([text], query)).toEqual([text]);
    });
  });

  describe('several words', () => {
    it.each([
      ['vitamin a', 'Vitamin A', 'Vitamin C'],
      ['anna ann', 'Ann and Anna', 'Anna Lee'],
      ['bora bora', 'Bora Bora', 'Bora'],
    ])('gives each word of %s letters of its own', (query, right, wrong) => {
      expect(among([wrong, right], query)).toEqual([right]);
    });

    it('does not look for a short word inside another', () => {
      expect(among(['Vitamin C tablets', 'Vitamin A'], 'vitamin a')).toEqual(['Vitamin A']);
    });

    findsAndMarks([
      ['a hepatitis', '[Hepatitis] [A] vaccine'],
      ['face b', '[Face]book'],
      ['face bo', '[Facebo]ok'],
      ['plan b', '[Planb]'],
      ['u s', '[US]A'],
      ['j smith', '[J]ohn [Smith]'],
      ['j smith', '[J]OHN [SMITH]'],
    ]);
  });

  describe('a word that the item lacks', () => {
    findsAndMarks([
      ['Grace M. Hopper', '[Hopper], [Grace]'],
      ['Grace M. Hoper', '[Hopper], [Grace]'],
      ['Thai baht', '[Baht] (THB)'],
      ['dr anna lee', '[Anna] [Lee]'],
      ['hepatitis c vaccine', '[Hepatitis] B [vaccine]'],
      ['republic of tunisia', '[Tunisia]'],
      ['Dr Randy K. Weber', '[Weber], [Randy]'],
    ]);

    findsNothing([
      ['new thai baht', 'Baht (THB)'],
      ['vitamin b12', 'Vitamin B6'],
      ['ibuprofen 5 mg', 'Aspirin 5 mg'],
      ['vitamin d', 'Drops'],
      ['republic of tunisia', 'Tunisian dinar'],
      ['coated aspirin 5 mg', 'Aspirin'],
      ['off to the sea', 'The'],
    ]);

    it('is forgiven only where typos are not enough', () => {
      expect(among(['Sant Boi', 'San Francisco'], 'sant fransisko')).toEqual(['San Francisco']);
    });

    it.each([
      ['factor viii', 'Factor VII'],
      ['vitamin n', 'Vitamin C'],
      ['hiv test', 'HPV test'],
    ])('keeps %s further from %s than a typo', (query, other) => {
      const mistyped = query.replace(/[ae]/, 'o');
      expect(among([other, mistyped], query)).toEqual([mistyped]);
    });
  });

  describe('the typos that are reported', () => {
    const pageOf = (text: string, query: string, options = {}) =>
      search(localSource([text], options), query).page;

    it.each([
      ['vit a', 'Vitamin C', 2],
      ['hep a', 'Hepatitis B vaccine', 2],
      ['A negative', 'AB negative', 2],
      ['hoodie xxl', 'Hoodie XL', 2],
      ['hoodie xxs', 'Hoodie XS', 2],
      ['hoodie xxxl', 'Hoodie XXL', 2],
      ['hoodie xxl', 'Hoodie XXXL', 2],
      ['xxl hoodie', 'XXXL hoodie', 2],
      ['hoodie xl', 'Hoodie 2XL', 2],
      ['xl', 'XXL', 2],
      ['henry iii', 'Henry VIII', 2],
      ['adult male', 'Adult female', 2],
      ['status active', 'Status inactive', 2],
      ['hoodie xxl', 'hoodie xxxl', 1],
      ['hoodiexxl', 'Hoodie XXXL', 2],
      ['milch schokolade', 'Vollmilchschokolade', 0],
      ['phone 8 gb', 'Phone Pro 8GB', 0],
      ['sql', 'MSSQL', 0],
      ['republic of tunisia', 'Tunisia', 3],
      ['2.50', '2.5', 1],
      ['大阪市西区', '大阪市北区', 2],
      ['北京市西城区', '北京市东城区', 2],
      ['index.js', 'index.ts', 2],
      ['main.h', 'main.c', 2],
      ['smith@example.com', 'jsmith@example.com', 2],
      ['smith@example.com', 'john.smith@example.com', 2],
      ['smith@example.com', 'john_smith@example.com', 2],
      ['smith@example.com', "o'smith@example.com", 2],
      ['smith@example.com', 'John <john-smith@example.com>', 2],
      ['johnsmith@example.com', 'john.smith@example.com', 2],
      ['john-smith@example.com', 'john.smith@example.com', 2],
      ['jsmith@example.com', 'john.smith@example.com', 2],
      ['jose@example.com', 'josé@example.com', 2],
      ['smith@example.com', 'John Smith <Smith@example.com>', 0],
      ['smith@example.c', 'mailto:smith@example.com', 0],
      ['index.ts', 'reindex.ts', 2],
      ['indez.ts', 'index.ts', 1],
      ['GPLv2', 'GPL-2.0', 1],
      ['smith', 'jsmith@example.com', 0],
      ['example.com', 'jsmith@example.com', 0],
      ['src\\index.ts', 'src/index.ts', 0],
    ])('for %s in %s are %i', (query, text, typos) => {
      for (const fuzzy of [false, true]) {
        const page = pageOf(text, query, { fuzzy });
        expect([page.suggestions, page.typos ?? 0]).toEqual([[text], typos]);
      }
    });

    it('keep to the limit for an address that begins inside a word', () => {
      const page = pageOf('jsmith@example.com', 'smith@example.com', { typos: 0 });
      expect(page.suggestions).toEqual([]);
    });

    it.each([
      ['ericchen', 'Eric Chen', 'Erik Chen'],
      ['muenchen', 'München', 'Muenchex'],
      ['smith@example.com', 'smith@example.com', 'john.smith@example.com'],
      ['smith@example.com', 'smith@example.com', 'jsmith@example.com'],
      ['hoodie xxl', 'Hoodie XXL', 'Hoodie XXXL'],
      ['xl', 'XL', 'XXL'],
    ])('hold for every row, so %s lists %s without %s', (query, right, other) => {
      for (const fuzzy of [false, true]) {
        const { page } = search(localSource([other, right], { fuzzy }), query);
        expect([page.suggestions, page.typos]).toEqual([[right], undefined]);
      }
    });

    it('are those of an address in the secondary text', () => {
      const source = localSource([{ name: 'John', mail: 'john.smith@example.com' }], {
        text: 'name',
        secondaryText: 'mail',
      });
      expect(search(source, 'john.smith@example.com').page.typos).toBeUndefined();
      expect(search(source, 'smith@example.com').page.typos).toBe(2);
    });

    it('are not spared by reading two letters as a contraction', () => {
      expect(pageOf('Hoodie XXL', 'hoodie xl', { fuzzy: true }).typos).toBe(2);
      expect(pipe.transform('Hoodie XXL', 'hoodie xl', '[$&]')).toBe('[Hoodie] XXL');
    });
  });

  describe('scripts without spaces', () => {
    findsAndMarks([
      ['杭州西湖', '浙江省[杭州]市[西湖]区'],
      ['浙江杭州西', '[浙江]省[杭州]市[西]湖区'],
      ['さいたま浦和', '[さいたま]市[浦和]区'],
      ['서울강남', '[서울]특별시 [강남]구'],
      ['茅ケ崎', '[茅ヶ崎]市'],
      ['茅ヶ崎', '[茅ケ崎]市'],
      ['霞が関', '[霞ヶ関]'],
      ['自由ヶ丘', '[自由が丘]'],
    ]);

    it.each([
      ['山西', '山东省济南市西区'],
      ['オーストリア', 'オーストラレーシアのマリア'],
    ])('does not piece %s together from the characters of %s', (query, text) => {
      expect(among([text], query)).toEqual([]);
    });
  });

  describe('spelling', () => {
    it.each(['Ma', 'Má', 'Mã', 'ma'])('puts %s first when it is typed', (query) => {
      expect(among(['Mà', 'Ma', 'Má', 'Mã', 'ma'], query)[0]).toBe(query);
    });

    it('prefers the accents that were typed, composed or not', () => {
      expect(among(['Salem', 'São Paulo'], 'sa\u0303')).toEqual(['São Paulo', 'Salem']);
    });

    it('holds no accent against a name that is still being typed', () => {
      expect(among(['São Paulo', 'Salem'], 'sa')).toEqual(['São Paulo', 'Salem']);
    });

    findsAndMarks([
      ['mue', '[Mü]nchen'],
      ['joenkoeping', '[Jönköping]'],
      ['aarhus', '[Århus]'],
      ['soeren aa', '[Søren Å]gård'],
      ['luedenscheid mueller', '[Müller]-[Lüdenscheid]'],
      ['mün', '[Muen]chen'],
      ['trinidad and tobago', '[Trinidad & Tobago]'],
      ['trinidad & tobago', '[Trinidad] and [Tobago]'],
      ['مكه', '[مكة]'],
      ['الامارات', '[الإمارات]'],
    ]);

    findsNothing([['mue', 'Mumbai']]);
  });

  describe('aliases', () => {
    const countries = [
      ['Nigeria', 'NG'],
      ['Ukraine', 'UA'],
      ['Republic of the Niger', 'Niger'],
      ['United Kingdom', 'Great Britain', 'UK'],
      ['Germany', 'Deutschland', 'DE'],
      ['Greece'],
    ];
    const source = localSource(countries, { hint: true });
    const namesFor = (query: string) => found(source, query).map(([name]) => name);

    it('ranks each on its own', () => {
      expect(namesFor('niger')).toEqual(['Republic of the Niger', 'Nigeria']);
      expect(namesFor('uk')).toEqual(['United Kingdom', 'Ukraine']);
    });

    it('puts a name before an alias that matches as well', () => {
      expect(namesFor('gre')).toEqual(['Greece', 'United Kingdom']);
    });

    it('finds words that are spread over them', () => {
      expect(namesFor('britain kingdom')).toEqual(['United Kingdom']);
    });

    it('hints at the one that is being typed', () => {
      expect(search(source, 'ger').page.hint).toBe('Germany');
      expect(search(source, 'deu').page.hint).toBe('Deutschland');
    });
  });

  describe('separators', () => {
    findsAndMarks([
      ['newyorkcity', '[New York City]'],
      ['2525550188', '([252) 555-0188]'],
      ['2525550188', '[252.555.0188]'],
      ['252.555.0188', '[2525550188]'],
      ['(252) 555-0188', '[2525550188]'],
      ['+44 20 7946 0205', '[442079460205]'],
      ['442079460205', '[+44 20 7946 0205]'],
      ['tn2597f', '[TN-2597-F]'],
      ['nr96ub', '[NR9 6UB]'],
      ['att', '[AT&T]'],
      ['safe call', '[SafeCall]'],
    ]);

    it.each([
      ['smith', 'Goldsmith', 'a.smith@example.com'],
      ['example', 'Counterexample', 'a.smith@example.com'],
      ['call', 'Recall', 'SafeCall'],
      ['parser', 'Sparser', 'XMLParser'],
      ['brien', 'Gabriene', "O'Brien"],
    ])('ranks %s in %s after the word in %s', (query, substring, word) => {
      expect(among([substring, word], query)).toEqual([word, substring]);
    });

    it('joins words only when nothing matches as typed', () => {
      expect(among(['San Antonio', 'Sanaa'], 'sana')).toEqual(['Sanaa']);
    });
  });

  describe('input methods', () => {
    it.each([
      ['서울', ['ㅅ', '서', '성', '서우', '서울']],
      ['광주', ['고', '과', '광', '광ㅈ']],
      ['닭갈비', ['달', '닭', '닭ㄱ', '닭가', '닭갈', '닭갋']],
      ['とうきょう', ['と', 'とう', 'とうk', 'とうｋｙ', 'とうきょ']],
    ])('keeps %s listed at every key', (word, states) => {
      const lost = states.filter((typed) => !among(['성남', '고양', word], typed).includes(word));
      expect(lost).toEqual([]);
    });

    it('puts the syllable as it stands first', () => {
      expect(among(['서울', '성남', '수원'], '성')).toEqual(['성남', '서울']);
    });

    it('ranks initial consonants as it does letters', () => {
      expect(among(['동서울', '서울역', '서산', '서울'], 'ㅅㅇ')).toEqual([
        '서울',
        '서울역',
        '동서울',
      ]);
    });

    findsAndMarks([
      ['성', '[서울]역'],
      ['ㅅㅇ', '[서울]역'],
      ['ㅄ', '[부산]'],
      ['とうk', '[トウ]キョウ'],
    ]);
  });

  describe('several typos', () => {
    findsAndMarks([
      ['lodnon', 'East [London]'],
      ['lindin', '[London]'],
      ['nwe yrok', '[New York]'],
      ['filadelphya', '[Philadelphia]'],
    ]);

    findsNothing([
      ['lxxd', 'Lond'],
      ['lxndxn', 'London'],
      ['fxlxdxlfxa', 'Philadelphia'],
    ]);

    it('puts the nearest first', () => {
      const names = ['Kazakhstan', 'Kirghizstan', 'Kirgizstan'];
      expect(among(names, 'kyrgyzstan')).toEqual(['Kirgizstan', 'Kirghizstan']);
    });

    it('puts the likelier typo first', () => {
      expect(among(['later', 'lettuce', 'letter'], 'leter')).toEqual(['letter', 'later']);
    });

    it('forgives a second only where one is not enough', () => {
      expect(among(['London', 'Linden'], 'lindin')).toEqual(['Linden']);
    });

    it("marks a mistyped word when the rest is in the row's other text", () => {
      expect(pipe.transform('London', 'canada lodnon', '[$&]')).toBe('[London]');
    });
  });

  describe('fuzzy', () => {
    const fuzzily = (items: string[], query: string) =>
      found(localSource(items, { fuzzy: true }), query);

    findsAndMarks(
      [
        ['nyc', '[N]ew [Y]ork [C]ity'],
        ['usa', '[U]nited [S]tates of [A]merica'],
        ['safprorea', '[Saf]e[Pro]perty[Rea]d'],
        ['btn', '[b]u[t]to[n]'],
      ],
      { fuzzy: true },
    );

    it('is off by default', () => {
      expect(among(['New York City'], 'nyc')).toEqual([]);
    });

    it('orders whole text, initials, prefix, word prefix, abbreviation and substring', () => {
      const ranked = ['UK', 'United Kingdom', 'Ukraine', 'West Ukraine', 'Upper Key West', 'Nuuk'];
      expect(fuzzily([...ranked].reverse(), 'uk')).toEqual(ranked);
    });

    it('prefers the name with the fewest words left out', () => {
      const ranked = ['Open File', 'Open File in Tab', 'Open the Last File'];
      expect(fuzzily([...ranked].reverse(), 'opfi')).toEqual(ranked);
    });

    it('still forgives a typo', () => {
      expect(fuzzily(['Paris', 'Port Air Station'], 'pairs')).toEqual([
        'Port Air Station',
        'Paris',
      ]);
    });
  });

  it.each(['stomach', 'stomahc', 'stumahc', 'first stomahc', 'upsetstomach', 'up stomach'])(
    'finds %s wherever it stands in a long text',
    (query) => {
      const texts = Array.from(
        { length: 70 },
        (_, shift) => `first ${'lorem '.repeat(300)}${'x'.repeat(shift)} upset stomach ipsum`,
      );
      expect(among(texts, query)).toHaveLength(texts.length);
    },
  );

  it.each(['upset stomach', 'stomahc', 'upsetstomach', 'upset stomach ipsum '.repeat(5)])(
    'finds %s on either side of each boundary in the index of a long text',
    (query) => {
      const missed = [1024, 32_768].flatMap((boundary) =>
        [0, 1, 3, 7, 11, 12, 13, 50, 84]
          .map((before) => boundary - before)
          .filter((at) => {
            const text = `${'x'.repeat(at)} ${'upset stomach ipsum '.repeat(5)}`;
            const once = query.length < 20 ? text.slice(0, at + 14) : text;
            return !among([`${once} ${'lorem '.repeat(300)}`], query).length;
          }),
      );
      expect(missed).toEqual([]);
    },
  );

  it('finds up to twelve words apart in a long text, and more only side by side', () => {
    const words = 'one two three four five six seven eight nine ten eleven twelve thirteen'.split(
      ' ',
    );
    const texts = [' ', ' and '].map((gap) => 'lorem '.repeat(60) + words.join(gap));
    expect(among(texts, words.slice(1).join(' '))).toEqual(texts);
    expect(among(texts, words.join(' '))).toEqual([texts[0]]);
  });

  it('indexes rightly after a reader has thrown', () => {
    const text = jest.fn((name: string) => name);
    text.mockReturnValueOnce('Oslo').mockImplementationOnce(() => {
      throw new Error('Not yet');
    });
    const source = localSource(['Oslo', 'Lima'], { text });
    expect(() => found(source, 'o')).toThrow('Not yet');
    expect(found(source, 'oslooslo')).toEqual([]);
    expect(found(source, 'oslo')).toEqual(['Oslo']);
  });
});

describe('amounts and dates', () => {
  it.each([
    ['dose .5 mg', ['Dose 1.5 mg', 'Dose 0.5 mg'], 'Dose 0.5 mg'],
    ['2024-03-02', ['2024-01-03', '2024-02-03'], undefined],
    ['2024-11-31', ['2024-03-11'], undefined],
    ['1/2/2024', ['2/1/2024', '11/1/2024', '1/2/2024'], '1/2/2024'],
    ['-$15.00', ['$15.00'], undefined],
    ['$-15', ['$15.00', '-$15.00'], '-$15.00'],
    ['-15', ['$15.00', '-$15.00'], '-$15.00'],
    ['£150', ['$150', '£15'], undefined],
    ['dose 25mg', ['Dose 25 mcg'], undefined],
  ])('"%s" in %j puts %s first, also with fuzzy', async (query, items, first) => {
    for (const fuzzy of [false, true]) {
      const request = { query, signal: new AbortController().signal };
      const page = await localSource(items, { fuzzy })(request as never);
      expect(page['suggestions'][0]).toBe(first);
    }
  });
});
