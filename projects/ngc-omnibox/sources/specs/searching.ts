import type { OmniboxController, OmniboxPage, OmniboxRequest, OmniboxSource } from 'ngc-omnibox';
import { from, isObservable, of } from 'rxjs';

/** Asks a source as an omnibox does, and records what it answers. */
export function search<T>(source: OmniboxSource<T>, query: string, cursor?: unknown) {
  const controller = new AbortController();
  const { signal } = controller;
  const omnibox = {} as OmniboxController<T>;
  const answer = source({ query, cursor, signal, omnibox, suggestions: [] });
  const pages: (OmniboxPage<T> & { suggestions: readonly T[] })[] = [];
  const errors: unknown[] = [];
  let finish!: () => void;
  const done = new Promise<void>((resolve) => (finish = resolve));
  const results = isObservable(answer)
    ? answer
    : answer && 'then' in answer
      ? from(answer)
      : of(answer);
  const subscription = results.subscribe({
    next(result) {
      const page = result && 'suggestions' in result ? result : { suggestions: result };
      pages.push({ ...page, suggestions: page.suggestions ?? [] });
    },
    error(error) {
      errors.push(error);
      finish();
    },
    complete: finish,
  });
  return {
    pages,
    errors,
    done,
    get page() {
      return pages[pages.length - 1];
    },
    abort() {
      controller.abort();
      subscription.unsubscribe();
    },
  };
}

/** The first page's suggestions, from a source that answers at once. */
export function found<T>(source: OmniboxSource<T>, query: string): readonly T[] {
  return search(source, query).page.suggestions;
}

/** Follows the cursors to the end, and gives each page's suggestions. */
export async function allPages<T>(source: OmniboxSource<T>, query: string, cursor?: unknown) {
  const pages: (readonly T[])[] = [];
  do {
    const request = search(source, query, cursor);
    await request.done;
    if (request.errors.length) throw request.errors[0];
    pages.push(request.page.suggestions);
    cursor = request.page.nextCursor;
  } while (cursor != null);
  return pages;
}

/** A source that answers when the test tells it to. */
export function slowSource<T = string>() {
  const calls: (OmniboxRequest<T> & {
    resolve(result: readonly T[] | OmniboxPage<T>): Promise<void>;
    reject(error: unknown): Promise<void>;
  })[] = [];
  const source: OmniboxSource<T> = (request) =>
    new Promise((resolve, reject) => {
      calls.push({
        ...request,
        resolve(result) {
          resolve(result);
          return nextTask();
        },
        reject(error) {
          reject(error);
          return nextTask();
        },
      });
    });
  return { source, calls };
}

/** A source that hands out its items two at a time. */
export function pagedSource(...items: string[]): OmniboxSource<string> {
  return ({ cursor = 0 }) => {
    const end = Number(cursor) + 2;
    const nextCursor = end < items.length ? end : null;
    return { suggestions: items.slice(end - 2, end), total: items.length, nextCursor };
  };
}

export function failingSource(error: unknown): OmniboxSource<string> {
  return () => {
    throw error;
  };
}

export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
