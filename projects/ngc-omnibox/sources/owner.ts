import { DestroyRef, Injector, inject } from '@angular/core';

/** The component or service being created, or nothing outside an injection context. */
export function currentOwner(): { injector: Injector; destroyRef: DestroyRef } | undefined {
  try {
    return { injector: inject(Injector), destroyRef: inject(DestroyRef) };
  } catch {
    // Angular has no public way to ask for the context other than to use it.
    return undefined;
  }
}
