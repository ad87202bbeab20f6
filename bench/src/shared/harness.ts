import { Type, provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

export interface Item {
  id: number;
  label: string;
}

export interface Group {
  label: string;
  children: Item[];
}

let groupSets: Group[][] = [[], []];
let sets: Item[][] = [[], []];
const none: Item[] = [];

/** Precomputed results. Odd-length queries give set A, even-length the disjoint set B. */
export const results = (query: unknown): Item[] =>
  typeof query === 'string' && query ? sets[(query.length + 1) % 2] : none;

/** The same results, in categories. */
export const groups = (query: string): Group[] => groupSets[(query.length + 1) % 2];

/** Builds both sets of `?n=` items, then starts the app. */
export function run(app: Type<unknown>, categories = 0) {
  const n = Number(new URLSearchParams(location.search).get('n') ?? 1000);
  sets = ['A', 'B'].map((s, k) =>
    Array.from({ length: n }, (_, i) => ({ id: k * n + i, label: `${s} ${i}` })),
  );
  const size = n / categories;
  groupSets = sets.map((items) =>
    Array.from({ length: categories }, (_, g) => ({
      label: `Group ${g}`,
      children: items.slice(g * size, (g + 1) * size),
    })),
  );
  bootstrapApplication(app, { providers: [provideZonelessChangeDetection()] });
}
