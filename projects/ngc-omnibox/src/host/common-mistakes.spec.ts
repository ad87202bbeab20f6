import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { form, FormField } from '@angular/forms/signals';
import { NgcOmnibox, NgcOmniboxField, NgcOmniboxMultiple } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource } from 'ngc-omnibox/sources';
import { CATEGORY, CHIPS, CITIES, cityBox, FIELD, ITEM, panel, render } from '../../specs/render';

const warnings = () => jest.mocked(console.warn).mock.calls.map(([message]) => message);
const expectWarning = (pattern) => expect(warnings()).toEqual([expect.stringMatching(pattern)]);
const bare = (attributes, content = FIELD + panel()) =>
  `<ngc-omnibox [source]="source" ${attributes}>${content}</ngc-omnibox>`;

describe('in development, the omnibox warns', () => {
  it.each(['[formControl]="control"', '[(ngModel)]="text"', '[formField]="tree"'])(
    'of %s on the input',
    async (directive) => {
      const tree = TestBed.runInInjectionContext(() => form(signal('')));
      const field = `<ngc-omnibox-field><input ${directive} /></ngc-omnibox-field>`;
      await render(bare('', field), { tree, text: '' }, { imports: [FormField] });
      expectWarning(/on the <input>.*Move .* to the <ngc-omnibox>/);
    },
  );

  it.each(['', 'multiple'])('once of objects that nothing shows %s', async (attributes) => {
    const { box, settle } = await render(bare(attributes));
    for (const city of CITIES) {
      box.choose(city);
      await settle();
    }
    expectWarning(/Bind \[displayWith\]/);
  });

  it('of an array as the source, before any search', async () => {
    await render(bare(''), { source: ['Lima'] });
    expectWarning(/localSource\(array\)/);
  });

  it('of a list of objects with no text to search, before anything is typed', async () => {
    const { user } = await render(bare(''), { source: localSource(CITIES) });
    await user.open();
    expectWarning(/localSource.*"label"/);
  });

  it('of groups with no template', async () => {
    const { user } = await render(bare(''), { source: localSource(['a'], { groupBy: () => 'A' }) });
    await user.open();
    expectWarning(/Add \*ngcOmniboxCategory/);
  });

  it.each([
    [
      bare('', FIELD + panel().replace('>', ' ngcOmniboxOverlay>')),
      /ngcOmniboxOverlay.*'ngc-omnibox\/overlay'/,
    ],
    [bare('ngcOmniboxMatField'), /NgcOmniboxMatField from 'ngc-omnibox\/material'/],
    [bare('', `${FIELD}<button ngc-omnibox-toogle></button>`), /ngc-omnibox-toogle.*spelling/],
  ])('of an attribute that no directive matches: %#', async (template, pattern) => {
    await render(template);
    expectWarning(pattern);
  });

  it('of pieces that were left out of the imports', async () => {
    const App = Component({
      template: bare(
        'multiple createOnBlur [createChoice]="source"',
        `${FIELD}<button ngc-omnibox-clear></button>`,
      ),
      imports: [NgcOmnibox, NgcOmniboxField, NgcOmniboxMultiple],
    })(
      class {
        source = () => [];
      },
    );
    await TestBed.createComponent(App).whenStable();
    expect(warnings()).toEqual([
      expect.stringMatching(/ngc-omnibox-clear.*NGC_OMNIBOX/),
      expect.stringMatching(/createOnBlur does nothing/),
    ]);
  });

  it.each([
    cityBox(
      '',
      `${FIELD}<i ngc-omnibox-clear></i>${panel(CATEGORY + ITEM).replace('>', ' ngcOmniboxOverlay>')}`,
    ),
    bare('multiple createOnBlur [createChoice]="name"', CHIPS + FIELD + panel()),
  ])('of nothing in sound markup: %#', async (template) => {
    const { user } = await render(template, {}, { imports: [NgcOmniboxOverlay] });
    await user.enterText('l');
    await user.selectOption({ text: 'Lima' });
    expect(warnings()).toEqual([]);
  });
});
