import { Type } from '@angular/core';

export interface Example {
  /** Its address, and the name of its file in `examples/`. */
  path: string;
  title: string;
  about: string;
  loadComponent: () => Promise<Type<unknown>>;
}

/** The menu, with what most apps need first. One entry here gives an example its link and its page. */
export const GROUPS: { name: string; examples: Example[] }[] = [
  {
    name: 'Choose one',
    examples: [
      {
        path: 'single-city',
        title: 'One city',
        about:
          'A reactive form control over 135,233 places, with ranked search that forgives accents and a typo.',
        loadComponent: () => import('../examples/single-city').then((m) => m.SingleCity),
      },
      {
        path: 'country-select',
        title: 'Country select',
        about: 'A searchable select that stores a code, shows its name and opens on it.',
        loadComponent: () => import('../examples/country-select').then((m) => m.CountrySelect),
      },
      {
        path: 'select-only',
        title: 'Select only',
        about: 'A button and a list, with no field. Letters jump to a row, as in a native select.',
        loadComponent: () => import('../examples/select-only').then((m) => m.SelectOnly),
      },
      {
        path: 'inline-hint',
        title: 'Inline hint',
        about: 'Type “new y”, then press Right to take the rest.',
        loadComponent: () => import('../examples/inline-hint').then((m) => m.InlineHint),
      },
    ],
  },
  {
    name: 'In one tag',
    examples: [
      {
        path: 'one-tag',
        title: 'Three selects',
        about: 'A searchable list, options from the template, and tags that can be created.',
        loadComponent: () => import('../examples/one-tag').then((m) => m.OneTag),
      },
      {
        path: 'one-tag-server',
        title: 'A select from a server',
        about: 'Checkboxes over the pages of a server, with stored ids and a row template.',
        loadComponent: () => import('../examples/one-tag-server').then((m) => m.OneTagServer),
      },
    ],
  },
  {
    name: 'Choose several',
    examples: [
      {
        path: 'filter-button',
        title: 'Filter button',
        about:
          'Checkboxes under a search field. “Select all” takes every match, and leaves the other choices.',
        loadComponent: () => import('../examples/filter-button').then((m) => m.FilterButton),
      },
      {
        path: 'grouped-chips',
        title: 'Chips and categories',
        about: 'Several cities, grouped by country. Backspace and the arrow keys reach the chips.',
        loadComponent: () => import('../examples/grouped-chips').then((m) => m.GroupedChips),
      },
      {
        path: 'recipients',
        title: 'Recipients',
        about:
          'Pick an address, or type a new one and have the server save it. Make the saving slow, or break it.',
        loadComponent: () => import('../examples/recipients').then((m) => m.Recipients),
      },
      {
        path: 'free-tags',
        title: 'Free tags',
        about: 'Enter, a comma or a pasted spreadsheet column makes tags.',
        loadComponent: () => import('../examples/free-tags').then((m) => m.FreeTags),
      },
    ],
  },
  {
    name: 'Search',
    examples: [
      {
        path: 'remote-search',
        title: 'Remote search',
        about:
          'HttpClient with debounce, cancellation, paging and recovery. Make the server slow, or break it.',
        loadComponent: () => import('../examples/remote-search').then((m) => m.RemoteSearch),
      },
      {
        path: 'resource-search',
        title: 'httpResource',
        about:
          'A resource as the source, with debounce and paging. It follows every signal in its request.',
        loadComponent: () => import('../examples/resource-search').then((m) => m.ResourceSearch),
      },
      {
        path: 'site-search',
        title: 'Site search',
        about:
          'Each row is a router link to an example. Enter follows it, and with Ctrl or ⌘ opens a new tab.',
        loadComponent: () => import('../examples/site-search').then((m) => m.SiteSearch),
      },
      {
        path: 'search-bar',
        title: 'Search bar',
        about:
          'Recent searches, local countries and remote cities in one list. Try “country:fr”. The query lives in the URL.',
        loadComponent: () => import('../examples/search-bar').then((m) => m.SearchBar),
      },
      {
        path: 'command-palette',
        title: 'Command palette',
        about: 'Press Ctrl+K or ⌘K. A pick runs a command and stores nothing.',
        loadComponent: () => import('../examples/command-palette').then((m) => m.CommandPalette),
      },
    ],
  },
  {
    name: 'At the caret',
    examples: [
      {
        path: 'comment-box',
        title: 'Comment box',
        about:
          'Type @ for people, # for tags or : and two letters for emoji. Undo takes a pick back.',
        loadComponent: () => import('../examples/comment-box').then((m) => m.CommentBox),
      },
      {
        path: 'query-bar',
        title: 'Query bar',
        about:
          'Any number of terms filter the places. A minus excludes, and a comma gives a choice of values.',
        loadComponent: () => import('../examples/query-bar').then((m) => m.QueryBar),
      },
    ],
  },
  {
    name: 'Forms',
    examples: [
      {
        path: 'signal-form',
        title: 'Signal forms',
        about: 'Required, disabled, read-only and invalid all reach the input.',
        loadComponent: () => import('../examples/signal-form').then((m) => m.SignalForm),
      },
      {
        path: 'material-field',
        title: 'Material form field',
        about: 'Floating label, hint, error and required marker.',
        loadComponent: () => import('../examples/material-field').then((m) => m.MaterialField),
      },
      {
        path: 'stored-ids',
        title: 'FormArray of ids',
        about: 'Each row stores an id, finds its label over HTTP and loads pages as you scroll.',
        loadComponent: () => import('../examples/stored-ids').then((m) => m.StoredIds),
      },
    ],
  },
  {
    name: 'Recipes',
    examples: [
      {
        path: 'wrapper',
        title: 'Design-system wrapper',
        about:
          'A select of your own, which takes its user’s row template and passes on required and invalid.',
        loadComponent: () => import('../examples/wrapper').then((m) => m.Wrapper),
      },
      {
        path: 'dependent-fields',
        title: 'Dependent fields',
        about: 'The country narrows the cities, and another country empties the city.',
        loadComponent: () => import('../examples/dependent-fields').then((m) => m.DependentFields),
      },
      {
        path: 'form-post',
        title: 'Plain HTML form',
        about: 'Hidden inputs post the codes, with no Angular form.',
        loadComponent: () => import('../examples/form-post').then((m) => m.FormPost),
      },
      {
        path: 'always-open',
        title: 'Always-open list',
        about: 'The list is part of the page, and the field filters it.',
        loadComponent: () => import('../examples/always-open').then((m) => m.AlwaysOpen),
      },
    ],
  },
  {
    name: 'Go further',
    examples: [
      {
        path: 'in-dialog',
        title: 'In a dialog',
        about:
          'The overlay escapes the dialog’s edges. The first Escape closes the list, the next the dialog.',
        loadComponent: () => import('../examples/in-dialog').then((m) => m.InDialog),
      },
      {
        path: 'million-rows',
        title: 'A million rows',
        about: 'The same markup as for ten. Press Up for the last row, or drag the scrollbar.',
        loadComponent: () => import('../examples/million-rows').then((m) => m.MillionRows),
      },
      {
        path: 'right-to-left',
        title: 'Right to left',
        about: 'Chips, hint, arrow keys and spoken messages in Arabic.',
        loadComponent: () => import('../examples/right-to-left').then((m) => m.RightToLeft),
      },
      {
        path: 'bootstrap-classes',
        title: 'Bootstrap',
        about: 'No theme: only Bootstrap’s classes, in a shadow root.',
        loadComponent: () =>
          import('../examples/bootstrap-classes').then((m) => m.BootstrapClasses),
      },
      {
        path: 'own-list',
        title: 'Your own list',
        about: 'No panel slot: the app draws these swatches from the controller.',
        loadComponent: () => import('../examples/own-list').then((m) => m.OwnList),
      },
    ],
  },
];

export const EXAMPLES = GROUPS.flatMap(({ examples }) => examples);
