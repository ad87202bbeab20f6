import { ɵLetterBuffer, ɵReading, ɵplanSearch } from 'ngc-omnibox';
import { Block, Searched, listOf } from './block';
import { Freshness } from './freshness';
import type { Work } from './in-slices';
import { Ranking } from './ranking';
import { Scan } from './scan';
import { Spelling } from './spelling';

/** A list of up to this many blocks, 5,120 names, is searched with no pause. */
const SMALL_LIST_BLOCKS = 5;

/**
 * Searches one list. Searches build the blocks as they reach them, so none need be built ahead,
 * an aborted search leaves its blocks to the next, and none can see a half-built index.
 */
export class SearchIndex<T> {
  readonly freshness = new Freshness();
  readonly #blocks: Block<T>[] = [];
  readonly #buffer = new ɵLetterBuffer();

  constructor(readonly list: Searched<T>) {}

  /** Forgives at most `typos`, which is from 0 to 3. */
  *search(query: string, { fuzzy, typos = 3 }: { fuzzy: boolean; typos?: number }): Work<Ranking> {
    const plan = ɵplanSearch(query, typos);
    if (!plan) return yield* this.#findLiteral(query);
    const { strict, loose, severalTypos, lackingWord, korean, abbreviated } = plan;
    const shortened = fuzzy ? [...korean, ...abbreviated] : korean;
    let steps = [strict, loose, severalTypos, lackingWord];
    if (shortened.length) {
      // These may fit by chance, so their matches must not hide those of the loose step.
      const isStrict = yield* this.#hasMatch(strict);
      steps = [[...(isStrict ? strict : loose), ...shortened], severalTypos, lackingWord];
    }
    for (const readings of steps.filter(({ length }) => length)) {
      const ranking = yield* this.#rank(readings, new Spelling(query));
      if (ranking.total) return ranking;
    }
    return new Ranking();
  }

  /** Searches for the list's first letter, which builds every block and has the browser compile the search. */
  *build(): Work<void> {
    yield* this.search([...(this.#names(0)[0] ?? '')][0] ?? 'a', { fuzzy: false, typos: 0 });
  }

  *#rank(readings: readonly ɵReading[], spelling: Spelling): Work<Ranking> {
    const ranking = new Ranking();
    const scan = new Scan(readings);
    const add = (position: number, cost: number) => {
      const extra = spelling.decides(cost) ? spelling.surcharge(cost, this.#names(position)) : 0;
      ranking.add(position, cost + extra);
    };
    yield* this.#forEachBlock((block) => scan.forEachMatch(block, add));
    return ranking;
  }

  *#hasMatch(readings: readonly ɵReading[]): Work<boolean> {
    const scan = new Scan(readings);
    let hasMatch = false;
    const note = () => {
      hasMatch = true;
    };
    yield* this.#forEachBlock((block) => {
      if (!hasMatch) scan.forEachMatch(block, note);
    });
    return hasMatch;
  }

  /** Folding leaves nothing of a query such as `(`, so that is looked for as it stands. */
  *#findLiteral(query: string): Work<Ranking> {
    const ranking = new Ranking();
    yield* this.#forEachBlock(({ start, end }) => {
      for (let at = start; at < end; at++) {
        if (this.#names(at).some((name) => name.includes(query))) ranking.add(at, 0);
      }
    });
    return ranking;
  }

  #names(position: number): readonly string[] {
    const { items, text } = this.list;
    return listOf(text(items[position]));
  }

  *#forEachBlock(visit: (block: Block<T>) => void): Work<void> {
    for (let count = 0, start = 0; start < this.list.length; count++) {
      if (count >= SMALL_LIST_BLOCKS) yield;
      this.#blocks[count] ??= this.freshness.track(() => new Block(this.list, start, this.#buffer));
      const block = this.#blocks[count];
      visit(block);
      start = block.end;
    }
  }
}
