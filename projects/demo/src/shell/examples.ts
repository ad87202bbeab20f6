import { Route } from '@angular/router';

/** Each example is the file of the same name in `examples/`. */
export const EXAMPLES: (Route & { path: string; title: string; data: { about: string } })[] = [
  {
    path: 'single-city',
    title: 'One city',
    data: {
      about:
        'A reactive form control over 135,233 places, with ranked search that forgives accents and a typo.',
    },
    loadComponent: () => import('../examples/single-city').then((m) => m.SingleCity),
  },
  {
    path: 'grouped-chips',
    title: 'Chips and categories',
    data: {
      about: 'Several cities, grouped by country. Backspace and the arrow keys reach the chips.',
    },
    loadComponent: () => import('../examples/grouped-chips').then((m) => m.GroupedChips),
  },
  {
    path: 'inline-hint',
    title: 'Inline hint',
    data: { about: 'Type “new y”, then press Right to take the rest.' },
    loadComponent: () => import('../examples/inline-hint').then((m) => m.InlineHint),
  },
  {
    path: 'free-tags',
    title: 'Free tags',
    data: { about: 'Enter, a comma or a pasted spreadsheet column makes tags.' },
    loadComponent: () => import('../examples/free-tags').then((m) => m.FreeTags),
  },
  {
    path: 'stored-ids',
    title: 'FormArray of ids',
    data: {
      about: 'Each row stores an id, finds its label over HTTP and loads pages as you scroll.',
    },
    loadComponent: () => import('../examples/stored-ids').then((m) => m.StoredIds),
  },
  {
    path: 'remote-search',
    title: 'Remote search',
    data: {
      about:
        'HttpClient with debounce, cancellation, paging and recovery. Make the server slow, or break it.',
    },
    loadComponent: () => import('../examples/remote-search').then((m) => m.RemoteSearch),
  },
  {
    path: 'search-bar',
    title: 'Search bar',
    data: {
      about:
        'Recent searches, local countries and remote cities in one list. Try “country:fr”. The query lives in the URL.',
    },
    loadComponent: () => import('../examples/search-bar').then((m) => m.SearchBar),
  },
  {
    path: 'million-rows',
    title: 'A million rows',
    data: {
      about: 'The same markup as for ten. Press Up for the last row, or drag the scrollbar.',
    },
    loadComponent: () => import('../examples/million-rows').then((m) => m.MillionRows),
  },
  {
    path: 'in-dialog',
    title: 'In a dialog',
    data: {
      about:
        'The overlay escapes the dialog’s edges. The first Escape closes the list, the next the dialog.',
    },
    loadComponent: () => import('../examples/in-dialog').then((m) => m.InDialog),
  },
  {
    path: 'material-field',
    title: 'Material form field',
    data: { about: 'Floating label, hint, error and required marker.' },
    loadComponent: () => import('../examples/material-field').then((m) => m.MaterialField),
  },
  {
    path: 'signal-form',
    title: 'Signal forms',
    data: { about: 'Required, disabled, read-only and invalid all reach the input.' },
    loadComponent: () => import('../examples/signal-form').then((m) => m.SignalForm),
  },
  {
    path: 'right-to-left',
    title: 'Right to left',
    data: { about: 'Chips, hint, arrow keys and spoken messages in Arabic.' },
    loadComponent: () => import('../examples/right-to-left').then((m) => m.RightToLeft),
  },
  {
    path: 'bootstrap-classes',
    title: 'Bootstrap',
    data: { about: 'No theme: only Bootstrap’s classes, in a shadow root.' },
    loadComponent: () => import('../examples/bootstrap-classes').then((m) => m.BootstrapClasses),
  },
  {
    path: 'command-palette',
    title: 'Command palette',
    data: { about: 'Press Ctrl+K or ⌘K. A pick runs a command and stores nothing.' },
    loadComponent: () => import('../examples/command-palette').then((m) => m.CommandPalette),
  },
  {
    path: 'own-list',
    title: 'Your own list',
    data: { about: 'No panel slot: the app draws these swatches from the controller.' },
    loadComponent: () => import('../examples/own-list').then((m) => m.OwnList),
  },
];
