import { DestroyRef, inject } from '@angular/core';

/** Calls back when the component or service being created is destroyed. Outside an injection context, never. */
export function onOwnerDestroy(callback: () => void): void {
  try {
    inject(DestroyRef).onDestroy(callback);
  } catch {
    // Angular has no public way to ask for the context other than to use it.
  }
}
