import { Component, inject, signal } from '@angular/core';
import fc from 'fast-check';
import { NGC_OMNIBOX, OmniboxController } from 'ngc-omnibox';
import {
  CATEGORY,
  CHIPS,
  CITIES,
  cityBox,
  create,
  FIELD,
  ITEM,
  LIMA,
  LONDON,
  panel,
  PARIS,
  render,
} from '../../specs/render';

describe('the field', () => {
  it('keeps the attributes of the input that it adopts', async () => {
    const content =
      '<div ngc-omnibox-field><p><input id="a" autocomplete="country" aria-describedby="b" /></p></div>';
    const { field } = await render(cityBox('', content + panel()));
    expect(
      ['id', 'autocomplete', 'aria-describedby', 'role'].map((name) => field.getAttribute(name)),
    ).toEqual(['a', 'country', 'b', 'combobox']);
  });

  it('leaves the app’s own aria-autocomplete and readonly alone', async () => {
    const content = '<input ngc-omnibox-field aria-autocomplete="inline" readonly />';
    const { app, field, settle } = await render(
      `<ngc-omnibox [source]="source" [readonly]="show()">${content}</ngc-omnibox>`,
    );
    app.show.set(false);
    await settle();
    expect([field.getAttribute('aria-autocomplete'), field.readOnly]).toEqual(['inline', true]);
  });

  it('follows an input that a child component swaps by itself', async () => {
    const isWide = signal(false);
    const template = '@if (isWide()) { <textarea></textarea> } @else { <input /> }';
    const Swap = Component({ selector: 'app-swap', template })(
      class {
        isWide = isWide;
      },
    );
    const view = await render(
      cityBox('', '<app-swap ngc-omnibox-field />' + panel()),
      {},
      { imports: [Swap] },
    );
    isWide.set(true);
    await view.settle();
    await view.settle();
    await view.user.enterText('p');
    expect([view.field.tagName, await view.user.isOpen()]).toEqual(['TEXTAREA', true]);
    await view.press('Escape');
    expect(await view.user.isOpen()).toBe(false);
  });

  it('makes an input where there is none, and gives it up for the app’s', async () => {
    const content =
      '<ngc-omnibox-field>@if (!show()) { <textarea></textarea> }</ngc-omnibox-field>';
    const view = await render(cityBox('', content + panel()));
    expect([view.field.tagName, view.field.autocomplete]).toEqual(['INPUT', 'off']);
    view.control.setValue(PARIS);
    view.app.show.set(false);
    await view.settle();
    expect([view.field.tagName, view.field.value, view.find('input')]).toEqual([
      'TEXTAREA',
      'Paris',
      null,
    ]);
  });

  it('is a plain text field while off', async () => {
    const { field, user, control } = await render(cityBox('off'));
    await user.enterText('l');
    await user.blur();
    expect([field.getAttribute('role'), await user.getState(), control.value]).toEqual([
      null,
      'off',
      'l',
    ]);
  });
});

describe('the panel', () => {
  it('renders rows where the template stands, and only while open', async () => {
    const { find, user, press } = await render(
      cityBox('', `${FIELD}<div ngc-omnibox-suggestions><p>[</p>${ITEM}<p>]</p></div>`),
    );
    await user.enterText('li');
    expect(find('[role=listbox]').textContent).toBe('[LimaLisbon]');
    await press('Escape');
    expect([find('[role=listbox]').textContent, find('[role=listbox]').hidden]).toEqual([
      '[]',
      true,
    ]);
  });

  it('shows markup in a label as text', async () => {
    const item =
      '<div *ngcOmniboxItem="let each; omnibox as box" [innerHTML]="each | ngcOmniboxHighlightMatch: box.query()"></div>';
    const { user, fill, find } = await render(cityBox('', FIELD + panel(item)), {
      source: () => ['<img src=x> R&D'],
    });
    await fill('<img');
    expect([await user.getOptionTexts(), find('img'), find('strong').textContent]).toEqual([
      ['<img src=x> R&D'],
      null,
      '<img',
    ]);
  });

  it('gives each row its context', async () => {
    const item = `<div *ngcOmniboxItem="let each = suggestion; let i = index; let h = highlighted; let c = chosen; let d = depth">{{ [each.name, i, h, c, d] }}</div>`;
    const source = () => [LIMA, { name: 'Europe', children: [PARIS] }];
    const { user, control, press } = await render(cityBox('', FIELD + panel(CATEGORY + item)), {
      source,
    });
    control.setValue(PARIS);
    await press('ArrowDown');
    expect(await user.getOptionTexts()).toEqual(['Lima,0,true,false,0', 'Paris,2,false,true,1']);
  });

  it('finds slots in child components and in blocks that come and go', async () => {
    let injected;
    const Rows = Component({ selector: 'app-rows', imports: [NGC_OMNIBOX], template: panel() })(
      class {
        box = (injected = inject(OmniboxController));
      },
    );
    const { user, app, box } = await render(
      cityBox('', `${FIELD} @if (!show()) { <app-rows /> }`),
      {},
      { imports: [Rows] },
    );
    await user.enterText('p');
    for (const show of [false, true, false]) {
      app.show.set(show);
      expect(await user.getOptionTexts()).toEqual(show ? [] : ['Paris']);
    }
    expect(injected).toBe(box);
  });

  it('follows an item whose root element depends on the suggestion', async () => {
    const item =
      '<ng-container *ngcOmniboxItem="let each">@if (each.id % 2) { <b>{{ each.name }}</b> } @else { <i>{{ each.name }}</i> }</ng-container>';
    const { user, fill } = await render(cityBox('', FIELD + panel(item)));
    await fill('l');
    await fill('lis');
    expect(await user.getOptionTexts()).toEqual(['Lisbon']);
  });
});

