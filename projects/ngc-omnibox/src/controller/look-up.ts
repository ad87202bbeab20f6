import {
  effect,
  EffectRef,
  inject,
  Injector,
  NgZone,
  PendingTasks,
  PLATFORM_ID,
  untracked,
} from '@angular/core';
import type { Subscribable } from 'rxjs';
import { injectAfterThisRender } from '../dom/after-this-render';
import { follow, isObserved, isPromised } from '../state/follow';
import type { Lookup, LookUps } from '../state/settings';
import { warnOfRestlessLookUp } from './warnings';

/** A callback whose signals change this often in a row, each time that it is asked, changes them itself. */
const MAX_ROUNDS = 3;

/** A store that loads on each miss changes its own signals too, but later, and only for an id that it lacks. */
const MAX_MISSES = 50;

/** Milliseconds for which a first answer is waited for, where it may never come. */
const PATIENCE = 2000;

/** The code of Angular's error for an effect, as in `toObservable`, that is made within another. */
const IN_REACTIVE_CONTEXT = -602;

/**
 * Follows `resolveValue` for the stored values of one omnibox. Values that are due together are asked
 * for in one effect. When a signal changes that it read, all are asked for again, but only once the
 * requests under way have answered, since their answers may be what is changing it.
 */
export class ResolveValueLookUps implements LookUps {
  readonly #injector = inject(Injector);
  readonly #afterThisRender = injectAfterThisRender();
  readonly #tasks = inject(PendingTasks);
  readonly #zone = inject(NgZone);
  readonly #isServer = inject(PLATFORM_ID) === 'server';
  readonly #resolveValue: () => ((value: unknown) => unknown) | undefined;
  readonly #isApps: () => boolean;

  readonly #all = new Map<Lookup, AbortController | undefined>();
  /** Each with whether its answer will be news. */
  readonly #due = new Map<Lookup, boolean>();
  /** Each with the function that lets the app become stable. */
  readonly #unanswered = new Map<Lookup, () => void>();
  readonly #failed = new Set<Lookup>();
  readonly #misses = new WeakMap<Lookup, number>();
  /** Each effect, with the values that it asked for. The one that has yet to run has none. */
  readonly #watchers = new Map<EffectRef, Lookup[] | undefined>();
  /** What the callback last gave. A server is not asked about a suggestion that has just come from it. */
  #gave?: 'promise' | 'readyStream';
  #canTrack = true;
  /** True from a call to the end of its render. A change in that time is the callback's own. */
  #isAsking = false;
  #rounds = 0;
  /** Set while news waits for the requests under way. */
  #endPostponement?: () => void;

  /** `isApps` tells whether the function is the app's, and not that of a local list. */
  constructor(
    resolveValue: () => ((value: unknown) => unknown) | undefined,
    isApps: () => boolean,
  ) {
    this.#isApps = isApps;
    this.#resolveValue = resolveValue;
  }

