import { Pipe, PipeTransform } from '@angular/core';
import { matchParts, OmniboxMatchPart } from './match-parts';

/** Splits a text into the parts that match a query and those that do not. */
@Pipe({ name: 'ngcOmniboxMatchParts' })
export class NgcOmniboxMatchPartsPipe implements PipeTransform {
  transform(
    text: string | number | null | undefined,
    query: string | null | undefined,
  ): OmniboxMatchPart[] {
    return matchParts(String(text ?? ''), query ?? '');
  }
}

/** Escapes a text for `[innerHTML]` and puts each match through a `String.replace` pattern. */
@Pipe({ name: 'ngcOmniboxHighlightMatch' })
export class NgcOmniboxHighlightMatchPipe implements PipeTransform {
  transform(
    text: string | number | null | undefined,
    query: string | null | undefined,
    replacement = '<strong>$&</strong>',
  ): string {
    return matchParts(String(text ?? ''), query ?? '')
      .map((part) => {
        const html = part.text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
        return part.match ? html.replace(/([^]+)/, replacement) : html;
      })
      .join('');
  }
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
