import { DestroyRef, Injector, runInInjectionContext, signal } from '@angular/core';
import type { Resource, Signal } from '@angular/core';
import type { OmniboxResult } from 'ngc-omnibox';
import type { Request } from '../answer';
import { misuse } from '../misuse';

/** What `resourceSource` reads of a `resource`, an `rxResource` or an `httpResource`. */
export type SuggestionsResource<T> = Pick<Resource<OmniboxResult<T>>, 'value' | 'status' | 'error'>;

export type CreateResource = (
  query: Signal<string>,
  cursor: Signal<unknown>,
) => SuggestionsResource<unknown> & { destroy?(): void };

const everOwned = new WeakSet<object>();

/**
 * The resource for one page of one search. A resource that outlived its search could not be told
 * to cancel its request, and could pass off its last value as the answer to the next query.
 */
export class OwnedResource {
  readonly resource: SuggestionsResource<unknown>;
  /** Whether the list holds rows from this resource. */
  hasShownValue = false;

  readonly #create: CreateResource;
  readonly #request: Request;
  /** Ends the resource, and any effect that the app's function has started beside it. */
  readonly #scope;

  constructor(create: CreateResource, request: Request) {
    this.#create = create;
    this.#request = request;
    this.#scope = Injector.create({ providers: [], parent: request.omnibox.ɵinjector });
    try {
      this.resource = this.#createResource();
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  answers(create: CreateResource, { query, cursor }: Request): boolean {
    const own = this.#request;
    return create === this.#create && query === own.query && cursor === own.cursor;
  }

  destroy(): void {
    this.#scope.destroy();
  }

  #createResource(): SuggestionsResource<unknown> {
    const query = signal(this.#request.query).asReadonly();
    const cursor = signal(this.#request.cursor).asReadonly();
    const resource = runInInjectionContext(this.#scope, () => this.#create(query, cursor));
    if (typeof resource?.status !== 'function' || typeof resource.value !== 'function') {
      throw misuse("the result of resourceSource's function", 'a resource', resource);
    }
    if (everOwned.has(resource)) {
      throw new TypeError(
        "ngc-omnibox: resourceSource's function returned the same resource twice. " +
          'Create the resource inside the function, since it is destroyed when its search ends.',
      );
    }
    everOwned.add(resource);
    // A resource that was given an `injector` of its own does not end with the scope.
    this.#scope.get(DestroyRef).onDestroy(() => resource.destroy?.());
    // If the params throw, they do so here, where the error becomes the source's.
    resource.status();
    return resource;
  }
}
