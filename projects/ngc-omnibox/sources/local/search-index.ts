import { ɵCOSTS, ɵLetterBuffer, ɵReading, ɵlimitQuery, ɵplanSearch } from 'ngc-omnibox';
import { Block, Searched, listOf } from './block';
import { Freshness } from './freshness';
import type { Work } from './in-slices';
import { mailboxTest } from './mailbox';
import { costOfPaste } from './pasted';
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
  *search(typed: string, { fuzzy, typos }: { fuzzy: boolean; typos: number }): Work<Ranking> {
    const query = ɵlimitQuery(typed);
    const plan = ɵplanSearch(query, typos);
    if (!plan) return yield* this.#findLiteral(query);
    let { steps } = plan;
    const shortened =
      fuzzy && !mailboxTest(query) ? [...plan.korean, ...plan.abbreviated()] : plan.korean;
    if (shortened.length) {
      // These may fit by chance, so their matches must not hide those of any step.
      while (steps.length > 1 && !(yield* this.#hasMatch(steps[0](), typed)))
        steps = steps.slice(1);
      const readings = [...steps[0](), ...shortened];
      steps = [() => readings];
    }
    for (const step of [...steps, ...plan.guesses]) {
      const readings = step();
      if (!readings.length) continue;
      const ranking = yield* this.#rank(readings, typed);
      if (!ranking.total) continue;
      ranking.isInDoubt =
        ranking.typos < ɵCOSTS.GUESS && plan.isInDoubt(this.#lettersOfBest(ranking), readings);
      return ranking;
    }
    return new Ranking();
  }

  /**
   * Builds every block, and has the browser compile the search. The list's first letter and its last
   * find matches at the start of a word and within one, which run different code.
   */
  *build(): Work<void> {
    const first = [...(this.#names(0)[0] ?? '')][0];
    const last = [...(this.#names(this.list.length - 1)[0] ?? '')].pop();
    for (const key of [first, last]) yield* this.search(key ?? 'a', { fuzzy: false, typos: 0 });
  }

  *#rank(
    readings: readonly ɵReading[],
    typed: string,
    { isAnyEnough = false } = {},
  ): Work<Ranking> {
    const query = ɵlimitQuery(typed);
    const heedRest = query.length < typed.trim().length ? costOfPaste(typed) : undefined;
    const ranking = new Ranking();
    const scan = new Scan(readings);
    const spelling = new Spelling(query);
    const hasMailbox = mailboxTest(query);
    const add = (position: number, cost: number) => {
      // Another address is left to the steps that count typos.
      if (hasMailbox && cost < ɵCOSTS.TYPO && !hasMailbox(this.#texts(position))) return;
      const extra = spelling.decides(cost) ? spelling.surcharge(cost, this.#names(position)) : 0;
      ranking.add(position, heedRest?.(cost + extra, this.#texts(position)) ?? cost + extra);
    };
    yield* this.#forEachBlock((block) => {
      if (!isAnyEnough || !ranking.total) scan.forEachMatch(block, add);
    });
    return ranking;
  }

  *#hasMatch(readings: readonly ɵReading[], typed: string): Work<boolean> {
    return (yield* this.#rank(readings, typed, { isAnyEnough: true })).total > 0;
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

  #lettersOfBest(ranking: Ranking): Int32Array {
    const [position] = ranking.slice(0, 1);
    const block = this.#blocks.find(({ end }) => position < end)!;
    return block.lettersOf(position - block.start);
  }

  #names(position: number): readonly string[] {
    const { items, text } = this.list;
    return listOf(text(items[position]));
  }

  #texts(position: number): readonly string[] {
    const { items, secondaryText } = this.list;
    return this.#names(position).concat(secondaryText?.(items[position]) ?? []);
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
