import { foldText } from 'ngc-omnibox';
import { Block } from './block';
import type { Work } from './in-slices';
import { Matcher, exactMatcher } from './matcher';
import { Ranking, SUBSTRING } from './ranking';
import { typoMatcher } from './typo-matcher';

/** A list of up to this many blocks, 5,120 names, is searched with no pause. */
const SMALL_LIST_BLOCKS = 5;

/**
 * Searches one list. Searches build the blocks as they reach them, so there is no background work,
 * an aborted search leaves its blocks to the next, and none can see a half-built index.
 */
export class SearchIndex<T> {
  readonly length: number;
  readonly #blocks: Block[] = [];

  constructor(
    readonly items: readonly T[],
    private readonly text: (item: T) => string,
    private readonly secondaryText: (item: T) => string,
  ) {
    this.length = items.length;
  }

  *search(query: string): Work<Ranking> {
    const folded = foldText(query);
    if (!folded) return yield* this.#findLiteral(query);
    const exact = yield* this.#rank(exactMatcher(folded));
    const forgiving = exact.total ? undefined : typoMatcher(folded);
    return forgiving ? yield* this.#rank(forgiving) : exact;
  }

  *#rank(matcher: Matcher): Work<Ranking> {
    const ranking = new Ranking();
    yield* this.#forEachBlock((block) =>
      block.forEachCandidate(matcher.alternatives, (item) =>
        ranking.add(block.start + item, matcher.rank(block, item)),
      ),
    );
    return ranking;
  }

  /** Folding leaves nothing of a query such as `(`, so that is looked for as it stands. */
  *#findLiteral(query: string): Work<Ranking> {
    const ranking = new Ranking();
    yield* this.#forEachBlock(({ start, end }) => {
      for (let at = start; at < end; at++) {
        if (this.text(this.items[at]).includes(query)) ranking.add(at, SUBSTRING);
      }
    });
    return ranking;
  }

  *#forEachBlock(visit: (block: Block) => void): Work<void> {
    for (let count = 0, start = 0; start < this.length; count++) {
      if (count >= SMALL_LIST_BLOCKS) yield;
      const block = (this.#blocks[count] ??= new Block(start, this.length, (index) => {
        const item = this.items[index];
        const secondary = this.secondaryText(item);
        return [foldText(this.text(item)), secondary && foldText(secondary)];
      }));
      visit(block);
      start = block.end;
    }
  }
}
