import { OMNIBOX_COMPLETION } from 'ngc-omnibox';
import { combineSources, fieldedSource, localSource } from 'ngc-omnibox/sources';
import { BehaviorSubject } from 'rxjs';
import { allPages, found, pagedSource, search, slowSource } from './specs/searching';

describe('fieldedSource', () => {
  const echo = ({ query }: { query: string }) => [query];
  const country = { field: 'country', text: 'country:', [OMNIBOX_COMPLETION]: 'country:' };
  const source = fieldedSource({
    fields: { country: { source: echo, aliases: ['État'] }, tag: echo },
    otherwise: echo,
  });

  it.each(['coun', 'COUNTRY', 'eta'])('suggests the field for %s, before the rest', (query) => {
    expect(found(source, query)).toEqual([country, query]);
  });

  it.each([
    ['country:fr', 'fr'],
    ['country:', ''],
    [' Country : new z', 'new z'],
    ['etat：fr', 'fr'],
    ['country:"new z', 'new z'],
    ['country:"a: b" ', 'a: b'],
    ['country:“new zealand”', 'new zealand'],
  ])('reads %s as the value "%s"', (query, value) => {
    expect(found(source, query)).toEqual([{ field: 'country', value }]);
  });

  it.each(['', 'paris', 'http://a', ':', 'constructor:x', '"country:fr"', '-'])(
    'leaves "%s" to otherwise',
    (query) => expect(found(source, query)).toEqual([query]),
  );

  it('keeps a minus before a field, and tells of it with each value', () => {
    expect(found(source, '-coun')[0][OMNIBOX_COMPLETION]).toBe('-country:');
    expect(found(source, '-country:fr')).toEqual([
      { field: 'country', value: 'fr', negated: true },
    ]);
  });

  it('lists the fields for a blank query when there is no otherwise', () => {
    const only = fieldedSource({ fields: [{ name: 'country', source: echo }] });
    expect(found(only, '')).toEqual([country]);
    expect(found(only, 'paris')).toEqual([]);
  });

  it('shows the fields while otherwise is slow, and passes on the abort', () => {
    const slow = slowSource();
    const request = search(
      fieldedSource({ fields: { country: echo }, otherwise: slow.source }),
      'c',
    );
    expect(request.page.suggestions).toEqual([country]);
    request.abort();
    expect(slow.calls[0].signal.aborted).toBe(true);
  });

  it('puts what was typed for the field before a hint', () => {
    const hinting = fieldedSource({ fields: { in: localSource(['France'], { hint: true }) } });
    expect(search(hinting, 'IN: "fr').page.hint).toBe('IN: "France');
  });

  it('pages a field and otherwise', async () => {
    const paged = fieldedSource({
      fields: { tag: pagedSource(...'abc') },
      otherwise: pagedSource(...'xyz'),
    });
    expect((await allPages(paged, 'tag:'))[1]).toEqual([{ field: 'tag', value: 'c' }]);
    expect((await allPages(paged, 't'))[1]).toEqual(['z']);
    expect(await allPages(paged, 'q')).toEqual([['x', 'y'], ['z']]);
  });

  it('keeps the object of a value between emissions', () => {
    const live = new BehaviorSubject(['b']);
    const { pages } = search(fieldedSource({ fields: { tag: () => live } }), 'tag:');
    live.next(['a', 'b']);
    expect(pages[1].suggestions[1]).toBe(pages[0].suggestions[0]);
  });

  it("keeps the categories and fields of a field's own source", () => {
    const grouped = combineSources([{ source: echo, category: 'All' }]);
    const nested = fieldedSource({ fields: { tag: grouped, in: source } });
    expect(found(nested, 'tag:x')).toEqual([
      { name: 'All', children: [{ field: 'tag', value: 'x' }] },
    ]);
    expect(found(nested, 'in:cou')[0]).toEqual({ ...country, [OMNIBOX_COMPLETION]: 'in:country:' });
  });

  it.each([
    [undefined, /"fields" must be an object/],
    [{ tag: [] }, /source of the field "tag"/],
    [{ 'a:b': echo }, /"a:b" cannot name a field/],
    [[{ source: echo }], /name or alias must be a string/],
    [{ tag: { source: echo, aliases: 't' } }, /"aliases" of the field "tag"/],
    [{ tag: echo, label: { source: echo, aliases: ['Tag'] } }, /two fields answer to "Tag"/],
  ])('names the fault in the fields %j', (fields, message) => {
    expect(() => fieldedSource({ fields: fields as never })).toThrow(message);
  });
});
