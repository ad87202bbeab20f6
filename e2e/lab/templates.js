export const FIELD = '<ngc-omnibox-field><input id="q" aria-label="City" /></ngc-omnibox-field>';
export const ITEM = '<div *ngcOmniboxItem="let each" class="row">{{ each }}</div>';
/** Rows of three heights, from 30 to 76 pixels. */
export const UNEVEN_ITEM =
  '<div *ngcOmniboxItem="let each" class="row" [style.height.px]="30 + (each * each % 7) * 11.5">{{ each }}</div>';
export const CATEGORY = `
  <div *ngcOmniboxCategory="let each">
    <div ngc-omnibox-suggestions-header class="header">{{ each.name }}</div>
  </div>`;
export const CHIPS = `
  <ngc-omnibox-choices>
    <span *ngcOmniboxChoice="let each" class="chip">{{ each }}
      <button type="button" [attr.aria-label]="'Remove ' + each" (click)="box.unchoose(each)">×</button>
    </span>
  </ngc-omnibox-choices>`;

export const panel = (rows = ITEM, attributes = '') => `
  <ngc-omnibox-suggestions class="list" ${attributes}>
    ${rows}
    <ngc-omnibox-suggestions-loading>Loading</ngc-omnibox-suggestions-loading>
    <ngc-omnibox-suggestions-empty>Nothing</ngc-omnibox-suggestions-empty>
    <ngc-omnibox-suggestions-error>Failed</ngc-omnibox-suggestions-error>
  </ngc-omnibox-suggestions>`;

export const OVERLAY = panel(ITEM, 'ngcOmniboxOverlay');

export const omnibox = (attributes = '', content = FIELD + panel()) => `
  <ngc-omnibox #box="ngcOmnibox" [formControl]="control" [source]="source" ${attributes}>${content}</ngc-omnibox>`;

export const inForm = (content) => `
  <form (submit)="$event.preventDefault(); log.push('submit ' + control.value)">${content}<button>Send</button></form>`;

export const TRIGGER =
  '<button ngc-omnibox-trigger id="t">{{ box.label() || "Any city" }}</button>';
export const SEARCH = '<ngc-omnibox-field><input id="q" aria-label="Search" /></ngc-omnibox-field>';
export const ALL = '<div ngc-omnibox-suggestions-all class="row">Select all</div>';
export const CREATE = '<div *ngcOmniboxCreate="let text" class="row">Create {{ text }}</div>';

/** A labelled trigger with its panel, which holds `inPanel`. */
export const dropdown = (
  attributes = '',
  inPanel = `${SEARCH}<div>${ITEM}</div>`,
  place = 'ngcOmniboxOverlay',
) => `<label for="t">City</label>${omnibox(attributes, TRIGGER + panel(inPanel, place))}`;