describe('a row’s view', () => {
  const rowsOf = ({ fixture }) => [...fixture.nativeElement.querySelectorAll('[role=option]')];

  it.each([
    ['the same objects', '', (city) => city],
    ['copies with the same id', '[valueWith]="id"', (city) => ({ ...city })],
  ])('stays with its suggestion, and passes to no other: %s', async (_, attribute, copy) => {
    let cities;
    const view = await render(cityBox(attribute), { source: () => cities.map(copy) });
    const owners = new Map();
    const check = async (subset) => {
      const before = new Map(rowsOf(view).map((row) => [row.textContent, row]));
      cities = subset;
      await view.fill(view.box.query() === 'a' ? 'b' : 'a');
      expect(rowsOf(view).map((row) => row.textContent)).toEqual(subset.map(({ name }) => name));
      for (const row of rowsOf(view)) {
        expect(before.get(row.textContent) ?? row).toBe(row);
        expect(owners.get(row.id) ?? row.textContent).toBe(row.textContent);
        owners.set(row.id, row.textContent);
      }
    };
    await fc.assert(fc.asyncProperty(fc.shuffledSubarray([...CITIES]), check), {
      seed: 3,
      numRuns: 40,
    });
  });

  it('stays when its category is another', async () => {
    const source = ({ query }) => [{ name: query, children: [PARIS] }];
    const view = await render(cityBox('', FIELD + panel(CATEGORY + ITEM)), { source });
    await view.fill('a');
    const [row] = rowsOf(view);
    await view.fill('b');
    expect([view.find('[role=group]').textContent, rowsOf(view)[0] === row]).toEqual([
      'bParis',
      true,
    ]);
  });
});

