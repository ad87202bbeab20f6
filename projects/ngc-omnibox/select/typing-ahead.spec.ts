import fc from 'fast-check';
import { TestBed } from '@angular/core/testing';
import { Observable } from 'rxjs';
import { COUNTRIES, select } from '../specs/select';
import { sleep } from '../specs/render';

const matches = (query) => COUNTRIES.filter(({ name }) => name.toLowerCase().startsWith(query));

/** A select of several, whose server answers at once, or only when `answer()` is called. */
async function served(attributes = '', { isSlow = true } = {}) {
  const replies = [];
  const source = ({ query }) =>
    isSlow
      ? new Observable((subscriber) => void replies.push(() => subscriber.next(matches(query))))
      : matches(query);
  const view = await select(
    `[source]="source" itemLabel="name" itemValue="code" multiple ${attributes}`,
    { source, create: (name) => ({ code: name, name }), start: [] },
  );
  await view.user.open();
  const answer = async () => {
    await sleep(2);
    while (replies.length) replies.shift()();
    await view.settle();
  };
  await answer();
  return Object.assign(view, {
    answer,
    /** Types as a keyboard does, over the selection. A line break is Enter, and `<` is Backspace. */
    async keys(letters) {
      for (const letter of letters) {
        const { value, selectionStart, selectionEnd } = view.field;
        const kept = selectionStart === selectionEnd ? value : '';
        if (letter === '\n') await view.press('Enter');
        else await view.fill(letter === '<' ? kept.slice(0, -1) : kept + letter);
      }
    },
  });
}

describe.each(['', 'search="panel"', 'debounce="50"'])('typing ahead of a server %s', (form) => {
  it('picks the best match of each query, and keeps the rest of the text', async () => {
    const { keys, answer, read, field } = await served(form);
    await keys('ja\nfr\ns');
    expect([read(), field.value]).toEqual([[], 'jafrs']);
    await answer();
    expect([read(), field.value]).toEqual([['JP', 'FR'], 's']);
  });

  it('calls the pick off when its text is changed', async () => {
    const { keys, answer, read, user } = await served(form);
    await keys('p\ne<<s');
    await sleep(60);
    await answer();
    expect([read(), await user.getOptionTexts()]).toEqual([[], ['Spain']]);
  });

  it('searches for the whole text once an arrow has called the pick off', async () => {
    const { keys, press, answer, read, user } = await served(form);
    await keys('s\nz');
    await press('ArrowDown');
    await answer();
    expect([read(), await user.getText(), await user.getOptionTexts()]).toEqual([[], 'sz', []]);
  });
});

it('keeps the queries apart through a refresh', async () => {
  const { keys, answer, read, box } = await served();
  await keys('ja\nfr\n');
  box.refresh();
  await answer();
  expect(read()).toEqual(['JP', 'FR']);
});

it('gives with a slow server what it gives with one that answers at once', async () => {
  const word = fc.constantFrom('ja', 'fr', 's', 'p', 'zz');
  const forms = fc.constantFrom('', '[createChoice]="create"', 'maxChoices="2"', 'hideChosen');
  const words = fc.array(word, { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(forms, words, async (form, typed) => {
    const results = [];
    for (const isSlow of [false, true]) {
      TestBed.resetTestingModule();
      const { keys, answer, read, field } = await served(form, { isSlow });
      await keys(typed.join('\n'));
      await answer();
      results.push([read(), field.value]);
    }
    expect(results[1]).toEqual(results[0]);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
}, 60_000);
