import { NgcOmniboxHighlightMatchPipe } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { found, search } from '../specs/searching';

/** The first row and the typos of the page, which must be the same with and without `fuzzy`. */
function answer(items: string[], query: string) {
  const [plain, fuzzy] = [false, true].map((fuzzy) => {
    const { suggestions, typos = 0 } = search(localSource(items, { fuzzy }), query).page;
    return [suggestions[0], typos];
  });
  expect(fuzzy).toEqual(plain);
  return plain;
}

function guesses(cases: string[][]) {
  it.each(cases)('lists for %s only a guess, %s', (query, text) => {
    expect(answer([text], query)).toEqual([text, 2]);
  });
}

function takes(cases: [string, string, number][]) {
  it.each(cases)('takes %s for %s, with %i typos', (query, text, typos) => {
    expect(answer([text], query)).toEqual([text, typos]);
  });
}

/** Each case is a query, the item that it means, and another. */
function prefers(cases: string[][]) {
  it.each(cases)('takes %s for %s, and not for %s', (query, right, other) => {
    expect(answer([other, right], query)).toEqual([right, 0]);
  });
}

describe('how sure localSource is of its first row', () => {
  describe('amounts', () => {
    prefers([
      ['heparin 5.0 units', 'Heparin 5 units', 'Heparin 5,000 units'],
      ['metformin 1.0 mg', 'Metformin 1 mg', 'Metformin 1,000 mg'],
      ['bolt 1.50 mm', 'Bolt 1.5 mm', 'Bolt 1,500 mm'],
      ['£1.00 bond', '£1 bond', '£1,000 bond'],
      ['lorazepam 1mg', 'Lorazepam 1.0 mg', 'Lorazepam 1 mg/ml injection'],
      ['lorazepam 1 mg', 'Lorazepam 1.0 mg', 'Lorazepam 1 mg/ml injection'],
      ['morphine 10mg/ml', 'Morphine sulfate 10 mg/ml', 'Morphine 10 mg/5 ml'],
      ['morphine 10mg/ml', 'Morphine sulfate 10 mg/ml', 'Morphine 10mg/5ml'],
      ['morphine 5 mg', 'Morphine sulfate 5 mg tablets', 'Morphine 10 mg/5 ml'],
      ['ленина 3', 'ул. Ленина, д. 3, кв. 15', 'ул. Ленина, д. 15, кв. 3'],
      ['北京建国路8号', '北京市建国路8号', '北京建国路88号'],
    ]);

    takes([
      ['warfarin 5mg', 'Warfarin 5.0 mg', 0],
      ['ramipril 2.5mg', 'Ramipril 2.50 mg', 0],
      ['cola 2l', 'Cola 2.0 L', 0],
      ['lidocaine 1%', 'Lidocaine 1.0%', 0],
      ['digoxin 0.5 mg', 'Digoxin 0.500 mg', 0],
      ['warfarin 0.50', 'Warfarin 0.5 mg', 1],
      ['01:00', '1:00', 0],
      ['valsartan 160 mg', 'Valsartan plus 12.5 mg / 160 mg', 0],
      ['heparin 5000 units', 'Heparin sodium 5,000 units', 0],
      ['iphone 15 max', 'iPhone 15 Pro Max', 0],
      ['2024 report', '2024-03-01 report', 0],
      ['smith 0188', 'Smith 2525550188', 0],
    ]);

    guesses([
      ['morphine 5 mg', 'Morphine 10 mg/5 ml'],
      ['morphine 5 mg/10 ml', 'Morphine 10 mg/5 ml'],
      ['amoxicillin 5 mg', 'Amoxicillin 500 mg/5 mL'],
      ['oxycodone 5 mg/ml', 'Oxycodone 5 mg/5 ml'],
      ['flat 14, 2 park road', 'Flat 2, 14 Park Road'],
      ['1:00', '11:00 AM'],
      ['2:30', '12:30 PM'],
      ['123', '91234'],
    ]);

    it.each([
      ['vancomycin 1.5 mg', 'Vancomycin 1,500 mg'],
      ['vancomycin 1.5 mg', 'Vancomycin 1.500 mg'],
      ['metformin 1 mg', 'Metformin 1.000 mg'],
      ['£1.00 bond', '£1,000 bond'],
      ['node 0.10', 'Node 0.1'],
      ['python 3.10 docs', 'Python 3.1 docs'],
      ['建国路8号', '建国路88号'],
      ['utc+1:00', '(UTC+10:00) Sydney'],
    ])('finds nothing for %s in %s', (query, text) => {
      expect(answer([text], query)).toEqual([undefined, 0]);
    });
  });

  describe('an amount in each of another unit', () => {
    guesses([
      ['heparin 5000 units/ml', 'Heparin 5000 units/5 ml'],
      ['heparin 5000units/ml', 'Heparin 5000 units / 5 ml'],
      ['digoxin 50 micrograms/ml', 'Digoxin 50 micrograms/5 ml'],
      ['digoxin 50 mcg/millilitre', 'Digoxin 50 mcg/5 millilitres'],
      ['fentanyl 25 micrograms/hour', 'Fentanyl 25 micrograms/72 hours'],
    ]);

    prefers([['heparin 5000 units/ml', 'Heparin sodium 5000 units/ml', 'Heparin 5000 units/5 ml']]);

    takes([
      ['heparin 5000 units/ml', 'Heparin 5000 units/1 ml', 0],
      ['heparin 5000 units/5 ml', 'Heparin sodium 5000 units/5 ml', 0],
      ['hauptstr 12a, berlin', 'Hauptstr 12a, 10115 Berlin', 0],
    ]);
  });

  describe('fractions', () => {
    guesses([
      ['pipe 2"', 'Pipe 1/2"'],
      ['2" pipe', 'Pipe 1/2"'],
      ['pipe 2 in', 'Pipe 1/2 in'],
      ['pipe 4"', 'Pipe 3/4"'],
      ['pipe 16', 'Pipe 15/16"'],
      ['pipe 2', 'Pipe ½"'],
      ['pipe 3"', 'Pipe 3/4"'],
      ['3 in pipe', 'Pipe 3/4 in'],
      ['pipe 1/2"', 'Pipe 1 1/2"'],
      ['pipe 1/2"', 'Pipe 1-1/2"'],
      ['1/2', 'Pipe 1½"'],
      ['pipe 1"', 'Pipe 1 1/2"'],
    ]);

    prefers([
      ['1/2 copper', 'Copper pipe 1/2"', 'Copper pipe 1 1/2"'],
      ['1/2 copper', 'Copper pipe 1/2"', '1 1/2" copper pipe'],
      ['1 1/2 copper', 'Copper pipe 1 1/2"', 'Copper pipe 1/2" x 1 m'],
      ['2" pipe', 'Pipe, steel, 2"', '1/2" pipe'],
      ['pipe 1"', 'Pipe 1" copper', 'Pipe 1 1/2" copper'],
    ]);

    takes([
      ['pipe 1', 'Pipe 1/2"', 0],
      ['pipe 1 1', 'Pipe 1 1/2"', 0],
      ['pipe 1 1/2"', 'Pipe 1-1/2"', 0],
      ['nipple 2"', 'Nipple 1/2" x 2"', 0],
      ['bolt 1/2', 'Bolt M8 1/2"', 0],
      ['tee 3/4', 'Tee 1/2" 3/4"', 0],
      ['valve 1/2', 'Valve 316 1/2"', 0],
      ['invoice 24', 'Invoice 1/2/24', 0],
      ['budget 2025', 'Budget 2024/2025', 0],
      ['24 support', 'Support 24/7', 0],
    ]);
  });

  describe('a letter or a code that names a variant', () => {
    guesses([
      ['usb-c', 'Cable USB-A'],
      ['usb-c cable', 'USB-A cable connector'],
      ['vitamin c', 'Vitamin D capsules'],
      ['vitamin c', 'vitamin d capsules'],
      ['vitamin c', 'VITAMIN B12 CAPSULES'],
      ['c vitamin', 'Vitamin D capsules'],
      ['vit c', 'Vitamin D3 capsules'],
      ['vitamn c', 'Vitamin D capsules'],
      ['hepatitis a', 'Hepatitis B adult vaccine'],
      ['blue s', 'T-shirt Blue XXL'],
      ['blue s', 'T-shirt, Blue, 2XL'],
      ['black l', 'Leggings Black S'],
      ['aa battery', 'AAA battery'],
      ['type ii diabetes', 'Type III diabetes'],
    ]);

    takes([
      ['smith j', 'John Smith', 0],
      ['smith j', 'John F. Smith', 0],
      ['j smith', 'John F. Smith', 0],
      ['j smith', 'John Smith MD', 0],
      ['john s', 'JOHN PAUL SMITH', 0],
      ['create f', 'Create a file', 0],
      ['vitamin d c', 'Vitamin D capsules', 0],
      ['vitamin ca', 'Vitamin D capsules', 0],
      ['hepatitis b', 'Hepatitis A and B vaccine', 0],
      ['battery aa', 'Battery AAA', 0],
    ]);
  });

  describe('a tag typed with its #', () => {
    guesses([
      ['#react', 'react'],
      ['#go', 'go'],
    ]);

    prefers([['#react', '#react', 'react']]);
  });

  describe('a match that begins inside a word', () => {
    guesses([
      ['male', 'Female'],
      ['paid', 'Unpaid'],
      ['omeprazole', 'Esomeprazole 20 mg'],
      ['oman', 'Romania'],
      ['mali', 'Somalia'],
      ['men jeans', "Women's jeans"],
      ['loratadine 5 mg', 'Desloratadine 5 mg'],
      ['honorable discharge', 'Dishonorable discharge'],
      ['xl', 'Hoodie 2XL'],
      ['l', 'XL'],
      ['cortisone', 'Hydrocortisone 10 mg'],
      ['prednisolone 4 mg', 'Methylprednisolone 4 mg'],
      ['tina li', 'Christina Li'],
    ]);

    takes([
      ['bahn', 'Autobahn', 0],
      ['ondon', 'London', 0],
      ['ana', 'Banana', 0],
      ['港区六本木', '東京都港区六本木', 0],
    ]);

    it('is judged in the alias that matched', () => {
      const source = localSource([['F', 'Female']]);
      expect(search(source, 'male').page.typos).toBe(2);
      expect(search(source, 'fema').page.typos).toBeUndefined();
    });

    it('is listed even where no typo is forgiven', () => {
      const { page } = search(localSource(['Female'], { typos: 0 }), 'male');
      expect([page.suggestions, page.typos]).toEqual([['Female'], 2]);
    });
  });

  describe('one typo', () => {
    guesses([
      ['vitamind', 'Vitamin C'],
      ['hepatitisc', 'Hepatitis B vaccine'],
      ['typeidiabetes', 'Type II diabetes'],
      ['typeiiidiabetes', 'Type II diabetes'],
      ['hoodiexl', 'Hoodie XS'],
      ['uidesigner', 'UX Designer'],
      ['vpsales', 'SVP Sales'],
      ['xxxs', 'XXXL'],
      ['vest xlarge', 'Vest XX-Large'],
      ['w1a 1aa', 'SW1A 1AA'],
      ['usdc', 'Tether (USDT)'],
      ['util.cpp', 'include/util.hpp'],
      ['app.tsx', 'app.jsx'],
      ['config.xml', 'config.yml'],
      ['main.css', 'main.scss'],
      ['test/b/a.ts', 'test/a/b.ts'],
      ['iran', 'France'],
    ]);

    takes([
      ['xondon', 'London', 1],
      ['olnd', 'London', 1],
      ['londonn', 'London UK', 1],
      ['new yorc', 'NEW YORK', 1],
      ['nick lalota', 'LaLota, Nicolas', 1],
      ['package.jsno', 'package.json', 1],
      ['iraq', 'Iran', 1],
    ]);
  });

  describe('addresses', () => {
    guesses([
      ['ann@corp.com', 'Joann Park <joann@corp.com>'],
      ['tim@gmail.com', 'kim@gmail.com'],
      ['jsmith@acme.com', 'asmith@acme.com'],
      ['mario@acme.com', 'maria@acme.com'],
      ['mario.rossi@ac', 'Maria Rossi <maria.rossi@acme.com>'],
      ['bob@corp.com', 'bob@corp.co.uk'],
      ['<bob@corp.co>', 'Bob <bob@corp.com>'],
      ['react@10.5.0', 'preact@10.5.0'],
    ]);

    takes([
      ['<jsmith@example.com>', 'jsmith@example.com', 0],
      ['jsmith@example.com.', 'jsmith@example.com', 0],
      ['mailto:jsmith@example.com', 'jsmith@example.com', 0],
      ['John Smith <john.smith@example.com>', 'john.smith@example.com', 0],
      ['jsmith@exmaple.com', 'jsmith@example.com', 1],
      ['jsmith@exanple.com', 'jsmith@example.com', 1],
      ['jsmiht@example.com', 'jsmith@example.com', 1],
    ]);

    prefers([
      ['ab@x', 'ab@x.io', 'a.b@x.io'],
      ['Bob <team@x.io>', 'Bob <team@x.io>', 'Ann <team@x.io>'],
    ]);
  });

  describe('words', () => {
    guesses([['lease c asbestos', 'Lease A asbestos contract']]);

    takes([['john f smith', 'John Fred Smith', 0]]);

    prefers([
      ['cdeveloper', 'C Developer', 'C++ Developer'],
      ['softwareengineerii', 'Senior Software Engineer II', 'Software Engineer III'],
      ['src/button.ts', 'src/ui/button.ts', 'src/icon-button.ts'],
      ['large', 'Tee Large', 'Tee XX-Large'],
    ]);
  });

  describe('a query that is too long to be searched for in full', () => {
    const start = 'A steel bottle that keeps drinks cold, '.repeat(8);
    const items = [`${start}blue`, `${start}red, large`, `${start}red`];

    it('finds the item that has all of it', () => {
      expect(answer(items, items[2])).toEqual([items[2], 0]);
      expect(found(localSource(items), `${start}RED,  l`)[0]).toBe(items[1]);
    });

    it('is a guess where none has', () => {
      expect(answer(items, `${start}black`)).toEqual([items[0], 2]);
    });
  });

  it.each([
    ['warfarin 5mg', '[Warfarin 5.0 mg]'],
    ['warfarin 0.50', '[Warfarin 0.5] mg'],
    ['01:00', '[1:00] AM'],
    ['John <js@example.com>', '[js@example.com]'],
  ])('marks %s as %s', (query, marked) => {
    const text = marked.replace(/[[\]]/g, '');
    expect(new NgcOmniboxHighlightMatchPipe().transform(text, query, '[$&]')).toBe(marked);
  });
});
