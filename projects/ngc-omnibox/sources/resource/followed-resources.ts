import { effect, untracked } from '@angular/core';
import { Observable, Subscriber } from 'rxjs';
import type { OmniboxResult } from 'ngc-omnibox';
import type { Request } from '../answer';
import { CreateResource, OwnedResource, SuggestionsResource } from './owned-resource';

type Result = OmniboxResult<unknown>;

type Reading =
  | { status: 'loading' | 'reloading' }
  | { status: 'failed'; error: unknown }
  | { status: 'ready'; value: Result };

/** Takes rows out of the list. Its cursor keeps the omnibox from saying that nothing matches. */
const MORE_TO_COME = { suggestions: [], nextCursor: Symbol() };

/** Passes the values of resources on to one omnibox, and tells it when they load again. */
export class FollowedResources {
  readonly #omnibox: Request['omnibox'];
  readonly #followed = new Map<OwnedResource, Subscriber<Result>>();
  /** The resources that wait, during `#searchAgain`, for the new search to take them over. */
  #carried: OwnedResource[] = [];

  constructor(omnibox: Request['omnibox']) {
    this.#omnibox = omnibox;
  }

  answer(create: CreateResource, request: Request): Observable<Result> {
    return new Observable((subscriber) =>
      untracked(() => this.#follow(create, request, subscriber)),
    );
  }

  /** Returns the function that stops following. */
  #follow(create: CreateResource, request: Request, subscriber: Subscriber<Result>): () => void {
    // The list never asks for that page, but `chooseAll()` may have been reading at the time.
    if (request.cursor === MORE_TO_COME.nextCursor) {
      throw new Error(
        "ngc-omnibox: the resource's params changed while its pages were being read.",
      );
    }
    const owned = this.#takeCarried(create, request) ?? new OwnedResource(create, request);
    let isAnswered = false;

    const passOn = (reading: Reading) => {
      if (reading.status === 'ready') {
        isAnswered = true;
        owned.hasShownValue = true;
        subscriber.next(reading.value);
      } else if (reading.status === 'failed') {
        isAnswered = true;
        owned.hasShownValue = false;
        // A first page stays subscribed, for `reload()`. A further page fails outright, which
        // keeps its cursor for `loadMore()`.
        if (request.cursor == null) subscriber.next({ suggestions: [], error: reading.error });
        else subscriber.error(reading.error);
      } else if (isAnswered || isOutdated(owned)) {
        this.#searchAgain();
      }
    };
    const watcher = effect(
      () => {
        const reading = read(owned.resource);
        untracked(() => passOn(reading));
      },
      { injector: this.#omnibox.ɵinjector },
    );

    this.#followed.set(owned, subscriber);
    return () => {
      watcher.destroy();
      this.#followed.delete(owned);
      if (!this.#carried.includes(owned)) owned.destroy();
    };
  }

  /**
   * An omnibox shows that it is loading only while a request is unanswered, so it has to ask again.
   * The resources are carried over to that search, or each would send its request a second time.
   */
  #searchAgain(): void {
    // All are checked, since the parts of a combined source may depend on the same signal.
    for (const [owned, subscriber] of this.#followed) {
      if (!isOutdated(owned)) continue;
      owned.hasShownValue = false;
      subscriber.next(MORE_TO_COME);
    }
    // The app hears of the vanished rows, and may have closed the list in answer.
    if (this.#followed.size === 0) return;

    this.#carried = [...this.#followed.keys()];
    try {
      this.#omnibox.refresh();
    } finally {
      const unwanted = this.#carried.filter((owned) => !this.#followed.has(owned));
      this.#carried = [];
      for (const owned of unwanted) owned.destroy();
    }
  }

  #takeCarried(create: CreateResource, request: Request): OwnedResource | undefined {
    // One that `chooseAll()` is reading outlasts the list's search, and is still followed.
    const index = this.#carried.findIndex(
      (owned) => !this.#followed.has(owned) && owned.answers(create, request),
    );
    return index < 0 ? undefined : this.#carried.splice(index, 1)[0];
  }
}

/** Whether the list holds rows for params that have changed since. A reload leaves them valid. */
function isOutdated(owned: OwnedResource): boolean {
  return owned.hasShownValue && read(owned.resource).status === 'loading';
}

function read(resource: SuggestionsResource<unknown>): Reading {
  try {
    const status = resource.status();
    if (status === 'loading' || status === 'reloading') return { status };
    if (status === 'error') return { status: 'failed', error: resource.error() };
    return { status: 'ready', value: resource.value() };
  } catch (error) {
    // In Angular 21, an error in the params is thrown by every signal of the resource.
    return { status: 'failed', error };
  }
}