  add(lookup: Lookup): void {
    this.#all.set(lookup, undefined);
    if (!lookup.isPicked || this.#gave !== 'promise') this.#askSoon(lookup, { isNews: false });
  }

  remove(lookup: Lookup): void {
    this.#abort(lookup);
    this.#all.delete(lookup);
    this.#due.delete(lookup);
  }

  askAgain(only?: Lookup): void {
    if (only) return this.#askSoon(only, { isNews: true });
    this.#endPostponement?.();
    this.#endPostponement = undefined;
    for (const [watcher, asked] of this.#watchers) if (asked) this.#drop(watcher);
    for (const lookup of this.#all.keys()) {
      if ((this.#misses.get(lookup) ?? 0) < MAX_MISSES) this.#askSoon(lookup, { isNews: true });
      else this.#failed.add(lookup);
    }
  }

  retryFailed(): void {
    // An app that writes the value again on each failure would otherwise loop.
    if (this.#isAsking) return;
    for (const lookup of this.#failed) this.#askSoon(lookup, { isNews: true });
  }

  /** Soon, since a written value must wait for the other inputs to be set. */
  #askSoon(lookup: Lookup, { isNews }: { isNews: boolean }): void {
    if (!this.#resolveValue()) return;
    const isScheduled = this.#due.size > 0;
    this.#due.set(lookup, isNews);
    if (isScheduled) return;
    for (const [watcher, asked] of this.#watchers) {
      if (!asked?.some((each) => this.#all.has(each))) this.#drop(watcher);
    }
    const run = () =>
      this.#watchers.get(watcher)
        ? untracked(() => this.#hearChange(watcher))
        : this.#askDue(watcher);
    const watcher: EffectRef = untracked(() => effect(run, { injector: this.#injector }));
    this.#watchers.set(watcher, undefined);
  }

  #askDue(watcher: EffectRef): void {
    const due = [...this.#due];
    this.#watchers.set(watcher, [...this.#due.keys()]);
    this.#due.clear();
    this.#isAsking = true;
    for (const [lookup, isNews] of due) if (this.#all.has(lookup)) this.#ask(lookup, { isNews });
    untracked(() => this.#afterRender());
  }

  #ask(lookup: Lookup, { isNews }: { isNews: boolean }): void {
    const isKnown = lookup.isPicked && !isNews;
    if (isKnown && this.#gave === 'promise') return;
    const isTracked = this.#canTrack;
    const request = new AbortController();
    untracked(() => this.#abort(lookup));
    this.#all.set(lookup, request);

    const call = () => {
      const resolve = () => untracked(this.#resolveValue)?.(lookup.value);
      const answer = isTracked ? resolve() : untracked(resolve);
      if (isPromised(answer)) {
        this.#gave = 'promise';
        this.#unanswered.set(
          lookup,
          untracked(() => this.#tasks.add()),
        );
      }
      if (!isObserved(answer)) return answer;
      const isFree = this.#gave === 'readyStream' || comesFromSubject(answer);
      return isKnown && !isFree ? undefined : this.#stream(lookup, answer);
    };
    const next = (suggestion: unknown) => {
      const isMiss = suggestion == null && this.#isApps();
      this.#misses.set(lookup, isMiss ? (this.#misses.get(lookup) ?? 0) + 1 : 0);
      lookup.onAnswer(suggestion, { isNews });
      isNews = true;
      this.#hearAnswer(lookup);
    };
    const error = (reason: unknown) => {
      if (isTracked && (reason as { code?: number }).code === IN_REACTIVE_CONTEXT) {
        this.#canTrack = false;
        this.#askSoon(lookup, { isNews });
      } else {
        this.#failed.add(lookup);
        lookup.onError(reason);
      }
      this.#hearAnswer(lookup);
    };
    follow(call, request.signal, { next, error });
  }

  /** Inside the zone, a stream that polls would keep the app from ever being stable. Only a server waits for one. */
  #stream(lookup: Lookup, stream: Subscribable<unknown>): Subscribable<unknown> {
    const subscribe: typeof stream.subscribe = (observer) => {
      const endTask = this.#isServer ? this.#tasks.add() : undefined;
      const endTimer = endTask && this.#after(PATIENCE, endTask);
      this.#unanswered.set(lookup, () => [endTask, endTimer].forEach((end) => end?.()));
      const subscription = this.#zone.runOutsideAngular(() => stream.subscribe(observer));
      if (!this.#unanswered.has(lookup)) this.#gave = 'readyStream';
      return subscription;
    };
    return { subscribe };
  }

  #abort(lookup: Lookup): void {
    this.#all.get(lookup)?.abort('outdated');
    this.#unanswered.get(lookup)?.();
    this.#unanswered.delete(lookup);
    this.#failed.delete(lookup);
  }

  #hearAnswer(lookup: Lookup): void {
    const endTask = this.#unanswered.get(lookup);
    if (this.#unanswered.delete(lookup) && !this.#unanswered.size) {
      if (this.#endPostponement) this.askAgain();
      else if (!this.#isAsking) this.#afterRender();
    }
    endTask?.();
  }

  #hearChange(watcher: EffectRef): void {
    this.#drop(watcher);
    // A request that changed its own signals as it began will change them again as it ends.
    if (this.#endPostponement || (this.#isAsking && this.#unanswered.size)) return;
    if (++this.#rounds >= MAX_ROUNDS) {
      if (ngDevMode) warnOfRestlessLookUp();
    } else if (this.#unanswered.size) {
      this.#endPostponement = this.#after(PATIENCE, () => this.askAgain());
    } else {
      this.askAgain();
    }
  }

  /** A render that ends with nothing to ask or wait for shows that the answers have come to rest. */
  #afterRender(): void {
    const rest = () => {
      this.#isAsking = false;
      if (!this.#unanswered.size && !this.#due.size) this.#rounds = 0;
    };
    if (this.#isServer) this.#after(0, rest);
    else this.#afterThisRender(rest);
  }

  #drop(watcher: EffectRef): void {
    watcher.destroy();
    this.#watchers.delete(watcher);
  }

  #after(delay: number, callback: () => void): () => void {
    const timer = this.#zone.runOutsideAngular(() => setTimeout(callback, delay));
    return () => clearTimeout(timer);
  }
}

/** A store's stream can be followed at no cost, where subscribing to any other may send a request. */
function comesFromSubject(stream: object): boolean {
  const { source } = stream as { source?: object };
  return 'next' in stream || (!!source && comesFromSubject(source));
}