describe('categories', () => {
  const europe = { name: 'Europe', children: [LONDON, PARIS] };

  it('are ignored without their slot', async () => {
    const { user } = await render(cityBox(), { source: () => [europe] });
    await user.enterText('e');
    expect(await user.getOptionTexts()).toEqual(['Europe']);
  });

  it('put their children at the outlet, and are named without a header', async () => {
    const category =
      '<section *ngcOmniboxCategory="let each">{{ each.name }}<div><ng-container ngcOmniboxChildren /></div>.</section>';
    const { user, find } = await render(cityBox('', FIELD + panel(category + ITEM)), {
      source: () => [europe],
    });
    await user.enterText('e');
    expect([find('[role=group]').textContent, find('section').getAttribute('aria-label')]).toEqual([
      'EuropeLondonParis.',
      'Europe .',
    ]);
  });

  it.each([
    ['', LONDON],
    ['selectableCategories', europe],
  ])('with "%s" begin at %j', async (attribute, first) => {
    const { press, control } = await render(cityBox(attribute, FIELD + panel(CATEGORY + ITEM)), {
      source: () => [europe],
    });
    await press('ArrowDown', 'Enter');
    expect(control.value).toBe(first);
  });

  it('show any tree as it is, with its items counted and reachable in order', async () => {
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 3 },
        fc.record({ name: fc.nat(99) }, { noNullPrototype: true }),
        fc.record({ name: fc.nat(99), children: fc.array(tie('node'), { maxLength: 3 }) }),
      ),
    }));
    const itemsOf = (nodes) =>
      nodes.flatMap((each) => (each.children ? itemsOf(each.children) : [each]));
    const read = (parent) =>
      [...parent.querySelectorAll(':scope > [role=group], :scope > [role=option]')].map(
        (element) =>
          element.getAttribute('role') === 'option'
            ? { name: +element.textContent }
            : {
                name: +document.getElementById(element.getAttribute('aria-labelledby')).textContent,
                children: read(element),
              },
      );
    let tree;
    const { box, fill, find, fixture } = await render(cityBox('', FIELD + panel(CATEGORY + ITEM)), {
      source: () => tree,
    });

    const check = async (nodes) => {
      tree = nodes;
      await fill(box.query() === 'a' ? 'b' : 'a');
      expect(read(find('ngc-omnibox-suggestions'))).toEqual(nodes);
      const items = itemsOf(nodes);
      const places = [...fixture.nativeElement.querySelectorAll('[role=option]')].map(
        (option) =>
          `${option.getAttribute('aria-posinset')}/${option.getAttribute('aria-setsize')}`,
      );
      expect(places).toEqual(items.map((_, i) => `${i + 1}/${items.length}`));
      items.forEach((item, i) => {
        box.highlightSuggestion(item);
        box.highlightNextSuggestion();
        expect(box.highlightedSuggestion()).toBe(items[i + 1] ?? null);
      });
    };
    await fc.assert(fc.asyncProperty(fc.array(node, { maxLength: 4 }), check), {
      seed: 7,
      numRuns: 80,
    });
  });
});

describe('misuse', () => {
  it.each([
    [cityBox('', panel()), /ngc-omnibox-field is missing/],
    [cityBox('', FIELD + panel('')), /\*ngcOmniboxItem is missing/],
    [cityBox('', FIELD + '<ngc-omnibox-choices />'), /\*ngcOmniboxChoice is missing/],
    [cityBox('', FIELD + FIELD), /more than one ngc-omnibox-field/],
    [cityBox('', FIELD + panel(ITEM + ITEM)), /more than one \*ngcOmniboxItem/],
    [cityBox('', FIELD + CHIPS + CHIPS), /more than one ngc-omnibox-choices/],
    [cityBox('', FIELD + ITEM), /\*ngcOmniboxItem is outside an ngc-omnibox-suggestions/],
    [cityBox('', FIELD + panel('<div ngcOmniboxItem></div>')), /asterisk/],
    [
      cityBox('', FIELD + '<b ngc-omnibox-suggestions-header></b>'),
      /header is outside a \*ngcOmniboxCategory/,
    ],
    [FIELD, /ngc-omnibox-field is outside an <ngc-omnibox>/],
    [panel(), /ngc-omnibox-suggestions is outside an <ngc-omnibox>/],
  ])('names the slot and the fix (%#)', (template, message) => {
    expect(() => create(template).fixture.detectChanges()).toThrow(message);
  });
});

describe('an id of the app’s', () => {
  const rows = (id) => `<div *ngcOmniboxItem="let each" ${id}>{{ each.name }}</div>`;
  const ids = () => Array.from(document.querySelectorAll('[role=option]'), ({ id }) => id);

  it('stays on a row and on a chip', async () => {
    const chips = `<ngc-omnibox-choices><b *ngcOmniboxChoice="let each" [id]="'chip' + each.id"></b></ngc-omnibox-choices>`;
    const { fill, press, field, find } = await render(
      cityBox('multiple', chips + FIELD + panel(rows(`[id]="'city' + each.id"`))),
    );
    await fill('li');
    expect([ids(), field.getAttribute('aria-activedescendant')]).toEqual([
      ['city0', 'city1'],
      'city0',
    ]);
    await press('Enter');
    expect(find('b').id).toBe('chip0');
  });

  it('gives way where rows share it', async () => {
    const { fill, press, field } = await render(
      cityBox('requireMatch', FIELD + panel(rows('id="row"'))),
    );
    await fill('l');
    await press('ArrowDown');
    expect(new Set(ids()).size).toBe(3);
    expect(document.getElementById(field.getAttribute('aria-activedescendant')).textContent).toBe(
      'Lisbon',
    );
  });
});
