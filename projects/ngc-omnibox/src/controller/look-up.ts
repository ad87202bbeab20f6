import {
  effect,
  inject,
  NgZone,
  PendingTasks,
  PLATFORM_ID,
  signal,
  untracked,
} from '@angular/core';
import { createWatch, SIGNAL, Watch } from '@angular/core/primitives/signals';
import { follow, isObserved, isPromised } from '../state/follow';
import type { Lookup, Settings } from '../state/settings';

type Resolve = (value: unknown) => unknown;

/** A request whose signals change this often before it answers is taken to change them itself. */
const MAX_RESTARTS = 10;

/** Milliseconds that a server waits for an Observable's first answer. It may never give one. */
const SERVER_PATIENCE = 2000;

/** With no reason given, each abort makes an error and takes its stack trace. */
const OUTDATED = 'outdated';

/** True while any omnibox is calling its `resolveValue`. */
let isAsking = false;

/** What the lookups of one omnibox share. */
interface Lookups {
  resolveValue(): Resolve | undefined;
  runSoon(watch: Watch): void;
  readonly tasks: PendingTasks;
  readonly zone: NgZone;
  readonly isServer: boolean;
  /** `remote` data answers late and reads no signal, so it has no news of a picked suggestion. */
  data?: 'local' | 'remote';
}

/** Returns the function that follows `resolveValue` for a stored value. */
export function injectLookUp(resolveValue: Lookups['resolveValue']): Settings['lookUp'] {
  const due = signal(new Set<Watch>(), { equal: () => false });
  effect(() => {
    const watches = due();
    for (const watch of watches) {
      watches.delete(watch);
      watch.run();
    }
  });
  const lookups: Lookups = {
    resolveValue,
    runSoon: (watch) => due.update((watches) => watches.add(watch)),
    tasks: inject(PendingTasks),
    zone: inject(NgZone),
    isServer: inject(PLATFORM_ID) === 'server',
  };
  return (value, lookup) => {
    const isNeedless = !resolveValue() || (lookup.isPicked && lookups.data === 'remote');
    return isNeedless ? () => undefined : lookUp(lookups, value, lookup);
  };
}

/**
 * Asks again whenever a signal changes that the callback read. An `effect` would loop on a callback
 * that writes what it reads, such as a count of requests. A watch hears of each change as it is
 * made, and so can tell the callback's own changes from news.
 */
function lookUp(lookups: Lookups, value: unknown, lookup: Lookup): () => void {
  let request: AbortController | undefined;
  let isAnswered = false;
  let restarts = 0;

  const ask = () => {
    request?.abort(OUTDATED);
    request = new AbortController();
    isAnswered = false;
    let endTask: () => void = () => undefined;
    request.signal.addEventListener('abort', () => endTask());
    const call = () => {
      const answer = untracked(lookups.resolveValue)?.(value);
      if (watch[SIGNAL].producers) lookups.data = 'local';
      if (isPromised(answer)) endTask = lookups.tasks.add();
      if (!isObserved(answer)) return answer;
      // Subscribing might send a request for a suggestion that has only just been picked.
      if (lookup.isPicked && lookups.data !== 'local') return new Promise(() => undefined);
      if (lookups.isServer) endTask = waitAWhile(lookups);
      // Inside the zone, a stream that polls would keep the app from ever being stable.
      return {
        subscribe: (observer: object) =>
          lookups.zone.runOutsideAngular(() => answer.subscribe(observer)),
      };
    };
    const answerWith = (pass: (result: unknown) => void) => (result: unknown) => {
      isAnswered = true;
      pass(result);
      endTask();
    };
    isAsking = true;
    follow(call, request.signal, answerWith(lookup.onAnswer), answerWith(lookup.onError));
    isAsking = false;
    lookups.data ??= isAnswered ? 'local' : 'remote';
    // A request that changed its own signals as it began will change them again as it ends.
    if (!isAnswered && restarts > MAX_RESTARTS) watch.destroy();
  };

  const onChange = () => {
    if (isAsking) {
      restarts = Infinity;
      watch[SIGNAL].dirty = false;
    } else {
      restarts = isAnswered ? 0 : restarts + 1;
      lookups.runSoon(watch);
    }
  };

  const watch: Watch = createWatch(ask, onChange, true);
  // A written value waits for the inputs to be set. For a pick, news counts from this moment.
  if (lookup.isPicked) watch.run();
  else lookups.runSoon(watch);
  return () => {
    watch.destroy();
    request?.abort(OUTDATED);
  };
}

/** Keeps the app unstable for a time, or until the returned function is called. */
function waitAWhile({ tasks, zone }: Lookups): () => void {
  const endTask = tasks.add();
  const timer = zone.runOutsideAngular(() => setTimeout(endTask, SERVER_PATIENCE));
  return () => {
    clearTimeout(timer);
    endTask();
  };
}
