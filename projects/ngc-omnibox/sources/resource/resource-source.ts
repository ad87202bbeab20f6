import type { Signal } from '@angular/core';
import type { OmniboxSource } from 'ngc-omnibox';
import type { Request } from '../answer';
import type { AnySource } from '../inference';
import { misuse } from '../misuse';
import { FollowedResources } from './followed-resources';
import type { CreateResource, SuggestionsResource } from './owned-resource';

const byOmnibox = new WeakMap<object, FollowedResources>();

/**
 * Shows the value of a `resource`, an `rxResource` or an `httpResource`. `create` is called for
 * each search, in the omnibox's injection context, and its resource ends with that search.
 * `cursor` is the previous page's `nextCursor`, and `undefined` for the first page.
 */
export function resourceSource<T, Cursor = unknown>(
  create: (query: Signal<string>, cursor: Signal<Cursor | undefined>) => SuggestionsResource<T>,
): OmniboxSource<T>;
export function resourceSource(create: CreateResource): AnySource {
  if (typeof create !== 'function') {
    throw misuse("resourceSource's argument", 'a function that creates a resource', create);
  }
  return (request: Request) => {
    // A function that cannot know of the cursor would give its first page again.
    if (request.cursor != null && create.length === 1) {
      throw new TypeError(
        'ngc-omnibox: the resource gave a "nextCursor", but resourceSource\'s function takes no ' +
          'cursor. Write (query, cursor) => …, or leave "nextCursor" out.',
      );
    }
    return resourcesOf(request.omnibox).answer(create, request);
  };
}

function resourcesOf(omnibox: Request['omnibox']): FollowedResources {
  if (!omnibox?.ɵinjector) {
    throw new TypeError(
      'ngc-omnibox: resourceSource needs the request of a real omnibox. Bind it to [source].',
    );
  }
  const resources = byOmnibox.get(omnibox) ?? new FollowedResources(omnibox);
  byOmnibox.set(omnibox, resources);
  return resources;
}
